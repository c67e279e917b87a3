/** Sends and assignments to slots: find the receiver's prototype, look the slot up, and use what is there. */
import type { Span } from "../diagnostics/source";
import { hasArguments } from "../semantics/namesakes";
import { isData, isParent, type Prototype, type Slot } from "../semantics/prototype";
import { checkRedefinition } from "../semantics/redefinition";
import type { Recoding, TypedOf } from "../semantics/typed-tree";
import { exactType, isBlock, sameType, type Type } from "../semantics/types";
import { materialize } from "./blocks";
import { type Context, emitFailure, itemAt, type Receiver, type Value } from "./context";
import { allSuit, checkNotNull, dispatch, dispatchOnBoolean, typeFailure } from "./dispatch";
import { withInvariant } from "./invariants";
import { invoke } from "./invoke";
import { type Found, lookUp, type Search } from "./lookup";
import { masterOf } from "./objects";
import { readData, setVersion, storageOf, versionCell, writeData } from "./storage";
import { hasLayout, integer, load, objectAt } from "./values";

/** `explicit` is the value of the written receiver, if there is one. */
export function translateSend(
  context: Context,
  node: TypedOf<"send">,
  explicit: Value | undefined,
  args: readonly Value[],
): readonly Value[] {
  const { receiver, slot, types, span } = node;
  const argumentTypes = node.args.flatMap((argument) => argument.types);
  const search: Search = {
    selector: slot.node.selector,
    hasArguments: hasArguments(slot),
    via: receiver.kind === "parent" ? receiver.parent : undefined,
    resultTypes: types,
    span,
    arrive: (inside, found) => {
      if (!span.source.isLibrary) context.program.options.onSlotCalled?.(found.slot);
      const call = (within: Context) => callSlot(within, found, args, argumentTypes, types, span);
      return explicit && !isData(found.slot) ? withInvariant(inside, found.receiver, span, call) : call(inside);
    },
  };
  if (receiver.kind !== "explicit" || !explicit) return searchFromSelf(context, slot, search);
  return searchFrom(context, explicit, itemAt(receiver.value.types, 0), search);
}

export function assignSlot(context: Context, slot: Slot, values: readonly Value[], span: Span): void {
  changeSlot(context, slot, span, (inside, found) => {
    const { assumptions } = inside.program;
    if (!allSuit(inside, values, storageOf(inside.program, found.slot).types)) {
      return emitFailure(inside, "type", `\`${slot.node.selector}\` is redefined with another type.`, span);
    }
    if (!isData(found.slot)) assumptions.record("code", found.slot);
    writeData(inside, found.slot, found.holder, values, span);
    if (assumptions.isRecoded(found.slot)) setVersion(inside, found.slot, found.holder, "value");
  });
}

export function recodeSlot(context: Context, slot: Slot, recoding: Recoding, span: Span): void {
  changeSlot(context, slot, span, (inside, found) => {
    inside.program.assumptions.record("code", found.slot);
    setVersion(inside, found.slot, found.holder, recoding);
  });
}

function changeSlot(context: Context, slot: Slot, span: Span, change: (inside: Context, found: Found) => void): void {
  const arrive = (inside: Context, found: Found) => {
    change(inside, found);
    return [];
  };
  const use = { selector: slot.node.selector, hasArguments: hasArguments(slot), span };
  searchFromSelf(context, slot, { ...use, resultTypes: [], arrive });
}

function searchFromSelf(context: Context, slot: Slot, written: Search): readonly Value[] {
  const { self, root, method } = context.frame;
  const own = context.program.universe.prototypeOf(method.self, written.span);
  // A parent slot is read and assigned through Self like any other, unless Self's slot of that name is another thing.
  const seen = own?.lookup(written.selector)?.slot;
  const isRedefined = seen && isParent(seen) && isParent(slot) && sameType(seen.type, slot.type);
  const isOwnParent = isParent(slot) && !written.via && !isRedefined;
  const search = isOwnParent ? { ...written, owner: slot.owner } : written;
  const isLexical = search.via !== undefined || search.owner !== undefined;
  if (root && (isLexical || !own?.lookup(search.selector))) {
    return lookUp(context, { self, root, type: method.self }, root.prototype, search);
  }
  return isLexical && own
    ? lookUp(context, { self, type: method.self }, own, search)
    : searchFrom(context, self, method.self, search);
}

