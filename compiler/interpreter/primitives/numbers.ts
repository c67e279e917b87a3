/** The arithmetic of numbers, characters and booleans of every size. */
import type { Intrinsic } from "../../semantics/intrinsics";
import type { Scalar } from "../../semantics/scalars";
import type { Type } from "../../semantics/types";
import { Fault, NeedsC } from "../endings";
import { compareReals, negated, type Real, realArithmetic, realOfInteger, toSize, truncated } from "./reals";

export type Numeric = bigint | Real;

export function scalarOfType(type: Type): Scalar {
  const scalar = type.kind === "object" ? type.prototype.scalar : undefined;
  if (!scalar || scalar.kind === "opaque") throw new NeedsC("computes with a C type of its own");
  return scalar;
}

/** [sized-1] */
export function inSizeOf({ bits, isSigned }: Scalar, value: bigint): bigint {
  // The commonest size is written out, which Node computes several times faster.
  if (bits === 32 && isSigned) return BigInt.asIntN(32, value);
  if (bits === 1) return value === 0n ? 0n : 1n;
  return isSigned ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
}

/** [sized-3] [convert-1] */
export function cast(value: Numeric, to: Scalar): Numeric {
  if (to.kind === "floating") return typeof value === "bigint" ? realOfInteger(value, to.bits) : toSize(value, to.bits);
  if (typeof value === "bigint") return inSizeOf(to, value);
  if (to.bits === 1) return value === 0 ? 0n : 1n;
  // The language leaves open what a real that does not fit becomes. This is the usual processor's answer.
  const bits = to.bits === 64 || (to.bits === 32 && !to.isSigned) ? 64 : 32;
  const whole = truncated(value);
  const fits = whole !== undefined && (BigInt.asIntN(bits, whole) === whole || inSizeOf(to, whole) === whole);
  return inSizeOf(to, fits ? whole : 1n << BigInt(bits - 1));
}

/** The result of an arithmetic built-in on a receiver of type `own`. Undefined for any other built-in. */
export function arithmetic(name: Intrinsic, own: Scalar, a: Numeric, b: Numeric): Numeric | undefined {
  if (own.kind === "floating") return onReals(name, own.bits, a as Real, cast(b, own) as Real);
  const isShift = name === "shift_left" || name === "shift_right";
  const value = onIntegers(name, own.bits, a as bigint, (isShift ? b : cast(b, own)) as bigint);
  return value === undefined ? undefined : inSizeOf(own, value);
}

/** [sized-4] [sized-5] [sized-6] [failure-5] [number-bits-1] [number-bits-2] [number-bits-6] [pointer-3] */
function onIntegers(name: Intrinsic, bits: number, a: bigint, b: bigint): bigint | undefined {
  switch (name) {
    case "add":
    case "exact_add":
      return a + b;
    case "subtract":
    case "exact_subtract":
      return a - b;
    case "multiply":
    case "exact_multiply":
      return a * b;
    case "divide":
    case "remainder":
      if (b === 0n) throw new Fault("division", "Division by zero.");
      return name === "divide" ? a / b : a % b;
    case "negate":
      return -a;
    case "and":
      return a & b;
    case "or":
      return a | b;
    case "xor":
      return a ^ b;
    case "complement":
      return ~a;
    case "shift_left":
      return b < 0n || b >= bits ? 0n : a << b;
    case "shift_right":
      return a >> (b < 0n || b >= bits ? 64n : b);
    default:
      return ordered(name, a < b ? -1 : a > b ? 1 : 0);
  }
}

function onReals(name: Intrinsic, bits: number, a: Real, b: Real): Numeric | undefined {
  switch (name) {
    case "add":
    case "exact_add":
      return realArithmetic("+", a, b, bits);
    case "subtract":
    case "exact_subtract":
      return realArithmetic("-", a, b, bits);
    case "multiply":
    case "exact_multiply":
      return realArithmetic("*", a, b, bits);
    case "divide":
      return realArithmetic("/", a, b, bits);
    case "negate":
      return negated(a);
    default:
      return ordered(name, compareReals(a, b));
  }
}

function ordered(name: Intrinsic, order: number): bigint | undefined {
  switch (name) {
    case "less":
      return order < 0 ? 1n : 0n;
    case "less_equal":
      return order <= 0 ? 1n : 0n;
    case "greater":
      return order > 0 ? 1n : 0n;
    case "greater_equal":
      return order >= 0 ? 1n : 0n;
    default:
      return undefined;
  }
}
