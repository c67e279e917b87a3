/** What the passes that replace statements have in common. */
import { assignment } from "../ir/build";
import { Copier } from "../ir/copy";
import type { Expr, Func, Program, Results, Site, Stmt, Variable } from "../ir/ir";
import { eachRead, eachStatement, nestOf, rewritten, variablesWrittenBy } from "../ir/traverse";

export type Replace = (stmt: Stmt, code: Func) => readonly Stmt[] | undefined;

/** Replaces statements in a function and its closures. False, with the same body, if none was replaced. */
export function rewriteNest(root: Func, replace: Replace): boolean {
  let hasChanged = false;
  // Inner code first, so that a copy of it has the changes.
  for (const code of nestOf(root).reverse()) {
    const body = rewritten(code.body, (stmt) => {
      const others = replace(stmt, code);
      hasChanged ||= others !== undefined;
      return others;
    });
    if (hasChanged) code.body = body;
  }
  return hasChanged;
}

export function eachInNest(root: Func, visit: (stmt: Stmt) => void): void {
  eachStatement(root.body, (stmt) => {
    visit(stmt);
    if (stmt.kind === "close" && stmt.closure.code) eachInNest(stmt.closure.code, visit);
  });
}

export function statementsInLoops(root: Func): Set<Stmt> {
  const found = new Set<Stmt>();
  eachInNest(
    root,
    (stmt) => stmt.kind === "loop" && !found.has(stmt) && eachStatement(stmt.body, (inner) => found.add(inner)),
  );
  return found;
}

/** Not if it calls itself, since its expansion would not end, or if it runs in another environment. */
export function canBeInlined(func: Func): boolean {
  let callsItself = false;
  eachInNest(func, (stmt) => (callsItself ||= stmt.kind === "call" && stmt.callee === func));
  return !callsItself && !func.queue;
}

const sizes = new WeakMap<readonly Stmt[], number>();
const EXPRESSIONS_PER_STATEMENT = 6;

/** About how many lines of C a copy of it costs. Probes are free, since no choice may depend on them. */
export function sizeOf(func: Func): number {
  let size = sizes.get(func.body);
  if (size === undefined) {
    let count = 0;
    eachInNest(func, (stmt) => {
      if (stmt.kind === "probe" || stmt.kind === "declare") return;
      count +=
        stmt.kind === "switch" ? stmt.cases.reduce((sum, { shapes }) => sum + Math.min(shapes.length, 8) / 2, 1) : 1;
      eachRead(stmt, () => (count += 1 / EXPRESSIONS_PER_STATEMENT));
    });
    sizes.set(func.body, (size = count));
  }
  return size;
}

export interface Entry {
  readonly args: readonly Expr[];
  readonly results: Results;
  readonly site?: Site;
}

/** A copy of the callee, to stand in the place of a call. It names the arguments that `isKept` picks themselves. */
export function inlined(program: Program, callee: Func, call: Entry, isKept?: (index: number) => boolean): Stmt[] {
  return copied(new Copier(program, call.site), callee, call, isKept);
}

/** The same for a closure's code. A call stack shows it as a part of the method in which it is written. */
export function inlinedBlock(program: Program, code: Func, call: Entry): Stmt[] {
  const copier = new Copier(program);
  for (const variable of outerVariablesOf(code)) copier.substitute(variable, variable);
  return copied(copier, code, call);
}

function copied(
  copier: Copier,
  callee: Func,
  { args, results, site }: Entry,
  isKept?: (index: number) => boolean,
): Stmt[] {
  const entry = callee.parameters.flatMap((parameter, index) => {
    if (!isKept?.(index)) return [assignment(copier.variable(parameter), args[index], site)];
    copier.substitute(parameter, args[index]);
    return [];
  });
  const exit = results.flatMap((result, index) =>
    result ? [assignment(result, copier.variable(callee.results[index]), site)] : [],
  );
  return [...entry, ...copier.body(callee.body), ...exit];
}

/** A closure owns the locals that it declares, and the other variables that it assigns. */
function outerVariablesOf(code: Func): Set<Variable> {
  const own = new Set(nestOf(code).flatMap(({ parameters, results }) => [...parameters, ...results]));
  const named = new Set<Variable>();
  eachInNest(code, (stmt) => {
    if (stmt.kind === "declare") own.add(stmt.variable);
    for (const variable of variablesWrittenBy(stmt)) (variable.role === "local" ? named : own).add(variable);
    eachRead(stmt, (expr) => expr.kind === "variable" && named.add(expr));
  });
  for (const variable of own) named.delete(variable);
  return named;
}

export function temporaryLike(program: Program, variable: Variable): Variable {
  return { ...variable, id: program.nextId(), role: "value" };
}
