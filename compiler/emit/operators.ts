/** Arithmetic in C that wraps as its size says, with no undefined behaviour. */
import type { Expr, ExprOf, Operator } from "../ir/ir";
import type { Scalar } from "../semantics/scalars";
import { binary, castTo, type Code, conditional, prefixed, primary } from "./code";

const SIGNS: Record<Operator, string> = {
  add: "+",
  subtract: "-",
  multiply: "*",
  divide: "/",
  remainder: "%",
  and: "&",
  or: "|",
  xor: "^",
  shift_left: "<<",
  shift_right: ">>",
  less: "<",
  less_equal: "<=",
  greater: ">",
  greater_equal: ">=",
  equal: "==",
  not_equal: "!=",
  and_then: "&&",
  or_else: "||",
  negate: "-",
  complement: "~",
  not: "!",
};

const WRAPPING: ReadonlySet<Operator> = new Set(["add", "subtract", "multiply", "negate"]);

type Operation = ExprOf<"operation">;
type Print = (expr: Expr) => Code;

function plain(operator: Operator, [a, b]: readonly Code[]): Code {
  return b ? binary(a, SIGNS[operator], b) : prefixed(SIGNS[operator], a);
}

/** An operand has no effects, so it may be written twice. */
export function cOperation(operation: Operation, print: Print): Code {
  const { operator, operands, scalar } = operation;
  if (!scalar || scalar.kind === "floating") return plain(operator, operands.map(print));
  const { cType, bits, kind } = scalar;
  if (wraps(operation)) return castTo(cType, unsignedResult(operation, scalar, print));
  const isShift = operator === "shift_left" || operator === "shift_right";
  const numbers = operands.map((each, index) =>
    kind === "pointer" && !(isShift && index > 0) ? asUnsigned(print(each), scalar) : print(each),
  );
  const result = plain(operator, numbers);
  const narrowed = bits < 32 || kind === "pointer" ? castTo(cType, result) : result;
  const right = operands[1]?.kind === "integer" ? operands[1].value : undefined;
  if (isShift) return shift(operator, numbers, right, scalar, narrowed);
  if (operator === "divide" || operator === "remainder") return division(operator, numbers, right, scalar, narrowed);
  return operator.startsWith("less") || operator.startsWith("greater") ? result : narrowed;
}

/** Signed arithmetic is done unsigned, and so is that of the small types, which C would make signed. */
function wraps({ operator, scalar, isExact }: Operation): boolean {
  return WRAPPING.has(operator) && !isExact && scalar?.kind === "integer" && (scalar.isSigned || scalar.bits < 32);
}

function asUnsigned(code: Code, { bits }: Scalar): Code {
  return castTo(bits === 64 ? "unsigned long long" : "unsigned", code);
}

/** A first operand that is itself computed unsigned need not go back and forth. */
function unsignedResult({ operator, operands: [first, second] }: Operation, scalar: Scalar, print: Print): Code {
  const isChained = first.kind === "operation" && first.scalar?.cType === scalar.cType && wraps(first);
  const left = isChained ? unsignedResult(first, scalar, print) : asUnsigned(print(first), scalar);
  return plain(operator, second ? [left, print(second)] : [left]);
}

/** The least value divided by -1 overflows, which some processors trap. */
function division(
  operator: Operator,
  [a, b]: readonly Code[],
  right: bigint | undefined,
  scalar: Scalar,
  usual: Code,
): Code {
  if (!scalar.isSigned || scalar.bits < 32 || (right !== undefined && right !== -1n)) return usual;
  const byMinusOne = operator === "divide" ? castTo(scalar.cType, prefixed("-", asUnsigned(a, scalar))) : primary("0");
  return right === -1n ? byMinusOne : conditional(binary(b, "==", primary("-1")), byMinusOne, usual);
}

/** A count outside the size shifts everything out. */
function shift(
  operator: Operator,
  [a, b]: readonly Code[],
  right: bigint | undefined,
  scalar: Scalar,
  usual: Code,
): Code {
  const { cType, bits, isSigned } = scalar;
  const inside =
    operator === "shift_left" && (isSigned || bits < 32)
      ? castTo(cType, binary(asUnsigned(a, scalar), "<<", b))
      : usual;
  const outside = castTo(
    cType,
    operator === "shift_right" && isSigned ? binary(a, ">>", primary(`${bits - 1}`)) : primary("0"),
  );
  if (right !== undefined) return right >= 0n && right < bits ? inside : outside;
  return conditional(binary(castTo("unsigned", b), "<", primary(`${bits}`)), inside, outside);
}
