/** A scenario's program as data, which can be looked into and edited before it is built. */
import { Diagnostics } from "../../compiler/diagnostics/diagnostic";
import { decodeSource, type Span } from "../../compiler/diagnostics/source";
import { tokenize } from "../../compiler/syntax/lexer";
import { type ParsedFile, parseFile } from "../../compiler/syntax/parse";
import type { Token } from "../../compiler/syntax/token";
import type { Expression } from "../../compiler/syntax/tree";
import type { SourceFile } from "../sources";

export interface Program {
  /** All that the scenario has written, Lisaac or not. */
  readonly files: readonly SourceFile[];
  /** The path that the compiler is given. */
  readonly main: string;
  readonly flags: readonly string[];
}

// A background gives many scenarios the same file, and the search for a control reads each many times.
const FILES_KEPT = 200;
const parsed = new Map<string, ParsedFile>();
const tokenized = new WeakMap<ParsedFile, readonly Token[]>();

export function parseText({ path, text }: SourceFile): ParsedFile {
  const key = `${path}\n${text}`;
  const file = parsed.get(key) ?? parseFile(decodeSource(path, Buffer.from(text)));
  if (parsed.size >= FILES_KEPT) parsed.clear();
  parsed.set(key, file);
  return file;
}

export function tokensOf(file: ParsedFile): readonly Token[] {
  const tokens = tokenized.get(file) ?? tokenize(file.source, new Diagnostics()).tokens;
  tokenized.set(file, tokens);
  return tokens;
}

/** The body of `main`, if the main file has one of its own. */
export function mainOf({ files, main }: Program): Expression | undefined {
  const file = files.find(({ path }) => path === main);
  return file && parseText(file).slots.find(({ selector }) => selector === "main")?.body;
}

export function withEdit(program: Program, { source, start, end }: Span, replacement: string): Program {
  const text = source.text.slice(0, start) + replacement + source.text.slice(end);
  return { ...program, files: program.files.map((file) => (file.path === source.path ? { ...file, text } : file)) };
}
