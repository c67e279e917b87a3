/** Drops what nothing reads: values, and stores into slots. */
import type { Field, Func, Global, Stmt } from "../specialize/ir";
import { eachRead, eachStatement } from "./traverse";
import type { Usage } from "./usage";

export type IsRead = (cell: Field | Global) => boolean;

export function findReadCells(functions: Iterable<Func>): IsRead {
  const read = new Set<Field | Global>();
  for (const func of functions) {
    eachStatement(func.body, (stmt) =>
      eachRead(stmt, (expr) => {
        if (expr.kind === "field") read.add(expr.field);
        else if (expr.kind === "global") read.add(expr.global);
      }),
    );
  }
  return (cell) => read.has(cell) || ("isPinned" in cell && cell.isPinned);
}

/** Goes backwards, so that dropping a value also drops those that only it used. */
export function withoutDeadCode(body: readonly Stmt[], usage: Usage, isRead: IsRead): Stmt[] {
  const kept: Stmt[] = [];
  for (const original of body.toReversed()) {
    const stmt = pruned(original, usage, isRead);
    if (isUseless(stmt, usage, isRead)) usage.addStatement(stmt, -1);
    else kept.push(stmt);
  }
  return kept.reverse();
}

function pruned(stmt: Stmt, usage: Usage, isRead: IsRead): Stmt {
  const inner = (body: readonly Stmt[]) => withoutDeadCode(body, usage, isRead);
  switch (stmt.kind) {
    case "if":
      return { ...stmt, otherwise: inner(stmt.otherwise), then: inner(stmt.then) };
    case "switch":
      return { ...stmt, cases: stmt.cases.map(({ shape, body }) => ({ shape, body: inner(body) })) };
    case "loop":
      return { ...stmt, body: inner(stmt.body) };
    case "call":
      return { ...stmt, results: stmt.results.map((result) => (result && usage.isDead(result) ? undefined : result)) };
    case "external":
      return stmt.result && usage.isDead(stmt.result) ? { ...stmt, result: undefined, isDiscarded: true } : stmt;
    default:
      return stmt;
  }
}

function isUseless(stmt: Stmt, usage: Usage, isRead: IsRead): boolean {
  switch (stmt.kind) {
    case "assign": {
      const { place } = stmt;
      if (place.kind === "variable") return usage.isDead(place.variable);
      return (place.kind === "field" && !isRead(place.field)) || (place.kind === "global" && !isRead(place.global));
    }
    case "preset":
      return !isRead(stmt.field);
    case "declare":
      return usage.isDead(stmt.variable) && usage.writesOf(stmt.variable) === 0;
    case "clone":
    case "close":
      return usage.isDead(stmt.target);
    case "external":
      return !stmt.isPersistent && !stmt.result;
    case "if":
      return stmt.then.length === 0 && stmt.otherwise.length === 0;
    case "switch":
      return stmt.cases.every(({ body }) => body.length === 0);
    default:
      return false;
  }
}
