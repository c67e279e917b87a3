/**
 * The descriptions of features and rules. Besides code in backquotes they may hold lists, tables, `[send-5]` for a link
 * to a rule, and `**term**` in the one sentence that defines a term.
 */
import { type Content, markup } from "../../../compiler/tools/html/markup";
import { linkTo } from "../../../compiler/tools/html/site";
import { type Glossary, termAnchor } from "./glossary";
import { itemsOf, LIST_ITEM, paragraphsOf } from "./passages";
import { inline, table } from "./text";

/** The page that holds each rule, by its id. */
export type RulePages = ReadonlyMap<string, string>;

export const RULE_REFERENCE = /\[([a-z][a-z_-]*-\d+)\]/g;
const MARKED = /(``.+?``|`[^`]+`|\*\*[^*]+\*\*|\[[a-z][a-z_-]*-\d+\])/s;

/** Writes the prose of one page, where each term is a link the first time that it is used. */
export class Prose {
  private readonly linked = new Set<string>();

  constructor(
    private readonly page: string,
    private readonly rulePages: RulePages,
    private readonly glossary?: Glossary,
  ) {}

  /** A paragraph that is indented deeper than the first is shown as it stands. */
  paragraphs(description: string): Content {
    const margin = description.search(/\S/);
    return paragraphsOf(description).map((paragraph) => {
      const indent = paragraph.search(/\S/);
      if (indent > margin) return markup`<pre>${paragraph.replace(new RegExp(`^ {0,${indent}}`, "gm"), "")}</pre>`;
      if (paragraph[indent] === "|") return this.table(paragraph);
      if (!LIST_ITEM.test(paragraph)) return markup`<p>${this.line(paragraph.trim())}</p>\n`;
      const items = itemsOf(paragraph).map((item) => markup`<li>${this.line(item)}</li>\n`);
      return paragraph[indent] === "-" ? markup`<ul>${items}</ul>` : markup`<ol>${items}</ol>`;
    });
  }

  line(text: string): Content {
    return text.split(MARKED).map((part, index) => {
      if (index % 2 === 0) return this.withTerms(part);
      if (part.startsWith("`")) return inline(part);
      return part.startsWith("*") ? this.definition(part.slice(2, -2)) : this.reference(part.slice(1, -1));
    });
  }

  reference(id: string): Content {
    const page = this.rulePages.get(id);
    return page ? markup`<a class="reference" href="${linkTo(this.page, page)}#${id}">[${id}]</a>` : `[${id}]`;
  }

  /** Where a defining sentence is only quoted, there is no glossary and no anchor. */
  private definition(term: string): Content {
    if (!this.glossary) return markup`<b>${term}</b>`;
    this.linked.add(termAnchor(term));
    return markup`<dfn id="${termAnchor(term)}">${term}</dfn>`;
  }

  private withTerms(text: string): Content {
    if (!this.glossary) return text;
    return this.glossary.split(text, this.page).map(({ words, anchor }) => {
      if (anchor === undefined || this.linked.has(anchor)) return words;
      this.linked.add(anchor);
      return markup`<a class="term" href="${linkTo(this.page, "glossary.html")}#${anchor}">${words}</a>`;
    });
  }

  private table(paragraph: string): Content {
    const cellsOf = (row: string) => row.split(/(?<!\\)\|/).slice(1, -1);
    const [heading, ...rows] = paragraph
      .split("\n")
      .map((row) => cellsOf(row).map((cell) => this.line(cell.trim().replaceAll("\\|", "|"))));
    return table(heading, rows);
  }
}
