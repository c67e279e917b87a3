/** The values of the project language, and its operators, whose priorities are fixed. */
import type { Name } from "../syntax/tree";
import { lipFault } from "./lip-files";

export type LipValue = string | number | boolean;

/** From the loosest to the tightest. */
export const LIP_LEVELS: readonly (readonly string[])[] = [
  ["|", "&"],
  ["=", "!=", "<", ">", "<=", ">="],
  ["+", "-"],
];

export function typeNameOf(value: LipValue | undefined): string {
  if (value === undefined) return "nothing";
  return typeof value === "string" ? "STRING" : typeof value === "number" ? "INTEGER" : "BOOLEAN";
}

export function applyPrefix({ text, span }: Name, value: LipValue | undefined): LipValue {
  if (text === "-" && typeof value === "number") return -value | 0;
  if (text === "!" && typeof value === "number") return ~value;
  if (text === "!" && typeof value === "boolean") return !value;
  throw lipFault(span, `\`${text}\` does not apply to ${typeNameOf(value)}`);
}

export function applyBinary({ text, span }: Name, a: LipValue | undefined, b: LipValue | undefined): LipValue {
  const result = a !== undefined && b !== undefined && typeof a === typeof b ? compute(text, a, b) : undefined;
  if (result === undefined) throw lipFault(span, `\`${text}\` does not apply to ${typeNameOf(a)} and ${typeNameOf(b)}`);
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
  const [x, y] = [Number(a), Number(b)];
  const bits = operator === "|" ? x | y : operator === "&" ? x & y : undefined;
  if (typeof a === "boolean") return bits === undefined ? undefined : bits !== 0;
  return bits ?? (operator === "+" ? (x + y) | 0 : operator === "-" ? (x - y) | 0 : undefined);
}
