/** Computes an operation whose operands are constants. */
import type { Scalar } from "../semantics/scalars";
import { C_BOOLEAN, isConstant, negation, number, pointee, sameRep } from "./build";
import type { Expr, ExprOf, Operator } from "./ir";

/** A count outside the size shifts everything out. */
const isInside = (count: bigint, { bits }: Scalar) => count >= 0n && count < BigInt(bits);

const FOLDS: Record<Operator, (a: bigint, b: bigint, scalar: Scalar) => bigint | boolean | undefined> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => (b === 0n ? undefined : a / b),
  remainder: (a, b) => (b === 0n ? undefined : a % b),
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  shift_left: (a, b, scalar) => (isInside(b, scalar) ? a << b : 0n),
  shift_right: (a, b, scalar) => a >> (isInside(b, scalar) ? b : 64n),
  negate: (a) => -a,
  complement: (a) => ~a,
  less: (a, b) => a < b,
  less_equal: (a, b) => a <= b,
  greater: (a, b) => a > b,
  greater_equal: (a, b) => a >= b,
  equal: (a, b) => a === b,
  not_equal: (a, b) => a !== b,
  not: (a) => a === 0n,
  and_then: (a, b) => a !== 0n && b !== 0n,
  or_else: (a, b) => a !== 0n || b !== 0n,
};

/** The same value, as simply as it can be had. The operands are already folded. */
export function folded(expr: Expr): Expr {
  switch (expr.kind) {
    case "operation":
      return foldedOperation(expr) ?? expr;
    case "cast":
      return foldedCast(expr) ?? expr;
    case "dereference":
      return expr.pointer.kind === "address" ? pointee(expr.pointer, expr.rep) : expr;
    case "address":
      return expr.place.kind === "dereference" ? expr.place.pointer : expr;
    default:
      return expr;
  }
}

function foldedOperation({ operator, operands, scalar }: ExprOf<"operation">): Expr | undefined {
  const [a, b = a] = operands;
  if (a.kind === "integer" && b.kind === "integer") {
    const value = FOLDS[operator](a.value, b.value, scalar ?? a.scalar);
    return value === undefined
      ? undefined
      : number(value, typeof value === "boolean" ? C_BOOLEAN : (scalar ?? a.scalar));
  }
  const is = (operand: Expr, value: bigint) => operand.kind === "integer" && operand.value === value;
  switch (operator) {
    case "equal":
    case "not_equal": {
      const isSame = sameObject(a, b);
      return isSame === undefined ? undefined : number(isSame === (operator === "equal"), C_BOOLEAN);
    }
    case "not":
      return negation(a);
    case "and_then":
    case "or_else": {
      const neutral = BigInt(operator === "and_then");
      if (a.kind === "integer") return a.value === neutral ? b : a;
      return b.kind === "integer" ? (b.value === neutral ? a : b) : undefined;
    }
    // These are common once a collection's `lower` is known.
    case "add":
      return is(b, 0n) ? a : is(a, 0n) ? b : undefined;
    case "subtract":
      return is(b, 0n) ? a : undefined;
    case "multiply":
      return is(b, 1n) ? a : is(a, 1n) ? b : undefined;
    default:
      return undefined;
  }
}

function sameObject(a: Expr, b: Expr): boolean | undefined {
  const isObject = (expr: Expr) =>
    expr.kind === "variable"
      ? expr.pointsTo !== undefined
      : expr.kind === "address" && ["variable", "global", "field"].includes(expr.place.kind);
  if (a.kind === "null" && b.kind === "null") return true;
  if ((a.kind === "null" && isObject(b)) || (b.kind === "null" && isObject(a))) return false;
  const areStatic = a.kind === "address" && b.kind === "address" && isConstant(a) && isConstant(b);
  return areStatic ? a.place === b.place : undefined;
}

function foldedCast({ from, to, value }: ExprOf<"cast">): Expr | undefined {
  if (to.kind !== "scalar") return value.kind === "null" && to.kind !== "struct" ? value : undefined;
  if (sameRep(from, to)) return value;
  return value.kind === "integer" ? number(value.value, to.scalar) : undefined;
}
