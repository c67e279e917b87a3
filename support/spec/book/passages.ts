/** The prose of all the features, cut into paragraphs and list items, for the pages that gather some of it. */
import type { ParsedFeature } from "./feature-page";
import { itemsOf, paragraphsOf } from "./prose";
import { pageOf } from "./text";

export interface Passage {
  /** On one line. */
  readonly text: string;
  readonly page: string;
  readonly pageTitle: string;
  /** Absent in a feature's opening. */
  readonly rule?: string;
}

export function passagesOf(features: readonly ParsedFeature[]): Passage[] {
  return features.flatMap(({ path, node, rules }) =>
    [{ id: undefined, node }, ...rules].flatMap(({ id, node: { description } }) =>
      paragraphsOf(description)
        .flatMap(itemsOf)
        .map((text) => ({ text: text.replace(/\s+/g, " "), page: pageOf(path), pageTitle: node.name, rule: id })),
    ),
  );
}
