/** Ways to walk and rebuild the IR. */
import { bodiesOf, type Expr, type Func, type Place, type Stmt, type Variable } from "../specialize/ir";

export function eachStatement(body: readonly Stmt[], visit: (stmt: Stmt) => void): void {
  for (const stmt of body) {
    visit(stmt);
    for (const inner of bodiesOf(stmt)) eachStatement(inner, visit);
  }
}

function mapPlace(place: Place, change: (expr: Expr) => Expr): Place {
  switch (place.kind) {
    case "field":
      return { ...place, object: change(place.object) };
    case "element":
      return { ...place, array: change(place.array), index: change(place.index) };
    case "dereference":
      return { ...place, pointer: change(place.pointer) };
    default:
      return place;
  }
}

/** Rebuilds an expression from its changed operands. */
export function mapOperands(expr: Expr, change: (expr: Expr) => Expr): Expr {
  switch (expr.kind) {
    case "field":
    case "element":
    case "dereference":
      return mapPlace(expr, change);
    case "address":
      return { ...expr, place: mapPlace(expr.place, change) };
    case "operation":
    case "sameData":
      return { ...expr, operands: expr.operands.map(change) };
    case "cast":
      return { ...expr, value: change(expr.value) };
    default:
      return expr;
  }
}

/** Rebuilds a statement from the changed expressions that it reads itself, not those of its inner statements. */
export function mapReads(stmt: Stmt, change: (expr: Expr) => Expr): Stmt {
  switch (stmt.kind) {
    case "assign":
      return { ...stmt, place: mapPlace(stmt.place, change), value: change(stmt.value) };
    case "preset":
      return { ...stmt, value: change(stmt.value) };
    case "call":
      return { ...stmt, args: stmt.args.map(change) };
    case "if":
      return { ...stmt, condition: change(stmt.condition) };
    case "switch":
      return { ...stmt, on: change(stmt.on) };
    case "clone":
      return { ...stmt, source: change(stmt.source) };
    case "allocate":
      return { ...stmt, count: change(stmt.count), fill: stmt.fill && change(stmt.fill) };
    case "external":
      return { ...stmt, parts: stmt.parts.map((part) => (typeof part === "string" ? part : change(part))) };
    case "fail":
      return { ...stmt, message: change(stmt.message) };
    default:
      return stmt;
  }
}

/** Visits an expression and all that is inside it. A place whose address is taken counts as read. */
export function eachExpression(expr: Expr, visit: (expr: Expr) => void): void {
  visit(expr);
  if (expr.kind === "address") eachExpression(expr.place, visit);
  else if (expr.kind === "operation" || expr.kind === "sameData") {
    for (const each of expr.operands) eachExpression(each, visit);
  } else if (expr.kind === "cast") eachExpression(expr.value, visit);
  else if (expr.kind === "field") eachExpression(expr.object, visit);
  else if (expr.kind === "dereference") eachExpression(expr.pointer, visit);
  else if (expr.kind === "element") for (const each of [expr.array, expr.index]) eachExpression(each, visit);
}

export function eachRead(stmt: Stmt, visit: (expr: Expr) => void): void {
  mapReads(stmt, (expr) => {
    eachExpression(expr, visit);
    return expr;
  });
}

export function variablesWrittenBy(stmt: Stmt): readonly Variable[] {
  switch (stmt.kind) {
    case "assign":
      return stmt.place.kind === "variable" ? [stmt.place.variable] : [];
    case "call":
      return stmt.results.filter((result) => result !== undefined);
    case "clone":
    case "allocate":
    case "close":
      return [stmt.target];
    case "external":
      return stmt.result ? [stmt.result] : [];
    default:
      return [];
  }
}

export function calleesOf(func: Func): Set<Func> {
  const callees = new Set<Func>();
  eachStatement(func.body, (stmt) => stmt.kind === "call" && callees.add(stmt.callee));
  return callees;
}
