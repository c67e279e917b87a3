/**
 * A method is copied for each type of receiver, and most copies come out the same. This keeps one of each, and makes
 * one case of those that then call the same function.
 */
import type { Span } from "../diagnostics/source";
import { functionsOf } from "../ir/call-graph";
import type { Case, Func, Program, Shape, Site, Stmt, StmtOf } from "../ir/ir";
import { printFunction } from "../ir/print";
import { rewriteNest } from "./rewriting";

export function mergeFunctions(program: Program): void {
  const functions = functionsOf(program);
  const kept = representatives(functions);
  for (const func of functions) {
    if (kept.has(func)) continue;
    rewriteNest(func, (stmt) => {
      if (stmt.kind === "switch") return func.role === "dispatcher" ? withMergedCases(stmt) : undefined;
      const callee = stmt.kind === "call" && kept.get(stmt.callee);
      return callee ? [{ ...stmt, callee }] : undefined;
    });
  }
}

/** Gives equal things one number. */
class Numbering<Key> {
  private readonly numbers = new Map<Key, number>();

  get size(): number {
    return this.numbers.size;
  }

  of(key: Key): number {
    let number = this.numbers.get(key);
    if (number === undefined) this.numbers.set(key, (number = this.numbers.size));
    return number;
  }
}

/** For each function that can go, the one that does the same. */
function representatives(functions: readonly Func[]): Map<Func, Func> {
  const copies = new Map<Span, number>();
  for (const { span } of functions) copies.set(span, (copies.get(span) ?? 0) + 1);
  const candidates = functions.filter(({ span, role }) => role !== "entry" && copies.get(span) !== 1);
  const identities = new Numbering<object>();
  const texts = new Numbering<string>();
  const classes = new Map<Func, number>();
  const callees = new Map<Func, Func[]>();
  for (const func of candidates) {
    const named: Func[] = [];
    classes.set(func, texts.of(`${identities.of(func.span)} ${textOf(func, named, identities)}`));
    callees.set(func, named);
  }
  // Those with the same text are taken to be the same, until what they call tells them apart.
  const classOf = (func: Func) => classes.get(func) ?? `only ${identities.of(func)}`;
  for (let count = texts.size, before = 0; count !== before;) {
    const finer = new Numbering<string>();
    const keys = candidates.map((func) => [func, ...(callees.get(func) ?? [])].map(classOf).join());
    candidates.forEach((func, index) => classes.set(func, finer.of(keys[index])));
    before = count;
    count = finer.size;
  }
  const firsts = new Map<number | string, Func>();
  const kept = new Map<Func, Func>();
  for (const func of candidates) {
    const first = firsts.get(classOf(func));
    if (first) kept.set(func, first);
    else firsts.set(classOf(func), func);
  }
  return kept;
}

/** All that matters of a function, except for which ones it calls. Those are added to `named`. */
function textOf(func: Func, named: Func[], identities: Numbering<object>): string {
  const siteText = (site: Site | undefined): string =>
    site ? ` ${site.span.start}:${identities.of(site.span.source)}${siteText(site.caller)}` : "";
  let isHead = true;
  return printFunction(func, {
    func(callee) {
      if (!isHead) named.push(callee);
      isHead = false;
      return "";
    },
    cell: ({ id }) => `#${id}`,
    site: siteText,
    // The captures pass must still see which Expanded objects a closure can point into.
    traits: ({ role, pointsTo }) => ` ${role} ${pointsTo?.prototype.isExpanded ? pointsTo.id : pointsTo !== undefined}`,
  });
}

/** Each case of a dispatcher is one call, with the dispatcher's own arguments. */
function withMergedCases(stmt: StmtOf<"switch">): readonly Stmt[] | undefined {
  const merged = new Map<Func | Case, { shapes: Shape[]; body: readonly Stmt[] }>();
  for (const each of stmt.cases) {
    const [only] = each.body;
    const key = each.body.length === 1 && only.kind === "call" ? only.callee : each;
    const same = merged.get(key);
    if (same) for (const shape of each.shapes) same.shapes.push(shape);
    else merged.set(key, { shapes: [...each.shapes], body: each.body });
  }
  const cases = [...merged.values()];
  if (cases.length === stmt.cases.length) return undefined;
  return cases.length === 1 ? cases[0].body : [{ ...stmt, cases }];
}
