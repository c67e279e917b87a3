/** Rules about constants. The compiler's own translation computes them, so a rule cannot disagree with a build. */
import { operandVariable, selfVariable } from "../../lower/calls";
import { type Context, itemAt, type Value, withNames } from "../../lower/context";
import { Lowering } from "../../lower/lowering";
import { translate } from "../../lower/translate";
import { contentOf, NULL_VALUE } from "../../lower/values";
import { isData, isParent, type Slot } from "../../semantics/prototype";
import { type Typed, type TypedOf, unbracketed } from "../../semantics/typed-tree";
import { hasUnknown, type Type } from "../../semantics/types";
import { isPlainOperator, nodesIn, ofKind, type Outline, receiverOf, type Rule } from "./outline";

const HIGHEST_LEVEL = 20;
const MOST_CONSTANT_NODES = 64;
const CONSTANT_KINDS: readonly Typed["kind"][] = ["integer", "real", "string", "null", "identity", "block"];

/** With no program to look at, any data slot of the user's may change. */
const ANY_PROGRAM = {
  isAssigned: (slot: Slot) => isData(slot) && !isParent(slot) && !slot.owner.file.source.isLibrary,
  isRecoded: () => false,
  isConcurrent: false,
  freezes: false,
  followsParents: false,
};

function scratchContext({ checker, method }: Outline): Context {
  const lowering = new Lowering(checker, ANY_PROGRAM, { debugLevel: HIGHEST_LEVEL, isOptimized: false }, translate);
  return lowering.start(undefined, { method, self: NULL_VALUE, args: [] });
}

/** Made of literals and the operators on them. */
function isClosed(root: Typed): boolean {
  let left = MOST_CONSTANT_NODES;
  // The first operand is looked at first, so that a long chain is given up at once.
  for (let node: Typed | undefined = unbracketed(root); node?.kind === "send"; node = receiverOf(node)) {
    if (--left < 0 || !isPlainOperator(node)) return false;
  }
  const isLiteral = (node: Typed) =>
    CONSTANT_KINDS.includes(node.kind) || isPlainOperator(node) || unbracketed(node) !== node;
  return unbracketed(root).kind !== "block" && nodesIn(root).every(isLiteral);
}

export function constantValue(outline: Outline, node: Typed): bigint | undefined {
  const [value] = isClosed(node) ? translate(scratchContext(outline), node) : [];
  return value?.kind === "runtime" && value.expr.kind === "integer" ? value.expr.value : undefined;
}

export const zeroDivisors: Rule = (outline) => {
  for (const send of ofKind(outline.nodes, "send")) {
    const [type] = send.types;
    const [divisor] = send.args;
    if (!divisor || !isPlainOperator(send) || !/^infix '[/%]#?'$/.test(send.slot.node.selector)) continue;
    if (type?.kind !== "object" || type.prototype.scalar?.kind === "floating") continue;
    if (constantValue(outline, divisor) === 0n) outline.report("ZERO_DIVISOR", send.span, "this divides by zero");
  }
};

export const brokenPreconditions: Rule = (outline) => {
  for (const send of ofKind(outline.nodes, "send")) {
    const operands = [receiverOf(send), ...send.args].flatMap((operand) => (operand ? valuesOf(operand) : []));
    if (operands.some(isClosed) && breaksPrecondition(outline, send)) {
      const message = `a constant here always breaks the precondition of \`${send.slot.node.selector}\``;
      outline.report("BROKEN_PRECONDITION", send.span, message);
    }
  }
};

/** `(1, x)` is two operands. */
function valuesOf(node: Typed): readonly Typed[] {
  const isTuple = node.kind === "group" && node.locals.length === 0 && node.items.every(({ isResult }) => isResult);
  return isTuple ? node.items.flatMap(({ value }) => valuesOf(value)) : [node];
}

/** Translates the precondition with the constants in place, and sees whether it starts by failing. */
function breaksPrecondition(outline: Outline, send: TypedOf<"send">): boolean {
  const callee = outline.checker.staticTarget(send, outline.method.self);
  if (!callee.require || callee.isProvisional || hasUnknown(callee.parameters.map(({ type }) => type))) return false;
  const outer = scratchContext(outline);
  const given = (node: Typed) =>
    isClosed(node) ? translate(outer, node) : node.types.map((type) => anyValue(outer, type));
  const receiver = receiverOf(send);
  const self = receiver && isClosed(receiver) ? itemAt(given(receiver), 0) : anyValue(outer, callee.self, true);
  const args = send.args.flatMap(valuesOf).flatMap(given);
  const names = new Map(callee.parameters.map((local, index) => [local, itemAt(args, index)]));
  const context = withNames(
    { ...outer, out: [], frame: { ...outer.frame, method: callee, self, args }, contract: "require" },
    names,
  );
  translate(context, callee.require);
  return context.out.find((stmt) => stmt.kind === "fail")?.failure === "require";
}

function anyValue({ lowering }: Context, type: Type, isExact = false): Value {
  return contentOf(isExact ? selfVariable(lowering, type) : operandVariable(lowering, "any", type));
}
