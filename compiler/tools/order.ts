/** Orders that are the same in every locale. */
import type { Diagnostic } from "../diagnostics/diagnostic";

/** A comparison for `sort`. */
export function byText<Item>(textOf: (item: Item) => string): (a: Item, b: Item) => number {
  return (a, b) => Number(textOf(a) > textOf(b)) - Number(textOf(a) < textOf(b));
}

const byFile = byText<Diagnostic>(({ span }) => span.source.path);

export function byPlace(a: Diagnostic, b: Diagnostic): number {
  return byFile(a, b) || a.span.start - b.span.start;
}
