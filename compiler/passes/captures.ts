/**
 * Finds what each closure takes from the functions around it, and whether it can outlive them. Only then do it and the
 * locals that it shares need the heap.
 */
import { functionsOf } from "../ir/call-graph";
import type { Closure, Expr, Func, Layout, Program, Stmt, Variable } from "../ir/ir";
import { eachExpression, eachRead, freeVariables, nestOf } from "../ir/traverse";
import { eachInNest } from "./rewriting";

export function findCaptures(program: Program): void {
  const functions = functionsOf(program);
  const closures = new Map<Variable, Closure[]>();
  const structs = new Set<Variable>();
  for (const func of functions) {
    const free = freeVariables(nestOf(func));
    eachInNest(func, (stmt) => {
      eachRead(stmt, (expr) => addressesIn(expr, structs));
      if (stmt.kind !== "close") return;
      const { closure, target } = stmt;
      closure.captures = closure.code ? [...(free.get(closure.code) ?? [])] : [];
      closures.set(target, [...(closures.get(target) ?? []), closure]);
    });
  }
  const kept = keptVariables(functions, closures);
  const pointedInto = new Set<Layout>();
  for (const [target, made] of closures) {
    for (const closure of made) {
      closure.isKept = kept.has(target);
      for (const variable of closure.isKept ? closure.captures : []) {
        if (variable.role === "local") variable.isBoxed = true;
        if (variable.pointsTo) pointedInto.add(variable.pointsTo);
      }
    }
  }
  // Self of an ordinary prototype is a reference that any method may keep, even where the object is Expanded.
  const escapes = (layout: Layout): boolean =>
    !layout.prototype.isExpanded ||
    pointedInto.has(layout) ||
    layout.fields.some(({ rep }) => rep.kind === "struct" && escapes(rep.layout));
  for (const variable of structs) {
    if (variable.rep.kind === "struct" && escapes(variable.rep.layout)) variable.isBoxed = true;
  }
}

function addressesIn(expr: Expr, structs: Set<Variable>): void {
  if (expr.kind === "address" && expr.place.kind === "variable" && expr.place.role === "local") structs.add(expr.place);
}

/** The variables whose value may still be used after their function, or the turn of their loop, has ended. */
function keptVariables(functions: readonly Func[], closures: ReadonlyMap<Variable, readonly Closure[]>): Set<Variable> {
  const kept = new Set<Variable>();
  if (closures.size === 0) return kept;
  /** For a parameter, the variables that it is given. */
  const sources = new Map<Variable, Variable[]>();
  const keep = (expr: Expr) => expr.kind === "variable" && expr.rep.kind === "reference" && kept.add(expr);
  const note = (stmt: Stmt) => {
    if (stmt.kind === "if" || stmt.kind === "switch") return;
    if (stmt.kind === "invoke") return stmt.args.forEach((argument) => eachExpression(argument, keep));
    if (stmt.kind !== "call") return eachRead(stmt, keep);
    stmt.args.forEach((argument, index) => {
      if (argument.kind !== "variable") return eachExpression(argument, keep);
      const parameter = stmt.callee.parameters[index];
      if (!sources.get(parameter)?.push(argument)) sources.set(parameter, [argument]);
    });
  };
  for (const func of functions) {
    eachInNest(func, note);
    for (const { results } of nestOf(func)) results.forEach(keep);
    if (func.queue) func.parameters.forEach(keep);
  }
  for (const target of closures.keys()) if (target.role === "local") kept.add(target);
  // The set grows as it is walked.
  for (const variable of kept) {
    for (const source of sources.get(variable) ?? []) kept.add(source);
    for (const { captures } of closures.get(variable) ?? []) captures.forEach(keep);
  }
  return kept;
}
