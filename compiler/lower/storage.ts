/** Where the values of data slots are kept, and the objects that exist before the program starts. */
import { addressOf, C_INT, number, structRep, text } from "../ir/build";
import type { Expr, Field, Global, Layout, Place, Rep } from "../ir/ir";
import { isData, isParent, type Prototype, type Slot } from "../semantics/prototype";
import { signatureOf } from "../semantics/signature";
import { exactType, isExpanded, type Type } from "../semantics/types";
import { STRING_SLOTS } from "../semantics/well-known";
import type { Runtime, Value } from "./context";
import type { Lowering, Storage } from "./lowering";
import { hasLayout, objectAt, repOf, zeroOf } from "./values";

/** The object that holds a slot. It is asked for only if the slot is an own one. */
export type Holder = () => Runtime;

export function storageOf(lowering: Lowering, slot: Slot): Storage {
  return lowering.storage.get(slot, () => {
    const types = signatureOf(lowering.universe, slot, exactType(slot.owner), []).results;
    const cells = types.map((type) => newCell(lowering, slot, rejectingRecursion(lowering, slot, type)));
    return { types, cells, isRead: false, versions: new Map() };
  });
}

/** Does each object have a value of its own? */
export function isOwn({ owner, node }: Slot): boolean {
  return !node.isShared && hasLayout(owner) && !owner.scalar;
}

export function newCell(lowering: Lowering, slot: Slot, rep: Rep): Global | Field {
  const { owner, node } = slot;
  if (!isOwn(slot)) return lowering.newGlobal(`${owner.name}.${node.selector}`, rep, { slot });
  const layout = lowering.layoutOf(owner);
  const field: Field = {
    kind: "member",
    id: lowering.nextId(),
    name: node.selector,
    rep,
    layout,
    slot,
    isPinned: false,
  };
  layout.fields.push(field);
  if (node.section.kind === "Mapping") pin(lowering, layout);
  return field;
}

function rejectingRecursion(lowering: Lowering, slot: Slot, type: Type): Rep {
  const rep = repOf(lowering, type);
  if (rep.kind !== "struct" || slot.node.isShared) return rep;
  const contained = new Set([rep.layout.prototype]);
  for (const prototype of contained) {
    for (const inner of prototype.slots.values()) {
      if (inner.node.isShared || !isData(inner)) continue;
      const types = signatureOf(lowering.universe, inner, exactType(prototype), [], lowering.ignored).results;
      for (const each of types) if (isExpanded(each)) contained.add(each.prototype);
    }
  }
  if (!contained.has(slot.owner)) return rep;
  const message = `\`${slot.node.selector}\` would put ${slot.owner.name} inside itself: use a reference`;
  lowering.diagnostics.report("RECURSIVE_EXPANDED", slot.node.nameSpan, message);
  return rep;
}

export function placeIn(cell: Global | Field, holder: Holder): Place {
  return cell.kind === "global" ? cell : { kind: "field", object: holder().expr, field: cell };
}

/** Keeps every own slot of an object, read or not. */
export function pin(lowering: Lowering, layout: Layout): void {
  if (layout.isPinned) return;
  layout.isPinned = true;
  lowering.atRest.push((demands) => {
    // Resolving the parents is what makes their slots known as parents.
    void layout.prototype.parents;
    for (const slot of layout.prototype.slots.values()) {
      if (!isOwn(slot) || !isData(slot)) continue;
      const { types, cells } = storageOf(lowering, slot);
      const isFixedParent = isParent(slot) && !types.some(isExpanded) && !lowering.assignments.isAssigned(slot);
      for (const cell of isFixedParent ? [] : cells) {
        if (cell.kind === "member") cell.isPinned = true;
        demands.read(cell);
        if (cell.rep.kind === "struct") pin(lowering, cell.rep.layout);
      }
    }
  });
}

/** The master can be changed, so fresh Expanded values are copied from a "default" that nothing else reaches. */
export function staticObject(lowering: Lowering, prototype: Prototype, role: "master" | "default"): Runtime {
  const layout = lowering.layoutOf(prototype);
  // Mapped slots may be used only as bytes, with no message that names them.
  if (isMapped(prototype)) pin(lowering, layout);
  const name = `${prototype.name} ${role}`;
  return objectAt(addressOf(lowering.globals.get(name, () => lowering.newGlobal(name, structRep(layout)))), layout);
}

function isMapped({ file }: Prototype): boolean {
  return !file.source.isLibrary && file.slots.some(({ section }) => section.kind === "Mapping");
}

/** The master object; for a prototype that has none, only something to send messages to. */
export function masterOf(lowering: Lowering, prototype: Prototype): Runtime {
  return hasLayout(prototype) ? staticObject(lowering, prototype, "master") : zeroOf(lowering, exactType(prototype));
}

/** Equal literals are one object. */
export function stringLiteral(lowering: Lowering, bytes: string, type: Type): Runtime {
  if (type.kind !== "object") return zeroOf(lowering, type);
  const layout = lowering.layoutOf(type.prototype);
  const global = lowering.globals.get(`"${bytes}`, () => {
    const contents: [string, Expr][] = [
      [STRING_SLOTS.storage, text(bytes)],
      [STRING_SLOTS.count, number(bytes.length, C_INT)],
    ];
    const overrides = new Map<Field, Expr>();
    for (const [selector, value] of contents) {
      const slot = type.prototype.lookup(selector)?.slot;
      const [cell] = slot && isData(slot) ? storageOf(lowering, slot).cells : [];
      if (cell?.kind === "member") overrides.set(cell, value);
    }
    return lowering.newGlobal(`string ${bytes.slice(0, 16)}`, structRep(layout), { overrides });
  });
  return objectAt(addressOf(global), layout);
}

export function overridesOf(object: Expr): Global["overrides"] {
  return object.kind === "address" && object.place.kind === "global" ? object.place.overrides : undefined;
}

/** The bytes of a string literal, or of its storage. */
export function literalBytes(value: Value): string | undefined {
  if (value.kind !== "runtime") return undefined;
  return [value.expr, ...(overridesOf(value.expr)?.values() ?? [])].find((each) => each.kind === "text")?.bytes;
}
