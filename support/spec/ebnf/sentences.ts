/** Random texts from the grammar. A `!` is not heeded here, so a text counts only once it is recognised. */
import type { Random } from "../../../fuzz/random";
import { definitionOf, type Grammar, type Part, tokenKinds } from "./notation";

const ANY_CHARACTER = "aZ0 +(;";

export class Sentences {
  /** The productions that the last sentence went through. */
  used = new Set<string>();
  private readonly kinds: readonly string[];
  /** For each production, the least depth of productions in which it can come to an end. */
  private readonly depths = new Map<string, number>();

  constructor(
    private readonly grammar: Grammar,
    private readonly random: Random,
  ) {
    this.kinds = tokenKinds(grammar);
    for (let round = 0; round < grammar.productions.size; round++) {
      for (const { name, definition } of grammar.productions.values()) {
        this.depths.set(name, 1 + this.depthOf(definition));
      }
    }
  }

  sentence(start: string, depth: number): string {
    this.used = new Set();
    return this.expand({ kind: "name", name: start }, depth, false);
  }

  private depthOf(part: Part): number {
    if (part.kind === "name") return this.depths.get(part.name) ?? Infinity;
    if (part.kind !== "sequence" && part.kind !== "choice") return 0;
    const depths = part.parts.map((each) => this.depthOf(each));
    return part.kind === "choice" ? Math.min(...depths) : Math.max(0, ...depths);
  }

  private expand(part: Part, depth: number, isInToken: boolean): string {
    const { random } = this;
    const fits = (each: Part) => this.depthOf(each) <= depth;
    const expandAll = (parts: readonly Part[]) => parts.map((each) => this.expand(each, depth, isInToken)).join("");
    switch (part.kind) {
      case "text":
        return isInToken ? part.text : `${part.text} `;
      case "range": {
        const [first, last] = [part.first, part.last].map((each) => each.charCodeAt(0));
        return String.fromCharCode(first + random.below(last - first + 1));
      }
      case "any":
        return random.pick([...ANY_CHARACTER]);
      case "not":
        return "";
      case "name": {
        this.used.add(part.name);
        const definition = definitionOf(this.grammar, part.name);
        if (isInToken || !this.kinds.includes(part.name)) return this.expand(definition, depth - 1, isInToken);
        return (
          this.expand(definition, 6, true) +
          (part.name !== "identifier" && random.chance(4) ? ` ${this.spacing()}\n` : " ")
        );
      }
      case "sequence":
        return expandAll(part.parts);
      case "choice": {
        const least = this.depthOf(part);
        return expandAll([random.pick(part.parts.filter((each) => fits(each) || this.depthOf(each) === least))]);
      }
      case "optional":
        return fits(part.part) && random.chance(45) ? expandAll([part.part]) : "";
      case "repeated":
        return fits(part.part) && random.chance(45) ? expandAll(random.several(1, 2, () => part.part)) : "";
    }
  }

  private spacing(): string {
    return this.expand({ kind: "name", name: "spacing" }, 4, true);
  }
}
