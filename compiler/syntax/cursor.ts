import type { Code } from "../diagnostics/catalogue";
import type { Diagnostics } from "../diagnostics/diagnostic";
import { LIMITS } from "../diagnostics/limits";
import { joinSpans, positionAt, type Span, textOf } from "../diagnostics/source";
import { missingSemicolonHint } from "../diagnostics/suggest";
import type { Token, TokenKind } from "./token";
import type { Group, Name } from "./tree";

/** Unwinds the parser to the nearest place where it can go on. The fault is already reported. */
export class SyntaxFault extends Error {}

export const OPENERS = ["(", "{", "["];
export const CLOSERS = [")", "}", "]"];
const SYMBOL_KINDS: ReadonlySet<TokenKind> = new Set(["punctuation", "operator", "keyword"]);
const KEYWORD = /^(Section|Self|Old|Result(_\d+)?|Expanded|Strict|Separate|Left|Right)$/;

/** The parser's place in the tokens. */
export class Cursor {
  index = 0;
  /** How many lists, blocks and types are open. */
  depth = 0;
  readonly groups: Group[] = [];
  /** The token that starts the slot being read. */
  slotStart: Span | undefined;
  /** The last place in this statement where a message went on with a new line, as if a `;` had been forgotten. */
  lineBreak: readonly [before: Span, after: Span] | undefined;
  /** The slot being read lacked its last bracket, so it is no news that it lacks its `;` too. */
  isBracketSupplied = false;
  /** A project file's grammar is so small that more signs can be supplied. */
  isProject = false;
  /** For each kind of bracket, how many more the file opens than it closes, less those that were supplied. */
  private unclosed: number[] | undefined;
  private readonly end: Token;

  constructor(
    private readonly tokens: Token[],
    readonly diagnostics: Diagnostics,
    /** Types and contracts hold each other. This spares their parsers from importing each other. */
    readonly parseContract: (tokens: Cursor) => Group | undefined,
  ) {
    const end = tokens.at(-1);
    if (!end) throw new Error("the lexer ends every text with a token");
    this.end = end;
  }

