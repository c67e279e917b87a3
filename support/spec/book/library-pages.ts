/** What the book takes from the library's source: a page for each prototype, and the tables that follow some rules. */
import { LIBRARY_FOLDER } from "../../../compiler/project/installation";
import type { Prototype } from "../../../compiler/semantics/prototype";
import type { TypeNode } from "../../../compiler/syntax/tree";
import { librarySite } from "../../../compiler/tools/doc/doc";
import { scopeOf } from "../../../compiler/tools/doc/scope";
import { type Content, markup } from "../../../compiler/tools/html/markup";
import { linkTo, type Page, readAsset, type SearchEntry } from "../../../compiler/tools/html/site";
import type { Feature } from "../features";
import { groupBy } from "../group-by";
import { libraryRules } from "./library-rules";
import { joined, table } from "./text";

const FOLDER = "prototypes/";
export const LIBRARY_TITLE = "The library's prototypes";
export const LIBRARY_INDEX = `${FOLDER}index.html`;

/** The types whose binary operators the table of priorities lists. */
const OPERANDS = ["INTEGER", "REAL_32", "BOOLEAN", "CHARACTER", "ABSTRACT_STRING"];

const HOW_TO_READ = markup`<p>In a signature, SELF is the type of the receiver. A single capital, as in <code>other:E</code>, is a
type parameter: the prototype's if its name has that letter, and otherwise <a href="../rules.html#generic-7">the slot's
own</a>, which takes the type of whatever argument is given.</p>`;

export class LibraryPages {
  readonly pages: readonly Page[];
  readonly search: readonly SearchEntry[];
  readonly files = { "doc.css": readAsset("doc.css"), "doc.js": readAsset("doc.js") };
  private readonly byName: ReadonlyMap<string, { readonly prototype: Prototype; readonly page: string }>;

  constructor(features: readonly Feature[]) {
    const nothing = { paths: [], folders: [], pruned: [], remotes: [], keepsDependencies: false };
    const scope = scopeOf({ ...nothing, cwd: LIBRARY_FOLDER, hasLibrary: true });
    const { pages, search, subjects } = librarySite(scope, LIBRARY_TITLE, libraryRules(features), "..");
    const loads = Object.keys(this.files);
    this.pages = pages.map(({ path, body, ...rest }) => {
      return { ...rest, path: FOLDER + path, body: [body, FOLDER + path === LIBRARY_INDEX && HOW_TO_READ], loads };
    });
    this.search = search.map((entry) => ({ ...entry, url: FOLDER + entry.url }));
    this.byName = new Map(subjects.map((subject) => [subject.prototype.baseName, subject]));
  }

  link(from: string, name: string): Content {
    const page = this.byName.get(name)?.page;
    return page === undefined ? name : markup`<a href="${linkTo(from, FOLDER + page)}">${name}</a>`;
  }

  /** The table that a rule's description announces, if it has one. */
  tableAfter(rule: string | undefined, page: string): Content {
    if (rule === "operator-3") return this.priorities(page);
    return rule === "sized-3" && this.conversions(page);
  }

  private priorities(page: string): Content {
    const declared = OPERANDS.flatMap((name) => {
      const prototype = this.byName.get(name)?.prototype;
      const selectors = new Set([...(prototype?.ancestors ?? [])].flatMap(({ slots }) => [...slots.keys()]));
      return [...selectors].flatMap((selector) => {
        const node = prototype?.lookup(selector)?.slot.node;
        const sign = /'(.+)'/.exec(selector)?.[1];
        return node && sign && node.parameters.length > 0
          ? { name, sign, priority: node.priority, associativity: node.associativity }
          : [];
      });
    });
    const builtIn = OPERANDS.flatMap((name) =>
      ["=", "!="].map((sign) => ({ name, sign, priority: 50, associativity: "Right" })),
    );
    const all = [...declared, ...builtIn].sort((a, b) => b.priority - a.priority);
    const rows = [...groupBy(all, (each) => `${each.priority} ${each.associativity}`)].map(([binding, operators]) => {
      const signsOf = (name: string) => operators.filter((each) => each.name === name).map(({ sign }) => sign);
      const cell = (name: string) => signsOf(name).map((sign) => markup`<code class="sign">${sign}</code> `);
      return [binding.replace(" ", "\u00a0"), ...OPERANDS.map(cell)];
    });
    return table(["priority", ...OPERANDS.map((name) => this.link(page, name))], rows);
  }

  private conversions(page: string): Content {
    const names = (lists: readonly (readonly TypeNode[])[]) =>
      joined(
        lists.flat().map((type) => (type.kind === "named" ? this.link(page, type.name) : "a block")),
        ", ",
      );
    const rows = [...this.byName]
      .filter(([, { prototype }]) => prototype.header.exports.length + prototype.header.imports.length > 0)
      .map(([name, { prototype }]) => {
        return [this.link(page, name), names(prototype.header.exports), names(prototype.header.imports)];
      });
    return table(["type", "exports to", "imports from"], rows);
  }
}
