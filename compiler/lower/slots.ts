/** Reads, runs or changes the slot that lookup has found. */
import type { Span } from "../diagnostics/source";
import type { Place, Version } from "../ir/ir";
import { isData, showSlot, type Slot } from "../semantics/prototype";
import { checkRedefinition } from "../semantics/redefinition";
import type { Recoding } from "../semantics/typed-tree";
import { exactType, isBlock, showType, type Type } from "../semantics/types";
import { PRINTING } from "../semantics/well-known";
import { type Context, emitFailure, itemAt, type Receiver, type Runtime, type Value } from "./context";
import { checkMutable, emitModuleCall } from "./environments";
import { constantFirstValues } from "./first-values";
import { withInvariant } from "./invariants";
import { invoke } from "./invoke";
import type { Definition, Lowering } from "./lowering";
import { forward, type Message } from "./messages";
import { type Holder, isOwn, masterOf, newCell, overridesOf, placeIn, storageOf } from "./storage";
import { allSuit, atRunTime, emitAssignment, load, runtime, store, typeFailure } from "./values";

export interface Found {
  readonly slot: Slot;
  readonly receiver: Receiver;
  readonly holder: Holder;
}

export function useSlot(context: Context, found: Found, message: Message): readonly Value[] {
  const { action, span } = message;
  if (action === "send" || action === "call") {
    if (!span.source.isLibrary) context.lowering.options.onSlotCalled?.(found.slot);
    const call = () =>
      isPrinting(context, found.slot, span) ? inOnePiece(context, found, message) : callSlot(context, found, message);
    return action === "send" && !isData(found.slot) ? withInvariant(context, found.receiver, span, call) : call();
  }
  if (action === "assign") assignSlot(context, found, message);
  else setVersion(context, found, action);
  return [];
}

function isPrinting({ lowering }: Context, { owner, node }: Slot, { source }: Span): boolean {
  return (
    lowering.assignments.isConcurrent &&
    owner.file.source.isLibrary &&
    !source.isLibrary &&
    PRINTING.includes(node.selector)
  );
}

function inOnePiece(context: Context, found: Found, message: Message): readonly Value[] {
  emitModuleCall(context, "environment", "li_begin_text");
  const values = callSlot(context, found, message);
  emitModuleCall(context, "environment", "li_end_text");
  return values;
}

function assignSlot(context: Context, found: Found, { args, selector }: Message): void {
  const { slot, holder } = found;
  const { assignments } = context.lowering;
  const { types, cells } = storageOf(context.lowering, slot);
  if (!allSuit(context, args, types)) {
    return emitFailure(context, "type", `\`${selector}\` is redefined with another type.`);
  }
  const isForeseen = assignments.isAssigned(slot) || (slot.owner.file.source.isLibrary && isData(slot));
  if (!isForeseen && context.func) throw new Error(`${showSlot(slot)} is assigned, which was ruled out`);
  if (isOwn(slot)) checkMutable(context, holder().expr);
  cells.forEach((cell, index) => store(context, placeIn(cell, holder), itemAt(args, index)));
  if (assignments.isRecoded(slot)) setVersion(context, found, "value");
}

export function readData(context: Context, slot: Slot, holder: Holder): Value[] {
  const { lowering } = context;
  const isStill =
    !isOwn(slot) && isData(slot) && !slot.owner.file.source.isLibrary && !lowering.assignments.isAssigned(slot);
  const constants = isStill ? constantFirstValues(lowering, slot) : undefined;
  if (constants) return [...constants];
  return storageOf(lowering, slot).cells.map((cell) => {
    const place = placeIn(cell, holder);
    const literal = place.kind === "field" ? overridesOf(place.object)?.get(place.field) : undefined;
    return literal ? runtime(literal, cell.rep) : load(context, place);
  });
}

