/** Text → tokens. A fault is reported and skipped, so that one run shows them all. */
import type { Diagnostics } from "../diagnostics/diagnostic";
import { LIMITS } from "../diagnostics/limits";
import type { Source, Span } from "../diagnostics/source";
import { type Complain, integerValue, readQuoted } from "./literals";
import type { Token, TokenKind } from "./token";

const SPACE = /[ \t\n\f\v]+/y;
/** Control characters, and the spaces and invisible marks that come with text pasted from a web page. */
const ODD_SPACE = /(?:(?![\0\x91-\x97])\p{Cc}|[\p{Zs}\p{Zl}\p{Zp}\u00ad\u200b-\u200f\u2060\ufeff])+/uy;
const LINE_COMMENT = /\/\/[^\n]*/y;
const WORD = /[A-Za-z_]\w*/y;
// In `12.print` and `12 . print` the dot starts a message; in `12.;` it ends a real.
const REAL = /\d[\d_]*\.(?:\d[\d_]*(?:[Ee][+-]?\d+)?|E[+-]?\d+|(?!\s*[a-z.]))/y;
// In `put 1to 5` a keyword follows the number: no digit and no mark of a base starts as it does.
const INTEGER = /\d+(?=[gi-np-z][a-z_]+\b)|\d\w*/y;
const PUNCTUATION = /:=|\.\.\.|[()[\]{};,.:]/y;
const OPERATOR = /(?:[!@#$%^&<|*+\-=~?>\\]|\/(?![/*]))+/y;
const QUOTED_OPERATOR = /'(?!\\[\\?]')([!@#$%^&<|*+\-=~/?>\\]{2,})'/y;
/** No character is written like these: `' + '`, and `'\'` before an argument. */
const LOOSE_OPERATOR =
  /'(?: +[!@#$%^&<|*+\-=~/?>\\]+ *|[!@#$%^&<|*+\-=~/?>]+ +)'|'\\'(?= +(?:Left|Right|Self|\w+ *:))/y;
const UNCLOSED_OPERATOR = /'[!@#$%^&<|*+\-=~/?>]+(?= +(?:Left|Right|Self|\w+ *:))/y;
/** The first of two tokens that stand with no space between them, as in `showSelf`, `1and` and `Left80`. */
const JOINED =
  /[a-z][a-z\d_]*(?=[A-Z])|(?!\d[\da-fA-F_]*[hbo]\b|[\d_]+d\b)\d+(?=[a-z])|(?:Section|Old|Self|Expanded|Strict|Left|Right)(?=\w)/y;
const EXTERNAL = /`((?:[^`\\]+|\\[^])*)/y;

/** A file with this many is no source at all, and may have millions more. */
const MOST_FAULTS = 100;

const LOOKALIKES: readonly (readonly [RegExp, string])[] = [
  [/[\u201c-\u201f\u00ab\u00bb\x93\x94]/, 'a curly quote: write a straight " instead'],
  [/[\u2018-\u201b\u00b4\x91\x92]/, "a curly quote: write a straight ' instead"],
  [/[\u2010-\u2015\u2212\x96\x97]/, "a dash: write a plain - instead"],
];

export interface Tokens {
  readonly tokens: Token[];
  readonly comments: Span[];
}

export function tokenize(source: Source, diagnostics: Diagnostics, from = 0, to = source.text.length): Tokens {
  return new Lexer(source, diagnostics, false).run(from, to);
}

/** Reads as the reference does, with warnings: words that run together come apart, and stray characters are spaces. */
export function tokenizeForgivingly(source: Source, diagnostics: Diagnostics): Tokens {
  return new Lexer(source, diagnostics, true).run(0, source.text.length);
}

class Lexer {
  readonly tokens: Token[] = [];
  readonly comments: Span[] = [];
  private readonly text: string;
  private start = 0;
  private at = 0;
  private faults = 0;
  private strayEnd = -1;
  private hasOddSpace = false;

  constructor(
    private readonly source: Source,
    private readonly diagnostics: Diagnostics,
    private readonly isForgiving: boolean,
  ) {
    this.text = source.text;
  }

  private readonly complain: Complain = (code, at, message) => {
    if (this.faults++ < MOST_FAULTS) {
      this.diagnostics.report(code, { source: this.source, start: at, end: at + 1 }, message);
    }
  };

  run(from: number, to: number): Tokens {
    this.at = from;
    for (this.skip(SPACE); this.at < to && this.faults < MOST_FAULTS; this.skip(SPACE)) {
      this.start = this.at;
      if (this.tokens.length + this.comments.length >= LIMITS.tokens) {
        this.complain("LIMIT_EXCEEDED", this.at, `a source file is limited to ${LIMITS.tokens} tokens`);
        this.tokens.length = 0;
        break;
      }
      this.readOne(this.text.charAt(this.at));
    }
    if (this.isForgiving && this.at < to) {
      const span = { source: this.source, start: this.at, end: this.at };
      this.diagnostics.report("LIMIT_EXCEEDED", span, `only ${MOST_FAULTS} slips are forgiven`);
    }
    this.start = this.at = this.tokens.at(-1)?.end ?? from;
    this.push("end", "");
    return this;
  }

