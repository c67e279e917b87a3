/** Which comment of a file describes what. The parser keeps comments as bare spans, so their places decide. */
import { positionAt, type Span, textOf } from "../../diagnostics/source";
import type { SlotNode, SourceFile } from "../../syntax/tree";

export interface Comment {
  /** Without the comment signs, and without the indentation that all lines share. */
  readonly lines: readonly string[];
  readonly spans: readonly Span[];
}

export interface FileComments {
  readonly header: Comment;
  readonly slots: ReadonlyMap<SlotNode, Comment>;
  /** The title of the group that a slot stands in. */
  readonly headings: ReadonlyMap<SlotNode, string>;
}

export const NO_COMMENT: Comment = { lines: [], spans: [] };

const DISABLED_SLOT = /^\s*[-+] .*(;|<-)\s*$/;
const known = new WeakMap<SourceFile, FileComments>();

export function commentsOf(file: SourceFile): FileComments {
  const comments = known.get(file) ?? { header: headerComment(file), ...slotComments(file) };
  known.set(file, comments);
  return comments;
}

/** A control character could drive the terminal that shows it. */
export function printable(text: string): string {
  return text.replace(/\t/g, "  ").replace(/(?!\n)\p{Cc}/gu, "?");
}

/** The `comment` slot, then the comments of the header. One above `Section Header` is a licence. */
function headerComment(file: SourceFile): Comment {
  const { header, slots, invariant, source } = file;
  if (!header) return NO_COMMENT;
  const end = (slots[0]?.section.span ?? invariant?.span)?.start ?? source.text.length;
  const notes = runsOf(between(file, header.name.span.end, end))
    .map(toComment)
    .filter(isProse);
  const slot = header.slots.get("comment");
  if (slot?.kind !== "string") return joined(notes);
  const text = printable(Buffer.from(slot.bytes, "latin1").toString(source.encoding)).trim();
  return joined([{ lines: text ? text.split("\n").map((line) => line.trim()) : [], spans: [slot.span] }, ...notes]);
}

function slotComments(file: SourceFile): Omit<FileComments, "header"> {
  const slots = new Map<SlotNode, Comment>();
  const headings = new Map<SlotNode, string>();
  const describe = (slot: SlotNode, comment: Comment) => isProse(comment) && slots.set(slot, comment);
  for (const slot of file.slots) describe(slot, joined(runsOf(innerComments(file, slot)).map(toComment)));
  let heading = "";
  for (const gap of gapsIn(file)) {
    const { previous, next, section } = gap;
    if (section) heading = "";
    for (const run of runsOf(gap.comments)) {
      const comment = toComment(run);
      const first = run[0];
      const last = run[run.length - 1];
      const isBeforeSection = section !== undefined && first.start < section.start;
      const touchesNext = !!next && !isBeforeSection && lineOf(next.span, "start") <= lineOf(last, "end") + 1;
      if (isFramed(run) || (section && lineOf(first, "start") === lineOf(section, "end"))) {
        heading = comment.lines.join(" ").replace(/\s*[.:]$/, "");
      } else if (previous && !slots.has(previous) && trails(first, previous, touchesNext)) {
        if (!section || isBeforeSection) describe(previous, comment);
      } else if (touchesNext && !slots.has(next) && !gap.nextHasTrailer) {
        describe(next, comment);
      }
    }
    if (next && heading) headings.set(next, heading);
  }
  return { slots, headings };
}

/** The text between two slots, before the first, or after the last. */
interface Gap {
  readonly previous: SlotNode | undefined;
  readonly next: SlotNode | undefined;
  /** The title of a section that opens here. */
  readonly section: Span | undefined;
  readonly comments: readonly Span[];
  /** `next` has a comment on its last line, which says more than one above it. */
  readonly nextHasTrailer: boolean;
}

function gapsIn(file: SourceFile): Gap[] {
  return [...file.slots, undefined].map((next, index) => {
    const previous = index > 0 ? file.slots[index - 1] : undefined;
    const section = next && next.section !== previous?.section ? next.section.span : undefined;
    const from = (previous?.span ?? section)?.end ?? Infinity;
    const to = (next?.span ?? file.invariant?.span)?.start ?? Infinity;
    const nextHasTrailer = next !== undefined && hasTrailer(file, index);
    return { previous, next, section, comments: between(file, from, to), nextHasTrailer };
  });
}

/** Those between the signature and the body, except inside the precondition. */
function innerComments(file: SourceFile, { signatureSpan, require, body, span }: SlotNode): Span[] {
  const comments = between(file, signatureSpan.end, body?.span.start ?? span.end);
  return comments.filter(({ start }) => !require || start < require.span.start || start >= require.span.end);
}

/** Between two slots with no blank line, a comment describes the first if that is short, and else the second. */
function trails(comment: Span, { span }: SlotNode, touchesNext: boolean): boolean {
  const gap = lineOf(comment, "start") - lineOf(span, "end");
  return gap === 0 || (gap === 1 && (!touchesNext || lineOf(span, "start") === lineOf(span, "end")));
}

function hasTrailer(file: SourceFile, index: number): boolean {
  const { span } = file.slots[index];
  const [comment] = between(file, span.end, file.slots[index + 1]?.span.start ?? Infinity);
  return comment !== undefined && lineOf(comment, "start") === lineOf(span, "end");
}

/** A title stands between two comment lines that hold no words. */
function isFramed(run: readonly Span[]): boolean {
  const isRule = (span: Span) => /^[\s/*=-]*$/.test(textOf(span));
  return run.length >= 3 && run.length <= 4 && isRule(run[0]) && isRule(run[run.length - 1]);
}

function isProse({ lines }: Comment): boolean {
  return lines.length > 0 && !DISABLED_SLOT.test(lines[0]);
}

function lineOf(span: Span, side: "start" | "end"): number {
  return positionAt(span.source, span[side]).line;
}

function between({ comments }: SourceFile, start: number, end: number): Span[] {
  const firstFrom = (offset: number) => {
    let low = 0;
    let high = comments.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (comments[middle].start < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return comments.slice(firstFrom(start), firstFrom(end));
}

/** Comments on neighbouring lines, with no code between them, are one text. */
function runsOf(comments: readonly Span[]): Span[][] {
  const runs: Span[][] = [];
  comments.forEach((span, index) => {
    const continues =
      index > 0 && /^[ \t]*(\n[ \t]*)?$/.test(span.source.text.slice(comments[index - 1].end, span.start));
    if (continues) runs[runs.length - 1].push(span);
    else runs.push([span]);
  });
  return runs;
}

function toComment(spans: readonly Span[]): Comment {
  const lines = spans.flatMap(linesOf).map((line) => (/^[\s/*=-]*$/.test(line) ? "" : printable(line).trimEnd()));
  const indent = lines.reduce((least, line) => (line ? Math.min(least, line.search(/\S/)) : least), Infinity);
  const kept = lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1);
  return { lines: kept.map((line) => line.slice(indent)), spans };
}

function linesOf(span: Span): string[] {
  const text = textOf(span);
  if (text.startsWith("//")) return [text.replace(/^\/+/, "")];
  return text
    .slice("/*".length, -"*/".length)
    .split("\n")
    .map((line) => line.replace(/^\s*\*?\s*/, " "));
}

function joined(comments: readonly Comment[]): Comment {
  const full = comments.filter(({ lines }) => lines.length > 0);
  return {
    lines: full.flatMap(({ lines }, index) => (index > 0 ? ["", ...lines] : lines)),
    spans: full.flatMap(({ spans }) => spans),
  };
}
