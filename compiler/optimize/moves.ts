/** Drops the moves between neighbouring statements that folding leaves behind. */
import type { Stmt, Variable } from "../specialize/ir";
import { eachRead, variablesWrittenBy } from "./traverse";
import type { Usage } from "./usage";

export function withoutMoves(body: readonly Stmt[], usage: Usage): Stmt[] {
  const kept: Stmt[] = [];
  for (const original of body) {
    const cleaned = inside(original, usage);
    const merged = retarget(kept.at(-1), cleaned, usage);
    if (merged) kept.pop();
    const stmt = merged ?? cleaned;
    if (isOverwritten(kept.at(-1), stmt, usage)) kept.pop();
    kept.push(stmt);
  }
  return kept;
}

function inside(stmt: Stmt, usage: Usage): Stmt {
  const inner = (body: readonly Stmt[]) => withoutMoves(body, usage);
  if (stmt.kind === "if") return { ...stmt, then: inner(stmt.then), otherwise: inner(stmt.otherwise) };
  if (stmt.kind === "switch") {
    return { ...stmt, cases: stmt.cases.map(({ shape, body }) => ({ shape, body: inner(body) })) };
  }
  return stmt.kind === "loop" ? { ...stmt, body: inner(stmt.body) } : stmt;
}

/** `t = f(); x = t;` is `x = f();`. */
function retarget(previous: Stmt | undefined, stmt: Stmt, usage: Usage): Stmt | undefined {
  if (stmt.kind !== "assign" || stmt.place.kind !== "variable" || stmt.value.kind !== "variable") return undefined;
  const from = stmt.value.variable;
  const to = stmt.place.variable;
  if (usage.readsOf(from) !== 1 || usage.isPinned(from) || usage.isPinned(to)) return undefined;
  const swap = (variable: Variable | undefined) => (variable === from ? to : variable);
  if (previous?.kind === "call" && previous.results.length === 1 && previous.results[0] === from) {
    return { ...previous, results: previous.results.map(swap) };
  }
  return previous?.kind === "external" && previous.result === from ? { ...previous, result: to } : undefined;
}

/** `x = 0; x = 5;` is `x = 5;`. */
function isOverwritten(previous: Stmt | undefined, stmt: Stmt, usage: Usage): boolean {
  if (previous?.kind !== "assign" || previous.place.kind !== "variable") return false;
  const { variable } = previous.place;
  let isRead = false;
  eachRead(stmt, (expr) => (isRead ||= expr.kind === "variable" && expr.variable === variable));
  return !isRead && !usage.isPinned(variable) && variablesWrittenBy(stmt).includes(variable);
}
