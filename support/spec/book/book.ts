/** The specification as a site: a cover, a page for each feature in reading order, and the appendices. */
import { type Content, markup } from "../../../compiler/tools/html/markup";
import { linkTo, type Page, readAsset, type Site } from "../../../compiler/tools/html/site";
import { chapterOf, chapterTitle, partTitle } from "../chapters";
import { readGrammar } from "../ebnf/notation";
import type { Feature } from "../features";
import { groupBy } from "../group-by";
import { resultsByKey, type Run } from "../results";
import { appendices } from "./appendices";
import { conformancePage } from "./conformance";
import { featureBody, searchEntries } from "./feature-page";
import { Glossary } from "./glossary";
import { glossaryPage, glossarySearchEntries } from "./glossary-page";
import { grammarPage, grammarSearchEntries, productionsByRule } from "./grammar-page";
import { LIBRARY_INDEX, LIBRARY_TITLE, LibraryPages } from "./library-pages";
import { trialScripts } from "./page-engine";
import { type ParsedFeature, passagesOf } from "./passages";
import { Prose } from "./prose";
import { inline, joined, pageOf } from "./text";
import { PLAYGROUND } from "./trials";
import { unspecifiedPage } from "./unspecified";

const NAME = "The Lisaac specification";

/** `all` are in reading order. */
export function book(all: readonly Feature[], runs: readonly Run[]): Site {
  const features = all.filter((feature): feature is ParsedFeature => feature.node !== undefined);
  const verdicts = new Map(runs.map((run) => [run.compiler, resultsByKey(run)]));
  const rules = features.flatMap((feature) => feature.rules);
  const rulePages = new Map(
    rules.flatMap(({ id = "", formerIds, path }) => [id, ...formerIds].map((each) => [each, pageOf(path)])),
  );
  const passages = passagesOf(features);
  const glossary = new Glossary(passages);
  const grammar = readGrammar();
  const library = new LibraryPages(features);
  const surroundings = { verdicts, library, productions: productionsByRule(grammar) };
  // The appendices lie at the top of the site, and only quote the definitions.
  const quoting = new Prose("", rulePages);
  const back = [
    grammarPage(grammar, quoting),
    glossaryPage(glossary, quoting),
    unspecifiedPage(passages, rules, quoting),
    conformancePage(features, runs),
    ...appendices(features),
    PLAYGROUND,
  ];
  const chapters = features.map((feature) => {
    const path = pageOf(feature.path);
    const body = featureBody(feature, new Prose(path, rulePages, glossary), surroundings);
    return { path, title: feature.node.name, body };
  });
  const pages = [{ path: "index.html", title: NAME, body: cover(features) }, ...chapters, ...back];
  const listed = [{ path: LIBRARY_INDEX, title: LIBRARY_TITLE }, ...back];
  const own = pages.map((page, index) => ({
    ...page,
    body: [page.body, pager(page, pages[index - 1], pages[index + 1])],
    navigation: navigation(page.path, features, listed),
    loads: ["book.css", "book.js"],
  }));
  const assets = { "book.css": readAsset("book.css"), "book.js": readAsset("book.js") };
  return {
    name: NAME,
    pages: [...own, ...library.pages],
    files: { ...assets, ...library.files, ...trialScripts() },
    search: [
      ...glossarySearchEntries(glossary),
      ...features.flatMap(searchEntries),
      ...grammarSearchEntries(grammar),
      ...library.search,
    ],
  };
}

/** Each part with its chapters, and each chapter with its features. */
function outline(features: readonly ParsedFeature[]): [string, [string, ParsedFeature[]][]][] {
  const chapters = [...groupBy(features, ({ path }) => chapterOf(path))];
  return [...groupBy(chapters, ([chapter]) => partTitle(chapter))];
}

function link(from: string, to: string, title: string): Content {
  return markup`<a href="${linkTo(from, to)}"${from === to && markup` aria-current="page"`}>${inline(title)}</a>`;
}

