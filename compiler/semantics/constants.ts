/**
 * The value of a constant expression. In a size other than INTEGER's, integer literals and the operators between them
 * are computed exactly, and only the result is wrapped: `(1 - 7) / 3 + 10` is 8 as a UINTEGER_32 too.
 */
import { operatorSelector } from "../syntax/tree";
import { type Typed, unbracketed } from "./typed-tree";
import { KNOWN } from "./well-known";

/** A longer shift is left to the program, which shifts everything out. */
const LONGEST_SHIFT = 1024n;

const isShift = (count: bigint) => count >= 0n && count <= LONGEST_SHIFT;

const OPERATORS = new Map<string, (a: bigint, b: bigint) => bigint | undefined>([
  [operatorSelector("infix", "+"), (a, b) => a + b],
  [operatorSelector("infix", "-"), (a, b) => a - b],
  [operatorSelector("infix", "*"), (a, b) => a * b],
  [operatorSelector("infix", "/"), (a, b) => (b === 0n ? undefined : a / b)],
  [operatorSelector("infix", "%"), (a, b) => (b === 0n ? undefined : a % b)],
  [operatorSelector("infix", "&"), (a, b) => a & b],
  [operatorSelector("infix", "|"), (a, b) => a | b],
  [operatorSelector("infix", "^"), (a, b) => a ^ b],
  [operatorSelector("infix", "<<"), (a, b) => (isShift(b) ? a << b : undefined)],
  [operatorSelector("infix", ">>"), (a, b) => (isShift(b) ? a >> b : undefined)],
  [operatorSelector("prefix", "+"), (a) => a],
  [operatorSelector("prefix", "-"), (a) => -a],
  [operatorSelector("prefix", "~"), (a) => ~a],
]);

/** The same expression, with its exact value noted if it is an operator on constants. */
export function withConstant(node: Typed): Typed {
  const [type] = node.types;
  if (node.kind !== "send" || type?.kind !== "object" || type.prototype.baseName === KNOWN.integer) return node;
  if (type.prototype.scalar?.kind !== "integer" || !type.prototype.hasAncestorNamed(KNOWN.integer)) return node;
  return { ...node, constant: computed(node, (operand) => valueOf(operand, MOST_LEVELS)) };
}

/** The count of a shift stays an INTEGER, and so has no note of its own. */
const MOST_LEVELS = 8;

function valueOf(bracketed: Typed, levels: number): bigint | undefined {
  const node = unbracketed(bracketed);
  if (node.kind === "integer") return node.isLiteral ? node.value : undefined;
  if (node.kind === "send" && node.constant !== undefined) return node.constant;
  return levels === 0 ? undefined : computed(node, (operand) => valueOf(operand, levels - 1));
}

function computed(node: Typed, operandValue: (operand: Typed) => bigint | undefined): bigint | undefined {
  if (node.kind !== "send" || node.receiver.kind !== "explicit") return undefined;
  const operator = OPERATORS.get(node.slot.node.selector);
  const right = operator && (node.args[0] ? operandValue(node.args[0]) : 0n);
  const left = right === undefined ? undefined : operandValue(node.receiver.value);
  return left === undefined || right === undefined ? undefined : operator?.(left, right);
}
