/** The pages that look across the chapters. All of them lie at the top of the site. */
import { plural } from "../../../compiler/diagnostics/diagnostic";
import { type Content, markup } from "../../../compiler/tools/html/markup";
import { linkTo, type Page } from "../../../compiler/tools/html/site";
import { vocabulary } from "../../vocabulary";
import type { Feature, Rule } from "../features";
import { RULES_SHOWN, rulesOf, trace, type TracedItem } from "../trace";
import { inline, joined, pageOf, table } from "./text";

export function appendices(features: readonly Feature[]): Page[] {
  const rules = features.flatMap((feature) => feature.rules);
  return [
    page("steps.html", "The steps", steps()),
    page("rules.html", "Index of rules", ruleIndex(rules)),
    page("trace.html", "Traceability", traceability(features, rules)),
  ];
}

function page(path: string, title: string, body: Content): Page {
  return { path, title, body: markup`<h1>${title}</h1>\n${body}` };
}

function ruleLink({ id, path }: Rule, text: Content): Content {
  return markup`<a href="${linkTo("", pageOf(path))}#${id}">${text}</a>`;
}

function steps(): Content {
  const groups = vocabulary().map(({ summary, phrases }) => {
    const entries = phrases.map(
      ({ examples, meaning }) =>
        markup`${examples.map((example) => markup`<dt><code>${example}</code></dt>`)}<dd>${inline(meaning)}</dd>\n`,
    );
    return markup`<h2>${summary.replace(/\.$/, "")}</h2><dl class="steps">${entries}</dl>`;
  });
  return markup`<p>Every scenario is written with these steps and no others.</p>${groups}`;
}

function ruleIndex(rules: readonly Rule[]): Content {
  const rows = rules
    .flatMap((rule) => [`${rule.id}`, ...rule.formerIds].map((id) => ({ id, rule })))
    .sort((a, b) => a.id.localeCompare(b.id, "en", { numeric: true }))
    .map(({ id, rule }) => [
      markup`<span class="rule-id" id="${id}">${id}</span>`,
      [id !== rule.id && `Now part of ${rule.id}: `, ruleLink(rule, inline(rule.node.name))],
    ]);
  return markup`<p>A rule keeps its id for good, so <code>rules.html#ID</code> finds it even after it has moved.</p>
${table(["id", "rule"], rows)}`;
}

function traceability(features: readonly Feature[], rules: readonly Rule[]): Content {
  const byId = new Map(rules.map((rule) => [rule.id, rule]));
  const row = (item: TracedItem) => {
    const all = rulesOf(item).flatMap((id) => byId.get(id) ?? []);
    const links = all.slice(0, RULES_SHOWN).map((rule) => ruleLink(rule, rule.id));
    const more = all.length > RULES_SHOWN && ` and ${plural(all.length - RULES_SHOWN, "other")}`;
    const what = markup`<b id="${item.name}">${item.name}</b> ${item.detail}`;
    return [what, item.cases.length, [joined(links, ", "), more]];
  };
  const tables = trace(features).map(
    ({ title, items }) => markup`<h2>${title}</h2>${table(["what", "scenarios", "rules"], items.map(row))}`,
  );
  return markup`<p>What specifies each section of the <cite>Lisaac Reference Manual</cite>, each message of the compiler
and each production of the grammar. Productions are found by parsing every scenario's program.</p>
${tables}`;
}
