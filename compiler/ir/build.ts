/** Small pieces of IR, and questions about them. */
import { type Scalar, scalarOf, wrap } from "../semantics/scalars";
import type { Expr, Layout, Operator, Place, Rep, Signature, Site, Stmt, StmtOf } from "./ir";

export const C_INT = scalarOf("int");
export const C_BOOLEAN = scalarOf("_Bool");
export const REFERENCE: Rep = { kind: "reference" };
export const NULL: Expr = { kind: "null" };

export function scalarRep(scalar: Scalar): Rep {
  return { kind: "scalar", scalar };
}

export function structRep(layout: Layout): Rep {
  return { kind: "struct", layout };
}

export function number(value: bigint | number | boolean, scalar: Scalar = C_INT): Expr {
  return scalar.kind === "floating"
    ? { kind: "real", digits: `${BigInt(value)}.0`, scalar }
    : { kind: "integer", value: wrap(BigInt(value), scalar), scalar };
}

export function text(bytes: string): Expr {
  return { kind: "text", bytes };
}

export function operation(operator: Operator, ...operands: Expr[]): Expr {
  return { kind: "operation", operator, operands };
}

export function negation(expr: Expr): Expr {
  if (expr.kind === "operation" && expr.operator === "not") return expr.operands[0];
  if (expr.kind === "operation" && expr.operator === "equal") return { ...expr, operator: "not_equal" };
  if (expr.kind === "operation" && expr.operator === "not_equal") return { ...expr, operator: "equal" };
  return operation("not", expr);
}

export function addressOf(place: Place): Expr {
  return { kind: "address", place };
}

/** The value that a pointer leads to. */
export function pointee(pointer: Expr, rep: Rep): Place {
  const isThere = pointer.kind === "address" && sameRep(repOfPlace(pointer.place), rep);
  return isThere ? pointer.place : { kind: "dereference", pointer, rep };
}

export function assignment(place: Place, value: Expr, site?: Site): Stmt {
  return { kind: "assign", place, value, site };
}

export function choice(condition: Expr, then: readonly Stmt[], otherwise: readonly Stmt[] = [], site?: Site): Stmt {
  return { kind: "if", condition, then, otherwise, site };
}

export function failure(kind: string, message: string, site?: Site): Stmt {
  return { kind: "fail", failure: kind, message: text(message), site };
}

export function repOfPlace(place: Place): Rep {
  return place.kind === "field" ? place.field.rep : place.rep;
}

/** The variable, global, item or unknown object that a place is a part of. */
export function wholeOf(place: Place): Place {
  return place.kind === "field" && place.object.kind === "address" ? wholeOf(place.object.place) : place;
}

export function isConstant(expr: Expr): boolean {
  switch (expr.kind) {
    case "address":
      return expr.place.kind === "global";
    case "integer":
    case "real":
    case "text":
    case "null":
    case "version":
      return true;
    default:
      return false;
  }
}

/** New memory already holds such a value. */
export function isZero(expr: Expr): boolean {
  if (expr.kind === "integer") return expr.value === 0n;
  if (expr.kind === "version") return expr.id === 0;
  return expr.kind === "real" ? /^[0.]+$/.test(expr.digits) : expr.kind === "null";
}

export function sameRep(a: Rep, b: Rep): boolean {
  if (a.kind === "scalar") return b.kind === "scalar" && a.scalar.cType === b.scalar.cType;
  if (a.kind === "struct") return b.kind === "struct" && a.layout === b.layout;
  return a.kind === "array" ? b.kind === "array" && sameRep(a.element, b.element) : a.kind === b.kind;
}

export function sameReps(a: readonly Rep[], b: readonly Rep[]): boolean {
  return a.length === b.length && a.every((rep, index) => sameRep(rep, b[index]));
}

export function showRep(rep: Rep): string {
  if (rep.kind === "scalar") return rep.scalar.cType;
  if (rep.kind === "struct") return rep.layout.prototype.name;
  return rep.kind === "array" ? `${showRep(rep.element)}[]` : rep.kind;
}

/**
 * Why a block cannot be evaluated so, which only a classic BLOCK leaves to be found when the program runs. One that
 * takes no arguments ignores those that it is given, and results that nobody asks for are dropped.
 */
export function misfit(block: Signature, use: Signature): string | undefined {
  if (block.parameters.length > 0 && !sameReps(block.parameters, use.parameters)) {
    return "The block is evaluated wrongly: it takes other arguments.";
  }
  return use.results.length > 0 && !sameReps(block.results, use.results) ? "The block gives other results." : undefined;
}

/** Does `?=` let an object through? */
export function passes({ wanted, isStrict }: Pick<StmtOf<"attempt">, "wanted" | "isStrict">, layout: Layout): boolean {
  return isStrict ? layout.prototype === wanted : layout.prototype.inherits(wanted);
}
