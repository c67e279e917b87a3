/** Sends and assignments to slots: finds the receiver's prototype, from which lookup starts. */
import type { Layout, Version } from "../ir/ir";
import { hasArguments } from "../semantics/namesakes";
import { isData, isParent, type Prototype, showSlot, type Slot } from "../semantics/prototype";
import type { Span } from "../diagnostics/source";
import type { Recoding, TypedOf } from "../semantics/typed-tree";
import { exactType, sameType, type Type } from "../semantics/types";
import { KNOWN } from "../semantics/well-known";
import { type Context, itemAt, moveTo, type Runtime, type Value } from "./context";
import { checkNotNull, dispatchOnBoolean } from "./dispatch";
import { emitModuleCall } from "./environments";
import { lookUp } from "./lookup";
import { forward, type Message } from "./messages";
import { masterOf } from "./storage";
import { atRunTime, contentOf, declared, hasLayout, integer, repOf, typeFailure } from "./values";

/** `explicit` is the value of the written receiver, if there is one. */
export function lowerSend(
  context: Context,
  node: TypedOf<"send">,
  explicit: Value | undefined,
  args: readonly Value[],
): readonly Value[] {
  const { receiver, slot, types, span } = node;
  const { lowering, frame } = context;
  moveTo(context, span);
  if (slot.node.section.kind === "Interrupt" && frame.role !== "made up") return [handlerAddress(context, node)];
  const isByName = receiver.kind === "explicit" && receiver.value.kind === "master";
  const queueing = lowering.assignments.isConcurrent && {
    entersQueue: explicit !== undefined,
    isUnused: node.isUnused,
    mayRunAtOnce: isByName || !frame.method.owner.isConcurrent,
  };
  const message: Message = {
    ...queueing,
    slot,
    selector: slot.node.selector,
    hasArguments: hasArguments(slot),
    action: explicit ? "send" : "call",
    via: receiver.kind === "parent" ? receiver.parent : undefined,
    args,
    argumentTypes: node.args.flatMap((argument) => argument.types),
    resultTypes: types,
    spare: spareFor(context, node),
    span,
  };
  if (receiver.kind !== "explicit" || !explicit) return searchFromSelf(context, message);
  return searchFrom(context, explicit, itemAt(receiver.value.types, 0), message);
}

/** The address of a C function that runs the slot on its prototype, between the program's two macros. */
function handlerAddress(context: Context, node: TypedOf<"send">): Value {
  const { lowering } = context;
  const { slot, span } = node;
  const head = { name: `${showSlot(slot)} handler`, span: slot.node.nameSpan, parameters: [], results: [] };
  const func = lowering.handlers.get(slot, () =>
    lowering.newFunction({ ...head, role: "entry", isInterrupt: true }, (func) => {
      const method = lowering.checker.method(slot, exactType(slot.owner), []);
      const inside = lowering.start(func, { method, self: masterOf(lowering, slot.owner), args: [], role: "made up" });
      const macro = (name: string) =>
        inside.out.push({ kind: "external", parts: [`\n#ifdef ${name}\n${name}\n#endif\n`], isPersistent: true });
      macro("__BEGIN_INTERRUPT__");
      emitModuleCall(inside, "interrupt", "li_begin_interrupt");
      lowerSend(inside, { ...node, receiver: { kind: "implicit" }, types: [] }, undefined, []);
      emitModuleCall(inside, "interrupt", "li_end_interrupt");
      macro("__END_INTERRUPT__");
      return inside.out;
    }),
  );
  if (lowering.assignments.isConcurrent) {
    lowering.diagnostics.report(
      "NOT_SUPPORTED",
      span,
      "a program with concurrent prototypes cannot have an interrupt handler, which belongs to no environment",
    );
  }
  const result = declared(context, "handler", repOf(lowering, itemAt(node.types, 0)));
  context.out.push({ kind: "external", parts: [{ kind: "function", func }], result, isPersistent: false });
  return contentOf(result);
}

