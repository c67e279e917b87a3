/** The report for a terminal. */
import { plural } from "../../diagnostics/diagnostic";
import { placeOf } from "../../diagnostics/source";
import {
  asidesOf,
  gapsOf,
  type Measure,
  MEASURE_OF_GAP,
  MEASURES,
  quote,
  type Ratio,
  showPercent,
  showRegion,
  showVector,
  totalsOf,
} from "./findings";
import type { Range } from "./map";
import type { Coverage } from "./merge";
import type { FileCoverage } from "./summary";

export interface TextOptions {
  /** Only the totals. */
  readonly summary?: boolean;
  /** Also the pair that shows each covered condition's effect. */
  readonly pairs?: boolean;
  /** Also the totals of each file. */
  readonly files?: boolean;
  /** List only what this measure lacks. */
  readonly only?: Measure;
}

export function textReport({ files, runCount }: Coverage, options: TextOptions): string {
  const { summary, pairs, only } = options;
  const totals = totalsOf(files);
  const asides = asidesOf(files);
  const head = MEASURES.map((measure) => {
    const ratio = totals[measure];
    const percent = ratio.total > 0 ? ` (${showPercent(ratio)})` : "";
    const note = asides[measure].map((aside) => `, ${aside}`).join("");
    return `${measure} ${ratio.covered}/${ratio.total}${percent}${note}`;
  });
  const sections = [[...head, `from ${plural(runCount, "run")} and ${plural(files.length, "file")}`]];
  if (options.files) sections.push(fileTable(files));
  const addSection = (title: string, linesOf: (file: FileCoverage) => string[]) => {
    const lines = summary ? [] : files.flatMap(linesOf);
    if (lines.length > 0) sections.push([title, ...lines]);
  };
  addSection("Not covered:", (file) => gapLines(file, only));
  addSection("Excluded:", exclusionLines);
  if (pairs) addSection("Pairs:", pairLines);
  if (!only) addSection("Ran with no contract checking them:", uncheckedLines);
  return sections.map((lines) => `${lines.join("\n")}\n`).join("\n");
}

function place({ file: { source } }: FileCoverage, [start, end]: Range): string {
  return placeOf({ source, start, end });
}

/** The file with the most blocks to cover comes first. */
function fileTable(files: readonly FileCoverage[]): string[] {
  const missed = ({ covered, total }: Ratio) => total - covered;
  const rows = files
    .map((file) => ({ path: file.file.source.path, totals: totalsOf([file]) }))
    .sort((a, b) => missed(b.totals.blocks) - missed(a.totals.blocks))
    .map(({ path, totals }) => [...MEASURES.map((each) => `${totals[each].covered}/${totals[each].total}`), path]);
  const table = [[...MEASURES, "file"], ...rows];
  const widths = MEASURES.map((_, column) => table.reduce((most, row) => Math.max(most, row[column].length), 0));
  return table.map((row) => row.map((cell, column) => cell.padStart(widths[column] ?? 0)).join("  "));
}

function gapLines(file: FileCoverage, only: Measure | undefined): string[] {
  return gapsOf(file)
    .filter(({ kind }) => !only || MEASURE_OF_GAP[kind] === only)
    .map(({ kind, range, message }) => `${place(file, range)}: ${kind}: ${message}`);
}

function pairLines(file: FileCoverage): string[] {
  return file.decisions
    .flatMap(({ conditions }) => conditions)
    .flatMap(({ range, pair }) =>
      pair?.missing.length === 0
        ? `${place(file, range)}: ${quote(file.file.source, range)}: ${pair.vectors.map(showVector).join(" and ")}`
        : [],
    );
}

function exclusionLines({ file: { source }, exclusions }: FileCoverage): string[] {
  return exclusions.map(({ comment, regions }) => {
    const region = regions.find(({ slot }) => slot) ?? regions[0];
    return `${placeOf(comment)}: ${region ? showRegion(source, region) : "nothing, since no block starts here"}`;
  });
}

function uncheckedLines({ unchecked }: FileCoverage): string[] {
  return unchecked.flatMap(({ slot }) => (slot ? [`${placeOf(slot.nameSpan)}: \`${slot.selector}\``] : []));
}
