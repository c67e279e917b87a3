/** The built-in operations on numbers. */
import { C_BOOLEAN, number, operation, scalarRep } from "../ir/build";
import { folded } from "../ir/fold";
import type { Rep } from "../ir/ir";
import { ARITHMETIC, type BinaryIntrinsic, COMPARISONS, INTEGER_ARITHMETIC } from "../semantics/intrinsics";
import { type Context, emitFailure, emitIf, type Runtime } from "./context";
import { cast, computed } from "./values";

type Arithmetic = BinaryIntrinsic | "negate" | "complement";

const IS_COMPARISON: ReadonlySet<string> = new Set(COMPARISONS);
const IS_ARITHMETIC: ReadonlySet<string> = new Set([
  ...ARITHMETIC,
  ...INTEGER_ARITHMETIC,
  ...COMPARISONS,
  "negate",
  "complement",
]);

export function isArithmetic(name: string): name is Arithmetic {
  return IS_ARITHMETIC.has(name);
}

export function arithmetic(
  context: Context,
  operator: Arithmetic,
  values: readonly Runtime[],
  result: Rep,
  isExact = false,
): Runtime {
  const rep = values[0]?.rep;
  if (rep?.kind !== "scalar" || result.kind !== "scalar") {
    throw new Error("the checker allows arithmetic only on numbers");
  }
  const { scalar } = rep;
  const operands = values.map((value) => value.expr);
  const divisor = values[1];
  if (
    (operator === "divide" || operator === "remainder") &&
    scalar.kind !== "floating" &&
    divisor.rep.kind === "scalar"
  ) {
    const isZero = folded(operation("equal", divisor.expr, number(0, divisor.rep.scalar)));
    emitIf(context, isZero, (inside) => emitFailure(inside, "division", "Division by zero."));
  }
  const own = IS_COMPARISON.has(operator) ? scalarRep(C_BOOLEAN) : rep;
  return cast(context, computed(context, { kind: "operation", operator, operands, scalar, isExact }, own), result);
}
