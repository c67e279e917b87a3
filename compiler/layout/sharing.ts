/** The data that other environments, or interrupt handlers, may use. */
import { repOfPlace, showRep } from "../ir/build";
import type { Expr, Field, Func, Global, Rep, Stmt } from "../ir/ir";
import { eachRead, eachStatement } from "../ir/traverse";
import type { Calls } from "./call-stacks";
import { kindOf } from "./shapes";

function eachStatementFrom(calls: Calls, isStart: (func: Func) => boolean, visit: (stmt: Stmt) => void): void {
  for (const func of calls.reachedFrom(calls.order.filter(isStart))) eachStatement(func.body, visit);
}

function eachUse(stmt: Stmt, visit: (expr: Expr) => void): void {
  eachRead(stmt, visit);
  if (stmt.kind === "assign") visit(stmt.place);
}

/** The static variables of which each environment has a copy. Only the main one's code names the others. */
export function environmentVariables(calls: Calls): Set<Global> {
  const globals = new Set<Global>();
  const note = (expr: Expr) => {
    const isPrototype = expr.kind === "global" && !expr.slot && kindOf(expr.rep) !== "ordinary";
    if (expr.kind === "global" && !expr.overrides && !isPrototype) globals.add(expr);
  };
  eachStatementFrom(
    calls,
    ({ queue, exportedAs }) => queue !== undefined || exportedAs !== undefined,
    (stmt) => eachUse(stmt, note),
  );
  return globals;
}

/** The slots, and the types of items by their spelling, that a handler may use. No code may keep them in a register. */
export function interruptedCells(calls: Calls): Set<Field | Global | string> {
  const cells = new Set<Field | Global | string>();
  const addInside = (rep: Rep): void => {
    for (const field of rep.kind === "struct" ? rep.layout.fields : []) {
      cells.add(field);
      addInside(field.rep);
    }
  };
  const note = (expr: Expr) => {
    if (expr.kind === "global") cells.add(expr);
    else if (expr.kind === "field") cells.add(expr.field);
    else if (expr.kind === "element") cells.add(showRep(expr.rep));
  };
  eachStatementFrom(
    calls,
    ({ isInterrupt }) => isInterrupt === true,
    (stmt) => {
      eachUse(stmt, note);
      if (stmt.kind === "assign") addInside(repOfPlace(stmt.place));
    },
  );
  return cells;
}
