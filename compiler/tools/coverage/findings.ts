/** What every report says: the totals, and the places that are not covered. */
import type { Source } from "../../diagnostics/source";
import { showValue, showValues, type Vector } from "./logic";
import type { Range } from "./map";
import type { Region } from "./regions";
import type { BlockCoverage, DecisionCoverage, FileCoverage } from "./summary";

export const MEASURES = ["blocks", "decisions", "conditions"] as const;
export type Measure = (typeof MEASURES)[number];

export interface Ratio {
  readonly covered: number;
  readonly total: number;
}

export interface Gap {
  readonly kind: "never run" | "dead code" | "decision" | "condition";
  readonly range: Range;
  readonly message: string;
}

export const MEASURE_OF_GAP: Readonly<Record<Gap["kind"], Measure>> = {
  "never run": "blocks",
  "dead code": "blocks",
  decision: "decisions",
  condition: "conditions",
};

const LONGEST_EXCERPT = 60;

/** As if a comment excluded each block that the compiler dropped. */
export function withoutDeadCode(file: FileCoverage): FileCoverage {
  return { ...file, blocks: file.blocks.map((block) => (block.isDead ? { ...block, isExcluded: true } : block)) };
}

export function totalsOf(files: readonly FileCoverage[]): Record<Measure, Ratio> {
  const ratio = <Item>(items: readonly Item[], isCovered: (item: Item) => boolean) => ({
    covered: items.filter(isCovered).length,
    total: items.length,
  });
  const blocks = files.flatMap((file) => file.blocks).filter(({ isExcluded }) => !isExcluded);
  const decisions = files.flatMap((file) => file.decisions).filter(({ isFixed }) => !isFixed);
  const pairs = decisions.flatMap(({ conditions }) => conditions.flatMap(({ pair }) => pair ?? []));
  return {
    blocks: ratio(blocks, ({ count }) => count > 0),
    decisions: ratio(decisions, (decision) => missingOutcome(decision) === undefined),
    conditions: ratio(pairs, ({ missing }) => missing.length === 0),
  };
}

/** What to say beside each total: how much of it is dead code, and how much was left out of it. */
export function asidesOf(files: readonly FileCoverage[]): Record<Measure, string[]> {
  const aside = ({ length }: readonly unknown[], words: string) => (length > 0 ? [`${length} ${words}`] : []);
  const blocks = files.flatMap((file) => file.blocks);
  const decisions = files.flatMap((file) => file.decisions);
  const excluded = files.flatMap((file) => file.excludedDecisions);
  const dead = blocks.filter(({ isDead, isExcluded }) => isDead && !isExcluded);
  const unpaired = decisions.flatMap(({ conditions }) => conditions).filter(({ pair }) => !pair);
  return {
    blocks: [
      ...aside(dead, "in dead code"),
      ...aside(
        blocks.filter(({ isExcluded }) => isExcluded),
        "excluded",
      ),
    ],
    decisions: [
      ...aside(
        decisions.filter(({ isFixed }) => isFixed),
        "fixed",
      ),
      ...aside(excluded, "excluded"),
    ],
    conditions: [
      ...aside(unpaired, "impossible"),
      ...aside(
        excluded.flatMap(({ conditions }) => conditions),
        "excluded",
      ),
    ],
  };
}

/** Rounded down, so that only all is 100. Nothing to cover is all covered. */
export function percentOf({ covered, total }: Ratio): number {
  return total === 0 ? 100 : Math.floor((1000 * covered) / total) / 10;
}

export function showPercent(ratio: Ratio): string {
  return `${percentOf(ratio).toFixed(1)}%`;
}

export function missingOutcome({ timesTrue, timesFalse }: DecisionCoverage): string | undefined {
  if (timesTrue > 0) return timesFalse > 0 ? undefined : "never FALSE";
  return timesFalse > 0 ? "never TRUE" : "never evaluated";
}

export function gapsOf({ file: { source }, blocks, decisions }: FileCoverage): Gap[] {
  // Code that did not run is named once, at its outermost bracket.
  const isNews = ({ region: { parent }, count, isDead, isExcluded }: BlockCoverage) =>
    count === 0 && !isExcluded && (!parent || blocks[parent.id].count > 0 || (isDead && !blocks[parent.id].isDead));
  const sizeOf = ({ region }: BlockCoverage): number =>
    region.children
      .map(({ id }) => blocks[id])
      .filter((child) => child.count === 0 && !child.isExcluded && !isNews(child))
      .reduce((size, child) => size + sizeOf(child), 1);
  const missed = blocks.filter(isNews).map((block) => blockGap(source, block, sizeOf(block)));
  const isExplained = ({ range: [start, end], vectors }: DecisionCoverage) =>
    vectors.length === 0 && missed.some(({ range }) => range[0] <= start && end <= range[1]);
  const undecided = decisions
    .filter((each) => !each.isFixed && !isExplained(each))
    .flatMap((each) => decisionGaps(source, each));
  return [...missed, ...undecided].sort((a, b) => a.range[0] - b.range[0]);
}

/** `size` is the number of blocks that the gap stands for. */
function blockGap(source: Source, { region, isDead }: BlockCoverage, size: number): Gap {
  const range = [region.span.start, region.span.end] as const;
  const message = showRegion(source, region) + (size > 1 ? ` (${size} blocks)` : "");
  return { kind: isDead ? "dead code" : "never run", range, message };
}

export function showRegion(source: Source, { span, slot }: Region): string {
  return slot ? `the slot \`${slot.selector}\`` : quote(source, [span.start, span.end]);
}

function decisionGaps(source: Source, decision: DecisionCoverage): Gap[] {
  const { range, vectors, conditions } = decision;
  const outcome = missingOutcome(decision);
  const gaps: Gap[] = outcome ? [{ kind: "decision", range, message: `${quote(source, range)} was ${outcome}` }] : [];
  // Here the missing outcome says it all.
  if (conditions.length === 1 || vectors.length === 0) return gaps;
  for (const { range: own, pair } of conditions) {
    if (!pair?.missing.length) continue;
    const seen = pair.vectors.find((vector) => !pair.missing.includes(vector));
    const needs = pair.missing.map(showVector).join(" and ") + (seen ? ` to pair with ${showVector(seen)}` : "");
    gaps.push({ kind: "condition", range: own, message: `${quote(source, own)} needs ${needs}` });
  }
  return gaps;
}

/** `(T F -) = F` */
export function showVector(vector: Vector): string {
  return `(${showValues(vector)}) = ${showValue(vector.outcome)}`;
}

export function excerpt({ text }: Source, [start, end]: Range): string {
  // eslint-disable-next-line no-control-regex -- a source must not be able to drive the terminal.
  const line = text.slice(start, end).replace(/[\s\x00-\x1f\x7f-\x9f]+/g, " ");
  return line.length > LONGEST_EXCERPT ? `${line.slice(0, LONGEST_EXCERPT - 3)}...` : line;
}

export function quote(source: Source, range: Range): string {
  return `\`${excerpt(source, range)}\``;
}
