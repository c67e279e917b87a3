/** `=` and `!=`, which are built in. */
import type { Name } from "../syntax/tree";
import { tryCoerce } from "./coerce";
import { type Context, fault, untyped } from "./context";
import { type Typed, unbracketed } from "./typed-tree";
import { hasUnknown, isExpanded, isIntegral, type ObjectType, sameType } from "./types";
import { KNOWN } from "./well-known";

/** Any two values can be compared. Two numbers are first brought to one type; unrelated values are never the same. */
export function checkIdentity(context: Context, left: Typed, { text, span }: Name, right: Typed): Typed {
  const types = [context.universe.builtIn(KNOWN.boolean, span)];
  if (hasUnknown([...left.types, ...right.types])) return untyped(context, span, [left, right], types);
  const a = left.types[0];
  const b = right.types[0];
  if (!a || !b || left.types.length > 1 || right.types.length > 1) {
    return fault(context, "VALUE_COUNT", span, `\`${text}\` compares one value with one other`, [left, right]);
  }
  const node = { kind: "identity", left, right, isNegated: text === "!=", types, span } as const;
  if (!isExpanded(a) || !isExpanded(b) || sameType(a, b)) return node;
  if (isIntegral(a) && isIntegral(b) && isComparedByValue(left, a, right, b)) return node;
  const adaptLeft = () => {
    const adapted = tryCoerce(context, unbracketed(left), b);
    return adapted && { ...node, left: adapted };
  };
  const adaptRight = () => {
    const adapted = tryCoerce(context, unbracketed(right), a);
    return adapted && { ...node, right: adapted };
  };
  const isLeftNarrower = isIntegral(a) && isIntegral(b) && bitsOf(a) < bitsOf(b);
  const isLeftAdapted = isConstant(left) && (!isConstant(right) || isLeftNarrower);
  return (isLeftAdapted ? (adaptLeft() ?? adaptRight()) : (adaptRight() ?? adaptLeft())) ?? node;
}

/** A constant takes the type of a 32- or 64-bit operand, so that -1 is the greatest unsigned value there, as in C. */
function isComparedByValue(left: Typed, leftType: ObjectType, right: Typed, rightType: ObjectType): boolean {
  return (!isConstant(left) && !isConstant(right)) || bitsOf(leftType) < 32 || bitsOf(rightType) < 32;
}

function isConstant(value: Typed): boolean {
  return ["integer", "real"].includes(unbracketed(value).kind);
}

function bitsOf({ prototype }: ObjectType): number {
  return prototype.scalar?.bits ?? 0;
}
