/** `=` and `!=`, which are built in. */
import { plural } from "../diagnostics/diagnostic";
import { type Name, operatorSelector } from "../syntax/tree";
import { checkSend } from "./check-send";
import { tryCoerce } from "./coerce";
import { type Context, fault, read, temporaries, tuple, untyped } from "./context";
import { type Typed, unbracketed } from "./typed-tree";
import { hasUnknown, isExpanded, isIntegral, NULL_TYPE, type ObjectType, sameType } from "./types";
import { KNOWN } from "./well-known";

/** Any two values can be compared. Two numbers are first brought to one type; unrelated values are never the same. */
export function checkIdentity(context: Context, left: Typed, { text, span }: Name, right: Typed): Typed {
  const types = [context.universe.builtIn(KNOWN.boolean, span)];
  if (hasUnknown([...left.types, ...right.types])) return untyped(context, span, [left, right], types);
  const a = left.types[0];
  const b = right.types[0];
  if (!a || left.types.length !== right.types.length) {
    const [ours, theirs] = [left, right].map((side) => plural(side.types.length, "value"));
    return fault(context, "VALUE_COUNT", span, `\`${text}\` cannot compare ${ours} with ${theirs}`, [left, right]);
  }
  if (left.types.length > 1) return checkListIdentity(context, left, { text, span }, right);
  const node = { kind: "identity", left, right, isNegated: text === "!=", types, span } as const;
  if (!isExpanded(a) || !isExpanded(b)) return { ...node, left: zeroAsNull(left), right: zeroAsNull(right) };
  if (sameType(a, b)) return node;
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

/** Both lists are evaluated whole, and then compared value by value. */
function checkListIdentity(context: Context, left: Typed, operator: Name, right: Typed): Typed {
  const { span } = operator;
  const value = tuple([left, right], span);
  const locals = temporaries(value, "compared");
  const count = left.types.length;
  const selector = operatorSelector("infix", operator.text === "=" ? "&" : "|");
  const body = left.types
    .map((_, index) => checkIdentity(context, read(locals[index], span), operator, read(locals[count + index], span)))
    .reduce((earlier, pair) => checkSend(context, earlier, { selector, args: [pair], span }));
  return { kind: "let", locals, value, body, types: body.types, span };
}

/** Beside a reference, the constant 0 is NULL, as in C. */
function zeroAsNull(value: Typed): Typed {
  const constant = unbracketed(value);
  const isZero = constant.kind === "integer" && constant.isLiteral && constant.value === 0n;
  return isZero ? { kind: "null", types: [NULL_TYPE], span: value.span } : value;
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
