/** Finds the rules of the specification that concern a slot of the library. */
import { textOf } from "../../diagnostics/source";
import type { Prototype, Slot } from "../../semantics/prototype";
import { tokensOf } from "../interface/excerpt";
import { shortName } from "../interface/interface";

export interface LibraryRule {
  readonly id: string;
  readonly title: string;
  /** Its page in the book, where its id is its anchor. */
  readonly page: string;
  /** The Lisaac of its scenarios, without their background. */
  readonly code: string;
  /** The prototypes that its `@library-` tags cite. */
  readonly tagged: readonly string[];
  /** The words in capitals in its code and background. */
  readonly named: readonly string[];
}

export interface Specification {
  readonly rules: readonly LibraryRule[];
  writeBook(folder: string): void;
}

const MOST_RULES = 3;

export class RuleIndex {
  /** For each name or operator, the rules whose code has it, and how often. */
  private readonly uses = new Map<string, Map<LibraryRule, number>>();

  constructor(
    private readonly rules: readonly LibraryRule[],
    private readonly prototypeNamed: (name: string) => Prototype | undefined,
  ) {
    for (const rule of rules) {
      const words = tokensOf(rule.code).filter(({ kind }) => kind === "identifier" || kind === "operator");
      for (const word of words.map(textOf)) {
        const counts = this.uses.get(word) ?? new Map<LibraryRule, number>();
        this.uses.set(word, counts.set(rule, (counts.get(rule) ?? 0) + 1));
      }
    }
  }

  /** Of the rules that use the slot's name on a prototype that has the slot, those that are most clearly about it. */
  rulesOf(slot: Slot): LibraryRule[] {
    const { kind } = slot.node.section;
    if (!slot.owner.file.source.isLibrary || kind !== "Public") return [];
    const name = shortName(slot);
    const keywords = slot.node.selector.endsWith("'") ? [] : slot.node.selector.split(" ");
    const counts = this.uses.get(name) ?? new Map<LibraryRule, number>();
    const using = [...counts.keys()]
      .filter((rule) => keywords.every((keyword) => this.uses.get(keyword)?.has(rule)))
      .sort((a, b) => (counts.get(b) ?? 0) - (counts.get(a) ?? 0));
    const citing = using.filter(({ tagged }) => tagged.some((each) => this.shares(each, slot)));
    const related = using.filter((rule) => citing.includes(rule) || rule.named.some((each) => this.shares(each, slot)));
    const isTitled = ({ title }: LibraryRule) => title.split(/[\s`,;:()]+/).includes(name);
    const citesOwner = ({ tagged }: LibraryRule) => tagged.includes(slot.owner.baseName);
    const choices = [citing.filter(isTitled), related.filter(isTitled), citing.filter(citesOwner), citing, related];
    // No scenario names a slot that only the compiler or the library sends, such as a conversion.
    const lastResorts = () => [using.filter(isTitled), this.rules.filter(citesOwner)];
    const isSome = (rules: readonly LibraryRule[]) => rules.length > 0;
    return (choices.find(isSome) ?? lastResorts().find(isSome) ?? []).slice(0, MOST_RULES);
  }

  /** Has the prototype of this name that slot, one that redefines it, or one that it redefines? */
  private shares(name: string, { owner, node }: Slot): boolean {
    const other = this.prototypeNamed(name);
    if (!other?.lookup(node.selector)) return false;
    return other.hasAncestorNamed(owner.baseName) || owner.hasAncestorNamed(name);
  }
}