function spareFor(context: Context, { place, types }: TypedOf<"send">): Runtime | undefined {
  if (place === "always") return contentOf(declared(context, "spare", repOf(context.lowering, itemAt(types, 0))));
  const { spare } = context.frame;
  const [type] = types;
  return place && type.kind === "object" && spare?.exact?.prototype === type.prototype ? spare : undefined;
}

export function changeSlot(
  context: Context,
  slot: Slot,
  change: Recoding | { readonly values: readonly Value[]; readonly types: readonly Type[] },
  span: Span,
): void {
  const use = { slot, selector: slot.node.selector, hasArguments: hasArguments(slot), resultTypes: [], span };
  moveTo(context, span);
  if ("body" in change) searchFromSelf(context, { ...use, action: change, args: [], argumentTypes: [] });
  else searchFromSelf(context, { ...use, action: "assign", args: change.values, argumentTypes: change.types });
}

function searchFromSelf(context: Context, written: Message): readonly Value[] {
  const { self, root, method } = context.frame;
  const { slot } = written;
  const own = context.lowering.universe.prototypeOf(method.self, written.span);
  // A parent slot is read and assigned through Self like any other, unless Self's slot of that name is another thing.
  const seen = own?.lookup(written.selector)?.slot;
  const isRedefined = seen && isParent(seen) && isParent(slot) && sameType(seen.type, slot.type);
  const isOwnParent = isParent(slot) && !written.via && !isRedefined;
  const message = isOwnParent ? { ...written, owner: slot.owner } : written;
  const isLexical = message.via !== undefined || message.owner !== undefined;
  if (root && (isLexical || !seen)) return lookUp(context, { self, root, type: method.self }, root.prototype, message);
  return isLexical && own
    ? lookUp(context, { self, type: method.self }, own, message)
    : searchFrom(context, self, method.self, message);
}

function searchFrom(context: Context, self: Value, type: Type, message: Message): readonly Value[] {
  const { lowering } = context;
  const { resultTypes, selector, span } = message;
  const prototype = lowering.universe.prototypeOf(type, span);
  if (!prototype) return typeFailure(context, `\`${selector}\` is sent to NULL.`, resultTypes);
  if (prototype.baseName === KNOWN.boolean) return searchFromBoolean(context, self, prototype, message);
  if (self.kind === "literal" || !hasLayout(prototype)) return lookUp(context, { self, type }, prototype, message);
  if (self.exact) return lookUp(context, { self }, self.exact.prototype, message);
  checkNotNull(context, self, `\`${selector}\` is sent to NULL.`);
  const onShape = (shape: Layout | Version) => {
    const slot = shape.kind === "object" ? shape.prototype.lookup(selector)?.slot : undefined;
    if (shape.kind === "object" && slot && !isData(slot)) lowering.limit.foresee(slot, shape.prototype, span);
  };
  return forward(
    context,
    message,
    { key: prototype.name, subject: self, carried: [], onShape },
    (inside, shape, { subject }, own) => {
      if (shape.kind !== "object") throw new Error("a receiver is an object");
      return lookUp(inside, { self: subject }, shape.prototype, own);
    },
  );
}

/** A BOOLEAN is TRUE or FALSE, two prototypes that its value tells apart. */
function searchFromBoolean(context: Context, self: Value, boolean: Prototype, message: Message): readonly Value[] {
  const { universe, diagnostics } = context.lowering;
  const type = exactType(boolean);
  const [yes = boolean, no = boolean] = [KNOWN.true, KNOWN.false].map((name) =>
    universe.instance(name, [], message.span, diagnostics),
  );
  const { scalar } = boolean;
  if (!scalar || yes.lookup(message.selector)?.slot === no.lookup(message.selector)?.slot) {
    return lookUp(context, { self, type }, boolean, message);
  }
  return dispatchOnBoolean(context, atRunTime(self), message.resultTypes, (inside, isTrue) =>
    lookUp(inside, { self: integer(isTrue, scalar), type }, isTrue ? yes : no, message),
  );
}
