/** The report for a terminal. */
import { plural } from "../../diagnostics/diagnostic";
import { placeOf } from "../../diagnostics/source";
import { gapsOf, MEASURES, quote, showPercent, showVector, totalsOf } from "./findings";
import type { Range } from "./map";
import type { Coverage, FileCoverage } from "./merge";

export interface TextOptions {
  /** Only the totals. */
  readonly summary?: boolean;
  /** Also the pair that shows each covered condition's effect. */
  readonly pairs?: boolean;
}

export function textReport({ files, runCount }: Coverage, { summary, pairs }: TextOptions): string {
  const totals = totalsOf(files);
  const dead = files.flatMap(({ blocks }) => blocks).filter(({ isDead }) => isDead).length;
  const head = MEASURES.map((measure) => {
    const ratio = totals[measure];
    const percent = ratio.total > 0 ? ` (${showPercent(ratio)})` : "";
    const note = measure === "blocks" && dead > 0 ? `, ${dead} in dead code` : "";
    return `${measure} ${ratio.covered}/${ratio.total}${percent}${note}`;
  });
  const sections = [[...head, `from ${plural(runCount, "run")} and ${plural(files.length, "file")}`]];
  const addSection = (title: string, linesOf: (file: FileCoverage) => string[]) => {
    const lines = summary ? [] : files.flatMap(linesOf);
    if (lines.length > 0) sections.push([title, ...lines]);
  };
  addSection("Not covered:", gapLines);
  if (pairs) addSection("Pairs:", pairLines);
  addSection("Ran with no contract checking them:", uncheckedLines);
  return sections.map((lines) => `${lines.join("\n")}\n`).join("\n");
}

function place({ file: { source } }: FileCoverage, [start, end]: Range): string {
  return placeOf({ source, start, end });
}

function gapLines(file: FileCoverage): string[] {
  return gapsOf(file).map(({ kind, range, message }) => `${place(file, range)}: ${kind}: ${message}`);
}

function pairLines(file: FileCoverage): string[] {
  return file.decisions
    .flatMap(({ conditions }) => conditions)
    .filter(({ pair }) => pair.missing.length === 0)
    .map(
      ({ range, pair }) =>
        `${place(file, range)}: ${quote(file.file.source, range)}: ${pair.vectors.map(showVector).join(" and ")}`,
    );
}

function uncheckedLines({ unchecked }: FileCoverage): string[] {
  return unchecked.flatMap(({ slot }) => (slot ? [`${placeOf(slot.nameSpan)}: \`${slot.selector}\``] : []));
}
