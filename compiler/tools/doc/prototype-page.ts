/** The page of one prototype. */
import { redefinedBy } from "../../semantics/namesakes";
import { isData, type Prototype, type Slot } from "../../semantics/prototype";
import { showSection } from "../../semantics/visibility";
import { type Content, type Html, markup } from "../html/markup";
import { linkTo } from "../html/site";
import type { Comment } from "../interface/comments";
import { interfaceOf, isOfferedTo, type PrototypeInterface, type SlotInterface } from "../interface/interface";
import type { Atlas, Subject } from "./atlas";
import { clusterPage } from "./clusters";
import { anchorOf, Linker } from "./links";
import { firstSentence, inline, type Names, prose } from "./prose";
import { Views } from "./views";

export interface PageOptions {
  readonly wiki: (page: string, title: string) => string | undefined;
  /** The rules of the specification that concern a slot, as links from this page. */
  readonly rulesOf: (slot: Slot, page: string) => readonly { readonly title: string; readonly link: string }[];
}

const RELATION_TITLES: Readonly<Record<string, string>> = {
  inherit: "Inherits",
  insert: "Inserts",
  export: "Converts to",
  import: "Converts from",
};

function commaSeparated(items: readonly Content[]): Content {
  return items.map((item, index) => [index > 0 && ", ", item]);
}

function linked(link: string | undefined, text: string): Html {
  return link === undefined ? markup`<code>${text}</code>` : markup`<a href="${link}"><code>${text}</code></a>`;
}

export class PrototypePage {
  readonly shown: PrototypeInterface;
  readonly ownSlots: readonly SlotInterface[];
  private readonly links: Linker;
  private readonly views: Views;

  constructor(
    private readonly atlas: Atlas,
    private readonly subject: Subject,
    private readonly options: PageOptions,
  ) {
    this.shown = interfaceOf(subject.prototype);
    this.ownSlots = this.shown.slots.filter(({ slot }) => slot.owner === subject.prototype);
    this.links = new Linker(atlas, subject);
    this.views = new Views(
      subject,
      this.shown.slots.map(({ slot }) => slot),
    );
  }

  body(): Html {
    const { prototype, comment, isDeferred, invariant } = this.shown;
    const { cluster, page, isListed } = this.subject;
    const place = isListed ? markup`<a href="${linkTo(page, clusterPage(cluster))}">${cluster}</a>` : cluster;
    const badges = [prototype.header.prefix, isDeferred && "deferred"].map((word) => word && markup` ${badge(word)}`);
    const clauses = this.links.clauses(invariant);
    return markup`<p class="muted cluster">${place}</p>
<h1><code>${prototype.name}</code>${badges}</h1>
${prose(comment.lines, this.names(comment))}<dl class="relations">${this.relations()}</dl>
${clauses.length > 0 && markup`<h2 id="invariant">Invariant</h2>\n${clauseList(clauses)}\n`}${this.views.chooser()}${this.own()}${this.inherited()}`;
  }

  private relations(): Content {
    const { prototype, page } = this.subject;
    const row = (title: string, items: readonly Html[]) =>
      items.length > 0 && markup`<dt>${title}</dt><dd>${commaSeparated(items)}</dd>`;
    const children = this.atlas.childrenOf(prototype);
    return [
      this.shown.relations.map(({ word, types }) =>
        row(
          RELATION_TITLES[word],
          types.map((type) => markup`<code>${this.links.types(type)}</code>`),
        ),
      ),
      row(
        "Children",
        children.map((child) => linked(linkTo(page, child.page), child.prototype.name)),
      ),
    ];
  }

  private own(): Content {
    const { ownSlots } = this;
    if (ownSlots.length === 0) return false;
    const rows = ownSlots.map(({ slot, comment }) => {
      const summary = inline(firstSentence(comment.lines), this.names(comment, slot));
      const name = linked(`#${anchorOf(slot)}`, slot.node.selector);
      return markup`<tr${this.views.attributes([slot])}><td>${name}</td><td>${summary}</td></tr>\n`;
    });
    const groups = runs(ownSlots, ({ heading }) => heading).map(([heading, slots]) =>
      this.section(
        heading ?? "Slots",
        slots,
        slots.map((slot) => this.slot(slot)),
      ),
    );
    return [this.section("Summary", ownSlots, markup`<table class="summary">\n${rows}</table>\n`), groups];
  }

  private slot({ slot, signature, comment, isDeferred, require, ensure }: SlotInterface): Html {
    const badges = [
      isDeferred && "deferred",
      isData(slot) && "data",
      !isOfferedTo(slot, undefined) && showSection(slot),
    ].map((word) => word && markup` ${badge(word)}`);
    const redefined = redefinedBy(slot);
    const rules = this.options.rulesOf(slot, this.subject.page);
    const ruleItems = rules.map(
      ({ title, link }) => markup`<li><a href="${link}">${title.replaceAll("`", "")}</a></li>`,
    );
    const facts = [
      ["Require", require.length > 0 && clauseList(this.links.clauses(require, slot))],
      ["Ensure", ensure.length > 0 && clauseList(this.links.clauses(ensure, slot))],
      ["Redefines", redefined && linked(this.links.toSlot(redefined), redefined.owner.name)],
      ["Rules", rules.length > 0 && markup`<ul class="rules">${ruleItems}</ul>`],
    ].flatMap(([title, content]) => (content ? markup`<dt>${title}</dt><dd>${content}</dd>` : []));
    return markup`<article class="slot" id="${anchorOf(slot)}"${this.views.attributes([slot])}>
<h3><code>${this.links.types(signature)}</code>${badges}</h3>
${prose(comment.lines, this.names(comment, slot))}${facts.length > 0 && markup`<dl>${facts}</dl>\n`}</article>
`;
  }

  private inherited(): Content {
    const inherited = this.shown.slots.slice(this.ownSlots.length);
    return runs<Prototype>(inherited, ({ slot }) => slot.owner).map(([owner, slots]) => {
      const items = slots.map(({ slot, signature }) => {
        const name = linked(this.links.toSlot(slot), slot.node.selector);
        return markup`<li title="${signature.text}"${this.views.attributes([slot])}>${name}</li>\n`;
      });
      const title = markup`Inherited from ${linked(this.links.toPrototype(owner), owner.name)}`;
      return this.section(title, slots, markup`<ul class="inherited">\n${items}</ul>\n`);
    });
  }

  private section(title: Content, slots: readonly SlotInterface[], content: Content): Html {
    const attributes = this.views.attributes(slots.map(({ slot }) => slot));
    return markup`<section${attributes}>\n<h2>${title}</h2>\n${content}</section>\n`;
  }

  private names(comment: Comment, slot?: Slot): Names {
    return { ...this.links.namesIn(comment, slot), wiki: (title) => this.options.wiki(this.subject.page, title) };
  }
}

function badge(word: string): Html {
  return markup`<span class="badge">${word}</span>`;
}

function clauseList(clauses: readonly Html[]): Html {
  return markup`<ul class="clauses">${clauses.map((clause) => markup`<li><code>${clause}</code></li>`)}</ul>`;
}

/** Neighbours with one key, together. */
function runs<Key>(slots: readonly SlotInterface[], keyOf: (slot: SlotInterface) => Key): [Key, SlotInterface[]][] {
  const found: [Key, SlotInterface[]][] = [];
  for (const slot of slots) {
    const last = found.at(-1);
    if (last && last[0] === keyOf(slot)) last[1].push(slot);
    else found.push([keyOf(slot), [slot]]);
  }
  return found;
}
