/**
 * A program cannot know the names of the library's own helper slots. One of its slots that happens to have such a name
 * is another slot, and the library goes on using its own.
 */
import type { Span } from "../diagnostics/source";
import { isParentSlot, type Prototype, type Route, type Slot } from "./prototype";
import { audienceOf } from "./visibility";

/** The inherited slot that this one takes the place of, if any. */
export function redefinedBy(slot: Slot): Slot | undefined {
  const hidden = slot.owner.lookupInParents(slot.node.selector)?.slot;
  return hidden && !isCoincidence(slot, hidden) ? hidden : undefined;
}

/** Lookup for a message that is written at `span`. */
export function lookupAt(prototype: Prototype, selector: string, span: Span): Route | undefined {
  const route = prototype.lookup(selector);
  if (!route || !span.source.isLibrary || isInLibrary(route.slot)) return route;
  const owner = [...prototype.ancestors].find(({ file, slots }) => file.source.isLibrary && slots.has(selector));
  const slot = owner?.slots.get(selector);
  return slot && isCoincidence(route.slot, slot) ? { slot, firstParent: prototype.parentTowards(slot.owner) } : route;
}

/** A redefinition that is meant keeps the section of the slot that it hides. */
function isCoincidence(slot: Slot, hidden: Slot): boolean {
  const { section } = hidden.node;
  if (isInLibrary(slot) || !isInLibrary(hidden) || isParentSlot(hidden.node) || section.kind === "Public") return false;
  return section.kind === "Private" || audienceOf(section) !== audienceOf(slot.node.section);
}

function isInLibrary({ owner }: Slot): boolean {
  return owner.file.source.isLibrary;
}
