/** What `lisc doc` takes from the specification. It is a bundle of its own, so that a build never loads Gherkin. */
import type { Step } from "@cucumber/messages";
import type { LibraryRule, Specification } from "../../../compiler/tools/doc/rules";
import { writeSite } from "../../../compiler/tools/html/site";
import { readSpecification, type Rule, scenariosOf } from "../features";
import { book } from "./book";
import { pageOf } from "./text";

export function openSpecification(): Specification {
  const features = readSpecification();
  return {
    rules: features.flatMap(({ rules }) => rules.filter(isOfLibrary).flatMap(describe)),
    writeBook: (folder) => writeSite(folder, book(features, [])),
  };
}

function isOfLibrary({ path, tags }: Rule): boolean {
  return path.startsWith("library/") || tags.some((tag) => tag.startsWith("library-"));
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