  peek(ahead = 0): Token {
    return this.tokens[this.index + ahead] ?? this.end;
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== "end") this.index++;
    return token;
  }

  /** Is this punctuation, operator or keyword there? A literal with the same text is not. */
  at(symbol: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.text === symbol && SYMBOL_KINDS.has(token.kind);
  }

  atKind(kind: TokenKind, ahead = 0): boolean {
    return this.peek(ahead).kind === kind;
  }

  /** Is a "+" or a "-" there, as at the start of a slot or a local? */
  atStyle(): boolean {
    return this.at("+") || this.at("-");
  }

  accept(symbol: string): boolean {
    const found = this.at(symbol);
    if (found) this.index++;
    return found;
  }

  expect(symbol: string): Token {
    return this.at(symbol) ? this.next() : this.expected(`\`${symbol}\``);
  }

  name(kind: TokenKind, description: string): Name {
    const token = this.atKind(kind) ? this.next() : this.expected(description);
    return { text: token.text, span: token };
  }

  /** Ends a declaration. The ";" is supplied if what follows leaves no doubt. */
  expectSemicolon(canRepair: boolean): void {
    if (this.accept(";")) return;
    if (!canRepair) this.expected("`;`");
    this.supply(";");
  }

  /** The ":" before a type. */
  acceptColon(): boolean {
    const isLacking = this.isProject && this.atKind("prototype");
    if (isLacking) this.supply(":");
    return isLacking || this.accept(":");
  }

  /** Ends a type or a declaration in brackets. The bracket is supplied if the file lacks it and the text cannot go on. */
  expectCloser(closer: string): void {
    const hasEnded = [";", ":", ":=", "<-", "?=", ...CLOSERS].some((symbol) => symbol !== closer && this.at(symbol));
    if (!hasEnded || !this.supplyIfLacking(closer)) this.expect(closer);
  }

  /** Supplies a closing bracket if the file has too few of this kind, and too many of none. */
  supplyIfLacking(closer: string): boolean {
    const unclosed = this.countUnclosed();
    const kind = CLOSERS.indexOf(closer);
    if (unclosed[kind] <= 0 || unclosed.some((count) => count < 0)) return false;
    unclosed[kind]--;
    this.supply(closer);
    return true;
  }

  /** Goes on as if the symbol stood after the last token, with a warning. */
  supply(symbol: string): void {
    const last = this.peek(-1);
    const code = symbol === ";" ? "MISSING_SEMICOLON" : "MISSING_SIGN";
    this.diagnostics.report(code, { ...last, start: last.end }, `a \`${symbol}\` is missing here`);
  }

  /** Operators are read greedily, so in `- off:BOOLEAN <-!on` the sign is still to be cut from the `!`. */
  detachSign(ahead = 0): void {
    const token = this.peek(ahead);
    if (token.kind !== "operator" || !/^(<-|\?=)/.test(token.text)) return;
    const cut = token.start + 2;
    const sign: Token = { ...token, kind: "punctuation", end: cut, text: token.text.slice(0, 2) };
    this.tokens.splice(this.index + ahead, 1, sign, { ...token, start: cut, text: token.text.slice(2) });
  }

  separated<Item>(parse: () => Item): Item[] {
    const items = [parse()];
    while (this.accept(",")) items.push(parse());
    return items;
  }

  nested<Result>(parse: () => Result): Result {
    if (this.depth >= LIMITS.nesting) {
      this.diagnostics.report("LIMIT_EXCEEDED", this.peek(), `nesting is limited to ${LIMITS.nesting} levels`);
      this.giveUp();
      throw new SyntaxFault();
    }
    this.depth++;
    try {
      return parse();
    } finally {
      this.depth--;
    }
  }

  /** Then nobody can tell where anything after a fault belongs. */
  get isUnbalanced(): boolean {
    return this.countUnclosed().reduce((sum, count) => sum + count) !== 0;
  }

  /** From `first` to the last token that was read. */
  spanFrom(first: Span): Span {
    return joinSpans(first, this.peek(-1));
  }

  startsLine(): boolean {
    const { source, start } = this.peek();
    return this.index === 0 || source.text.slice(this.peek(-1).end, start).includes("\n");
  }

  /** Does a line start here that is indented no deeper than `other`? */
  startsLineLeftOf(other: Span): boolean {
    const columnOf = ({ source, start }: Span) => positionAt(source, start).column;
    return this.startsLine() && columnOf(this.peek()) <= columnOf(other);
  }

  /** Call this before a message takes one more keyword or argument. */
  noteLineBreak(): void {
    if (this.startsLine()) this.lineBreak = [this.peek(-1), this.peek()];
  }

  expected(what: string, hint = ""): never {
    const token = this.peek();
    const found = token.kind === "end" ? "the end of the file" : `\`${textOf(token).split("\n")[0]?.slice(0, 40)}\``;
    if (token.kind === "keyword" && !KEYWORD.test(token.text)) {
      this.fail("BAD_NAME", token, `${found} is no keyword: write a slot in small letters, a prototype in capitals`);
    }
    this.fail("UNEXPECTED_TOKEN", token, `expected ${what}, found ${found}`, hint);
  }

  fail(code: Code, span: Span, message: string, hint = ""): never {
    const likelierHint = this.lineBreak && missingSemicolonHint(...this.lineBreak);
    this.diagnostics.report(code, span, message + (likelierHint || hint));
    if (this.isUnbalanced) this.giveUp();
    throw new SyntaxFault();
  }

  private countUnclosed(): number[] {
    const count = (bracket: string) =>
      this.tokens.filter(({ kind, text }) => kind === "punctuation" && text === bracket).length;
    return (this.unclosed ??= OPENERS.map((opener, kind) => count(opener) - count(CLOSERS[kind])));
  }

  private giveUp(): void {
    this.index = this.tokens.length - 1;
  }
}
