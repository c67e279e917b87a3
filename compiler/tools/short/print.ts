/** Writes an interface as text between hooks. */
import { textOf } from "../../diagnostics/source";
import type { Prototype } from "../../semantics/prototype";
import { showSection } from "../../semantics/visibility";
import type { TokenKind } from "../../syntax/token";
import { type Excerpt, tokensOf } from "../interface/excerpt";
import type { PrototypeInterface, SlotInterface } from "../interface/interface";
import type { Format } from "./formats";
import { type Face, type Hook, HOOKS } from "./hooks";

const FACES: Partial<Record<TokenKind, Face>> = {
  keyword: "Keyword",
  prototype: "Prototype",
  identifier: "Identifier",
  integer: "Literal",
  real: "Literal",
  character: "Literal",
  string: "Literal",
};

/** In a sorted list neighbours have nothing in common, so it has no groups, and each slot says where it is from. */
export function printInterface(shown: PrototypeInterface, format: Format, isSorted: boolean): string {
  return new Printer(shown.prototype, format, isSorted).all(shown);
}

class Printer {
  constructor(
    private readonly prototype: Prototype,
    private readonly format: Format,
    private readonly isSorted: boolean,
  ) {}

  all(shown: PrototypeInterface): string {
    const { slots, invariant } = shown;
    return [
      this.hook("start"),
      this.header(shown),
      ...slots.map((slot, index) => this.groupTitles(slot, slots[index - 1]) + this.slot(slot)),
      invariant.length > 0 ? this.around("Invariant", this.face("Keyword", "invariant")) : "",
      ...invariant.map(({ text }) => this.around("InvariantClause", this.code(text))),
      this.around("LastName", this.code(this.prototype.name)),
      this.hook("end"),
    ].join("");
  }

  private header({ comment: { lines }, isDeferred, relations }: PrototypeInterface): string {
    const { header, name } = this.prototype;
    const kind =
      header.prefix === "Expanded" ? "expanded" : header.prefix ? "strict" : isDeferred ? "deferred" : "ordinary";
    const comment = lines.map((line) => this.around("HeaderLine", this.prose(line))).join("");
    return [
      this.hook(`${kind}Prototype`),
      this.around("Name", this.code(name)),
      lines.length > 0 ? this.around("HeaderComment", comment) : this.hook("noHeaderComment"),
      ...relations.map(({ word, types }) =>
        this.around("Relation", this.face("Keyword", word) + this.code(` ${types.map(({ text }) => text).join(", ")}`)),
      ),
    ].join("");
  }

  private groupTitles({ slot, heading }: SlotInterface, previous: SlotInterface | undefined): string {
    const isNewOwner = !this.isSorted && slot.owner !== previous?.slot.owner;
    const isNewSection = !previous || isNewOwner || showSection(slot) !== showSection(previous.slot);
    const origin = this.isSorted ? "" : this.origin(slot.owner);
    const section = isNewSection ? this.around("Section", this.code(showSection(slot)) + origin) : "";
    const isNewHeading = !this.isSorted && heading !== undefined && (isNewSection || heading !== previous.heading);
    return section + (isNewHeading ? this.around("Heading", this.face("Prose", heading)) : "");
  }

  private slot({ slot, signature, isDeferred, comment, require, ensure }: SlotInterface): string {
    const deferred = isDeferred ? this.code(" <- ") + this.face("Keyword", "deferred") : "";
    const origin = this.isSorted ? this.origin(slot.owner) : "";
    return [
      this.around("Signature", this.code(signature.text) + deferred + origin),
      ...comment.lines.map((line) => this.around("CommentLine", this.prose(line))),
      this.contract("require", require),
      this.contract("ensure", ensure),
    ].join("");
  }

  private contract(word: string, clauses: readonly Excerpt[]): string {
    if (clauses.length === 0) return "";
    const lines = clauses.map(({ text }) => this.around("Clause", this.code(text)));
    return this.around("Contract", this.face("Keyword", word)) + lines.join("");
  }

  private origin(owner: Prototype): string {
    return owner === this.prototype ? "" : this.format.escape("  // ") + this.face("Prose", `from ${owner.name}`);
  }

  private prose(line: string): string {
    return line === "" ? "" : this.format.escape(" ") + this.face("Prose", line);
  }

  private code(text: string): string {
    let printed = "";
    let end = 0;
    for (const token of tokensOf(text)) {
      const face = FACES[token.kind];
      if (!face) continue;
      printed += this.format.escape(text.slice(end, token.start)) + this.face(face, textOf(token));
      end = token.end;
    }
    return printed + this.format.escape(text.slice(end));
  }

  private face(face: Face, text: string): string {
    return this.around(face, this.format.escape(text));
  }

  private around(part: Enclosed, printed: string): string {
    return this.hook(`before${part}`) + printed + this.hook(`after${part}`);
  }

  private hook(name: Hook): string {
    return this.format.hooks[name] ?? this.format.escape(HOOKS[name].text);
  }
}

/** The parts that have a hook before them and one after. */
type Enclosed<Name = Hook> = Name extends `before${infer Part}` ? Part : never;
