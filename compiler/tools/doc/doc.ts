/** `lisc doc`: a site for many prototypes. */
import { byPlace } from "../../diagnostics/arrange";
import { join } from "node:path";
import type { Diagnostic } from "../../diagnostics/diagnostic";
import { LIBRARY_FOLDER } from "../../project/installation";
import { addressFrom, linkTo, type Page, readAsset, type SearchEntry, writeSite } from "../html/site";
import { removeSite } from "../html/site-folder";
import { withoutRepeats } from "../interface/faults";
import { Atlas, outsideLink } from "./atlas";
import { Indexes } from "./indexes";
import { anchorOf } from "./links";
import { firstSentence } from "./prose";
import { type PageOptions, PrototypePage } from "./prototype-page";
import { type LibraryRule, RuleIndex, type Specification } from "./rules";
import type { Scope } from "./scope";

export interface Look {
  readonly title: string;
  readonly home: string | undefined;
  /** The text of a style sheet that follows ours. */
  readonly style: string | undefined;
  readonly wikiPrefix: string | undefined;
  /** Where the book of the specification is published. */
  readonly book: string | undefined;
  readonly openSpecification: () => Specification;
}

export interface Documentation {
  /** How many of the prototypes that were asked for have a page. */
  readonly count: number;
  readonly pages: readonly string[];
  write(folder: string): void;
  /** An error means that a file has no page. Whatever else could not be resolved is a warning. */
  readonly diagnostics: readonly Diagnostic[];
}

const BOOK_FOLDER = "lisaac-specification";

export function documentation(scope: Scope, look: Look): Documentation {
  const { title, home, style, wikiPrefix } = look;
  const atlas = new Atlas(scope);
  // A copy of the book is worth its size only in a site that is about the library.
  const hasOwnBook = look.book === undefined && atlas.listed.some(({ prototype }) => prototype.file.source.isLibrary);
  const specification = hasOwnBook || look.book !== undefined ? look.openSpecification() : undefined;
  const rulesOf = ruleLinks(atlas, specification?.rules ?? [], look.book ?? BOOK_FOLDER);
  const wiki = (page: string, word: string) =>
    wikiPrefix === undefined
      ? undefined
      : addressFrom(page, wikiPrefix) + encodeURIComponent(word.replaceAll(" ", "_"));
  const { pages, search } = pagesOf(atlas, title, { wiki, rulesOf });
  const additions = {
    "doc.css": readAsset("doc.css"),
    "doc.js": readAsset("doc.js"),
    ...(style && { "custom.css": style }),
  };
  return {
    count: atlas.listed.length,
    pages: pages.map(({ path }) => path),
    diagnostics: withoutRepeats(findings(atlas)),
    write(folder) {
      writeSite(folder, { name: title, home, pages, search, additions });
      if (hasOwnBook) specification?.writeBook(join(folder, BOOK_FOLDER));
      // With -book, a book there may be the one that the links lead to.
      else if (look.book === undefined) removeSite(folder, BOOK_FOLDER);
    },
  };
}

/** The library's pages, for a site that holds them. `book` leads from their folder to the rules. */
export function librarySite(scope: Scope, title: string, rules: readonly LibraryRule[], book: string) {
  const atlas = new Atlas(scope);
  const options = { wiki: () => undefined, rulesOf: ruleLinks(atlas, rules, book) };
  return { ...pagesOf(atlas, title, options), subjects: atlas.listed };
}

function pagesOf(
  atlas: Atlas,
  title: string,
  { wiki, rulesOf }: PageOptions,
): { pages: Page[]; search: SearchEntry[] } {
  const indexes = new Indexes(atlas, wiki);
  const pages: Page[] = indexes.pages(title);
  const search: SearchEntry[] = indexes.clusters.map((cluster) => ({
    title: cluster.name,
    url: linkTo("", cluster.page),
    context: unquoted(indexes.summaryOf(cluster)),
  }));
  for (const subject of atlas.subjects.values()) {
    const page = new PrototypePage(atlas, subject, { wiki, rulesOf });
    const navigation = indexes.navigation(subject.page, subject.cluster);
    pages.push({ path: subject.page, title: subject.prototype.name, body: page.body(), navigation });
    search.push(...searchEntries(page, linkTo("", subject.page)));
  }
  return { pages, search };
}

function ruleLinks(atlas: Atlas, rules: readonly LibraryRule[], book: string): PageOptions["rulesOf"] {
  const index = new RuleIndex(rules, (name) => atlas.workspaceAt(LIBRARY_FOLDER).prototype(name));
  return (slot, from) =>
    index.rulesOf(slot).map(({ title, page, id }) => ({ title, link: `${outsideLink(from, book, page)}#${id}` }));
}

function searchEntries({ shown: { prototype, comment }, ownSlots }: PrototypePage, url: string): SearchEntry[] {
  const offered = ownSlots.filter(({ slot }) => slot.node.section.kind !== "Private");
  return [
    { title: prototype.name, url, context: unquoted(firstSentence(comment.lines)), text: comment.lines.join(" ") },
    ...offered.map(({ slot, comment: { lines } }) => ({
      title: `${prototype.baseName}.${slot.node.selector}`,
      url: `${url}#${anchorOf(slot)}`,
      context: unquoted(firstSentence(lines)),
    })),
  ];
}

function unquoted(text: string): string {
  return text.replace(/`([^`']+)['`]/g, "$1");
}

/** Those of the files that were asked for, and the errors of any other that left a link without its page. */
function findings(atlas: Atlas): Diagnostic[] {
  const asked = new Set(atlas.listed.map(({ prototype }) => prototype.file.source.path));
  return atlas.diagnostics.all
    .flatMap((diagnostic): Diagnostic | [] => {
      const { span, severity } = diagnostic;
      if (atlas.unreadable.has(atlas.pathOf(span.source))) return diagnostic;
      return asked.has(span.source.path) || severity === "error" ? { ...diagnostic, severity: "warning" } : [];
    })
    .sort(byPlace);
}
