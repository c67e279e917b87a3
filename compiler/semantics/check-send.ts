/** Message sends whose receiver and arguments are already typed. */
import { plural } from "../diagnostics/diagnostic";
import { genericLimitPassedBy } from "../diagnostics/limits";
import { placeOf, type Span } from "../diagnostics/source";
import { didYouMean } from "../diagnostics/suggest";
import { coerce } from "./coerce";
import { type Context, fault, localNames, read, temporaries, untyped } from "./context";
import { isParentSlot, type Parent, type Prototype, type Slot } from "./prototype";
import { checkRedefinition } from "./redefinition";
import { isBareName, parametersOf, signatureOf } from "./signature";
import { type Receiver, type Typed, unbracketed } from "./typed-tree";
import {
  conforms,
  exactType,
  hasUnknown,
  isBlock,
  plainType,
  relaxed,
  showType,
  showTypes,
  type Type,
  UNKNOWN,
} from "./types";
import { isVisible, showSection } from "./visibility";

export interface Call {
  readonly selector: string;
  /** One for each keyword. */
  readonly args: readonly Typed[];
  readonly span: Span;
}

/** The slot that a name with no receiver means: Self's, or else that of the prototype where the code is written. */
export function implicitSlot(context: Context, selector: string, span: Span): Slot | undefined {
  const written = context.owner.lookup(selector)?.slot;
  // Every prototype may call its own parent `parent`, so a descendant's slot of that name may be of any type.
  const slot =
    written && isParentSlot(written.node)
      ? written
      : (context.universe.prototypeOf(context.self, span)?.lookup(selector)?.slot ?? written);
  if (written) checkVisible(context, written, true, span);
  return slot;
}

export function checkImplicitSend(context: Context, call: Call): Typed {
  const { self } = context;
  if (isBlock(self) && call.selector === "value") {
    return checkEvaluation(context, { kind: "self", types: [self], span: call.span }, call);
  }
  const slot = implicitSlot(context, call.selector, call.span);
  if (!slot) return unknownSlot(context, context.universe.prototypeOf(self, call.span), call, [], localNames(context));
  return complete(context, { kind: "implicit" }, self, slot, call);
}

export function checkSend(context: Context, value: Typed, call: Call): Typed {
  const [type, ...others] = value.types;
  const parts = [value, ...call.args];
  if (value.types.some((each) => each.kind === "unknown")) return untyped(context, call.span, parts);
  if (!type)
    return fault(context, "VALUE_COUNT", call.span, `\`${call.selector}\` is sent to something with no value`, parts);
  if (others.length > 0) return checkSendToList(context, value, call);
  return checkSendToOne(context, value, type, call, []);
}

/** `(receiver, argument).slot`: the first value receives the message, and the others are arguments. */
function checkSendToList(context: Context, value: Typed, call: Call): Typed {
  const locals = temporaries(value, "receiver");
  const [first = value, ...others] = locals.map((local) => read(local, value.span));
  const body = checkSendToOne(context, first, first.types[0] ?? UNKNOWN, call, others);
  return { kind: "let", locals, value, body, types: body.types, span: call.span };
}

function checkSendToOne(context: Context, value: Typed, type: Type, call: Call, leading: readonly Typed[]): Typed {
  if (isBlock(type) && call.selector === "value" && leading.length === 0) return checkEvaluation(context, value, call);
  const prototype = context.universe.prototypeOf(type, call.span);
  const slot = prototype?.lookup(call.selector)?.slot;
  if (!slot) return unknownSlot(context, prototype, call, [value]);
  const parents = resentThrough(value);
  checkVisible(context, slot, parents !== undefined, call.span);
  if (parents) return complete(context, { kind: "parent", parents }, context.self, slot, call, leading);
  const wanted = slot.node.selfType?.kind === "block" && slot.node.selfType;
  const place = `the receiver of \`${call.selector}\``;
  const scope = { owner: slot.owner, self: type };
  const receiver = wanted ? coerce(context, value, [context.universe.resolve(wanted, scope)], place) : value;
  const [self = UNKNOWN] = receiver.types;
  if (hasUnknown([self])) return untyped(context, call.span, [receiver, ...call.args]);
  return complete(context, { kind: "explicit", value: receiver }, self, slot, call, leading);
}

/** The parents, if this expression reads one of Self's: `parent`, `Self.parent`, `(parent)` or `parent.parent`. */
function resentThrough(bracketed: Typed): readonly Parent[] | undefined {
  const node = unbracketed(bracketed);
  if (node.kind !== "send" || !isParentSlot(node.slot.node)) return undefined;
  const parent = node.slot.owner.parents.find((each) => each.node === node.slot.node);
  if (!parent) return undefined;
  if (node.receiver.kind === "parent") return [...node.receiver.parents, parent];
  return node.receiver.kind === "implicit" ? [parent] : undefined;
}

