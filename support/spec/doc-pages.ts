/** The pages under docs/ that are generated, in whole or in part. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { PACKAGE_ROOT } from "../../compiler/project/installation";
import { type Expectation, FAILURE_KINDS, type FailureKind, KIND_MEANINGS, loadExpectations } from "../expectations";
import { vocabulary } from "../vocabulary";
import { chapterOf, chapterTitle, partTitle } from "./chapters";
import { readSpecification, type Rule } from "./features";
import { groupBy } from "./group-by";
import type { Run } from "./results";
import { markdownTable, matrixTable } from "./tables";

export interface DocPage {
  readonly path: string;
  readonly text: string;
}

const pathOf = (name: string) => join(PACKAGE_ROOT, "docs", name);

async function page(name: string, text: string): Promise<DocPage> {
  const path = pathOf(name);
  return { path, text: await format(text, { ...(await resolveConfig(path)), filepath: path }) };
}

/** Only the tables between the page's marks are generated. */
export function stepsPage(): Promise<DocPage> {
  const groups = new Map(vocabulary().map(({ name, phrases }) => [name, phrases]));
  const marked = /(<!-- Generated from step_definitions\/([\w-]+)\.ts.*-->)[^]*?(<!-- End -->)/g;
  const text = readFileSync(pathOf("steps.md"), "utf8").replace(
    marked,
    (_, start: string, name: string, end: string) => {
      const rows = (groups.get(name) ?? []).map(({ examples, meaning }) => [
        examples.map((example) => `\`${example}\``).join("<br>"),
        meaning,
      ]);
      groups.delete(name);
      return `${start}\n\n${markdownTable([["step", "meaning"], ...rows])}\n${end}`;
    },
  );
  if (groups.size > 0) throw new Error(`docs/steps.md has no marks for the steps of ${[...groups.keys()].join(", ")}.`);
  return page("steps.md", text);
}

const KIND_TITLES: Readonly<Record<FailureKind, string>> = {
  defect: "Defects",
  dialect: "Dialect",
  decision: "Decisions",
};

export function defectsPage(): Promise<DocPage> {
  const entries = loadExpectations("lisaac");
  const rules = readSpecification().flatMap((feature) => feature.rules);
  const ofKind = (kind: FailureKind) => entries.filter((entry) => entry.kind === kind);
  const counts = FAILURE_KINDS.map((kind) => [
    `[${kind}](#${KIND_TITLES[kind].toLowerCase()})`,
    String(ofKind(kind).length),
    KIND_MEANINGS[kind],
  ]);
  const sections = FAILURE_KINDS.map((kind) => `## ${KIND_TITLES[kind]}\n\n${byChapter(ofKind(kind), rules)}`);
  return page(
    "reference-defects.md",
    `# What the reference compiler fails

<!-- Generated from expectations/lisaac.txt by \`npm run docs:spec\`. -->

Lisaac 0.39 rc1 fails ${entries.length} scenarios, of which only the defects are its fault.

${markdownTable([["kind", "scenarios", "meaning"], ...counts])}
Each reason is followed by the rules that show it. \`lisc spec --compare RULE\` shows the reference's output beside that of
\`lisc\`.

${sections.join("\n")}`,
  );
}

function byChapter(entries: readonly Expectation[], rules: readonly Rule[]): string {
  const byRule = groupBy(entries, ({ rule }) => rule);
  const failures = rules.flatMap((rule) => (byRule.get(rule.id ?? "") ?? []).map((entry) => ({ rule, entry })));
  const chapters = [...groupBy(failures, ({ rule }) => chapterOf(rule.path))].map(([chapter, inside]) => {
    const items = [...groupBy(inside, ({ entry }) => entry.reason).values()].map(defect);
    return `### ${partTitle(chapter)}: ${chapterTitle(chapter)}\n\n${items.join("\n")}\n`;
  });
  return chapters.join("\n");
}

function defect(failures: readonly { rule: Rule; entry: Expectation }[]): string {
  const links = new Set(failures.map(({ rule }) => `[${rule.id}](../features/${rule.path})`));
  return `- ${plainMarkdown(failures[0].entry.reason)} (${[...links].join(", ")})`;
}

/** Backquotes keep their meaning, and no other sign has one. */
function plainMarkdown(text: string): string {
  return text.replace(/`[^`]+`|([\\*<[`]|^[-+#>])/g, (match, sign?: string) => (sign ? `\\${sign}` : match));
}

export function matrixPage(runs: readonly Run[]): Promise<DocPage> {
  return page(
    "matrix.md",
    `# Conformance matrix

How many scenarios each compiler passes, of those that were run on it. \`lisaac\` is the reference, version 0.39 rc1; the
scenarios tagged \`@extension\` are not run on it, and [what it fails](reference-defects.md) is counted by
kind: its defects, what is of a dialect that it never had, and our decisions to differ.
[The interpreter](interpreter.md) skips what needs a C compiler or its speed.

${markdownTable(matrixTable(runs))}
To make this page again:

\`\`\`sh
npx lisc spec --results reports/lisc.json
npx lisc spec --compiler lisaac --results reports/lisaac.json
npx lisc spec --profile interpreter --results reports/interpreter.json
npm run docs:spec reports/lisc.json reports/interpreter.json reports/lisaac.json
\`\`\`
`,
  );
}