/** The place that says which definition the slot holds. */
function versionPlace(lowering: Lowering, { slot, holder }: Found): Place {
  const storage = storageOf(lowering, slot);
  if (!storage.versionCell) {
    const original: Version = { kind: "version", id: 0 };
    storage.versions.set(original, "original");
    storage.versionCell = newCell(lowering, slot, { kind: "version" });
    storage.versionCell.initial = original;
  }
  return placeIn(storage.versionCell, holder);
}

function setVersion(context: Context, found: Found, definition: Recoding | "value"): void {
  const { lowering } = context;
  if (!lowering.assignments.isRecoded(found.slot) && context.func) {
    throw new Error(`${showSlot(found.slot)} gets code, which was ruled out`);
  }
  const place = versionPlace(lowering, found);
  if (place.kind === "field") checkMutable(context, place.object);
  const { versions } = storageOf(lowering, found.slot);
  const codeOf = (each: Definition) => (typeof each === "string" ? each : each.body);
  const [known] = [...versions].find(([, other]) => codeOf(other) === codeOf(definition)) ?? [];
  const version = known ?? { kind: "version", id: versions.size };
  if (!known) versions.set(version, definition);
  emitAssignment(context, place, version);
}

export function callSlot(context: Context, found: Found, message: Message): readonly Value[] {
  const { lowering } = context;
  const { slot, receiver, holder } = found;
  if (!lowering.assignments.isRecoded(slot)) return useDefinition(context, found, "original", message);
  const { root, type } = receiver;
  const carried = [atRunTime(receiver.self), ...(root ? [root.value] : []), ...(isOwn(slot) ? [holder()] : [])];
  const subject = load(context, versionPlace(lowering, found));
  const key = `version of ${showSlot(slot)} ${type && showType(type)} ${root?.prototype.name}`;
  return forward(context, message, { key, subject, carried }, (inside, shape, given, own) => {
    const definition = (shape.kind === "version" && storageOf(lowering, slot).versions.get(shape)) || "original";
    const carriedReceiver = { self: given.carried[0], type, root: root && { ...root, value: given.carried[1] } };
    const carriedHolder = (): Runtime => itemAt(given.carried, given.carried.length - 1);
    return useDefinition(inside, { slot, receiver: carriedReceiver, holder: carriedHolder }, definition, own);
  });
}

function useDefinition(context: Context, found: Found, definition: Definition, message: Message): readonly Value[] {
  const { lowering } = context;
  const { slot, holder } = found;
  const mismatch = () => {
    checkRedefinition(lowering.universe, slot, lowering.diagnostics);
    return typeFailure(
      context,
      `\`${slot.node.selector}\` has other types in ${slot.owner.name}.`,
      message.resultTypes,
    );
  };
  let values: readonly Value[];
  if (definition === "value" || (definition === "original" && isData(slot))) {
    values = readData(context, slot, holder);
  } else {
    const recoding = definition === "original" ? undefined : definition;
    const self = selfTypeOf(found.receiver);
    if (self.kind === "object") lowering.limit.foresee(slot, self.prototype, message.span);
    const method = lowering.checker.method(slot, self, message.argumentTypes, recoding);
    const parameterTypes = method.parameters.map(({ type }) => type);
    if (!allSuit(context, message.args, parameterTypes)) return mismatch();
    const receiver = recoding ? writerOf(lowering, found.receiver, self, recoding) : found.receiver;
    values = invoke(context, method, receiver, message);
  }
  return allSuit(context, values, message.resultTypes) ? values : mismatch();
}

function selfTypeOf({ self, type }: Receiver): Type {
  if (type && isBlock(type)) return type;
  if (self.kind === "runtime" && self.exact) return exactType(self.exact.prototype);
  if (type?.kind !== "object") throw new Error("lookup starts from a value whose prototype is known");
  return exactType(type.prototype);
}

/** New code uses the slots of the prototype that wrote it, which a shared slot's receiver may not descend from. */
function writerOf(lowering: Lowering, { self }: Receiver, type: Type, { writer }: Recoding): Receiver {
  const isRelated = type.kind === "object" && type.prototype.ancestors.has(writer);
  return isRelated ? { self } : { self, root: { value: masterOf(lowering, writer), prototype: writer } };
}
