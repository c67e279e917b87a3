/** Turns the names in one prototype's page into links, and reports those that name nothing. */
import { type Source, textOf } from "../../diagnostics/source";
import type { Prototype, Slot } from "../../semantics/prototype";
import { parametersOf } from "../../semantics/signature";
import { type Method, walk } from "../../semantics/typed-tree";
import { exactType } from "../../semantics/types";
import type { Token } from "../../syntax/token";
import { highlight } from "../html/highlight";
import { type Html, markup } from "../html/markup";
import type { Comment } from "../interface/comments";
import { type Excerpt, tokensOf } from "../interface/excerpt";
import { shortName } from "../interface/interface";
import type { Atlas, Subject } from "./atlas";
import type { Names } from "./prose";

/** In `NORTH.GATE`, what follows the folder and what comes before the prototype. */
const FOLDER_END = /^(\.|\.\.\.)[A-Z]/;
const QUALIFIER = /\b([A-Z][A-Z\d_]*(\.|\.\.\.))+$/;
const LONGEST_QUALIFIER = 200;

const NOT_PROTOTYPES = ["SELF", "NULL"];
const LANGUAGE_WORDS = ["value", "export", "import", "default", "main"];

export function anchorOf({ node: { selector } }: Slot): string {
  const spelt = selector.replace(/'(.*)'$/, (_, operator: string) => Buffer.from(operator).toString("hex"));
  return `slot-${spelt.replaceAll(" ", "-")}`;
}

export class Linker {
  private readonly prototype: Prototype;

  constructor(
    private readonly atlas: Atlas,
    private readonly subject: Subject,
  ) {
    this.prototype = subject.prototype;
  }

  toPrototype({ file }: Prototype): string | undefined {
    return this.toSource(file.source);
  }

  toSlot(slot: Slot): string | undefined {
    const page = slot.owner.file === this.prototype.file ? "" : this.toPrototype(slot.owner);
    // A parent slot has no entry of its own.
    const isParent = slot.owner.parents.some(({ node }) => node === slot.node);
    return page === undefined || isParent ? undefined : `${page}#${anchorOf(slot)}`;
  }

  /** A signature or a type. */
  types(excerpt: Excerpt): Html {
    return highlight(excerpt.text, { linkOf: (token) => this.toType(token, excerpt) });
  }

  /** Clauses of a slot's contract, or else of the invariant. The typed tree says which slot each name calls. */
  clauses(clauses: readonly Excerpt[], slot?: Slot): Html[] {
    if (clauses.length === 0) return [];
    const { checker } = this.subject.workspace;
    const method = slot ? checker.method(slot, exactType(this.prototype), []) : checker.invariant(this.prototype);
    const called = method ? calledSlots(method) : new Map<string, Slot>();
    return clauses.map((clause) => {
      const linkOf = (token: Token) => {
        if (token.kind !== "identifier") return this.toType(token, clause);
        const target = called.get(`${clause.owner.file.source.path} ${clause.origins.get(token.start)}`);
        return target && shortName(target) === token.text ? this.toSlot(target) : undefined;
      };
      return highlight(clause.text, { linkOf });
    });
  }

  /** The meaning of the names in a comment of this prototype, or of one of its slots. */
  namesIn(comment: Comment, slot?: Slot): Names {
    const argumentNames = slot ? parametersOf(slot).map(({ name }) => name.text) : [];
    return {
      prototype: (name) => (name.length > 1 && name !== this.prototype.baseName ? this.toName(name) : undefined),
      quoted: (text) => {
        if (argumentNames.includes(text)) return markup`<var>${text}</var>`;
        const [, ownerName, slotName = text] = /^([A-Z][A-Z0-9_]*)\.(\w+)$/.exec(text) ?? [];
        const owners = ownerName ? this.prototypesNamed([ownerName]) : this.neighbours(comment, slot);
        const target = owners.map((owner) => slotNamed(owner, slotName)).find(Boolean);
        if (!target && this.mustResolve(text, slot)) this.reportUnknown(text, comment);
        const link = target ? this.toSlot(target) : this.toName(text);
        return link === undefined ? markup`<code>${text}</code>` : markup`<a href="${link}"><code>${text}</code></a>`;
      },
    };
  }

