/** Turns a flat run of operators into sends. Priorities belong to slots, so this needs the operands' types. */
import { LIMITS } from "../diagnostics/limits";
import { joinSpans } from "../diagnostics/source";
import { type Fixity, type Name, operatorSelector, type SlotNode } from "../syntax/tree";
import { checkSend } from "./check-send";
import { tryCoerce } from "./coerce";
import { type Context, fault, untyped } from "./context";
import { negatedLiteral, widenedFor } from "./literals";
import { type Typed, unbracketed } from "./typed-tree";
import { hasUnknown, isExpanded, sameType, UNKNOWN } from "./types";

type Binding = Pick<SlotNode, "priority" | "associativity">;

export interface TypedRun {
  readonly operators: readonly Name[];
  readonly operand: Typed;
}

const IDENTITY: Binding = { priority: 50, associativity: "Right" };

export function checkOperators(context: Context, runs: readonly TypedRun[], trailing: readonly Name[]): Typed {
  const waiting: { left: Typed; operator: Name; binding: Binding }[] = [];
  let current: Typed | undefined;
  for (const { operators, operand } of runs) {
    let prefixes = operators;
    if (current) {
      // Of several operators in a row, those that the left operand has as postfix come first, then the binary one.
      while (prefixes.length > 1 && prefixes[0] && operatorSlot(context, current, "postfix", prefixes[0])) {
        current = applyUnary(context, "postfix", prefixes[0], current);
        prefixes = prefixes.slice(1);
      }
      const [operator, ...rest] = prefixes;
      if (!operator) throw new Error("the parser puts an operator between two operands");
      let binding = bindingOf(context, current, operator);
      for (let top = waiting.at(-1); top && binding && goesFirst(top.binding, binding); top = waiting.at(-1)) {
        waiting.pop();
        current = applyBinary(context, top.left, top.operator, current);
        binding = bindingOf(context, current, operator);
      }
      // A missing operator binds at once, so that it is reported on the operand where it was looked for.
      waiting.push({ left: current, operator, binding: binding ?? { priority: Infinity, associativity: "Left" } });
      prefixes = rest;
    }
    if (waiting.length + prefixes.length > LIMITS.nesting) {
      return fault(context, "LIMIT_EXCEEDED", operand.span, `operators can nest only ${LIMITS.nesting} deep`);
    }
    current = prefixes.reduceRight((value, operator) => applyUnary(context, "prefix", operator, value), operand);
  }
  if (!current) throw new Error("the parser gives an operation at least one operand");
  const last = trailing.reduce((value, operator) => applyUnary(context, "postfix", operator, value), current);
  return waiting.reduceRight((right, { left, operator }) => applyBinary(context, left, operator, right), last);
}

function goesFirst(earlier: Binding, later: Binding): boolean {
  return earlier.priority > later.priority || (earlier.priority === later.priority && earlier.associativity === "Left");
}

function isIdentity({ text }: Name): boolean {
  return text === "=" || text === "!=";
}

function bindingOf(context: Context, left: Typed, operator: Name): Binding | undefined {
  return isIdentity(operator) ? IDENTITY : operatorSlot(context, left, "infix", operator);
}

function operatorSlot(context: Context, operand: Typed, fixity: Fixity, { text, span }: Name): SlotNode | undefined {
  const prototype = context.universe.prototypeOf(operand.types[0] ?? UNKNOWN, span);
  return prototype?.lookup(operatorSelector(fixity, text))?.slot.node;
}

function applyUnary(context: Context, fixity: Fixity, { text, span }: Name, operand: Typed): Typed {
  const literal =
    fixity === "prefix" && text === "-" && negatedLiteral(context, operand, joinSpans(span, operand.span));
  return literal || checkSend(context, operand, { selector: operatorSelector(fixity, text), args: [], span });
}

function applyBinary(context: Context, left: Typed, operator: Name, right: Typed): Typed {
  if (isIdentity(operator)) return checkIdentity(context, left, operator, right);
  const call = { selector: operatorSelector("infix", operator.text), args: [right], span: operator.span };
  return checkSend(context, widenedFor(left, right), call);
}

/** Any two values can be compared. Two numbers are first brought to one type; unrelated values are never the same. */
function checkIdentity(context: Context, left: Typed, { text, span }: Name, right: Typed): Typed {
  const types = [context.universe.builtIn("BOOLEAN", span)];
  if (hasUnknown([...left.types, ...right.types])) return untyped(context, span, [left, right], types);
  const [a, b] = [left.types[0], right.types[0]];
  if (!a || !b || left.types.length > 1 || right.types.length > 1) {
    return fault(context, "VALUE_COUNT", span, `\`${text}\` compares one value with one other`, [left, right]);
  }
  const node = { kind: "identity", left, right, isNegated: text === "!=", types, span } as const;
  if (!isExpanded(a) || !isExpanded(b) || sameType(a, b)) return node;
  const [ownScalar, otherScalar] = [a.prototype.scalar, b.prototype.scalar];
  const areIntegers = [a, b].every(({ prototype }) => prototype.hasAncestorNamed("INTEGER"));
  const isConstant = (value: Typed) => ["integer", "real"].includes(unbracketed(value).kind);
  const widening = areIntegers && (ownScalar?.bits ?? 0) < (otherScalar?.bits ?? 0);
  const toLeft = () => withBoth(left, tryCoerce(context, unbracketed(right), a));
  const toRight = () => withBoth(tryCoerce(context, unbracketed(left), b), right);
  const withBoth = (x: Typed | undefined, y: Typed | undefined) => x && y && { ...node, left: x, right: y };
  // Integers of two sizes are compared by value, with no conversion that could fail.
  if (areIntegers && !isConstant(left) && !isConstant(right)) return node;
  const isLeftAdapted = isConstant(left) && (!isConstant(right) || widening);
  return (isLeftAdapted ? (toRight() ?? toLeft()) : (toLeft() ?? toRight())) ?? node;
}
