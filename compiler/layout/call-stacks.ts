/** Which functions take part in the call stack that a failure shows, and the table of its places. */
import { positionAt } from "../diagnostics/source";
import { calleesOf } from "../ir/call-graph";
import { components } from "../ir/components";
import type { Func, Signature, Site, Stmt } from "../ir/ir";
import { eachRead, eachStatement } from "../ir/traverse";
import { reportsFailures } from "../semantics/well-known";
import type { Survey } from "./survey";

export interface Calls {
  /** Each after those that it calls or makes a closure of, unless they lead back to it. */
  readonly order: readonly Func[];
  /** These can run out of stack. */
  readonly recursive: ReadonlySet<Func>;
  /** These can fail, or call one that can. */
  readonly fallible: ReadonlySet<Func>;
  /** These functions, and all that they may run. */
  readonly reachedFrom: (starts: readonly Func[]) => Func[];
}

/** An evaluation may run any closure of its signature. */
type Node = Func | Signature;

export function analyseCalls(functions: readonly Func[], { closures }: Survey): Calls {
  const edges = new Map<Node, Set<Node>>();
  const edgesOf = (node: Node) => edges.get(node) ?? edges.set(node, new Set()).get(node) ?? new Set<Node>();
  const fallible = new Set<Func>();
  for (const [code, { closure }] of closures) edgesOf(closure.signature).add(code);
  for (const func of functions) {
    const next: Set<Node> = calleesOf(func);
    edges.set(func, next);
    if (func.queue) fallible.add(func);
    eachStatement(func.body, (stmt) => {
      if (stmt.kind === "invoke") next.add(stmt.signature);
      if (stmt.kind === "fail" || stmt.kind === "invoke") fallible.add(func);
      if (stmt.kind === "external") eachRead(stmt, (expr) => expr.kind === "stack" && fallible.add(func));
    });
  }
  const order: Func[] = [];
  const recursive = new Set<Func>();
  for (const group of components<Node>(functions, edgesOf)) {
    const isCycle = group.length > 1 || edgesOf(group[0]).has(group[0]);
    for (const func of group.reverse()) {
      if (func.kind !== "func") continue;
      order.push(func);
      if (isCycle) recursive.add(func);
      if (isCycle || [...edgesOf(func)].some((callee) => callee.kind === "func" && fallible.has(callee))) {
        fallible.add(func);
      }
    }
  }
  const reachedFrom = (starts: readonly Func[]) =>
    components<Node>(starts, edgesOf)
      .flat()
      .filter((node) => node.kind === "func");
  return { order, recursive, fallible, reachedFrom };
}

const WITHOUT_EFFECT: ReadonlySet<Stmt["kind"]> = new Set(["if", "switch", "loop", "repeat"]);

/** Those that change nothing but their own variables, and cannot fail. */
export function pureFunctions({ order, recursive }: Calls): Set<Func> {
  const pure = new Set<Func>();
  const isQuiet = (stmt: Stmt) => {
    if (stmt.kind === "assign") return stmt.place.kind === "variable";
    if (stmt.kind === "declare") return !stmt.variable.isBoxed;
    return stmt.kind === "call" ? pure.has(stmt.callee) : WITHOUT_EFFECT.has(stmt.kind);
  };
  for (const func of order) {
    let isPure = (func.role === "method" || func.role === "dispatcher") && !recursive.has(func);
    eachStatement(func.body, (stmt) => (isPure &&= isQuiet(stmt)));
    if (isPure) pure.add(func);
  }
  return pure;
}

export interface SiteRow {
  readonly method: string;
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly origin: "user" | "library" | "kernel";
  /** The number of the place where the method was inlined, or 0. */
  readonly caller: number;
}

/** Each C file numbers its rows in a lane of its own, so that a change in one does not renumber the others. */
export class SiteTable {
  /** By their numbers. 0 is no row's. */
  readonly rows = new Map<number, SiteRow>();
  private readonly numbers = new Map<string, number>();
  private readonly counts: number[];

  constructor(readonly laneCount: number) {
    this.counts = Array<number>(laneCount).fill(0);
  }

  /** A closure's places end at `end`: its real callers follow it, not those of the code that made it. */
  numberOf(site: Site | undefined, end: Site | undefined, lane: number): number {
    if (!site || site === end) return 0;
    const { method, span } = site;
    const { source } = span;
    const caller = this.numberOf(site.caller, end, lane);
    const key = `${lane} ${span.start} ${caller} ${method} ${source.path}`;
    let number = this.numbers.get(key);
    if (number === undefined) {
      const { line, column } = positionAt(source, span.start);
      const origin = !source.isLibrary ? "user" : reportsFailures(source, method) ? "kernel" : "library";
      number = this.counts[lane]++ * this.laneCount + lane + 1;
      this.numbers.set(key, number);
      this.rows.set(number, { method, path: source.path, line, column, origin, caller });
    }
    return number;
  }
}