function complete(
  context: Context,
  receiver: Receiver,
  receiverType: Type,
  slot: Slot,
  call: Call,
  leading: readonly Typed[] = [],
): Typed {
  const { universe, diagnostics } = context;
  const { node } = slot;
  const { span, selector } = call;
  const parts = [...(receiver.kind === "explicit" ? [receiver.value] : []), ...leading, ...call.args];
  checkRedefinition(universe, slot, diagnostics);
  if (leading.length !== node.receiverParameters.length) {
    const message = `\`${selector}\` is sent to ${leading.length + 1} values, but takes ${node.receiverParameters.length + 1}`;
    return fault(context, "VALUE_COUNT", span, message, parts);
  }
  if (call.args.length !== node.parameters.length) {
    return fault(
      context,
      "VALUE_COUNT",
      span,
      `\`${selector}\` takes ${call.args.length ? "no" : "an"} argument`,
      parts,
    );
  }
  // Inside its methods, an embedded object is an ordinary one.
  const self =
    receiverType.kind === "object" && receiverType.mode === "expanded"
      ? exactType(receiverType.prototype)
      : receiverType;
  const sizes = [...leading.map(() => 1), ...node.parameters.map((list) => list.length)];
  const written = [...leading, ...call.args];
  const actual = written.flatMap((each, index) =>
    each.types.length === sizes[index] ? each.types : Array<Type>(sizes[index] ?? 0).fill(UNKNOWN),
  );
  const signature = signatureOf(universe, slot, self, actual, diagnostics);
  const limit = signature.bindings.size > 0 && genericLimitPassedBy(showTypes(signature.parameters));
  if (limit) return fault(context, "LIMIT_EXCEEDED", span, limit, parts);
  const declarations = parametersOf(slot);
  const expected = signature.parameters.map((type, index) => {
    const declared = declarations[index]?.type;
    return declared && isBareName(declared, "SELF") ? selfArgumentType(slot, type, actual[index] ?? UNKNOWN) : type;
  });
  let taken = 0;
  const args = written.map((argument, index) => {
    const names = declarations.slice(taken, taken + (sizes[index] ?? 0)).map(({ name }) => name.text);
    const place = `the argument \`${names.join(", ")}\` of \`${selector}\``;
    const types = expected.slice(taken, (taken += names.length));
    return coerce(
      context,
      slot.owner.file.source.isLibrary ? ignoringArguments(argument, types) : argument,
      types,
      place,
    );
  });
  const isUntyped = hasUnknown([...signature.parameters, ...signature.results, ...args.flatMap((each) => each.types)]);
  if (isUntyped)
    return untyped(context, span, [...parts.slice(0, parts.length - args.length), ...args], [...signature.results]);
  return { kind: "send", receiver, slot, args, types: signature.results, span };
}

/** The classic library took plain BLOCKs, so its users write `1.to 3 do { "ho".print; }`, with no argument. */
function ignoringArguments(block: Typed, [wanted]: readonly Type[]): Typed {
  if (block.kind !== "block" || block.parameters.length > 0 || wanted?.kind !== "block") return block;
  const parameters = temporaries({ ...block, types: wanted.args }, "ignored");
  return { ...block, parameters, types: [{ ...wanted, results: block.body.types }] };
}

/** A SELF argument is of the receiver's type, or at least of the prototype that declares the slot. */
function selfArgumentType(slot: Slot, self: Type, actual: Type): Type {
  const declaring = plainType(slot.owner);
  const isOnlyRelated = !conforms(actual, relaxed(self)) && conforms(actual, declaring) && conforms(self, declaring);
  return isOnlyRelated ? declaring : relaxed(self);
}

/** `block.value arguments` */
function checkEvaluation(context: Context, block: Typed, { args, span }: Call): Typed {
  const [type = UNKNOWN] = block.types;
  const [argument] = args;
  if (type.kind !== "block") {
    if (argument && hasUnknown(argument.types)) return untyped(context, span, [block, argument]);
    const use = `${placeOf(span)} ${context.state.key}`;
    return { kind: "evaluate", block, args, use, types: context.blockResults.get(use) ?? [UNKNOWN], span };
  }
  if (!argument && type.args.length > 0) {
    return fault(context, "VALUE_COUNT", span, `this block takes ${plural(type.args.length, "argument")}`, [block]);
  }
  const coerced = args.map((each) => coerce(context, each, type.args, "this block"));
  if (hasUnknown([type, ...coerced.flatMap((each) => each.types)])) return untyped(context, span, [block, ...coerced]);
  return { kind: "evaluate", block, args: coerced, types: type.results, span };
}

function checkVisible(context: Context, slot: Slot, isImplicit: boolean, span: Span): void {
  if (span.source.isLibrary || isVisible(slot, context.owner, isImplicit)) return;
  const message = `\`${slot.node.selector}\` is in ${slot.owner.name}'s \`${showSection(slot)}\`, which does not admit this use`;
  context.diagnostics.report("SLOT_NOT_VISIBLE", span, message);
}

export function unknownSlot(
  context: Context,
  prototype: Prototype | undefined,
  { selector, args, span }: Call,
  receiver: readonly Typed[],
  locals: readonly string[] = [],
): Typed {
  const parts = [...receiver, ...args];
  if (prototype?.isIncomplete) return untyped(context, span, parts);
  const selectors = [...(prototype?.ancestors ?? [])].flatMap((ancestor) => [...ancestor.slots.keys()]);
  const related = selectors.find((each) => each.split(" ")[0] === selector.split(" ")[0]);
  const hint = selector.endsWith("'")
    ? ""
    : didYouMean(selector, [...locals, ...selectors]) || (related ? `; did you mean \`${related}\`?` : "");
  const owner = prototype?.name ?? showType(receiver[0]?.types[0] ?? UNKNOWN);
  const what = selector.endsWith("'") ? `operator: ${selector}` : `slot \`${selector}\``;
  return fault(context, "UNKNOWN_SLOT", span, `${owner} has no ${what}${hint}`, parts);
}
