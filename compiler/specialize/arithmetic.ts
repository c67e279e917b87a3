/** Operations on numbers, computed at once when their operands are constants. */
import type { Span } from "../diagnostics/source";
import { type BinaryIntrinsic, COMPARISONS } from "../semantics/intrinsics";
import type { Scalar } from "../semantics/scalars";
import { type Context, emitFailure, emitIf, type Runtime } from "./context";
import type { Expr, Rep } from "./ir";
import { comparison, computed, integer, runtime } from "./values";

type Arithmetic = BinaryIntrinsic | "negate" | "complement";

/** A count outside the size shifts everything out. */
const isInside = (count: bigint, { bits }: Scalar) => count >= 0n && count < BigInt(bits);

const FOLDS: Record<Arithmetic, (a: bigint, b: bigint, scalar: Scalar) => bigint | boolean | undefined> = {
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
};

export function isArithmetic(name: string): name is Arithmetic {
  return Object.hasOwn(FOLDS, name);
}

export function arithmetic(
  context: Context,
  operator: Arithmetic,
  values: readonly Runtime[],
  result: Rep,
  span: Span,
  isExact = false,
): Runtime {
  const rep = values[0]?.rep;
  if (rep?.kind !== "scalar" || result.kind !== "scalar") {
    throw new Error("the checker allows arithmetic only on numbers");
  }
  const { scalar } = rep;
  const operands = values.map((value) => value.expr);
  const [a, b = a] = operands;
  const folded = a?.kind === "integer" && b?.kind === "integer" ? FOLDS[operator](a.value, b.value, scalar) : undefined;
  if (folded !== undefined) {
    return cast(context, integer(folded, isComparison(operator) ? result.scalar : scalar), result);
  }
  const unchanged = values.length === 2 ? operandLeftAlone(operator, values) : undefined;
  if (unchanged) return cast(context, unchanged, result);
  if ((operator === "divide" || operator === "remainder") && scalar.kind !== "floating" && b) {
    const fail = (inside: Context) => emitFailure(inside, "division", "Division by zero.", span);
    if (b.kind !== "integer") emitIf(context, comparison("equal", b, integer(0, scalar).expr), fail);
    else if (b.value === 0n) fail(context);
  }
  const expr: Expr = { kind: "operation", operator, operands, scalar, isExact };
  return isComparison(operator) ? computed(context, expr, result) : cast(context, computed(context, expr, rep), result);
}

/** `x + 0`, `x - 0` and `x * 1` are common once a collection's `lower` is known. */
function operandLeftAlone(operator: Arithmetic, [left, right]: readonly Runtime[]): Runtime | undefined {
  const neutral = operator === "multiply" ? 1n : operator === "add" || operator === "subtract" ? 0n : undefined;
  const isNeutral = (value: Runtime | undefined) => value?.expr.kind === "integer" && value.expr.value === neutral;
  return isNeutral(right) ? left : isNeutral(left) && operator !== "subtract" ? right : undefined;
}

function isComparison(operator: Arithmetic): boolean {
  return COMPARISONS.some((each) => each === operator);
}

/** What a C cast does, between numbers and pointers of any kind. */
export function cast(context: Context, value: Runtime, to: Rep): Runtime {
  const { expr, rep: from } = value;
  if (to.kind === "scalar" && to.scalar.kind !== "opaque") {
    if (from.kind === "scalar" && from.scalar.cType === to.scalar.cType) return value;
    if (expr.kind === "integer") return integer(expr.value, to.scalar);
  }
  if (expr.kind === "null" && to.kind !== "scalar") return runtime(expr, to);
  return computed(context, { kind: "cast", from, to, value: expr }, to);
}
