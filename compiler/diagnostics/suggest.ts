/** Guesses at what was meant, to end a message with. */
import { lineText, positionAt, type Span } from "./source";

/** Comparing two names takes the square of their length, and nobody has typed a longer one. */
const LONGEST_NAME = 200;

/** The end of a message that offers the nearest candidate, or "" if none is near. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  if (name.length > LONGEST_NAME) return "";
  let best: string | undefined;
  let bestDistance = Math.max(1, Math.floor(name.length / 3)) + 1;
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) >= bestDistance) continue;
    const distance = editDistance(name, candidate);
    if (distance < bestDistance && distance < name.length) [best, bestDistance] = [candidate, distance];
  }
  return best === undefined ? "" : `; did you mean \`${best}\`?`;
}

/** Counts insertions, deletions, substitutions, and swaps of two neighbours. */
export function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  const at = (row: number, column: number) => rows[row]?.[column] ?? Infinity;
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    rows.push(row);
    for (let j = 1; j <= b.length; j++) {
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(i - 2, j - 2) + 1 : Infinity;
      row.push(Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]), swap));
    }
  }
  return at(a.length, b.length);
}

/**
 * The end of a message, if `next` was read as part of the statement of `previous` but is laid out as one of its own.
 */
export function missingSemicolonHint(previous: Span, next: Span): string {
  const { source } = previous;
  const line = positionAt(source, previous.end).line;
  const nextLine = positionAt(next.source, next.start).line;
  const indentOf = (each: number) => lineText(source, each).search(/\S/);
  const isApart = next.source === source && nextLine > line && indentOf(nextLine) <= indentOf(line);
  return isApart ? `; is a \`;\` missing at the end of line ${line}?` : "";
}
