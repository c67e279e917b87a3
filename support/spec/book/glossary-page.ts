/** glossary.html */
import { markup } from "../../../compiler/tools/html/markup";
import { linkTo, type Page, type SearchEntry } from "../../../compiler/tools/html/site";
import { type Glossary, termAnchor } from "./glossary";
import type { Prose } from "./prose";

export function glossaryPage({ terms }: Glossary, prose: Prose): Page {
  const entries = terms.map(({ name, sentence, passage }) => {
    const place = markup`<a href="${linkTo("", passage.page)}#${termAnchor(name)}">${passage.pageTitle}</a>`;
    return markup`<dt id="${termAnchor(name)}">${name}</dt><dd>${prose.line(sentence)} ${place}</dd>\n`;
  });
  const body = markup`<h1>Glossary</h1>
<p>Each entry is the sentence that defines the term in its chapter, followed by a link to that place.</p>
<dl class="glossary">${entries}</dl>`;
  return { path: "glossary.html", title: "Glossary", body };
}

export function glossarySearchEntries({ terms }: Glossary): SearchEntry[] {
  return terms.map(({ name }) => ({
    title: name,
    url: `glossary.html#${termAnchor(name)}`,
    context: "Glossary",
  }));
}
