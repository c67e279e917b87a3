/** The pages under docs/ that are generated, in whole or in part. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { PACKAGE_ROOT } from "../../compiler/project/installation";
import { type Expectation, loadExpectations } from "../expectations";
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

export function defectsPage(): Promise<DocPage> {
  const entries = loadExpectations("lisaac");
  const byRule = groupBy(entries, ({ rule }) => rule);
  const rules = readSpecification().flatMap((feature) => feature.rules.filter(({ id = "" }) => byRule.has(id)));
  const chapters = [...groupBy(rules, ({ path }) => chapterOf(path))].map(([chapter, broken]) => {
    const failures = broken.flatMap((rule) => (byRule.get(rule.id ?? "") ?? []).map((entry) => ({ rule, entry })));
    const items = [...groupBy(failures, ({ entry }) => entry.reason).values()].map(defect);
    return `## ${partTitle(chapter)}: ${chapterTitle(chapter)}\n\n${items.join("\n")}\n`;
  });
  return page(
    "reference-defects.md",
    `# Defects of the reference compiler

<!-- Generated from expectations/lisaac.txt by \`npm run docs:spec\`. -->

Lisaac 0.39 rc1 fails ${entries.length} scenarios, under ${rules.length} rules. Each defect is followed by the rules that show it.
\`lisc spec --compare RULE\` shows the reference's output beside that of \`lisc\`.

${chapters.join("\n")}`,
  );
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
scenarios tagged \`@extension\` are not run on it, and its expected failures are [its defects](reference-defects.md).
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
