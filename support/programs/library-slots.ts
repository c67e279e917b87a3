/** The slots of the library, under the names that they have as needs. */
import { Diagnostics } from "../../compiler/diagnostics/diagnostic";
import { SearchPath } from "../../compiler/project/search-path";
import type { Slot } from "../../compiler/semantics/prototype";
import { parameterType } from "../../compiler/semantics/types";
import { Universe } from "../../compiler/semantics/universe";
import { type Need, providerOf, slotNeed } from "./needs";

export interface LibrarySlot {
  readonly slot: Slot;
  /** What a send of it counts as: `STRING.count` as `ABSTRACT_STRING.count`. */
  readonly need: Need;
}

/** All that a prototype answers, each as `PROTOTYPE.slot`. None if the library has no such prototype. */
export function librarySlots(name: string): Map<string, LibrarySlot> {
  const universe = new Universe(new SearchPath([], "/"), new Diagnostics());
  const header = universe.load(name)?.header;
  const parameters = header?.typeParameters.map(parameterType) ?? [];
  const prototype = header && universe.instance(name, parameters, header.name.span, universe.diagnostics);
  if (!prototype) return new Map();
  const selectors = new Set([...prototype.ancestors].flatMap(({ slots }) => [...slots.keys()]));
  return new Map(
    [...selectors]
      .flatMap((selector) => prototype.lookup(selector)?.slot ?? [])
      .map((slot) => [
        slotNeed(name, slot.node.selector),
        { slot, need: slotNeed(providerOf(slot, prototype).baseName, slot.node.selector) },
      ]),
  );
}
