/** Does the grammar derive a text? This follows the grammar alone, and shares nothing with the compiler's parser. */
import { definitionOf, type Grammar, type Part, tokenKinds } from "./notation";

interface Token {
  readonly text: string;
  readonly kinds: readonly string[];
}

/** Characters or tokens. */
interface Input {
  readonly length: number;
  /** Where a part that is a single item ends, or -1 if it does not match. Undefined for any other part. */
  end(part: Part, at: number): number | undefined;
}

/** Finds every place where a part can end, so an ambiguous grammar needs no backtracking. */
function matcher(grammar: Grammar, input: Input): (name: string, at: number) => readonly number[] {
  const known = new Map<string, (readonly number[])[]>();
  const endsOfName = (name: string, at: number): readonly number[] => {
    const byPlace = known.get(name) ?? [];
    known.set(name, byPlace);
    return (byPlace[at] ??= ends(definitionOf(grammar, name), at));
  };
  const union = <Item>(items: readonly Item[], of: (item: Item) => readonly number[]) =>
    items.length === 1 ? of(items[0]) : [...new Set(items.flatMap(of))];
  const ends = (part: Part, at: number): readonly number[] => {
    const end = input.end(part, at);
    if (end !== undefined) return end < 0 ? [] : [end];
    switch (part.kind) {
      case "name":
        return endsOfName(part.name, at);
      case "choice":
        return union(part.parts, (each) => ends(each, at));
      case "sequence": {
        let places: readonly number[] = [at];
        for (const each of part.parts) if (places.length > 0) places = union(places, (place) => ends(each, place));
        return places;
      }
      case "optional":
        return [at, ...ends(part.part, at)];
      case "repeated": {
        const places = new Set([at]);
        for (const place of places) for (const next of ends(part.part, place)) places.add(next);
        return [...places];
      }
      case "not":
        return ends(part.part, at).length > 0 ? [] : [at];
      default:
        return at < input.length ? [at + 1] : [];
    }
  };
  return endsOfName;
}

function characters(text: string): Input {
  const end = (part: Part, at: number) => {
    if (part.kind === "text") return text.startsWith(part.text, at) ? at + part.text.length : -1;
    if (part.kind === "range") return text[at] >= part.first && text[at] <= part.last ? at + 1 : -1;
    return undefined;
  };
  return { length: text.length, end };
}

export class Recogniser {
  private readonly kinds: readonly string[];
  /** Lines recur from one program to the next. */
  private readonly lines = new Map<string, Token[] | undefined>();

  constructor(private readonly grammar: Grammar) {
    this.kinds = tokenKinds(grammar);
  }

  derives(start: string, text: string): boolean {
    const tokens = this.tokensByLine(text) ?? this.tokensOf(text);
    if (!tokens) return false;
    const end = (part: Part, at: number) => {
      if (part.kind === "text") return tokens[at]?.text === part.text ? at + 1 : -1;
      if (part.kind !== "name" || !this.kinds.includes(part.name)) return undefined;
      return tokens[at]?.kinds.includes(part.name) ? at + 1 : -1;
    };
    return matcher(this.grammar, { length: tokens.length, end })(start, 0).includes(tokens.length);
  }

  /** Undefined if some part of the text is no token. */
  tokensOf(text: string): Token[] | undefined {
    const ends = matcher(this.grammar, characters(text));
    const tokens: Token[] = [];
    for (let at = 0; at < text.length;) {
      const end = Math.max(at, ...ends("spacing", at), ...ends("token", at));
      if (end === at) return undefined;
      const kinds = this.kinds.filter((kind) => ends(kind, at).includes(end));
      if (kinds.length > 0) tokens.push({ text: text.slice(at, end), kinds });
      at = end;
    }
    return tokens;
  }

  /** The same, only faster, for a text in which nothing reaches across a line end. */
  private tokensByLine(text: string): Token[] | undefined {
    if (/\/\*|`|\\\s|\.\s*\n/.test(text)) return undefined;
    const lines = text.split("\n").map((line) => {
      if (!this.lines.has(line)) this.lines.set(line, this.tokensOf(line));
      return this.lines.get(line);
    });
    return lines.every((line) => line !== undefined) ? lines.flat() : undefined;
  }
}
