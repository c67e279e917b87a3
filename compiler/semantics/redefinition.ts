/** A slot that hides an inherited one keeps its profile and its visibility. */
import type { Diagnostics } from "../diagnostics/diagnostic";
import { hasArguments, isHelperFor } from "./namesakes";
import { isParentSlot, showSlot, type Slot } from "./prototype";
import { parametersOf, signatureOf } from "./signature";
import { conforms, exactType, hasUnknown, isBlock, isExpanded, relaxed, sameType, type Type, UNKNOWN } from "./types";
import type { Universe } from "./universe";
import { audienceOf } from "./visibility";

export function checkRedefinition(universe: Universe, slot: Slot, diagnostics: Diagnostics): void {
  const { node, owner } = slot;
  const hidden = owner.file.source.isLibrary ? undefined : owner.lookupInParents(node.selector)?.slot;
  if (!hidden || isParentSlot(node) || isParentSlot(hidden.node) || isHelperFor(slot, hidden)) return;
  const notes = [{ span: hidden.node.nameSpan, message: "the inherited slot is here" }];
  if (hasArguments(slot) !== hasArguments(hidden)) {
    const takes = hasArguments(slot) ? "takes an argument" : "takes no argument";
    const message = `\`${node.selector}\` ${takes}, unlike ${showSlot(hidden)}, so it does not redefine that slot`;
    return diagnostics.report("NOT_A_REDEFINITION", node.nameSpan, message, notes);
  }
  const difference = profileDifference(universe, slot, hidden);
  if (difference) {
    const message = `\`${node.selector}\` redefines ${showSlot(hidden)} with ${difference}`;
    diagnostics.report("BAD_REDEFINITION", node.nameSpan, message, notes);
  } else if (audienceOf(node.section) !== audienceOf(hidden.node.section)) {
    const message = `\`${node.selector}\` is for ${audienceOf(node.section)}, but was for ${audienceOf(hidden.node.section)}`;
    diagnostics.report("VISIBILITY_CHANGED", node.nameSpan, message, notes);
  }
}

function profileDifference(universe: Universe, slot: Slot, hidden: Slot): string | undefined {
  const shape = ({ node }: Slot) => [node.receiverParameters, ...node.parameters].map((list) => list.length).join();
  if (shape(slot) !== shape(hidden)) return "another number of arguments";
  if (slot.node.results.length !== hidden.node.results.length) return "another number of results";
  // The names of a library slot's arguments are no part of its interface.
  const names = (each: Slot) =>
    parametersOf(each)
      .map(({ name }) => name.text)
      .join();
  if (!hidden.owner.file.source.isLibrary && names(slot) !== names(hidden)) return "other argument names";
  const self = exactType(slot.owner);
  const own = signatureOf(universe, slot, self, []);
  const inherited = signatureOf(universe, hidden, self, []);
  const differs = own.parameters.some((type, index) => !alike(type, inherited.parameters[index] ?? UNKNOWN));
  if (differs) return "other argument types";
  // A result may narrow to a descendant: every caller still gets what it expects.
  const narrows = (type: Type, old: Type) => alike(type, old) || (conforms(type, old) && !isExpanded(type));
  return own.results.every((type, index) => narrows(type, inherited.results[index] ?? UNKNOWN))
    ? undefined
    : "other result types";
}

/** A slot's own type parameter is unknown here, and so is like any type. */
function alike(a: Type, b: Type): boolean {
  if (hasUnknown([a, b]) || ((a.kind === "anyBlock" || b.kind === "anyBlock") && isBlock(a) && isBlock(b))) return true;
  return isExpanded(a) === isExpanded(b) && sameType(relaxed(a), relaxed(b));
}
