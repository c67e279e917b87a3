/** A slot that nothing reads needs no stores, and a shared one that nothing changes is a constant. */
import { functionsOf } from "../ir/call-graph";
import type { Expr, Field, Global, Program, Stmt } from "../ir/ir";
import { eachRead, mapOperands, mapReads } from "../ir/traverse";
import { eachInNest, rewriteNest } from "./rewriting";
import { tidyFunction } from "./tidy";

export function simplifySlots(program: Program): void {
  const functions = functionsOf(program);
  const read = new Set<Field | Global>();
  const changed = new Set<Expr | string>();
  const noteRead = (expr: Expr) => {
    if (expr.kind === "global") read.add(expr);
    else if (expr.kind === "field") read.add(expr.field);
    else if (expr.kind === "address") changed.add(expr.place);
  };
  for (const func of functions) {
    eachInNest(func, (stmt) => {
      eachRead(stmt, noteRead);
      if (stmt.kind === "assign") changed.add(stmt.place);
      // C may assign what it is given by name.
      if (stmt.kind === "external" && stmt.span?.source.isLibrary === false) {
        for (const part of stmt.parts) changed.add(part);
      }
    });
  }
  const isUnread = (cell: Field | Global | undefined) =>
    cell && !read.has(cell) && !(cell.kind === "member" && cell.isPinned);
  const valueOf = (expr: Expr) => (expr.kind === "global" && !changed.has(expr) ? expr.initial : undefined);
  const substitute = (expr: Expr): Expr => valueOf(expr) ?? mapOperands(expr, substitute);
  for (const func of functions) {
    rewriteNest(func, (stmt) => {
      if (isUnread(cellStoredBy(stmt))) return [];
      let hasConstant = false;
      eachRead(stmt, (expr) => (hasConstant ||= valueOf(expr) !== undefined));
      return hasConstant ? [mapReads(stmt, substitute)] : undefined;
    });
    tidyFunction(func);
  }
}

function cellStoredBy(stmt: Stmt): Field | Global | undefined {
  if (stmt.kind !== "assign") return stmt.kind === "preset" ? stmt.field : undefined;
  return stmt.place.kind === "field" ? stmt.place.field : stmt.place.kind === "global" ? stmt.place : undefined;
}
