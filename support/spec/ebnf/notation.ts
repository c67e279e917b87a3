/** Reads features/grammar.ebnf, which explains its own notation. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { FEATURES_FOLDER } from "../../scenario";

export type Part =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "range"; readonly first: string; readonly last: string }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "any" }
  | { readonly kind: "sequence" | "choice"; readonly parts: readonly Part[] }
  | { readonly kind: "optional" | "repeated" | "not"; readonly part: Part };

export interface Production {
  readonly name: string;
  /** As it is written, from its name to its semicolon. */
  readonly text: string;
  readonly comment: string;
  readonly definition: Part;
  /** The productions that it names. */
  readonly uses: readonly string[];
}

export interface GrammarSection {
  readonly title: string;
  readonly paragraphs: string[];
  readonly productions: Production[];
}

export interface Grammar {
  readonly sections: readonly GrammarSection[];
  readonly productions: ReadonlyMap<string, Production>;
}

/** Quoted text, a name, or a sign. */
export const SYMBOL = /"(?:[^"\\]|\\.)*"|'"'|[a-z][a-z-]*|\.\.|\S/g;

export function readGrammar(text = readFileSync(join(FEATURES_FOLDER, "grammar.ebnf"), "utf8")): Grammar {
  const sections: GrammarSection[] = [];
  for (const paragraph of text.trim().split(/\r?\n\s*\n/)) {
    const lines = paragraph.split(/\r?\n/);
    const comment = lines.flatMap((line) => /^\/\/ ?(.*)/.exec(line)?.[1] ?? []).join(" ");
    const written = lines.filter((line) => !line.startsWith("//")).join("\n");
    if (written.startsWith("# ")) sections.push({ title: written.slice(2), paragraphs: [], productions: [] });
    else if (written === "") sections.at(-1)?.paragraphs.push(comment);
    else sections.at(-1)?.productions.push(parseProduction(written, comment));
  }
  const all = sections.flatMap(({ productions }) => productions);
  return { sections, productions: new Map(all.map((production) => [production.name, production])) };
}

function parseProduction(text: string, comment: string): Production {
  const symbols = [...(text.match(SYMBOL) ?? [])];
  const name = symbols.shift() ?? "";
  const uses = new Set<string>();
  const accept = (symbol: string) => symbols[0] === symbol && symbols.shift() !== undefined;
  const expect = (symbol: string) => {
    if (!accept(symbol)) throw new Error(`grammar.ebnf: in ${name}, expected ${symbol} before ${symbols[0]}`);
  };
  const choiceBefore = (closer: string): Part => {
    const parts = [sequence()];
    while (accept("|")) parts.push(sequence());
    expect(closer);
    return parts.length === 1 ? parts[0] : { kind: "choice", parts };
  };
  const sequence = (): Part => {
    const parts: Part[] = [];
    while (/^[a-z"'([{!]/.test(symbols[0] ?? "")) parts.push(part());
    return parts.length === 1 ? parts[0] : { kind: "sequence", parts };
  };
  const part = (): Part => {
    if (accept("(")) return choiceBefore(")");
    if (accept("[")) return { kind: "optional", part: choiceBefore("]") };
    if (accept("{")) return { kind: "repeated", part: choiceBefore("}") };
    if (accept("!")) return { kind: "not", part: part() };
    if (accept("any")) return { kind: "any" };
    const symbol = symbols.shift() ?? "";
    if (/^[a-z]/.test(symbol)) return (uses.add(symbol), { kind: "name", name: symbol });
    const first = unquoted(symbol);
    return accept("..")
      ? { kind: "range", first, last: unquoted(symbols.shift() ?? "") }
      : { kind: "text", text: first };
  };
  expect("=");
  const definition = choiceBefore(";");
  return { name, text, comment, definition, uses: [...uses] };
}

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t", f: "\f", v: "\v" };

function unquoted(symbol: string): string {
  return symbol.slice(1, -1).replace(/\\(.)/g, (_, letter: string) => ESCAPES[letter] ?? letter);
}

export function definitionOf({ productions }: Grammar, name: string): Part {
  const production = productions.get(name);
  if (!production) throw new Error(`grammar.ebnf has no production ${name}`);
  return production.definition;
}

/** The productions that are tokens. Those of the later sections take them whole. */
export function tokenKinds({ productions }: Grammar): readonly string[] {
  return productions.get("token")?.uses ?? [];
}
