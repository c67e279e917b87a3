/** The rules about the library, as the pages of its prototypes need them. */
import type { Step } from "@cucumber/messages";
import type { LibraryRule } from "../../../compiler/tools/doc/rules";
import { type Feature, type Rule, scenariosOf } from "../features";
import { pageOf } from "./text";

export function libraryRules(features: readonly Feature[]): LibraryRule[] {
  return features.flatMap(({ rules }) => rules.filter(isOfLibrary).flatMap(describe));
}

function isOfLibrary({ path, tags, node }: Rule): boolean {
  // The chapters on the language specify some slots too, such as the loops, and then name them.
  const namesSlot = path.startsWith("language/") && /`[a-z_]+`/.test(node.name);
  return path.startsWith("library/") || namesSlot || tags.some((tag) => tag.startsWith("library-"));
}

function describe({ id, node, path, tags, cases }: Rule): LibraryRule | [] {
  if (id === undefined) return [];
  const code = scenariosOf(node).flatMap(({ steps, examples }) => [
    ...steps.flatMap(codeOf),
    ...examples.flatMap(({ tableBody }) => tableBody.flatMap(({ cells }) => cells.map(({ value }) => value))),
  ]);
  const tagged = tags.flatMap((tag) => /^library-(.*)/.exec(tag)?.[1] ?? []);
  const withBackground = cases.flatMap(({ pickle }) => pickle.steps.map((step) => step.argument?.docString?.content));
  const named = [...code, ...withBackground].join(" ").match(/\b[A-Z][A-Z0-9_]+\b/g) ?? [];
  return { id, title: node.name, page: pageOf(path), code: code.join("\n"), tagged, named: [...new Set(named)] };
}

function codeOf({ text, docString, dataTable }: Step): string[] {
  const expressions = dataTable?.rows.slice(1).map(({ cells }) => cells[0].value) ?? [];
  const evaluated = /^I evaluate .(.*).$/.exec(text)?.[1] ?? "";
  return [evaluated, docString?.mediaType === "lisaac" ? docString.content : "", ...expressions];
}
