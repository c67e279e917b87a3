/** The types of numeric constants. A constant takes the size that its use asks for. */
import type { Span } from "../diagnostics/source";
import { withConstant } from "./constants";
import { type Context, fault } from "./context";
import { fits } from "./scalars";
import { isBareName, parametersOf } from "./signature";
import { type Typed, unbracketed } from "./typed-tree";
import { type ObjectType, showType, type Type } from "./types";
import { exportSelector, KNOWN } from "./well-known";

const MOST_OPERATORS = 64;

export function integerLiteral({ universe }: Context, value: bigint, span: Span): Typed {
  const holds = (bits: number) => BigInt.asIntN(bits, value) === value;
  const name = holds(32) ? KNOWN.integer : value < 0n || holds(64) ? KNOWN.integer64 : KNOWN.unsigned64;
  return { kind: "integer", value, isLiteral: true, types: [universe.builtIn(name, span)], span };
}

/** `-1` is one constant, so that it can fill an unsigned type and the least INTEGER can be written. */
export function negatedLiteral(context: Context, node: Typed, span: Span): Typed | undefined {
  if (node.kind === "integer" && node.isLiteral) {
    if (node.value > 1n << 63n) return fault(context, "CONSTANT_RANGE", span, "this number does not fit in 64 bits");
    return integerLiteral(context, -node.value, span);
  }
  if (node.kind !== "real") return undefined;
  return { ...node, span, digits: node.digits.startsWith("-") ? node.digits.slice(1) : `-${node.digits}` };
}

/** The constant, or the arithmetic on constants, as a `target`. Undefined if it takes a conversion. */
export function adaptLiteral(context: Context, node: Typed, target: Type): Typed | undefined {
  if (target.kind !== "object") return undefined;
  const { scalar } = target.prototype;
  if (node.kind === "integer" && node.isLiteral && scalar && takesConstantsOf(target, KNOWN.integer)) {
    if (fits(node.value, scalar)) return { ...node, types: [target] };
    return fault(context, "CONSTANT_RANGE", node.span, `${node.value} does not fit in ${showType(target)}`);
  }
  // `1 << 40` is computed in the size of its target. A narrower one would change `1000 / 10`, so it is converted.
  return scalar && scalar.bits >= 32 ? recomputed(node, target, MOST_OPERATORS) : undefined;
}

function takesConstantsOf({ prototype }: ObjectType, family: string): boolean {
  const kinds = family === KNOWN.real ? ["floating"] : ["integer", "pointer"];
  return kinds.includes(prototype.scalar?.kind ?? "") && prototype.hasAncestorNamed(family);
}

function recomputed(bracketed: Typed, target: ObjectType, budget: number): Typed | undefined {
  const node = unbracketed(bracketed);
  if (node.kind === "real") return takesConstantsOf(target, KNOWN.real) ? { ...node, types: [target] } : undefined;
  if (node.kind === "integer") {
    const { scalar } = target.prototype;
    const isKept = node.isLiteral && scalar && takesConstantsOf(target, KNOWN.integer) && fits(node.value, scalar);
    return isKept ? { ...node, types: [target] } : undefined;
  }
  if (node.kind !== "send" || node.receiver.kind !== "explicit" || budget === 0) return undefined;
  const { selector, results } = node.slot.node;
  const slot = target.prototype.lookup(selector)?.slot;
  if (!slot || !selector.endsWith("'") || !results[0] || !isBareName(results[0], "SELF")) return undefined;
  const value = recomputed(node.receiver.value, target, budget - 1);
  if (!value) return undefined;
  const declared = parametersOf(slot)[0]?.type;
  const isSameType = declared && isBareName(declared, "SELF");
  const args = node.args.flatMap((each) => (isSameType ? (recomputed(each, target, budget - 1) ?? []) : each));
  if (args.length !== node.args.length) return undefined;
  return withConstant({ ...node, slot, args, receiver: { kind: "explicit", value }, types: [target] });
}

/** In `1 + 5000000000` the receiver grows to the size of the other constant. */
export function widenedFor(receiver: Typed, argument: Typed): Typed {
  const own = receiver.types[0];
  const other = argument.types[0];
  if (own?.kind !== "object" || other?.kind !== "object" || other.prototype.scalar?.bits !== 64) return receiver;
  if (own.prototype.baseName !== KNOWN.integer || !recomputed(argument, other, MOST_OPERATORS)) return receiver;
  return recomputed(receiver, other, MOST_OPERATORS) ?? receiver;
}

/** `0.1.to_real_64` is the constant in that size, and not a REAL's 0.1 with zeros after it. */
export function widenedReal(send: Typed): Typed {
  const [target] = send.types;
  if (send.kind !== "send" || send.receiver.kind !== "explicit" || target?.kind !== "object") return send;
  const constant = unbracketed(send.receiver.value);
  if (constant.kind !== "real" || !takesConstantsOf(target, KNOWN.real)) return send;
  const isConversion = send.slot.node.selector === exportSelector(target.prototype.baseName.toLowerCase());
  return isConversion ? { ...send, receiver: { kind: "explicit", value: { ...constant, types: [target] } } } : send;
}
