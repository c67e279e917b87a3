/** One scenario of the book: the program on the left, what must happen on the right. */
import type { Background, Examples, Scenario, Step, TableRow } from "@cucumber/messages";
import { codeBlock, highlight, type Mark } from "../../../compiler/tools/html/highlight";
import { type Content, type Html, markup } from "../../../compiler/tools/html/markup";
import { helperIn } from "../../helpers";
import { type Case, tagsOf } from "../features";
import { keyOf, type Result, type Status } from "../results";
import type { Prose } from "./prose";
import { inline, joined, table } from "./text";
import { tryButton } from "./trials";

/** For each compiler, its results by `keyOf`. */
export type Verdicts = ReadonlyMap<string, ReadonlyMap<string, Result>>;

const BADGES: Readonly<Record<Status, string>> = {
  passed: "good",
  failed: "bad",
  "expected failure": "partial",
  skipped: "",
};

const MARKS: Readonly<Record<string, string>> = {
  checks: "needs run-time checks",
  extension: "extension",
  quirk: "quirk",
};

export function marks(tags: readonly string[]): Content {
  return tags.map((tag) => Object.hasOwn(MARKS, tag) && markup` <span class="badge">${MARKS[tag]}</span>`);
}

export function anchorOf(rule: string | undefined, { name }: Scenario): string {
  return [rule ?? "scenario", ...(name.toLowerCase().match(/[a-z0-9]+/g) ?? [])].join("-");
}

export function backgroundCard({ steps }: Background, scope: "page" | "rule"): Html {
  const title = `In every scenario of this ${scope}`;
  const heading = scope === "page" ? markup`<h2>${title}</h2>` : markup`<h3>${title}</h3>`;
  return markup`<section class="card scenario">${heading}${steps.map((step) => stepHtml(step, []))}</section>`;
}

export function scenarioCard(
  scenario: Scenario,
  anchor: string,
  cases: readonly Case[],
  verdicts: Verdicts,
  prose: Prose,
): Html {
  const { name, description, steps, examples } = scenario;
  const columns = examples.flatMap(({ tableHeader }) => (tableHeader ? valuesOf(tableHeader) : []));
  return markup`<section class="card scenario" id="${anchor}">
${examples.length === 0 && tryButton(cases[0])}<h3><a href="#${anchor}">${inline(name)}</a>${marks(tagsOf(scenario))}</h3>
${prose.paragraphs(description)}${exchanges(steps).map((exchange) => exchangeHtml(exchange, columns))}
${examples.map((each) => examplesTable(each, cases, verdicts))}
${examples.length === 0 && verdicts.size > 0 && markup`<p class="verdicts">${verdictsOn(cases[0], verdicts)}</p>`}
</section>\n`;
}

/** What is done, and the claims that follow it. A scenario may go through several. */
interface Exchange {
  readonly actions: Step[];
  readonly claims: Step[];
}

function exchanges(steps: readonly Step[]): Exchange[] {
  const all: Exchange[] = [];
  for (const step of steps) {
    const last = all.at(-1);
    const isAfterClaim = last !== undefined && last.claims.length > 0;
    const isClaim = step.keywordType === "Conjunction" ? isAfterClaim : step.keywordType === "Outcome";
    const exchange = last && (isClaim || !isAfterClaim) ? last : { actions: [], claims: [] };
    if (exchange !== last) all.push(exchange);
    (isClaim ? exchange.claims : exchange.actions).push(step);
  }
  return all;
}

function exchangeHtml({ actions, claims }: Exchange, columns: readonly string[]): Html {
  const side = (name: string, steps: Step[]) =>
    steps.length > 0 && markup`<div class="${name}">${steps.map((step) => stepHtml(step, columns))}</div>`;
  return markup`<div class="exchange">${side("actions", actions)}${side("claims", claims)}</div>`;
}

/** An outline's `<name>` must not be taken for Lisaac. */
function placeholders(code: string, columns: readonly string[]): Mark[] {
  return [...code.matchAll(/<([\w ]+)>/g)]
    .filter(([, name]) => columns.includes(name))
    .map(({ 0: text, index }) => ({
      start: index,
      end: index + text.length,
      className: "placeholder",
      title: "From the table below",
      isOpaque: true,
    }));
}

