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
  for (const { operators, operand } of runs) {
    let prefixes = operators;
    if (current) {
      // Of several operators in a row, those that the left operand has as postfix come first, then the binary one.
      while (prefixes.length > 1 && prefixes[0] && operatorSlot(context, current, "postfix", prefixes[0])) {
        current = applyUnary(context, "postfix", prefixes[0], current);
        prefixes = prefixes.slice(1);
      }
      const [written, ...rest] = prefixes;
      if (!written) throw new Error("the parser puts an operator between two operands");
      const operator = asDeclared(context, current, written);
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