function cover(features: readonly ParsedFeature[]): Content {
  const total = (of: (feature: Feature) => readonly unknown[]) => features.flatMap(of).length.toLocaleString("en");
  const links = (pages: readonly ParsedFeature[]) =>
    pages.map(({ path, node }) => link("index.html", pageOf(path), node.name));
  const parts = outline(features).map(([part, chapters]) => {
    const entries = chapters.map(
      ([chapter, pages]) => markup`<dt>${chapterTitle(chapter)}</dt><dd>${joined(links(pages), " · ")}</dd>\n`,
    );
    return markup`<h2>${part}</h2><dl class="contents">${entries}</dl>`;
  });
  return markup`<h1>${NAME}</h1>
<p>Lisaac is a compiled language with objects and no classes: a new object is a copy of an existing one, and even
conditionals and loops are messages to objects. This book defines it in ${total(({ rules }) => rules)} rules. Read it
from the first chapter on; it assumes that you can program, and nothing of Lisaac.</p>
<p>Each <b>rule</b> is one sentence, with a permanent id and its source. The text that follows it gives the details, and
binds just as much. Where the library's chapters say that an argument or a receiver <i>must</i> be something, that is a
precondition: a call that breaks it is a require failure, while the checks are on. Under each rule stand <b>scenarios</b>, small programs
with what they must do: <i>Given</i> sets one up, <i>When</i> builds and runs it, and <i>Then</i> is what must happen.
All ${total(({ cases }) => cases)} of them run as tests. <a href="steps.html">The steps</a> says exactly what each phrase
means. <i>Try it</i> opens a scenario's program for you to change and run, and the <a href="playground.html">playground</a>
starts from a blank one.</p>
<p>To look something up, there are the <a href="grammar.html">grammar</a>, the <a href="glossary.html">glossary</a>,
<a href="${LIBRARY_INDEX}">the library's prototypes</a> with their signatures and contracts, and a list of
<a href="unspecified.html">what is unspecified</a>. <a href="conformance.html">Conformance</a> says what it takes to
implement the language.</p>
<p>A rule's source is a section of the <cite>Lisaac Reference Manual</cite>, a prototype of the library, or what the
<i>reference compiler</i>, Lisaac 0.39, does. An <i>extension</i> is in none of these, and binds only our own compiler,
<code>lisc</code>. A <i>quirk</i> is kept only because programs depend on it.</p>
${parts}`;
}

/** Only the chapter that is being read is open, so that the bar fits on a screen. */
function navigation(
  here: string,
  features: readonly ParsedFeature[],
  back: readonly Pick<Page, "path" | "title">[],
): Content {
  const item = (to: string, title: string) => markup`<li>${link(here, to, title)}</li>`;
  const parts = outline(features).map(([part, chapters]) => {
    const items = chapters.map(([chapter, pages]) => {
      if (chapter !== chapterOf(here)) return item(pageOf(pages[0].path), chapterTitle(chapter));
      const inside = pages.map(({ path, node }) => item(pageOf(path), node.name));
      return markup`<li><b class="open-chapter">${chapterTitle(chapter)}</b><ul>${inside}</ul></li>`;
    });
    return markup`<h2>${part}</h2><ul>${items}</ul>`;
  });
  return markup`${parts}<h2>Appendices</h2><ul>${back.map(({ path, title }) => item(path, title))}</ul>`;
}

function pager({ path }: Page, previous: Page | undefined, next: Page | undefined): Content {
  const side = (relation: string, page: Page | undefined, label: string) => {
    const anchor =
      page && markup`<a rel="${relation}" href="${linkTo(path, page.path)}">${label}: ${inline(page.title)}</a>`;
    return markup`<span>${anchor}</span>`;
  };
  return markup`<footer class="pager">${side("prev", previous, "Previous")}${side("next", next, "Next")}</footer>`;
}
