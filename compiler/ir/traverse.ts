/** Ways to walk and rebuild the IR. None of them enters a closure's code, unless it says so. */
import type { Expr, Func, Place, Stmt, Variable } from "./ir";

type Change = (expr: Expr) => Expr;
type Visit = (expr: Expr) => void;

const NO_VARIABLES: readonly Variable[] = [];

export function eachStatement(body: readonly Stmt[], visit: (stmt: Stmt) => void): void {
  for (const stmt of body) {
    visit(stmt);
    if (stmt.kind === "if") {
      eachStatement(stmt.then, visit);
      eachStatement(stmt.otherwise, visit);
    } else if (stmt.kind === "loop") {
      eachStatement(stmt.body, visit);
    } else if (stmt.kind === "switch") {
      for (const each of stmt.cases) eachStatement(each.body, visit);
    }
  }
}

/** The lists of statements directly inside a statement. */
export function bodiesOf(stmt: Stmt): (readonly Stmt[])[] {
  if (stmt.kind === "if") return [stmt.then, stmt.otherwise];
  if (stmt.kind === "switch") return stmt.cases.map((each) => each.body);
  return stmt.kind === "loop" ? [stmt.body] : [];
}

export function mapBodies(stmt: Stmt, change: (body: readonly Stmt[]) => readonly Stmt[]): Stmt {
  if (stmt.kind === "if") return { ...stmt, then: change(stmt.then), otherwise: change(stmt.otherwise) };
  if (stmt.kind === "loop") return { ...stmt, body: change(stmt.body) };
  if (stmt.kind !== "switch") return stmt;
  return { ...stmt, cases: stmt.cases.map(({ shapes, body }) => ({ shapes, body: change(body) })) };
}

/** Replaces each statement, inner ones first, by those that `replace` answers. Undefined keeps it. */
export function rewritten(body: readonly Stmt[], replace: (stmt: Stmt) => readonly Stmt[] | undefined): Stmt[] {
  const inner = (list: readonly Stmt[]) => rewritten(list, replace);
  const out: Stmt[] = [];
  for (const original of body) {
    const stmt = mapBodies(original, inner);
    const others = replace(stmt);
    if (others) for (const other of others) out.push(other);
    else out.push(stmt);
  }
  return out;
}

/** A function, then the code of the closures that it makes, each before those inside it. */
export function nestOf(root: Func): Func[] {
  const nest = [root];
  for (const func of nest) {
    eachStatement(func.body, (stmt) => stmt.kind === "close" && stmt.closure.code && nest.push(stmt.closure.code));
  }
  return nest;
}

/** Rebuilds a place from the changed expressions that lead to it. */
export function mapPlace(place: Place, change: Change): Place {
  switch (place.kind) {
    case "field": {
      const object = change(place.object);
      return object === place.object ? place : { kind: "field", object, field: place.field };
    }
    case "element": {
      const array = change(place.array);
      const index = change(place.index);
      return array === place.array && index === place.index ? place : { ...place, array, index };
    }
    case "dereference": {
      const pointer = change(place.pointer);
      return pointer === place.pointer ? place : { kind: "dereference", pointer, rep: place.rep };
    }
    default:
      return place;
  }
}

/** Rebuilds an expression from its changed operands. A variable whose address is taken is no operand. */
export function mapOperands(expr: Expr, change: Change): Expr {
  switch (expr.kind) {
    case "field":
    case "element":
    case "dereference":
      return mapPlace(expr, change);
    case "address": {
      const place = mapPlace(expr.place, change);
      return place === expr.place ? expr : { kind: "address", place };
    }
    case "operation":
    case "sameData":
    case "within": {
      const operands = expr.operands.map(change);
      return operands.every((operand, index) => operand === expr.operands[index]) ? expr : { ...expr, operands };
    }
    case "cast": {
      const value = change(expr.value);
      return value === expr.value ? expr : { ...expr, value };
    }
    default:
      return expr;
  }
}

/** Rebuilds a statement from the changed expressions that it reads itself, not those of its inner statements. */
export function mapReads(stmt: Stmt, change: Change): Stmt {
  switch (stmt.kind) {
    case "assign": {
      const place = mapPlace(stmt.place, change);
      const value = change(stmt.value);
      return place === stmt.place && value === stmt.value ? stmt : { kind: "assign", place, value, site: stmt.site };
    }
    case "preset":
    case "attempt":
      return { ...stmt, value: change(stmt.value) };
    case "probe":
      return stmt.value ? { ...stmt, value: change(stmt.value) } : stmt;
    case "call":
    case "send":
      return { ...stmt, args: stmt.args.map(change) };
    case "invoke":
      return { ...stmt, block: change(stmt.block), args: stmt.args.map(change) };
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
    case "declare":
    case "close":
    case "loop":
    case "repeat":
      return stmt;
  }
}