  /**
   * Whose slots a comment may mean: the prototype's own, those of the types that it names, and those of its children.
   */
  private neighbours(comment: Comment, slot: Slot | undefined): Prototype[] {
    const { source, start, end } = slot?.node.signatureSpan ?? this.prototype.header.name.span;
    const named = tokensOf(source.text.slice(start, end)).filter(({ kind }) => kind === "prototype");
    const mentioned = comment.lines.join(" ").match(/\b[A-Z][A-Z0-9_]+\b/g) ?? [];
    const children = this.atlas.childrenOf(this.prototype).map(({ prototype }) => prototype);
    return [this.prototype, ...this.prototypesNamed([...mentioned, ...named.map(({ text }) => text)]), ...children];
  }

  private prototypesNamed(names: readonly string[]): Prototype[] {
    return names.flatMap((name) => this.subject.workspace.prototype(name) ?? []);
  }

  /** Other quotes hold code or the start of a name, and a generic's header may speak of the slots of its parameters. */
  private mustResolve(name: string, slot: Slot | undefined): boolean {
    const { isIncomplete, args, file } = this.prototype;
    if (!/^[a-z](\w*[a-z\d])?$/.test(name) || isIncomplete || (!slot && args.length > 0)) return false;
    const code = slot ? textOf(slot.node.span) : file.source.text;
    return !LANGUAGE_WORDS.includes(name) && !tokensOf(code).some(({ text }) => text === name);
  }

  /** A comment that is inherited is judged on the page of its own file. */
  private reportUnknown(name: string, { spans }: Comment): void {
    for (const { source, start, end } of spans) {
      const at = source.text.slice(start, end).search(new RegExp(`\`${name}['\`]`));
      if (at < 0 || source !== this.prototype.file.source) continue;
      const message = `\`${name}\` is neither an argument nor a slot of ${this.prototype.baseName} or of a type named here`;
      this.atlas.diagnostics.report("UNKNOWN_QUOTED_NAME", { source, start: start + at, end }, message);
    }
  }

  private toType({ kind, text, start }: Token, { owner, origins }: Excerpt): string | undefined {
    if (kind !== "prototype" || NOT_PROTOTYPES.includes(text) || this.prototype.typeArguments.has(text)) {
      return undefined;
    }
    const { source } = owner.file;
    const { search, universe } = this.subject.workspace;
    const at = origins.get(start) ?? owner.header.name.span.start;
    if (FOLDER_END.test(source.text.slice(at + text.length, at + text.length + LONGEST_QUALIFIER))) return undefined;
    const qualifier = QUALIFIER.exec(source.text.slice(Math.max(0, at - LONGEST_QUALIFIER), at))?.[0] ?? "";
    // A free name such as E is a type parameter of the slot.
    if (!/^[A-Z]\d*$/.test(text) && !universe.load(search.locate(text, "", source)?.key ?? text)) {
      universe.instance(text, [], { source, start: at, end: at + text.length }, this.atlas.diagnostics);
    }
    return this.toName(text, source, qualifier);
  }

  /** A name means the nearest file, so the library means its own even where a program has one of that name. */
  private toName(name: string, writtenIn = this.prototype.file.source, qualifier = ""): string | undefined {
    const { search, universe } = this.subject.workspace;
    const file = universe.load(search.locate(name, qualifier, writtenIn)?.key ?? qualifier + name);
    return file && this.toSource(file.source);
  }

  private toSource(source: Source): string | undefined {
    return this.atlas.link(this.subject.page, source, this.subject.workspace);
  }
}

/** By its whole selector, its operator, or its first keyword. */
function slotNamed(prototype: Prototype, name: string): Slot | undefined {
  const exact = (prototype.lookup(name) ?? prototype.lookup(`infix '${name}'`))?.slot;
  if (exact) return exact;
  for (const { slots } of prototype.ancestors) {
    for (const slot of slots.values()) if (shortName(slot) === name) return slot;
  }
  return undefined;
}

/** The slot that each send of a contract calls, by the file and offset of its name. */
function calledSlots({ require, ensure, snapshots, isInvariant, body }: Method): Map<string, Slot> {
  const called = new Map<string, Slot>();
  for (const root of [require, ensure, isInvariant ? body : undefined, ...snapshots.map(({ value }) => value)]) {
    if (!root) continue;
    walk(root, (node) => {
      const place = `${node.span.source.path} ${node.span.start}`;
      // A conversion or an operator may start at the same place, and is visited before its operand.
      if (node.kind === "send") called.set(place, node.slot);
    });
  }
  return called;
}