/** Text that is not Lisaac, with its placeholders set apart. */
function plain(text: string, columns: readonly string[]): Content {
  const isPlaceholder = (part: string) => columns.some((column) => part === `<${column}>`);
  const parts = text.split(/(<[\w ]+>)/);
  return parts.map((part) => (isPlaceholder(part) ? markup`<span class="placeholder">${part}</span>` : part));
}

function stepHtml({ keyword, text, docString, dataTable }: Step, columns: readonly string[]): Html {
  // A quoted program or output is set apart, like a doc string.
  const [, verb, , quoted] = /^(I evaluate|it prints) (["'])(.+)\2$/.exec(text) ?? [];
  const helper = helperIn(text)?.text;
  const shown = verb ? quoted.replace(/\\(["'])/g, "$1") : (docString?.content ?? helper);
  const isLisaac =
    helper !== undefined ||
    verb === "I evaluate" ||
    docString?.mediaType === "lisaac" ||
    /^a file ".*\.lip?"/.test(text);
  const block = (content: string) =>
    isLisaac
      ? codeBlock(content, { marks: placeholders(content, columns) })
      : markup`<pre><samp>${plain(content, columns)}</samp></pre>`;
  return markup`<p class="step"><b>${keyword}</b>${verb ? `${verb}:` : plain(text, columns)}</p>
${shown !== undefined && block(shown)}
${dataTable && stepTable(dataTable.rows, columns)}`;
}

function stepTable([heading, ...rows]: readonly TableRow[], columns: readonly string[]): Html {
  const body = rows.map((row) => cells(heading, row, columns));
  return table(valuesOf(heading), body);
}

const valuesOf = (row: TableRow) => row.cells.map(({ value }) => value);

function cells(heading: TableRow, row: TableRow, columns: readonly string[] = []): Html[] {
  const isCode = (index: number) => /^(expression|statements?|code)$/.test(heading.cells[index].value);
  return valuesOf(row).map((value, index) => {
    const shown = isCode(index) ? highlight(value, { marks: placeholders(value, columns) }) : plain(value, columns);
    return markup`<code>${shown}</code>`;
  });
}

function examplesTable(examples: Examples, cases: readonly Case[], verdicts: Verdicts): Content {
  const { name, tableHeader, tableBody } = examples;
  if (!tableHeader) return false;
  const ifJudged = (cell: Content) => (verdicts.size > 0 ? [cell] : []);
  const rowCases = tableBody.map((row) => cases.find(({ pickle }) => pickle.astNodeIds.includes(row.id)));
  const buttons = rowCases.map(tryButton);
  const ifRunnable = (cell: Content) => (buttons.some(Boolean) ? [cell] : []);
  const rows = tableBody.map((row, index) => {
    const one = rowCases[index];
    return [...cells(tableHeader, row), ...ifJudged(one && verdictsOn(one, verdicts)), ...ifRunnable(buttons[index])];
  });
  const heading = valuesOf(tableHeader).map((column) => markup`<code class="placeholder">&lt;${column}&gt;</code>`);
  return markup`<p class="step"><b>For each</b> of these${name && ` (${name})`}:${marks(tagsOf(examples))}</p>
${table([...heading, ...ifJudged("verdicts"), ...ifRunnable(markup`<span class="unseen">Try it</span>`)], rows)}`;
}

function verdictsOn(one: Case, verdicts: Verdicts): Content {
  const badges = [...verdicts].map(([compiler, results]) => {
    const { status, kind, reason } = results.get(keyOf(one)) ?? {};
    const badge = markup`<span class="badge ${status && BADGES[status]}">${compiler}: ${status ?? "not run"}${kind !== undefined && ` (${kind})`}</span>`;
    return [badge, reason !== undefined && markup` <small class="muted">${inline(reason)}</small>`];
  });
  return joined(badges, " ");
}