/** Visits an expression and all that is inside it. A place whose address is taken is visited too. */
export function eachExpression(expr: Expr, visit: Visit): void {
  visit(expr);
  switch (expr.kind) {
    case "address":
      return eachExpression(expr.place, visit);
    case "operation":
    case "sameData":
    case "within":
      for (const operand of expr.operands) eachExpression(operand, visit);
      return;
    case "cast":
      return eachExpression(expr.value, visit);
    case "field":
    case "element":
    case "dereference":
      return eachLeadingTo(expr, visit);
  }
}

function eachLeadingTo(place: Place, visit: Visit): void {
  if (place.kind === "field") eachExpression(place.object, visit);
  else if (place.kind === "dereference") eachExpression(place.pointer, visit);
  else if (place.kind === "element") {
    eachExpression(place.array, visit);
    eachExpression(place.index, visit);
  }
}

/** Visits every expression that a statement reads itself, and all that is inside them. */
export function eachRead(stmt: Stmt, visit: Visit): void {
  switch (stmt.kind) {
    case "assign":
      eachLeadingTo(stmt.place, visit);
      return eachExpression(stmt.value, visit);
    case "preset":
    case "attempt":
    case "probe":
      return stmt.value && eachExpression(stmt.value, visit);
    case "call":
    case "send":
    case "invoke":
      if (stmt.kind === "invoke") eachExpression(stmt.block, visit);
      for (const argument of stmt.args) eachExpression(argument, visit);
      return;
    case "if":
      return eachExpression(stmt.condition, visit);
    case "switch":
      return eachExpression(stmt.on, visit);
    case "clone":
      return eachExpression(stmt.source, visit);
    case "allocate":
      eachExpression(stmt.count, visit);
      return stmt.fill && eachExpression(stmt.fill, visit);
    case "external":
      for (const part of stmt.parts) if (typeof part !== "string") eachExpression(part, visit);
      return;
    case "fail":
      return eachExpression(stmt.message, visit);
  }
}

export function variablesWrittenBy(stmt: Stmt): readonly Variable[] {
  switch (stmt.kind) {
    case "assign":
      return stmt.place.kind === "variable" ? [stmt.place] : NO_VARIABLES;
    case "call":
    case "send":
    case "invoke":
      return stmt.results.length === 0 ? NO_VARIABLES : stmt.results.flatMap((result) => result ?? []);
    case "attempt":
    case "clone":
    case "allocate":
    case "close":
      return [stmt.target];
    case "external":
      return stmt.result ? [stmt.result] : NO_VARIABLES;
    default:
      return NO_VARIABLES;
  }
}

/** Visits each variable that a function's own statements and signature name, once for each time. */
export function eachMention(func: Func, visit: (variable: Variable) => void): void {
  const onRead = (expr: Expr) => expr.kind === "variable" && visit(expr);
  for (const variable of func.parameters) visit(variable);
  for (const variable of func.results) visit(variable);
  eachStatement(func.body, (stmt) => {
    if (stmt.kind === "declare") visit(stmt.variable);
    eachRead(stmt, onRead);
    for (const variable of variablesWrittenBy(stmt)) visit(variable);
  });
}

/**
 * For the code of each closure in a nest, the variables that it takes from the functions around it. A variable belongs
 * to the outermost function that names it.
 */
export function freeVariables(nest: readonly Func[]): Map<Func, Set<Variable>> {
  const free = new Map<Func, Set<Variable>>();
  if (nest.length === 1) return free;
  const owners = new Map<Variable, Func>();
  const makers = new Map<Func, Func>();
  for (const func of nest) {
    free.set(func, new Set());
    eachStatement(
      func.body,
      (stmt) => stmt.kind === "close" && stmt.closure.code && makers.set(stmt.closure.code, func),
    );
    eachMention(func, (variable) => {
      const owner = owners.get(variable);
      if (!owner) return void owners.set(variable, func);
      // A closure must also hold what the closures that it makes will take.
      for (let user: Func | undefined = func; user && user !== owner; user = makers.get(user)) {
        if (free.get(user)?.has(variable)) break;
        free.get(user)?.add(variable);
      }
    });
  }
  return free;
}

/** Can control leave this list at its end? */
export function goesOn(body: readonly Stmt[]): boolean {
  const last = body.at(-1);
  if (!last) return true;
  if (last.kind === "fail" || last.kind === "repeat") return false;
  return last.kind === "if" || last.kind === "switch" || last.kind === "loop" ? bodiesOf(last).some(goesOn) : true;
}
