/** Arithmetic on integer constants. It is exact, and only the result takes a size. [sized-constant-1] */
import { intrinsicNamed, isIntrinsicSpelling } from "../semantics/intrinsics";
import { type Typed, type TypedOf, unbracketed } from "../semantics/typed-tree";
import { inSizeOf } from "./primitives/numbers";
import { operatorSelector } from "../syntax/tree";

/** A longer shift is left to the arithmetic of its type. */
const LONGEST_SHIFT = 4096n;
const MOST_OPERATORS = 64;

/** Undefined for any other send, and for one of type INTEGER, which computes as INTEGER's variables do. [sized-1] */
export function constantValue(send: TypedOf<"send">): bigint | undefined {
  const [type] = send.types;
  if (type?.kind !== "object" || type.prototype.name === "INTEGER") return undefined;
  const { scalar } = type.prototype;
  const value = scalar && exactValue(send, MOST_OPERATORS);
  return scalar && value !== undefined ? inSizeOf(scalar, value) : undefined;
}

function exactValue(bracketed: Typed, depth: number): bigint | undefined {
  const node = unbracketed(bracketed);
  if (node.kind === "integer") return node.isLiteral ? node.value : undefined;
  if (node.kind !== "send" || node.receiver.kind !== "explicit" || depth === 0) return undefined;
  const { body } = node.slot.node;
  if (node.slot.node.selector === operatorSelector("prefix", "+")) return exactValue(node.receiver.value, depth - 1);
  if (body?.kind !== "external" || body.type || !isIntrinsicSpelling(body.code)) return undefined;
  const a = exactValue(node.receiver.value, depth - 1);
  const b = node.args.length === 0 ? 0n : exactValue(node.args[0], depth - 1);
  return a === undefined || b === undefined ? undefined : apply(intrinsicNamed(body.code), a, b);
}

function apply(operation: string | undefined, a: bigint, b: bigint): bigint | undefined {
  const isShort = b >= 0n && b <= LONGEST_SHIFT;
  switch (operation) {
    case "add":
      return a + b;
    case "subtract":
      return a - b;
    case "multiply":
      return a * b;
    case "divide":
      return b === 0n ? undefined : a / b;
    case "remainder":
      return b === 0n ? undefined : a % b;
    case "and":
      return a & b;
    case "or":
      return a | b;
    case "xor":
      return a ^ b;
    case "shift_left":
      return isShort ? a << b : undefined;
    case "shift_right":
      return isShort ? a >> b : undefined;
    case "negate":
      return -a;
    case "complement":
      return ~a;
    default:
      return undefined;
  }
}
