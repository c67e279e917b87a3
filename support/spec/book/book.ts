/** The specification as a site: a cover, a page for each feature in reading order, and the appendices. */
import { type Content, markup } from "../../../compiler/tools/html/markup";
import { linkTo, type Page, type Site } from "../../../compiler/tools/html/site";
import { chapterOf, chapterTitle, partTitle } from "../chapters";
import type { Feature } from "../features";
import { groupBy } from "../group-by";
import { keyOf, type Run } from "../results";
import { appendices } from "./appendices";
import { featureBody, type ParsedFeature, searchEntries } from "./feature-page";
import { inline, joined, pageOf } from "./text";

const NAME = "The Lisaac specification";

/** `all` are in reading order. */
export function book(all: readonly Feature[], runs: readonly Run[]): Site {
  const features = all.filter((feature): feature is ParsedFeature => feature.node !== undefined);
  const verdicts = new Map(runs.map((run) => [run.compiler, new Map(run.results.map((one) => [keyOf(one), one]))]));
  const back = appendices(features, runs);
  const pages: Page[] = [
    { path: "index.html", title: NAME, body: cover(features) },
    ...features.map((feature) => ({
      path: pageOf(feature.path),
      title: feature.node.name,
      body: featureBody(feature, verdicts),
    })),
    ...back,
  ];
  return {
    name: NAME,
    pages: pages.map((page, index) => ({
      ...page,
      body: [page.body, pager(page, pages[index - 1], pages[index + 1])],
      navigation: navigation(page.path, features, back),
    })),
    search: features.flatMap(searchEntries),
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
<p>Each <b>rule</b> is one sentence, with a permanent id and its source. Under it stand <b>scenarios</b>, small programs
with what they must do: <i>Given</i> sets one up, <i>When</i> builds and runs it, and <i>Then</i> is what must happen.
All ${total(({ cases }) => cases)} of them run as tests. <a href="steps.html">The steps</a> says exactly what each phrase
means.</p>
<p>A rule's source is a section of the <cite>Lisaac Reference Manual</cite>, a prototype of the library, or what the
<i>reference compiler</i>, Lisaac 0.39, does. An <i>extension</i> is in none of these, and binds only our own compiler,
<code>lisc</code>. A <i>quirk</i> is kept only because programs depend on it.</p>
${parts}`;
}

/** Only the chapter that is being read is open, so that the bar fits on a screen. */
function navigation(here: string, features: readonly ParsedFeature[], back: readonly Page[]): Content {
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
