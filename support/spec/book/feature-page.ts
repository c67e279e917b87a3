/** The page of one feature. */
import type { Feature as FeatureNode, Rule as RuleNode } from "@cucumber/messages";
import { type Content, markup } from "../../../compiler/tools/html/markup";
import { linkTo, type SearchEntry } from "../../../compiler/tools/html/site";
import { chapterOf, chapterTitle } from "../chapters";
import { casesOf, type Rule, scenariosOf, wholeText } from "../features";
import type { LibraryPages } from "./library-pages";
import type { ParsedFeature } from "./passages";
import type { Prose } from "./prose";
import { anchorOf, backgroundCard, marks, scenarioCard, type Verdicts } from "./scenario";
import { inline, joined, pageOf } from "./text";

/** What a feature's page takes from the rest of the book. */
export interface Surroundings {
  readonly verdicts: Verdicts;
  readonly library: LibraryPages;
  /** For each rule, the productions of the grammar that cite it. */
  readonly productions: ReadonlyMap<string, readonly string[]>;
}

export function featureBody(feature: ParsedFeature, prose: Prose, surroundings: Surroundings): Content {
  const { path, node, rules, cases } = feature;
  const { verdicts, library } = surroundings;
  const anchors = scenarioAnchors(feature);
  const children = (parent: FeatureNode | RuleNode, scope: "page" | "rule") =>
    parent.children.map(({ background, scenario }) => [
      background && backgroundCard(background, scope),
      scenario && scenarioCard(scenario, anchors.get(scenario.id) ?? "", casesOf(scenario, cases), verdicts, prose),
    ]);
  const ruleHtml = (rule: Rule) => [
    ruleHeading(rule, prose, surroundings),
    prose.paragraphs(rule.node.description),
    library.tableAfter(rule.id, pageOf(path)),
    children(rule.node, "rule"),
  ];
  const contents = rules.map(({ id, node }) => markup`<li><a href="#${id}">${inline(node.name)}</a></li>`);
  return markup`<p class="muted">${chapterTitle(chapterOf(path))}</p>
<h1>${inline(node.name)}</h1>
${prose.paragraphs(node.description)}
<details><summary>The rules of this page (${rules.length})</summary><ul>${contents}</ul></details>
${children(node, "page")}
${rules.map(ruleHtml)}`;
}

function ruleHeading(
  { id, formerIds, tags, path, node }: Rule,
  prose: Prose,
  { library, productions }: Surroundings,
): Content {
  const sources = tags.flatMap((tag): Content[] => {
    const [, kind, name] = /^(manual|library)-(.+)/.exec(tag) ?? [];
    if (kind === "manual") return [markup`<a href="${linkTo(pageOf(path), "trace.html")}#${name}">manual ${name}</a>`];
    if (kind === "library") return [markup`the library's ${library.link(pageOf(path), name)}`];
    if (tag === "reference") return ["the reference compiler"];
    return tag === "extension" ? ["an extension"] : [];
  });
  const grammar = (productions.get(id ?? "") ?? []).map(
    (name) => markup`<a href="${linkTo(pageOf(path), "grammar.html")}#${name}">${name}</a>`,
  );
  const former = formerIds.map((each) => markup`, with the former <span id="${each}">${each}</span>`);
  // An extension is named among the sources.
  const badges = marks(tags.filter((tag) => tag !== "extension"));
  return markup`<h2 class="rule" id="${id}">${prose.line(node.name)}</h2>
<p class="muted"><a href="#${id}">${id}</a>${former} · Source: ${joined(sources, ", ")}${grammar.length > 0 && markup` · Grammar: ${joined(grammar, ", ")}`}${badges}</p>`;
}

/** By the id of the scenario's node. Titles that differ only in their signs get a number. */
function scenarioAnchors({ node, cases }: ParsedFeature): Map<string, string> {
  const uses = new Map<string, number>();
  return new Map(
    scenariosOf(node).map((scenario) => {
      const anchor = anchorOf(casesOf(scenario, cases)[0]?.rule, scenario);
      const count = (uses.get(anchor) ?? 0) + 1;
      uses.set(anchor, count);
      return [scenario.id, count > 1 ? `${anchor}.${count}` : anchor];
    }),
  );
}

export function searchEntries(feature: ParsedFeature): SearchEntry[] {
  const { path, node, rules } = feature;
  const url = linkTo("", pageOf(path));
  const anchors = scenarioAnchors(feature);
  const words = (texts: readonly string[]) => [...new Set(texts.join(" ").match(/[\w']+|[^\w\s"();.,]+/g))].join(" ");
  const ofRule = (rule: Rule): SearchEntry[] => [
    {
      title: rule.node.name,
      url: `${url}#${rule.id}`,
      context: `Rule ${rule.id} · ${node.name}`,
      text: words([rule.node.description]) + rule.tags.map((tag) => ` @${tag}`).join(""),
    },
    ...scenariosOf(rule.node).map((scenario) => ({
      title: scenario.name,
      url: `${url}#${anchors.get(scenario.id)}`,
      context: `Scenario · ${node.name}`,
      text: words(casesOf(scenario, rule.cases).flatMap(({ pickle }) => pickle.steps.map(wholeText))),
    })),
  ];
  return [
    { title: node.name, url, context: chapterTitle(chapterOf(path)), text: node.description },
    ...rules.flatMap(ofRule),
  ];
}
