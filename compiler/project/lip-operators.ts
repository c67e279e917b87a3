/** The values of the project language, and its operators, whose priorities are fixed. */
import { LIMITS } from "../diagnostics/limits";
import type { Expression, ExpressionOf, Name } from "../syntax/tree";
import { lipFault } from "./lip-files";

export type LipValue = string | number | boolean;

/** From the loosest to the tightest. */
const LEVELS: readonly (readonly string[])[] = [
  ["|", "&"],
  ["=", "!=", "<", ">", "<=", ">="],
  ["+", "-"],
];

export function typeNameOf(value: LipValue | undefined): string {
  if (value === undefined) return "nothing";
  return typeof value === "string" ? "STRING" : typeof value === "number" ? "INTEGER" : "BOOLEAN";
}

export function evaluateOperators(
  { runs: written, trailing }: ExpressionOf<"operators">,
  evaluate: (operand: Expression) => LipValue | undefined,
): LipValue | undefined {
  const runs = written.map(({ operators, operand }) => ({ operators: operators.flatMap(takenApart), operand }));
  let next = 0;
  // After the first operand, each run starts with its binary operator. The rest are prefixes.
  const nextBinary = (): Name | undefined => runs[next]?.operators[0];
  const readOperand = (): LipValue | undefined => {
    const { operators, operand } = runs[next];
    const prefixes = operators.slice(next === 0 ? 0 : 1);
    next++;
    return prefixes.reduceRight((value, prefix) => applyPrefix(prefix, value), evaluate(operand));
  };
  const readLevel = (level: number): LipValue | undefined => {
    if (level === LEVELS.length) return readOperand();
    let value = readLevel(level + 1);
    for (let sign = nextBinary(); sign && LEVELS[level].includes(sign.text); sign = nextBinary()) {
      value = applyBinary(sign, value, readLevel(level + 1));
    }
    return value;
  };
  const value = readLevel(0);
  const stray = nextBinary() ?? trailing[0];
  if (stray) throw lipFault(stray.span, `a project file has no such use of \`${stray.text}\``);
  return value;
}

/** Lip's operators are fixed, so `&!` is two of them, though it is one token. */
function takenApart({ text, span }: Name): Name[] {
  const first = text.replace(/(?<=.)[-!]+$/, "");
  return [first, ...text.slice(first.length)].map((part) => ({ text: part, span }));
}

function applyPrefix({ text, span }: Name, value: LipValue | undefined): LipValue {
  if (text === "-" && typeof value === "number") return -value | 0;
  if (text === "!" && typeof value === "number") return ~value;
  if (text === "!" && typeof value === "boolean") return !value;
  throw lipFault(span, `\`${text}\` does not apply to ${typeNameOf(value)}`);
}

function applyBinary({ text, span }: Name, a: LipValue | undefined, b: LipValue | undefined): LipValue {
  const result = a !== undefined && b !== undefined && typeof a === typeof b ? compute(text, a, b) : undefined;
  if (result === undefined) throw lipFault(span, `\`${text}\` does not apply to ${typeNameOf(a)} and ${typeNameOf(b)}`);
  if (typeof result === "string" && result.length > LIMITS.projectString) {
    throw lipFault(span, `a string is limited to ${LIMITS.projectString} characters`);
  }
  return result;
}

function compute(operator: string, a: LipValue, b: LipValue): LipValue | undefined {
  const comparisons: Record<string, boolean> = {
    "=": a === b,
    "!=": a !== b,
    "<": a < b,
    ">": a > b,
    "<=": a <= b,
    ">=": a >= b,
  };
  if (operator in comparisons) return comparisons[operator];
  if (typeof a === "string") return operator === "+" ? a + String(b) : undefined;
  const x = Number(a);
  const y = Number(b);
  const bits = operator === "|" ? x | y : operator === "&" ? x & y : undefined;
  if (typeof a === "boolean") return bits === undefined ? undefined : bits !== 0;
  return bits ?? (operator === "+" ? (x + y) | 0 : operator === "-" ? (x - y) | 0 : undefined);
}
