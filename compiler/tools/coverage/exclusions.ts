/** `// coverage: ignore` takes a block out of the totals, with all that it holds and the test that leads to it. */
import { positionAt, type Span, textOf } from "../../diagnostics/source";
import type { SourceFile } from "../../syntax/tree";
import type { Range } from "./map";
import { type Region, regionsOf } from "./regions";

export interface Exclusion {
  readonly comment: Span;
  /** Empty if no block or slot starts where the comment says. */
  readonly regions: readonly Region[];
}

const MARK = /^\/\/\s*coverage:\s*ignore\b/;

export function exclusionsOf(file: SourceFile): Exclusion[] {
  const marks = file.comments.filter((comment) => MARK.test(textOf(comment)));
  return marks.map((comment) => ({ comment, regions: regionsMeantBy(comment, file) }));
}

/** As a silencer does, the comment speaks of its own line, or of the next if it stands alone. */
function regionsMeantBy(comment: Span, file: SourceFile): Region[] {
  const { source } = file;
  const { line, column } = positionAt(source, comment.start);
  const isAlone = source.text.slice(comment.start - column + 1, comment.start).trim() === "";
  const isOnLine = ({ start }: Span) => positionAt(source, start).line === line + Number(isAlone);
  const regions = regionsOf(file);
  const slot = file.slots.find(({ span }) => isOnLine(span));
  if (slot) return regions.filter(({ parent, span }) => !parent && holds(slot.span, [span.start, span.end]));
  const outermost = regions.filter(({ span, parent }) => isOnLine(span) && !(parent && isOnLine(parent.span)));
  const last = outermost.findLast(({ kind }) => kind !== "list") ?? outermost.at(-1);
  return last ? [last] : [];
}

export function holds({ start, end }: Span, [from, to]: Range): boolean {
  return start <= from && to <= end;
}

/** Of these decisions, in the order of the text, the one that chooses whether this block runs. */
export function guardOf<Decision extends { readonly range: Range }>(
  { kind, span, parent }: Region,
  decisions: readonly Decision[],
): Decision | undefined {
  if (kind !== "block" || !parent) return undefined;
  const { text } = span.source;
  const earlier = parent.children.filter((sibling) => sibling.span.end <= span.start);
  const isInBranch = (range: Range) =>
    earlier.some(({ span: other }) => holds(other, range) && !/^[\s)}]*$/.test(text.slice(range[1], other.end)));
  // A `;` between the brackets of the siblings ends a statement.
  const gaps = earlier.map(({ span: { end } }, index) => [end, (earlier[index + 1]?.span ?? span).start]);
  const between = [[parent.span.start, (earlier[0]?.span ?? span).start], ...gaps];
  const start = Math.max(...between.map(([from, to]) => lastSemicolon(text, from, to)), parent.span.start);
  return decisions.findLast(({ range }) => start <= range[0] && range[1] <= span.start && !isInBranch(range));
}

function lastSemicolon(text: string, from: number, to: number): number {
  const at = text.slice(from, to).lastIndexOf(";");
  return at < 0 ? 0 : from + at;
}
