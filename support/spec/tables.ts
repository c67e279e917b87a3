/** Results by chapter, and tables as text. */
import { plural } from "../../compiler/diagnostics/diagnostic";
import { FAILURE_KINDS, type FailureKind } from "../expectations";
import { chapterOf, inReadingOrder } from "./chapters";
import { type Result, type Run, type Status, STATUSES } from "./results";

/** The first row is the heading. */
export type Table = readonly (readonly string[])[];

const count = (results: readonly Result[], status: Status) => results.filter((one) => one.status === status).length;

function byChapter(runs: readonly Run[], cells: (results: readonly Result[]) => string[]): string[][] {
  const chapters = new Set(runs.flatMap(({ results }) => results.map(({ path }) => chapterOf(path))));
  const row = (name: string, isCounted: (result: Result) => boolean) => [
    name,
    ...runs.flatMap(({ results }) => cells(results.filter(isCounted))),
  ];
  const rows = [...chapters]
    .sort(inReadingOrder)
    .map((chapter) => row(chapter, ({ path }) => chapterOf(path) === chapter));
  return [...rows, row("total", () => true)];
}

/** Rounded down, so that only a run with no failure reaches 100%. */
function percentage(results: readonly Result[]): string {
  return `${Math.floor((1000 * count(results, "passed")) / results.length) / 10}%`;
}

export function summaryTable(run: Run): Table {
  const rows = byChapter([run], (results) => [
    ...STATUSES.map((status) => String(count(results, status))),
    percentage(results),
  ]);
  return [[run.compiler, "passed", "failed", "expected failures", "skipped", "score"], ...rows];
}

/** `["3 defects", "1 of dialect"]`. Those of a version 1 file have no kind. */
export function countsByKind(failures: readonly { readonly kind?: FailureKind }[]): string[] {
  return [...FAILURE_KINDS, undefined].flatMap((kind) => {
    const { length } = failures.filter((failure) => failure.kind === kind);
    if (length === 0) return [];
    return kind === "dialect" ? `${length} of dialect` : plural(length, kind ?? "expected failure");
  });
}

/** A column for each compiler, whose cells read `110 of 113 (2 defects, 1 decision)`. */
export function matrixTable(runs: readonly Run[]): Table {
  const cell = (results: readonly Result[]) => {
    if (results.length === 0) return "not run";
    const counted = (status: Status) => (count(results, status) > 0 ? [`${count(results, status)} ${status}`] : []);
    const expected = countsByKind(results.filter(({ status }) => status === "expected failure"));
    const others = [...counted("failed"), ...expected, ...counted("skipped")];
    return `${count(results, "passed")} of ${results.length}${others.length > 0 ? ` (${others.join(", ")})` : ""}`;
  };
  return [["chapter", ...runs.map(({ compiler }) => compiler)], ...byChapter(runs, (results) => [cell(results)])];
}

/** Columns of numbers are aligned to the right. */
function aligned(table: Table): string[][] {
  const columns = table[0].map((_, index) => ({
    width: Math.max(3, ...table.map((row) => row[index].length)),
    isFigure: table.slice(1).every((row) => /^[\d.]+%?$/.test(row[index])),
  }));
  return table.map((row) =>
    columns.map(({ width, isFigure }, index) => (isFigure ? row[index].padStart(width) : row[index].padEnd(width))),
  );
}

export function plainTable(table: Table): string {
  return aligned(table)
    .map((row) => `${row.join("  ").trimEnd()}\n`)
    .join("");
}

export function markdownTable(table: Table): string {
  const [heading, ...rows] = aligned(table.map((row) => row.map((cell) => cell.replaceAll("|", "\\|"))));
  return [heading, heading.map((cell) => "-".repeat(cell.length)), ...rows]
    .map((row) => `| ${row.join(" | ")} |\n`)
    .join("");
}
