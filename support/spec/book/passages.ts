/** The prose of all the features, cut into paragraphs and list items, for the pages that gather some of it. */
import type { Feature as FeatureNode } from "@cucumber/messages";
import type { Feature } from "../features";
import { pageOf } from "./text";

export type ParsedFeature = Feature & { readonly node: FeatureNode };

export const LIST_ITEM = /^\s*(?:-|\d+\.) /;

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

export function paragraphsOf(description: string): string[] {
  return description.split(/\n\s*\n/).filter((paragraph) => paragraph.trim() !== "");
}

/** The items of a list, or the paragraph itself if it is none. */
export function itemsOf(paragraph: string): string[] {
  if (!LIST_ITEM.test(paragraph)) return [paragraph.trim()];
  return paragraph.split(new RegExp(LIST_ITEM.source, "m")).flatMap((item) => item.trim() || []);
}
