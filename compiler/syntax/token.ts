import type { Span } from "../diagnostics/source";

export type TokenKind =
  | "identifier"
  /** A name in capitals. */
  | "prototype"
  /** A capitalised word: Section, Self, Expanded... */
  | "keyword"
  | "integer"
  | "real"
  | "character"
  | "string"
  | "external"
  | "operator"
  /** An operator of several characters between quotes. One of a single character reads as a "character". */
  | "quoted"
  /** Brackets, separators and the three assignment signs. */
  | "punctuation"
  | "end";

export interface Token extends Span {
  readonly kind: TokenKind;
  /** For a literal, its value: a number's decimal digits, or the bytes of a string or a character. */
  readonly text: string;
}
