/** The pages under docs/ that are generated, in whole or in part. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { textOf } from "../../compiler/diagnostics/source";
import { PACKAGE_ROOT } from "../../compiler/project/installation";
import { commentsOf } from "../../compiler/tools/interface/comments";
import { type Expectation, FAILURE_KINDS, type FailureKind, KIND_MEANINGS, loadExpectations } from "../expectations";
import { isInCore, KERNEL, kernelNeeds } from "../programs/kernel";
import { LANGUAGE_FEATURES } from "../programs/language-features";
import { librarySlots } from "../programs/library-slots";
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

export function kernelPage(): Promise<DocPage> {
  const features = Object.entries(LANGUAGE_FEATURES).map(([name, sign]) => [
    `\`${name}\``,
    sign,
    isInCore(name) ? "yes" : "no",
  ]);
  const sections = Object.keys(KERNEL)
    .filter((name) => KERNEL[name].length > 0)
    .map((name) => `### ${name}\n\n${markdownTable([["need", "signature", "meaning"], ...kernelRows(name)])}`);
  return page(
    "kernel.md",
    `# The level core

<!-- Generated from support/programs/ and the library by \`npm run docs:spec\`. -->

A new compiler can start with a library of ${kernelNeeds().length} slots. These commands run the scenarios that need no more, and count them:

\`\`\`sh
lisc spec --compiler mycc --level core
lisc spec --compiler mycc --level core --needs
\`\`\`

\`--without NEED\` makes the level smaller still. [The conformance run](conformance.md#a-ladder-for-a-new-compiler) says how
needs are worked out.

## The language

Slots, messages, lists, blocks with \`value\`, inheritance, \`=\`, \`!=\` and \`?=\` are always needed. These features are needs:

${markdownTable([["need", "what shows it", "in core"], ...features])}
## The kernel library

The other prototypes inherit or insert OBJECT. STRING_CONSTANT, the type of a string literal, is a child of ABSTRACT_STRING.
\`TRUE\` and \`FALSE\` are the two values of BOOLEAN. An INTEGER has 32 bits. INTEGER, CHARACTER and BOOLEAN are Expanded,
and start as \`0\`, \`'\\0'\` and \`FALSE\`.

${sections.join("\n")}`,
  );
}

function kernelRows(prototype: string): string[][] {
  const slots = librarySlots(prototype);
  return KERNEL[prototype].map((name) => {
    const slot = slots.get(`${prototype}.${name}`)?.slot;
    if (!slot) throw new Error(`The kernel names ${prototype}.${name}, which the library lacks.`);
    // A redefinition may leave the comment to the slot that it redefines.
    const comments = [...slot.owner.ancestors].map(({ file, slots }) => {
      const node = slots.get(slot.node.selector)?.node;
      return (node && commentsOf(file).slots.get(node)?.lines.join(" ")) ?? "";
    });
    const meaning = (comments.find((text) => text !== "") ?? "").replace(/`([^`']*)'/g, "`$1`");
    return [`\`${prototype}.${name}\``, `\`${textOf(slot.node.signatureSpan).replace(/\s+/g, " ")}\``, meaning];
  });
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
