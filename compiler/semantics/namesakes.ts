/**
 * A slot with the name of an inherited one redefines it, with two exceptions, in which the two stay apart. One takes an
 * argument and the other none. Or the inherited one is a helper of the library, whose names a program cannot know.
 */
import type { Span } from "../diagnostics/source";
import { isParentSlot, type Prototype, type Route, type Slot } from "./prototype";
import { audienceOf } from "./visibility";
import { LATER_SLOTS } from "./well-known";

/** A slot's name where it is used. */
export interface Use {
  readonly selector: string;
  readonly span: Span;
  /** Absent if the slot is assigned rather than sent. */
  readonly hasArguments?: boolean;
}

/** The inherited slot that this one takes the place of, if any. */
export function redefinedBy(slot: Slot): Slot | undefined {
  const hidden = slot.owner.lookupInParents(slot.node.selector)?.slot;
  return hidden && hasArguments(slot) === hasArguments(hidden) && !isHelperFor(slot, hidden) ? hidden : undefined;
}

/** Lookup that passes over a namesake of the slot that is meant. */
export function lookupFor(prototype: Prototype, use: Use): Route | undefined {
  const route = prototype.lookup(use.selector);
  if (!route) return undefined;
  const fits = (slot: Slot) => use.hasArguments === undefined || use.hasArguments === hasArguments(slot);
  const mayCapture = use.span.source.isLibrary && !isInLibrary(route.slot);
  if (fits(route.slot) && !mayCapture) return route;
  const candidates = [...prototype.ancestors].flatMap(({ slots }) => slots.get(use.selector) ?? []).filter(fits);
  const [nearest = route.slot] = candidates;
  const inLibrary = mayCapture ? candidates.find(isInLibrary) : undefined;
  const slot = inLibrary && isHelperFor(nearest, inLibrary) ? inLibrary : nearest;
  return slot === route.slot ? route : { slot, firstParent: prototype.parentTowards(slot.owner) };
}

export function hasArguments({ node }: Slot): boolean {
  return node.parameters.length > 0;
}

/** A redefinition that is meant keeps the section of the slot that it hides. */
export function isHelperFor(slot: Slot, hidden: Slot): boolean {
  const { section } = hidden.node;
  if (isInLibrary(slot) || !isInLibrary(hidden) || isParentSlot(hidden.node)) return false;
  if (section.kind === "Public") return LATER_SLOTS.includes(hidden.node.selector);
  return section.kind === "Private" || audienceOf(section) !== audienceOf(slot.node.section);
}

function isInLibrary({ owner }: Slot): boolean {
  return owner.file.source.isLibrary;
}
