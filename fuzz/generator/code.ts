/** Generated Lisaac, as a tree of text that knows enough about itself to be shrunk. */

/** A type as it is written, or one of the sorts of code that have no value. */
export type Sort = string;

/** Ends the name of each prototype, so that many programs can share one build. */
export const SUFFIX = "§";

export const INTEGER = "INTEGER";
export const BOOLEAN = "BOOLEAN";
export const POINT = `POINT${SUFFIX}`;
export const NODE = `NODE${SUFFIX}`;
export const MAIN = `MAIN${SUFFIX}`;
export const GUARD = `GUARD${SUFFIX}`;
export const THUNK = "{INTEGER}";
export const FUNCTION = "{INTEGER; INTEGER}";
export const PAIR = "(INTEGER, INTEGER)";
export const STATEMENT = "statement";

export type Piece = string | number | Code | readonly Piece[];

export interface Code {
  /** Code of one sort can stand for other code of that sort. */
  readonly sort?: Sort;
  parts: (string | Code)[];
  /** The least text that can take its place. It is empty for code that can be left out. */
  readonly simplest?: string;
  /** The name of the slot or the local that it declares. */
  readonly declares?: string;
}

export interface PrototypeCode {
  /** With `Expanded`, if it is so. */
  readonly name: string;
  /** Its sections of parents. */
  readonly parents: Code;
  readonly slots: Code;
  readonly invariant: Code;
}

export interface ProgramCode {
  /** MAIN comes first. */
  readonly prototypes: readonly PrototypeCode[];
  /** The locals and statements of `main`. */
  readonly main: Code;
}

const SIMPLEST = new Map([
  [BOOLEAN, "TRUE"],
  [POINT, `( + blank:${POINT}; blank )`],
  [NODE, NODE],
  [THUNK, "{ 1 }"],
  [FUNCTION, "{ any:INTEGER; 1 }"],
  [PAIR, "(1, 2)"],
  [STATEMENT, ""],
]);

function flat(piece: Piece): (string | Code)[] {
  if (Array.isArray(piece)) return piece.flatMap(flat);
  return [typeof piece === "number" ? String(piece) : (piece as string | Code)];
}

function templated(fields: Omit<Code, "parts">) {
  return (texts: TemplateStringsArray, ...pieces: Piece[]): Code => {
    return { ...fields, parts: texts.flatMap((each, index) => [each, ...flat(pieces[index] ?? [])]) };
  };
}

/** Text that is only a part of something. */
export const text = templated({});

/** Text that may be left out, such as a contract. */
export const optional = templated({ simplest: "" });

export const code = (sort: Sort) => templated({ sort, simplest: SIMPLEST.get(sort) ?? "1" });

export const statement = code(STATEMENT);

export const declaration = (name: string) => templated({ simplest: "", declares: name });

export function joined(pieces: readonly Piece[], separator = " "): Code {
  return text`${pieces.flatMap((piece, index) => (index > 0 ? [separator, piece] : [piece]))}`;
}

export function textOf({ parts }: Code): string {
  return parts.map((part) => (typeof part === "string" ? part : textOf(part))).join("");
}

export function childrenOf({ parts }: Code): Code[] {
  return parts.filter((part) => typeof part !== "string");
}
