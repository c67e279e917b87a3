/** Finds the slot of a message whose receiver and arguments are already typed. */
import type { Span } from "../diagnostics/source";
import { checkArguments, checkEvaluation } from "./check-arguments";
import { coerce } from "./coerce";
import { type Context, fault, read, temporaries, untyped } from "./context";
import { lookupFor, type Use } from "./namesakes";
import { widenedReal } from "./literals";
import { inPlace } from "./places";
import { isParentSlot, type Parent, type Slot } from "./prototype";
import { type Call, type Typed, unbracketed } from "./typed-tree";
import { hasUnknown, isBlock, UNKNOWN } from "./types";
import { unknownSlot } from "./unknown-slot";
import { isVisible, showSection } from "./visibility";

/** The slot that a name with no receiver means: Self's, or else that of the prototype where the code is written. */
export function implicitSlot(context: Context, use: Use): Slot | undefined {
  const { span } = use;
  const written = lookupFor(context.owner, use)?.slot;
  if (written) checkVisible(context, written, true, span);
  // Every prototype may call its own parent `parent`, so a descendant's slot of that name may be of any type.
  if (written && isParentSlot(written.node)) return written;
  const self = context.universe.prototypeOf(context.self, span);
  return (self && lookupFor(self, use)?.slot) ?? written;
}

export function checkImplicitSend(context: Context, call: Call): Typed {
  const { self } = context;
  if (isBlock(self) && call.selector === "value") {
    return checkEvaluation(context, { kind: "self", types: [self], span: call.span }, call);
  }
  const slot = implicitSlot(context, useOf(call));
  if (!slot) return unknownSlot(context, call);
  return checkArguments(context, { receiver: { kind: "implicit" }, receiverType: self, slot, leading: [] }, call);
}

export function checkSend(context: Context, value: Typed, call: Call): Typed {
  const parts = [value, ...call.args];
  if (value.types.some((each) => each.kind === "unknown")) return untyped(context, call.span, parts);
  if (value.types.length > 1) return checkSendToList(context, value, call);
  if (value.types.length === 1) return widenedReal(checkSendToOne(context, value, call, []));
  const cause = value.kind === "send" ? `: \`${value.slot.node.selector}\` declares no result type` : "";
  const message = `\`${call.selector}\` is sent to something with no value${cause}`;
  return fault(context, "VALUE_COUNT", call.span, message, parts);
}

/** `(receiver, argument).slot`: the first value receives the message, and the others are arguments. */
function checkSendToList(context: Context, value: Typed, call: Call): Typed {
  const locals = temporaries(value, "receiver");
  const [first, ...others] = locals.map((local) => read(local, value.span));
  const body = checkSendToOne(context, first, call, others);
  return { kind: "let", locals, value, body, types: body.types, span: call.span };
}

function checkSendToOne(context: Context, value: Typed, call: Call, leading: readonly Typed[]): Typed {
  const { selector, span } = call;
  const [type] = value.types;
  if (isBlock(type) && selector === "value" && leading.length === 0) return checkEvaluation(context, value, call);
  const prototype = context.universe.prototypeOf(type, span);
  const slot = prototype && lookupFor(prototype, useOf(call))?.slot;
  if (!slot) return unknownSlot(context, call, value);
  const parent = resentThrough(context, value);
  checkVisible(context, slot, parent !== undefined, span);
  if (parent) {
    const receiver = { kind: "parent", parent } as const;
    return checkArguments(context, { receiver, receiverType: context.self, slot, leading }, call);
  }
  const self = inPlace(asReceiverOf(context, slot, value), "always");
  const [receiverType = UNKNOWN] = self.types;
  if (hasUnknown([receiverType])) return untyped(context, span, [self, ...call.args]);
  return checkArguments(context, { receiver: { kind: "explicit", value: self }, receiverType, slot, leading }, call);
}

function useOf({ selector, span, args }: Call): Use {
  return { selector, span, hasArguments: args.length > 0 };
}

/** A slot of BLOCK may say which blocks it is for. */
function asReceiverOf(context: Context, { owner, node }: Slot, value: Typed): Typed {
  if (node.selfType?.kind !== "block") return value;
  const wanted = context.universe.resolve(node.selfType, { owner, self: value.types[0] });
  return coerce(context, value, [wanted], `the receiver of \`${node.selector}\``);
}

/** The parent, if this is `parent`, `Self.parent` or `(parent)` in the prototype that declares it. */
function resentThrough({ owner }: Context, bracketed: Typed): Parent | undefined {
  const node = unbracketed(bracketed);
  if (node.kind !== "send" || node.receiver.kind !== "implicit") return undefined;
  return owner.parents.find((parent) => parent.node === node.slot.node);
}

function checkVisible(context: Context, slot: Slot, isImplicit: boolean, span: Span): void {
  if (span.source.isLibrary || isVisible(slot, context.owner, isImplicit)) return;
  const section = `${slot.owner.name}'s \`${showSection(slot)}\``;
  const message = `\`${slot.node.selector}\` is in ${section}, which does not admit this use`;
  context.diagnostics.report("SLOT_NOT_VISIBLE", span, message);
}
