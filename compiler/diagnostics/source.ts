/** Source texts and places in them. */
import { isUtf8 } from "node:buffer";

export type Encoding = "utf8" | "latin1";

export interface Source {
  /** The path as messages show it. */
  readonly path: string;
  /** The decoded text, with "\n" for every line end. */
  readonly text: string;
  /** The encoding in which its literals reach the program. */
  readonly encoding: Encoding;
  readonly isLibrary: boolean;
}

export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Reads a text file however it was saved: UTF-8 or UTF-16, with or without a byte-order mark, or else Latin-1. */
function decodeText(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const finish = (text: string, encoding: Encoding) => ({ text: text.replace(/\r\n?/g, "\n"), encoding });
  const wide = wideEncodingOf(bytes);
  if (wide) return finish(new TextDecoder(wide).decode(bytes), "utf8");
  if (isUtf8(bytes)) return finish(new TextDecoder().decode(bytes), "utf8");
  // An editor may put its mark before a text that it does not convert.
  const latin1 = Buffer.from(bytes).toString("latin1");
  return finish(latin1.replace(/^\xef\xbb\xbf/, ""), "latin1");
}

/** For a file that has no literals whose bytes matter. One comment saved as Latin-1 leaves the other lines UTF-8. */
export function readableText(bytes: Uint8Array): string {
  const { text, encoding } = decodeText(bytes);
  return encoding === "utf8" ? text : text.split("\n").map(textOfBytes).join("\n");
}

/** `bytes` has one unit for each byte. They are read as UTF-8 if they can be, or else as Latin-1. */
export function textOfBytes(bytes: string): string {
  const buffer = Buffer.from(bytes, "latin1");
  return isUtf8(buffer) ? buffer.toString() : bytes;
}

/** Without a mark, UTF-16 shows in the zero byte of the first character, which is ASCII in every format we read. */
function wideEncodingOf([first, second]: Uint8Array): string | undefined {
  if (second === undefined) return undefined;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return undefined;
}

export function decodeSource(path: string, bytes: Uint8Array, isLibrary = false): Source {
  return { path, isLibrary, ...decodeText(bytes) };
}

export function joinSpans(first: Span, last: Span): Span {
  return { source: first.source, start: first.start, end: last.end };
}

export function textOf(span: Span): string {
  return span.source.text.slice(span.start, span.end);
}

const lineStartsBySource = new WeakMap<Source, number[]>();

function lineStarts(source: Source): number[] {
  let starts = lineStartsBySource.get(source);
  if (!starts) {
    starts = [0];
    for (let at = source.text.indexOf("\n"); at >= 0; at = source.text.indexOf("\n", at + 1)) starts.push(at + 1);
    lineStartsBySource.set(source, starts);
  }
  return starts;
}

/** Lines and columns count from 1. */
export function positionAt(source: Source, offset: number): Position {
  const starts = lineStarts(source);
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
}

export function lineText(source: Source, line: number): string {
  const starts = lineStarts(source);
  return source.text.slice(starts[line - 1], (starts[line] ?? source.text.length + 1) - 1);
}

/** `file:line:column` */
export function placeOf(span: Span): string {
  const { line, column } = positionAt(span.source, span.start);
  return `${span.source.path}:${line}:${column}`;
}
