/** Traceability: from each section of the manual, each diagnostic and each production to what specifies it. */
import { CATALOGUE } from "../../compiler/diagnostics/catalogue";
import { plural } from "../../compiler/diagnostics/diagnostic";
import type { Case, Feature } from "./features";
import { productions, productionsUsedBy } from "./grammar";
import { MANUAL } from "./manual";
import { sourcesOf } from "./scenario-sources";

export interface Trace {
  readonly title: string;
  readonly items: readonly TracedItem[];
}

export interface TracedItem {
  readonly name: string;
  readonly detail: string;
  readonly cases: readonly Case[];
}

/** Nearly every scenario uses some productions. */
export const RULES_SHOWN = 30;

export function trace(features: readonly Feature[]): Trace[] {
  const cases = features.flatMap((feature) => feature.cases);
  return [
    { title: "Sections of the manual", items: traceManual(cases) },
    { title: "Diagnostics", items: traceDiagnostics(cases) },
    { title: "Productions of the grammar", items: traceGrammar(cases) },
  ];
}

function traceManual(cases: readonly Case[]): TracedItem[] {
  return MANUAL.map(({ number, topic }) => {
    const cites = (tag: string) => `${tag}.`.startsWith(`manual-${number}.`);
    return { name: number, detail: topic, cases: cases.filter(({ tags }) => tags.some(cites)) };
  });
}

/** A code counts where a step demands it, and not where one forbids it. */
function traceDiagnostics(cases: readonly Case[]): TracedItem[] {
  const demanded = cases.map(({ pickle }) =>
    pickle.steps
      .filter(({ type, text }) => type === "Outcome" && !text.includes("should not"))
      .flatMap(({ text, argument }) => `${text} ${argument?.docString?.content ?? ""}`.match(/[A-Z_]{4,}/g) ?? []),
  );
  return Object.entries(CATALOGUE).map(([code, { phase }]) => ({
    name: code,
    detail: phase,
    cases: cases.filter((_, index) => demanded[index].includes(code)),
  }));
}

function traceGrammar(cases: readonly Case[]): TracedItem[] {
  const all = productions();
  const sources = cases.map(({ pickle }) => sourcesOf(pickle).map(({ text }) => text));
  // A background or an outline gives many scenarios the same file, and measuring one is slow.
  const measured = new Map([...new Set(sources.flat())].map((text) => [text, productionsUsedBy(text, all)]));
  const used = sources.map((texts) => texts.flatMap((text) => measured.get(text) ?? []));
  return all.map((production) => ({
    name: production.name,
    detail: production.text.slice(production.name.length + 1),
    cases: cases.filter((_, index) => used[index].includes(production)),
  }));
}

export function rulesOf({ cases }: TracedItem): string[] {
  return [...new Set(cases.flatMap(({ rule }) => rule ?? []))];
}

export function gapsIn(traces: readonly Trace[]): string[] {
  return traces.flatMap(({ title, items }) =>
    items
      .filter(({ cases }) => cases.length === 0)
      .map(({ name, detail }) => `${title}: ${name} (${detail}) has no scenario`),
  );
}

export function traceText(traces: readonly Trace[]): string {
  const itemText = (item: TracedItem) => {
    const rules = rulesOf(item);
    const more = rules.length > RULES_SHOWN ? ` and ${rules.length - RULES_SHOWN} more rules` : "";
    const list = rules.length > 0 ? `: ${rules.slice(0, RULES_SHOWN).join(" ")}${more}` : "";
    return `  ${item.name} ${item.detail}\n    ${plural(item.cases.length, "scenario")}${list}\n`;
  };
  return traces.map(({ title, items }) => `${title}\n${items.map(itemText).join("")}`).join("\n");
}
