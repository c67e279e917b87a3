/** The features, as the book, the lint and the reports see them. */
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { generateMessages } from "@cucumber/gherkin";
import * as Gherkin from "@cucumber/messages";
import { readableText } from "../../compiler/diagnostics/source";
import { FEATURES_FOLDER } from "../scenario";
import { inReadingOrder } from "./chapters";
import { type Slip, slipsIn } from "./slips";

export const RULE_ID = /^(?!manual-|library-)[a-z][a-z0-9_]*(-[a-z0-9_]+)*-\d+$/;
export const FEATURE_ENDING = /\.feature$/i;
export const SOURCE_TAG = /^(manual-\d+(\.\d+)*|library-[A-Z][A-Z0-9_]*|reference|extension)$/;

export interface Feature {
  /** From the features folder, as in `language/05-lists/01-values.feature`. */
  readonly path: string;
  /** Absent if the file is empty or does not parse. */
  readonly node?: Gherkin.Feature;
  /** What keeps it from being read as it was meant. */
  readonly errors: readonly Slip[];
  readonly rules: readonly Rule[];
  readonly cases: readonly Case[];
}

export interface Rule {
  readonly id?: string;
  /** Those of the rules that were merged into it. They are tags too, so they still select it. */
  readonly formerIds: readonly string[];
  /** With the feature's, and without their `@`. */
  readonly tags: readonly string[];
  readonly path: string;
  readonly node: Gherkin.Rule;
  readonly cases: readonly Case[];
}

/** What Cucumber runs: a scenario, or one row of an outline. */
export interface Case {
  readonly rule?: string;
  readonly title: string;
  readonly tags: readonly string[];
  readonly path: string;
  readonly line: number;
  readonly pickle: Gherkin.Pickle;
}

export function tagsOf({ tags }: { readonly tags: readonly { readonly name: string }[] }): string[] {
  return tags.map(({ name }) => name.slice(1));
}

export function ruleIdAmong(tags: readonly string[]): string | undefined {
  return tags.find((tag) => RULE_ID.test(tag));
}

/** The same for a feature wherever the package is installed, and whichever folder the run started in. */
export function specPathOf(file: string): string {
  return file
    .replaceAll(sep, "/")
    .replace(FEATURE_ENDING, ".feature")
    .replace(/^(.*\/)?features\//, "")
    .replace(/^(\.\.\/|\/)+/, "");
}

export function featureFilesAt(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path, { withFileTypes: true })
    .filter((entry) => !entry.name.startsWith(".") && entry.name !== "node_modules")
    .filter((entry) => entry.isDirectory() || FEATURE_ENDING.test(entry.name))
    .flatMap(({ name }) => featureFilesAt(join(path, name)))
    .sort();
}

export function readFeature(file: string): Feature {
  return parseFeature(readableText(readFileSync(file)), specPathOf(file));
}

export function readSpecification(): Feature[] {
  return featureFilesAt(FEATURES_FOLDER)
    .map(readFeature)
    .sort((a, b) => inReadingOrder(a.path, b.path));
}

export function parseFeature(text: string, path: string): Feature {
  const envelopes = generateMessages(text, path, Gherkin.SourceMediaType.TEXT_X_CUCUMBER_GHERKIN_PLAIN, {
    includeGherkinDocument: true,
    includePickles: true,
    newId: Gherkin.IdGenerator.incrementing(),
  });
  const node = envelopes.find((envelope) => envelope.gherkinDocument)?.gherkinDocument?.feature;
  const cases = envelopes
    .flatMap((envelope) => envelope.pickle ?? [])
    .map((pickle): Case => {
      const tags = tagsOf(pickle);
      return { rule: ruleIdAmong(tags), title: pickle.name, tags, path, line: pickle.location?.line ?? 0, pickle };
    });
  const rules = (node?.children ?? [])
    .flatMap((child) => child.rule ?? [])
    .map((rule) => ({
      id: ruleIdAmong(tagsOf(rule)),
      formerIds: tagsOf(rule)
        .filter((tag) => RULE_ID.test(tag))
        .slice(1),
      tags: [...tagsOf(rule), ...(node ? tagsOf(node) : [])],
      path,
      node: rule,
      cases: scenariosOf(rule).flatMap((scenario) => casesOf(scenario, cases)),
    }));
  const parseErrors = envelopes.flatMap((envelope) => envelope.parseError ?? []);
  return { path, node, errors: slipsIn(text, node, parseErrors), rules, cases };
}

export function scenariosOf(parent: Gherkin.Feature | Gherkin.Rule): Gherkin.Scenario[] {
  return parent.children.flatMap((child) =>
    "rule" in child && child.rule ? scenariosOf(child.rule) : (child.scenario ?? []),
  );
}

export function casesOf(scenario: Gherkin.Scenario, cases: readonly Case[]): Case[] {
  return cases.filter(({ pickle }) => pickle.astNodeIds[0] === scenario.id);
}

/** A step with its doc string or its table. */
export function wholeText({ text, argument }: Gherkin.PickleStep): string {
  const rows = argument?.dataTable?.rows.map(({ cells }) => cells.map(({ value }) => value).join("\t"));
  return [text, argument?.docString?.content ?? "", ...(rows ?? [])].join("\n");
}