  private readOne(first: string): void {
    if (this.isForgiving && this.skip(JOINED)) return this.readJoined();
    if (this.skip(WORD)) return this.readWord();
    if (this.skip(PUNCTUATION)) return this.push("punctuation");
    if (this.skip(OPERATOR)) return this.push(["<-", "?="].includes(this.spelling) ? "punctuation" : "operator");
    if (this.skip(LINE_COMMENT)) return this.pushComment();
    if (first === "/") return this.readBlockComment();
    if (this.skip(REAL)) return this.push("real", this.spelling.replaceAll("_", ""));
    if (this.skip(INTEGER)) return this.readInteger();
    if (this.skip(QUOTED_OPERATOR)) return this.push("quoted", this.spelling.slice(1, -1));
    if (this.skip(LOOSE_OPERATOR)) return this.push("quoted", this.spelling.slice(1, -1).trim());
    if (this.isForgiving && this.skip(UNCLOSED_OPERATOR)) return this.readUnclosedOperator();
    if (first === '"' || first === "'") return this.readText(first);
    if (this.skip(EXTERNAL)) return this.readExternal();
    if (this.skip(ODD_SPACE)) return this.warnOfSpace();
    this.rejectCharacter();
  }

  private readJoined(): void {
    this.complain("MISSING_SPACE", this.at, `\`${this.spelling}\` ends here, and what follows is read as another word`);
    if (/^\d/.test(this.spelling)) this.readInteger();
    else this.readWord();
  }

  private readUnclosedOperator(): void {
    this.complain("MISSING_SIGN", this.at, "a `'` is missing here");
    this.push("quoted", this.spelling.slice(1));
  }

  private readWord(): void {
    const word = this.spelling;
    const kind = /^[A-Z][A-Z\d_]*$/.test(word) ? "prototype" : /^[A-Z]/.test(word) ? "keyword" : "identifier";
    if (kind === "identifier" && !/^[a-z][a-z\d_]*$/.test(word)) {
      this.complain("BAD_NAME", this.start, `\`${word}\` must start with a small letter and hold no capital`);
    } else if (word.includes("__")) {
      this.complain("BAD_NAME", this.start, `\`${word}\` holds two underscores in a row`);
    }
    this.push(kind);
  }

  private readInteger(): void {
    const value = integerValue(this.spelling);
    if (value === undefined) this.complain("BAD_NUMBER", this.start, `\`${this.spelling}\` is not a number`);
    else if (value >> 64n) this.complain("BAD_NUMBER", this.start, "this number does not fit in 64 bits");
    this.push("integer", String(value ?? 0));
  }

  private readText(quote: string): void {
    const { bytes, end, isClosed } = readQuoted(this.source, this.start, this.complain);
    this.at = end;
    if (quote === '"') {
      if (!isClosed) this.complain("UNTERMINATED", this.start, "this string is not closed on its line");
      return this.push("string", bytes);
    }
    if (!isClosed || bytes.length !== 1) {
      const problem = isClosed ? `holds ${bytes.length} bytes, not one` : "is not closed";
      this.complain("BAD_CHARACTER_LITERAL", this.start, `this character literal ${problem}`);
    }
    this.push("character", bytes);
  }

  private readExternal(): void {
    const code = this.spelling.slice(1).replaceAll("\\`", "`");
    if (this.text[this.at] === "`") this.at++;
    else this.complain("UNTERMINATED", this.start, "this external is never closed");
    this.push("external", code);
  }

  private readBlockComment(): void {
    const marks = /\/\*|\*\//g;
    marks.lastIndex = this.start;
    let depth = 0;
    for (let mark = marks.exec(this.text); mark; mark = marks.exec(this.text)) {
      depth += mark[0] === "/*" ? 1 : -1;
      if (depth === 0) break;
    }
    if (depth > 0) this.complain("UNTERMINATED", this.start, "this comment is never closed");
    this.at = depth > 0 ? this.text.length : marks.lastIndex;
    this.pushComment();
  }

  /** Once is enough: an editor replaces them all together. */
  private warnOfSpace(): void {
    if (this.hasOddSpace) return;
    this.hasOddSpace = true;
    const kind = /^[\u00a0\u202f]/.test(this.spelling) ? "a no-break space" : "invisible";
    const message = `${this.characterAt(this.start)} is ${kind}, and is taken for an ordinary space`;
    this.complain("ODD_SPACE", this.start, message);
  }

  private rejectCharacter(): void {
    const character = String.fromCodePoint(this.text.codePointAt(this.at) ?? 0);
    const lookalike = LOOKALIKES.find(([pattern]) => pattern.test(character))?.[1];
    const message = `${this.characterAt(this.at)} is ${lookalike ?? "allowed only in comments and literals"}`;
    if (!this.isForgiving || lookalike) this.complain("BAD_CHARACTER", this.at, message);
    else if (this.at > this.strayEnd) this.complain("STRAY_CHARACTER", this.at, `${message}, and is taken for a space`);
    this.strayEnd = this.at += character.length;
  }

  private characterAt(offset: number): string {
    const code = this.text.codePointAt(offset) ?? 0;
    const digits = code.toString(16).toUpperCase();
    const isByte = this.source.encoding === "latin1" && code >= 0x80;
    return isByte ? `the byte 0x${digits}` : `the character U+${digits.padStart(4, "0")}`;
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  private get spelling(): string {
    return this.text.slice(this.start, this.at);
  }

  private push(kind: TokenKind, text = this.spelling): void {
    this.tokens.push({ source: this.source, start: this.start, end: this.at, kind, text });
  }

  private pushComment(): void {
    this.comments.push({ source: this.source, start: this.start, end: this.at });
  }
}
