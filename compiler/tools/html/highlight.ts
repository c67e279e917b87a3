/** Colours Lisaac with the compiler's own lexer. Faulty code is shown whole, and coloured as far as it can be. */
import { Diagnostics } from "../../diagnostics/diagnostic";
import { tokenize } from "../../syntax/lexer";
import type { Token, TokenKind } from "../../syntax/token";
import { type Html, markup } from "./markup";

/** A stretch of the text, with what to say of it. */
export interface Mark {
  readonly start: number;
  readonly end: number;
  readonly className: string;
  readonly title?: string;
  /** Its text is not Lisaac, so it has no colour and gives none to what is around it. */
  readonly isOpaque?: boolean;
}

export interface HighlightOptions {
  /** They may nest, and the innermost shows. */
  readonly marks?: readonly Mark[];
  /** Where a token leads, such as a prototype's name to its page. */
  readonly linkOf?: (token: Token) => string | undefined;
}

const CLASSES: Partial<Record<TokenKind, string>> = {
  prototype: "prototype",
  keyword: "keyword",
  integer: "number",
  real: "number",
  character: "string",
  string: "string",
  quoted: "string",
  external: "external",
  operator: "operator",
};

interface Colour {
  readonly start: number;
  readonly end: number;
  readonly className?: string;
  readonly link?: string;
}

/** The inside of a `<pre>` or a `<code>`. */
export function highlight(text: string, options: HighlightOptions = {}): Html {
  return markup`${highlightLines(text, options).map((line, index) => [index > 0 && "\n", line])}`;
}

export function codeBlock(text: string, options: HighlightOptions = {}): Html {
  return markup`<pre><code>${highlight(text, options)}</code></pre>`;
}

/** Each line is whole markup, without its line end. */
export function highlightLines(text: string, { marks = [], linkOf }: HighlightOptions = {}): Html[] {
  const colourAt = innermost(text.length, coloursOf(masked(text, marks), linkOf));
  for (const { start, end, isOpaque } of marks) if (isOpaque) colourAt.fill(undefined, start, end);
  const markAt = innermost(text.length, marks);
  let offset = 0;
  return text.split("\n").map((line) => {
    const start = offset;
    const end = offset + line.length;
    offset = end + 1;
    return markup`${runs(markAt, start, end).map(([mark, from, to]) => {
      const pieces = runs(colourAt, from, to).map(([colour, first, last]) => paint(text.slice(first, last), colour));
      if (!mark) return pieces;
      const title = mark.title !== undefined && markup` title="${mark.title}"`;
      return markup`<span class="${mark.className}"${title}>${pieces}</span>`;
    })}`;
  });
}

function masked(text: string, marks: readonly Mark[]): string {
  const blank = (rest: string, { start, end }: Mark) =>
    rest.slice(0, start) + "x".repeat(end - start) + rest.slice(end);
  return marks.filter(({ isOpaque }) => isOpaque).reduce(blank, text);
}

export function coloursOf(text: string, linkOf?: HighlightOptions["linkOf"]): Colour[] {
  const { tokens, comments } = tokenize({ path: "", text, encoding: "utf8", isLibrary: false }, new Diagnostics());
  return [
    ...comments.map(({ start, end }) => ({ start, end, className: "comment" })),
    ...tokens
      .map((token) => ({ start: token.start, end: token.end, className: CLASSES[token.kind], link: linkOf?.(token) }))
      .filter(({ className, link }) => className ?? link),
  ];
}

function paint(text: string, colour: Colour | undefined): Html {
  if (!colour) return markup`${text}`;
  if (colour.link !== undefined) return markup`<a class="${colour.className}" href="${colour.link}">${text}</a>`;
  return markup`<span class="${colour.className}">${text}</span>`;
}

/** For each character, the shortest range that holds it. */
function innermost<Range extends Colour>(length: number, ranges: readonly Range[]): (Range | undefined)[] {
  const owners = new Array<Range | undefined>(length).fill(undefined);
  for (const range of [...ranges].sort((a, b) => b.end - b.start - (a.end - a.start))) {
    owners.fill(range, range.start, range.end);
  }
  return owners;
}

function runs<Owner>(owners: readonly Owner[], start: number, end: number): [Owner | undefined, number, number][] {
  const found: [Owner | undefined, number, number][] = [];
  for (let from = start, at = start + 1; at <= end; at++) {
    if (at < end && owners[at] === owners[from]) continue;
    found.push([owners[from], from, at]);
    from = at;
  }
  return found;
}
