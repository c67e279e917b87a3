/** Where the values of data slots are kept, and how they get their first ones. */
import type { Span } from "../diagnostics/source";
import { isData, isParent, type Slot } from "../semantics/prototype";
import { signatureOf } from "../semantics/signature";
import type { Recoding } from "../semantics/typed-tree";
import { exactType, isExpanded, type Type } from "../semantics/types";
import { type Cell, type Context, itemAt, type Runtime, siteAt, type Value } from "./context";
import { rootContext } from "./instances";
import { inline } from "./invoke";
import { type Expr, type Field, type Global, isConstant, type Layout, type Rep, type Version } from "./ir";
import { masterOf } from "./objects";
import { probeOf } from "./probes";
import { Memo, type Program } from "./program";
import { C_INT, hasLayout, load, repOf, runtime, store, stored } from "./values";

/** Beyond this many initial values inside one another, the next is not tried as a constant. */
const MOST_NESTED_INITIALISERS = 16;

export interface Storage {
  readonly types: readonly Type[];
  readonly cells: readonly (Global | Field)[];
  isRead: boolean;
  /** The first values, if they are constants. */
  constants?: readonly Runtime[];
  /** For a slot that is reassigned: the number of the version that it holds. */
  selector?: Global | Field;
  readonly versions: Memo<Recoding["body"] | "original" | "value", Version>;
  readonly recodings: Map<Version, Recoding | "original" | "value">;
}

/** The object that holds a slot. It is asked for only if the slot is an own one. */
export type Holder = () => Runtime;

export function storageOf(program: Program, slot: Slot): Storage {
  return program.storage.get(slot, () => {
    const types = signatureOf(program.universe, slot, exactType(slot.owner), []).results;
    const cells = types.map((type) => newCell(program, slot, rejectingRecursion(program, slot, type)));
    return { types, cells, isRead: false, versions: new Memo(), recodings: new Map() };
  });
}

export function cellsOf(program: Program, slot: Slot): readonly (Global | Field)[] {
  return storageOf(program, slot).cells;
}

function newCell(program: Program, slot: Slot, rep: Rep): Global | Field {
  const { owner, node } = slot;
  if (node.isShared || !hasLayout(owner)) return program.newGlobal(`${owner.name}.${node.selector}`, rep);
  const layout = program.layoutOf(owner);
  const types = program.newTypeSet();
  const field = { id: program.nextId(), name: node.selector, rep, types, layout, slot, isPinned: false };
  layout.fields.push(field);
  if (node.section.kind === "Mapping") program.worklist.add(() => pinAll(program, layout));
  return field;
}

function rejectingRecursion(program: Program, slot: Slot, type: Type): Rep {
  const rep = repOf(program, type);
  if (rep.kind !== "struct" || slot.node.isShared) return rep;
  const contained = new Set([rep.layout.prototype]);
  for (const prototype of contained) {
    for (const inner of prototype.slots.values()) {
      if (inner.node.isShared || !isData(inner)) continue;
      const types = signatureOf(program.universe, inner, exactType(prototype), [], program.ignored).results;
      for (const each of types) if (isExpanded(each)) contained.add(each.prototype);
    }
  }
  if (!contained.has(slot.owner)) return rep;
  const message = `\`${slot.node.selector}\` would put ${slot.owner.name} inside itself: use a reference`;
  program.diagnostics.report("RECURSIVE_EXPANDED", slot.node.nameSpan, message);
  return rep;
}

export function cellIn(cell: Global | Field, holder: Holder): Cell {
  const { rep, types } = cell;
  if (!("layout" in cell)) return { kind: "cell", place: { kind: "global", global: cell }, rep, types };
  return { kind: "cell", place: { kind: "field", object: holder().expr, field: cell }, rep, types };
}

/** The cell that says which definition a reassigned slot holds. It starts as 0, the original. */
export function versionCell(program: Program, slot: Slot, holder: Holder): Cell {
  const storage = storageOf(program, slot);
  if (!storage.selector) {
    storage.selector = newCell(program, slot, { kind: "scalar", scalar: C_INT });
    const original = storage.versions.get("original", () => ({ kind: "version", id: 0 }));
    storage.recodings.set(original, "original");
    storage.selector.types.add(original);
  }
  return cellIn(storage.selector, holder);
}

