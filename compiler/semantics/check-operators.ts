/** Turns a flat run of operators into sends. Priorities belong to slots, so this needs the operands' types. */
import { LIMITS } from "../diagnostics/limits";
import { joinSpans } from "../diagnostics/source";
import { type Fixity, type Name, operatorSelector, type SlotNode } from "../syntax/tree";
import { checkIdentity } from "./check-identity";
import { checkSend } from "./check-send";
import { withConstant } from "./constants";
import { type Context, fault } from "./context";
import { negatedLiteral, widenedFor } from "./literals";
import type { Typed } from "./typed-tree";
import { UNKNOWN } from "./types";

type Binding = Pick<SlotNode, "priority" | "associativity">;

export interface TypedRun {
  readonly operators: readonly Name[];
  readonly operand: Typed;
}

const IDENTITY: Binding = { priority: 50, associativity: "Right" };

export function checkOperators(context: Context, runs: readonly TypedRun[], trailing: readonly Name[]): Typed {
  const waiting: { left: Typed; operator: Name; binding: Binding }[] = [];
  let current: Typed | undefined;
  // The operators after the last operand that it has not taken as postfix.
  let following = runs[0]?.operators ?? [];
  for (const [index, { operand }] of runs.entries()) {
    let prefixes = following;
    if (current) {
      const [written, ...rest] = prefixes;
      if (!written) throw new Error("the parser puts an operator between two operands");
      const operator = asDeclared(context, current, written);
      const binding = bindingOf(context, current, operator);
      for (let top = waiting.at(-1); top && binding && goesFirst(top.binding, binding); top = waiting.at(-1)) {
        waiting.pop();
        current = applyBinary(context, top.left, top.operator, current);
      }
      // A missing operator binds at once, so that it is reported on the operand where it was looked for.
      waiting.push({ left: current, operator, binding: binding ?? { priority: Infinity, associativity: "Left" } });
      prefixes = rest;
    }
    if (waiting.length + prefixes.length > LIMITS.nesting) {
      return fault(context, "LIMIT_EXCEEDED", operand.span, `operators can nest only ${LIMITS.nesting} deep`);
    }
    const next = runs.at(index + 1);
    // Of several operators between two operands, one is the binary one.
    const spared = next ? 1 : 0;
    [current, following] = withPostfixes(context, operand, next?.operators ?? trailing, spared);
    current = prefixes.reduceRight((value, operator) => applyUnary(context, "prefix", operator, value), current);
    // What the operand itself lacks, the result of its prefix operators may have.
    [current, following] = withPostfixes(context, current, following, spared);
  }
  if (!current) throw new Error("the parser gives an operation at least one operand");
  const last = following.reduce((value, operator) => applyUnary(context, "postfix", operator, value), current);
  return waiting.reduceRight((right, { left, operator }) => applyBinary(context, left, operator, right), last);
}

/** Applies the first of `operators` for as long as the value has them as postfix, and answers the others too. */
function withPostfixes(
  context: Context,
  operand: Typed,
  operators: readonly Name[],
  spared: number,
): [Typed, readonly Name[]] {
  let value = operand;
  let taken = 0;
  while (taken < operators.length - spared && operatorSlot(context, value, "postfix", operators[taken])) {
    value = applyUnary(context, "postfix", operators[taken++], value);
  }
  return [value, operators.slice(taken)];
}

/** Whoever reads the declaration `'\\'` as a character literal writes the operator with one backslash. */
function asDeclared(context: Context, left: Typed, operator: Name): Name {
  if (operator.text !== "\\" || operatorSlot(context, left, "infix", operator)) return operator;
  const doubled = { ...operator, text: "\\\\" };
  return operatorSlot(context, left, "infix", doubled) ? doubled : operator;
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
  return (
    literal || withConstant(checkSend(context, operand, { selector: operatorSelector(fixity, text), args: [], span }))
  );
}

function applyBinary(context: Context, left: Typed, operator: Name, right: Typed): Typed {
  if (isIdentity(operator)) return checkIdentity(context, left, operator, right);
  const call = { selector: operatorSelector("infix", operator.text), args: [right], span: operator.span };
  return withConstant(checkSend(context, widenedFor(left, right), call));
}
