/** Arithmetic in C that wraps as its size says, with no undefined behaviour. */
import type { Expr, Operator } from "../specialize/ir";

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

const WRAPPING: ReadonlySet<Operator> = new Set(["add", "subtract", "multiply"]);

/** `texts` are the operands in C. Each is free of effects, so one may be written twice. */
export function cOperation(operation: Extract<Expr, { kind: "operation" }>, texts: readonly string[]): string {
  const { operator, operands, scalar, isExact } = operation;
  const sign = SIGNS[operator];
  const plain = ([a, b]: readonly string[]) => (b === undefined ? `(${sign}${a})` : `(${a} ${sign} ${b})`);
  if (!scalar || scalar.kind === "floating") return plain(texts);
  const { cType, bits, isSigned, kind } = scalar;
  const unsigned = bits === 64 ? "unsigned long long" : "unsigned";
  const isShift = operator === "shift_left" || operator === "shift_right";
  const numbers = texts.map((text, index) =>
    kind === "pointer" && !(isShift && index > 0) ? `(${unsigned})${text}` : text,
  );
  const [a = "", b = ""] = numbers;
  const narrowed = (text: string) => (bits < 32 || kind === "pointer" ? `((${cType})${text})` : text);
  // Signed arithmetic is done unsigned. An operand that has just been cast back need not go there and back again.
  const [first] = operands;
  const isCastBack =
    bits >= 32 && isSigned && first?.kind === "operation" && WRAPPING.has(first.operator) && !first.isExact;
  const asUnsigned = isCastBack ? a.slice(`((${cType})`.length, -1) : `(${unsigned})${a}`;
  const wrapped = (symbol: string, [other]: readonly string[]) => {
    if (isExact || (!isSigned && bits >= 32)) return narrowed(plain(numbers));
    return other === undefined ? `((${cType})-${asUnsigned})` : `((${cType})(${asUnsigned} ${symbol} ${other}))`;
  };
  const right = operands[1]?.kind === "integer" ? operands[1].value : undefined;
  switch (operator) {
    case "add":
    case "subtract":
    case "multiply":
    case "negate":
      return wrapped(sign, numbers.slice(1));
    case "divide":
    case "remainder": {
      // The least value divided by -1 overflows, which some processors trap.
      if (!isSigned || bits < 32 || (right !== undefined && right !== -1n)) return narrowed(plain(numbers));
      const byMinusOne = operator === "divide" ? wrapped("-", []) : "0";
      return right === -1n ? byMinusOne : `(${b} == -1 ? ${byMinusOne} : ${plain(numbers)})`;
    }
    case "shift_left":
    case "shift_right": {
      const inside = operator === "shift_left" ? wrapped(sign, [b]) : narrowed(plain(numbers));
      const outside = operator === "shift_right" && isSigned ? narrowed(`(${a} >> ${bits - 1})`) : `((${cType})0)`;
      if (right === undefined) return `((unsigned)${b} < ${bits} ? ${inside} : ${outside})`;
      return right >= 0n && right < bits ? inside : outside;
    }
    case "and":
    case "or":
    case "xor":
    case "complement":
      return narrowed(plain(numbers));
    default:
      return plain(numbers);
  }
}