function searchFrom(context: Context, self: Value, type: Type, search: Search): readonly Value[] {
  const { program } = context;
  const { resultTypes, selector, span } = search;
  const prototype = program.universe.prototypeOf(type, span);
  if (!prototype) return typeFailure(context, `\`${selector}\` is sent to NULL.`, resultTypes, span);
  if (prototype.baseName === "BOOLEAN") return searchFromBoolean(context, self, prototype, search);
  if (self.kind === "literal" || !hasLayout(prototype)) return lookUp(context, { self, type }, prototype, search);
  if (self.exact) return lookUp(context, { self }, self.exact.prototype, search);
  checkNotNull(context, self, `\`${selector}\` is sent to NULL.`, span);
  return dispatch(context, self, resultTypes, span, (inside, shape) =>
    shape.kind === "object"
      ? lookUp(inside, { self: objectAt(program, self.expr, shape) }, shape.prototype, search)
      : typeFailure(inside, `\`${selector}\` is sent to a block.`, resultTypes, span),
  );
}

/** A BOOLEAN is TRUE or FALSE, two prototypes that its value tells apart. */
function searchFromBoolean(context: Context, self: Value, boolean: Prototype, search: Search): readonly Value[] {
  const { universe, diagnostics } = context.program;
  const type = exactType(boolean);
  const [yes = boolean, no = boolean] = ["TRUE", "FALSE"].map((name) =>
    universe.instance(name, [], search.span, diagnostics),
  );
  const { scalar } = boolean;
  if (!scalar || yes.lookup(search.selector)?.slot === no.lookup(search.selector)?.slot) {
    return lookUp(context, { self, type }, boolean, search);
  }
  return dispatchOnBoolean(context, materialize(context, self), search.resultTypes, (inside, isTrue) =>
    lookUp(inside, { self: integer(isTrue, scalar), type }, isTrue ? yes : no, search),
  );
}

/** Reads or runs a slot that lookup has found. */
export function callSlot(
  context: Context,
  found: Found,
  args: readonly Value[],
  argumentTypes: readonly Type[],
  resultTypes: readonly Type[],
  span: Span,
): readonly Value[] {
  const { program } = context;
  const { slot, holder } = found;
  const mismatch = (inside: Context) => {
    checkRedefinition(program.universe, slot, program.diagnostics);
    return typeFailure(inside, `\`${slot.node.selector}\` has other types in ${slot.owner.name}.`, resultTypes, span);
  };
  const use = (inside: Context, definition: Recoding | "original" | "value"): readonly Value[] => {
    let values: readonly Value[];
    if (definition === "value" || (definition === "original" && isData(slot))) {
      values = readData(inside, slot, holder, span);
    } else {
      const recoding = definition === "original" ? undefined : definition;
      const self = selfTypeOf(inside, found.receiver);
      const method = program.checker.method(slot, self, argumentTypes, recoding);
      const parameterTypes = method.parameters.map(({ type }) => type);
      if (!allSuit(inside, args, parameterTypes)) return mismatch(inside);
      values = invoke(
        inside,
        method,
        recoding ? writerOf(inside, found.receiver, self, recoding) : found.receiver,
        args,
        span,
      );
    }
    return allSuit(inside, values, resultTypes) ? values : mismatch(inside);
  };
  if (!program.assumptions.isRecoded(slot)) return use(context, "original");
  const { recodings } = storageOf(program, slot);
  const cell = versionCell(program, slot, holder);
  return dispatch(context, { ...load(context, cell), types: cell.types }, resultTypes, span, (inside, shape) =>
    use(inside, (shape.kind === "version" && recodings.get(shape)) || "original"),
  );
}

function selfTypeOf({ frame }: Context, { self, type }: Receiver): Type {
  if (type && isBlock(type)) return type;
  if (self.kind === "runtime" && self.exact) return exactType(self.exact.prototype);
  return type?.kind === "object" ? exactType(type.prototype) : frame.method.self;
}

/** New code uses the slots of the prototype that wrote it, which a shared slot's receiver may not descend from. */
function writerOf({ program }: Context, { self }: Receiver, type: Type, { writer }: Recoding): Receiver {
  const isRelated = type.kind === "object" && type.prototype.ancestors.has(writer);
  return isRelated ? { self } : { self, root: { value: masterOf(program, writer), prototype: writer } };
}
