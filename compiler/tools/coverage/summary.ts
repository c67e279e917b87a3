/** The counts of one source file → its blocks, decisions and conditions. */
import type { SourceFile } from "../../syntax/tree";
import { type Exclusion, exclusionsOf, guardOf, holds } from "./exclusions";
import { evaluate, type Formula, type Pair, type Vector } from "./logic";
import type { Range, Subject } from "./map";
import { Possibilities } from "./possible";
import { type Region, regionsOf } from "./regions";

export interface BlockCoverage {
  readonly region: Region;
  readonly count: number;
  /** No build compiled it. */
  readonly isDead: boolean;
  /** A comment takes it out of the totals. */
  readonly isExcluded: boolean;
}

export interface CountedVector extends Vector {
  readonly count: number;
}

export interface DecisionCoverage {
  readonly range: Range;
  readonly vectors: readonly CountedVector[];
  readonly timesTrue: number;
  readonly timesFalse: number;
  /** One that has no pair cannot change the outcome on its own, and is not counted. */
  readonly conditions: readonly { readonly range: Range; readonly pair: Pair | undefined }[];
  /** It can have only one outcome, and is not counted. */
  readonly isFixed: boolean;
}

export interface FileCoverage {
  readonly file: SourceFile;
  readonly absolutePath: string;
  /** By the id of their regions. */
  readonly blocks: readonly BlockCoverage[];
  /** Less those that are excluded. */
  readonly decisions: readonly DecisionCoverage[];
  readonly exclusions: readonly Exclusion[];
  readonly excludedDecisions: readonly DecisionCoverage[];
  /** The bodies of the slots that ran, and for which no contract did. */
  readonly unchecked: readonly Region[];
}

/** All the counts of one subject: by the offset of the counter, or by the conditions of a vector. */
export interface Tally {
  readonly subject: Subject;
  readonly counts: Map<bigint, number>;
}

/** `tallies` are by the JSON of their subjects. */
export function summarise(file: SourceFile, absolutePath: string, tallies: ReadonlyMap<string, Tally>): FileCoverage {
  const { text } = file.source;
  const exclusions = exclusionsOf(file);
  const excluded = exclusions.flatMap(({ regions }) => regions);
  const isExcluded = (range: Range) => excluded.some(({ span }) => holds(span, range));
  const countsOf = (kind: "entry" | "check", { id }: Region) =>
    tallies.get(JSON.stringify({ kind, region: id }))?.counts;
  const blocks = regionsOf(file).map((region) => {
    const counts = countsOf("entry", region);
    return {
      region,
      count: counts?.get(0n) ?? 0,
      isDead: !counts,
      isExcluded: isExcluded([region.span.start, region.span.end]),
    };
  });
  const unchecked = blocks
    .filter(({ region, count }) => region.slot && count > 0 && !countsOf("check", region)?.size)
    .map(({ region }) => region);
  const decisions = [...tallies.values()].flatMap(({ subject, counts }) => {
    if (subject.kind === "decision") return [decide(text, subject, counts)];
    if (subject.kind !== "case") return [];
    const sent = counts.get(0n) ?? 0;
    const taken = counts.get(1n) ?? 0;
    const outcomes = new Map<bigint, number>().set(0n, sent - taken).set(1n, taken);
    return [decide(text, { range: subject.range, formula: 0, conditions: [subject.range] }, outcomes)];
  });
  decisions.sort((a, b) => a.range[0] - b.range[0] || b.range[1] - a.range[1]);
  const guards = excluded.map((region) => guardOf(region, decisions));
  const excludedDecisions = decisions.filter((each) => isExcluded(each.range) || guards.includes(each));
  const counted = decisions.filter((each) => !excludedDecisions.includes(each));
  return { file, absolutePath, blocks, decisions: counted, exclusions, excludedDecisions, unchecked };
}

function decide(
  text: string,
  { range, formula, conditions: ranges }: { range: Range; formula: Formula; conditions: readonly Range[] },
  counts: Tally["counts"],
): DecisionCoverage {
  const vectors = [...counts]
    .filter(([, count]) => count > 0)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([bits, count]) => ({ ...evaluate(formula, (index) => ((bits >> BigInt(index)) & 1n) === 1n), count }));
  const times = (wanted: boolean) =>
    vectors.reduce((sum, { outcome, count }) => sum + (outcome === wanted ? count : 0), 0);
  const possible = new Possibilities(
    formula,
    ranges.map((own) => text.slice(...own)),
    vectors,
  );
  const conditions = ranges.map((own, index) => ({ range: own, pair: possible.pairFor(index) }));
  return {
    range,
    vectors,
    timesTrue: times(true),
    timesFalse: times(false),
    conditions,
    isFixed: !possible.hasBothOutcomes,
  };
}