export function setVersion(context: Context, slot: Slot, holder: Holder, definition: Recoding | "value"): void {
  const { program } = context;
  const { versions, recodings } = storageOf(program, slot);
  const cell = versionCell(program, slot, holder);
  const key = definition === "value" ? definition : definition.body;
  const version = versions.get(key, () => ({ kind: "version", id: program.nextId() }));
  recodings.set(version, definition);
  cell.types.add(version);
  const value: Expr = { kind: "integer", value: BigInt(version.id), scalar: C_INT };
  context.out.push({ kind: "assign", place: cell.place, value });
}

export function readData(context: Context, slot: Slot, holder: Holder, span: Span): Value[] {
  const { program } = context;
  const storage = initialised(program, slot);
  const isStill = storage.constants && storage.cells.every((cell) => !("layout" in cell));
  if (isStill && storage.constants && !program.assumptions.isAssigned(slot)) return [...storage.constants];
  context.out.push({ kind: "need", what: slot, isRead: true, site: siteAt(context, span) });
  return storage.cells.map((cell) => {
    const found = cellIn(cell, holder);
    const known = "layout" in cell && found.place.kind === "field" && literalField(found.place.object, cell);
    return known ? runtime(known, cell.rep) : load(context, found);
  });
}

function literalField(object: Expr, field: Field): Expr | undefined {
  return object.kind === "address" && object.place.kind === "global"
    ? object.place.global.overrides?.get(field)
    : undefined;
}

export function writeData(context: Context, slot: Slot, holder: Holder, values: readonly Value[], span: Span): void {
  context.program.assumptions.record("value", slot);
  // Otherwise the first value, computed later, would replace this one.
  context.out.push({ kind: "need", what: slot, isRead: false, site: siteAt(context, span) });
  cellsOf(context.program, slot).forEach((cell, index) => store(context, cellIn(cell, holder), itemAt(values, index)));
}

/** Keeps every own slot of an object, read or not. */
export function pinAll(program: Program, layout: Layout): void {
  for (const slot of layout.prototype.slots.values()) {
    if (slot.node.isShared || !isData(slot)) continue;
    const { types, cells } = storageOf(program, slot);
    const isFixedParent = isParent(slot) && !types.some(isExpanded) && !program.assumptions.isAssigned(slot);
    for (const cell of isFixedParent ? [] : cells) {
      if (!("layout" in cell) || cell.isPinned) continue;
      cell.isPinned = true;
      initialised(program, slot);
      if (cell.rep.kind === "struct") pinAll(program, cell.rep.layout);
    }
  }
}

/** A slot gets its first value only if something reads it. */
export function initialised(program: Program, slot: Slot): Storage {
  const storage = storageOf(program, slot);
  if (storage.isRead) return storage;
  storage.isRead = true;
  // An Expanded object with no value of its own is already what its prototype's slots make it.
  const isPlain = (type: Type) =>
    isExpanded(type) &&
    !type.prototype.scalar &&
    !(type.prototype.isExpanded && type.prototype.header.slots.has("default"));
  if (!isData(slot) || (!slot.node.body && storage.types.every(isPlain))) return storage;
  if (program.initialiserDepth >= MOST_NESTED_INITIALISERS) {
    program.worklist.add(() => translateInitialValue(program, slot, storage));
  } else {
    program.initialiserDepth++;
    translateInitialValue(program, slot, storage);
    program.initialiserDepth--;
  }
  return storage;
}

function translateInitialValue(program: Program, slot: Slot, storage: Storage): void {
  const method = program.checker.method(slot, exactType(slot.owner), []);
  const code = program.newFunction(`${method.name} initialiser`, method.span);
  const receiver = { self: masterOf(program, slot.owner) };
  const context = rootContext(program, code, method, receiver);
  const values = inline(context, context.frame);
  const constants = values.filter((value): value is Runtime => value.kind === "runtime" && isConstant(value.expr));
  const isStatic = code.body.every(probeOf) && constants.length === values.length;
  if (isStatic) program.startProbes.push(...code.body.splice(0));
  storage.cells.forEach((cell, index) => {
    const value = stored(context, itemAt(values, index), cell);
    if (isStatic && cell.rep.kind !== "struct") cell.initial = value;
    else if ("layout" in cell) code.body.push({ kind: "preset", field: cell, value });
    else code.body.push({ kind: "assign", place: { kind: "global", global: cell }, value });
  });
  if (code.body.length === 0) storage.constants = constants;
  else program.initialisers.push({ slot, code });
}
