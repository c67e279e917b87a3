/** Maps and counts → what is known of each source file. */
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { COMPILER_FOLDER } from "../../project/installation";
import { displayPath, libraryFiles, parsePrototypeFile } from "../../project/search-path";
import type { SourceFile } from "../../syntax/tree";
import { byText } from "../order";
import { evaluate, type Formula, type Pair, pairFor, type Vector } from "./logic";
import { digestOf, type MappedFile, type Range, readData, refusal, type Run, type Subject } from "./map";
import { type Region, regionsOf } from "./regions";

export interface BlockCoverage {
  readonly region: Region;
  readonly count: number;
  /** No build compiled it. */
  readonly isDead: boolean;
}

export interface CountedVector extends Vector {
  readonly count: number;
}

export interface DecisionCoverage {
  readonly range: Range;
  readonly vectors: readonly CountedVector[];
  readonly timesTrue: number;
  readonly timesFalse: number;
  readonly conditions: readonly { readonly range: Range; readonly pair: Pair }[];
}

export interface FileCoverage {
  readonly file: SourceFile;
  readonly absolutePath: string;
  /** By the id of their regions. */
  readonly blocks: readonly BlockCoverage[];
  readonly decisions: readonly DecisionCoverage[];
  /** The bodies of the slots that ran, and for which no contract did. */
  readonly unchecked: readonly Region[];
}

export interface Coverage {
  readonly files: readonly FileCoverage[];
  readonly runCount: number;
}

/** All the counts of one subject: by the offset of the counter, or by the conditions of a vector. */
interface Tally {
  readonly subject: Subject;
  readonly counts: Map<bigint, number>;
}

interface FileTallies {
  readonly file: SourceFile;
  readonly digest: string;
  readonly tallies: Map<string, Tally>;
}

/** Told of each region that each run entered. */
export type Observer = (label: string | undefined, file: SourceFile, region: number, count: number) => void;

/** What one counter of one map counts. */
interface Counter {
  readonly file: SourceFile;
  readonly tally: Tally;
  readonly offset: bigint;
}

export function mergeCoverage(folders: string | readonly string[], cwd: string, observe?: Observer): Coverage {
  const files = new Map<string, FileTallies>();
  const open = (path: string): FileTallies => {
    const known = files.get(path) ?? readFile(path, cwd);
    files.set(path, known);
    return known;
  };
  let runCount = 0;
  let hasLibrary = false;
  for (const folder of [folders].flat()) {
    for (const { map, runs } of readData(folder)) {
      const counters = new Map(
        map.files.flatMap((file) => countersOf(file, open(resolve(COMPILER_FOLDER, file.path)))),
      );
      for (const run of runs) addRun(run, counters, folder, observe);
      runCount += runs.length;
      hasLibrary ||= map.hasLibrary;
    }
  }
  // A file of the library that no program needed is dead code.
  if (hasLibrary) for (const path of libraryFiles()) open(path);
  const merged = [...files].map(([path, tallies]) => summarise(tallies, path));
  return { files: merged.sort(byText(({ file }) => file.source.path)), runCount };
}

/** By their numbers. A subject that another map has too keeps its one tally. */
function countersOf(mapped: MappedFile, { file, digest, tallies }: FileTallies): [number, Counter][] {
  if (digest !== mapped.digest) throw refusal(`${file.source.path} has changed since it was built with -coverage`);
  return mapped.points.flatMap(([first, subject]) => {
    const key = JSON.stringify(subject);
    const tally = tallies.get(key) ?? { subject, counts: new Map() };
    tallies.set(key, tally);
    const offsets = hasTwoCounters(subject) ? [0, 1] : [0];
    return offsets.map((offset): [number, Counter] => [first + offset, { file, tally, offset: BigInt(offset) }]);
  });
}

function addRun(
  { label, counts }: Run,
  counters: ReadonlyMap<number, Counter>,
  folder: string,
  observe?: Observer,
): void {
  for (const { counter, count, conditions } of counts) {
    const found = counters.get(counter);
    if (!found) throw refusal(`the counts in ${folder} do not fit their map`);
    const { tally, offset, file } = found;
    const key = offset + conditions;
    tally.counts.set(key, (tally.counts.get(key) ?? 0) + count);
    if (tally.subject.kind === "entry") observe?.(label, file, tally.subject.region, count);
  }
}

function hasTwoCounters(subject: Subject): boolean {
  return subject.kind === "case" || (subject.kind === "decision" && subject.conditions.length === 1);
}

function readFile(path: string, cwd: string): FileTallies {
  if (!existsSync(path)) throw refusal(`${displayPath(path, cwd)} was built with -coverage, and no longer exists`);
  const file = parsePrototypeFile(path, cwd);
  return { file, digest: digestOf(file.source.text), tallies: new Map() };
}

function summarise({ file, tallies }: FileTallies, absolutePath: string): FileCoverage {
  const countsOf = (kind: "entry" | "check", { id }: Region) =>
    tallies.get(JSON.stringify({ kind, region: id }))?.counts;
  const blocks = regionsOf(file).map((region) => {
    const counts = countsOf("entry", region);
    return { region, count: counts?.get(0n) ?? 0, isDead: !counts };
  });
  const unchecked = blocks
    .filter(({ region, count }) => region.slot && count > 0 && !countsOf("check", region)?.size)
    .map(({ region }) => region);
  const decisions = [...tallies.values()].flatMap(({ subject, counts }) => {
    if (subject.kind === "decision") return [decide(subject.range, subject.formula, subject.conditions, counts)];
    if (subject.kind !== "case") return [];
    const sent = counts.get(0n) ?? 0;
    const taken = counts.get(1n) ?? 0;
    return [decide(subject.range, 0, [subject.range], new Map<bigint, number>().set(0n, sent - taken).set(1n, taken))];
  });
  decisions.sort((a, b) => a.range[0] - b.range[0] || b.range[1] - a.range[1]);
  return { file, absolutePath, blocks, decisions, unchecked };
}

function decide(range: Range, formula: Formula, ranges: readonly Range[], counts: Tally["counts"]): DecisionCoverage {
  const vectors = [...counts]
    .filter(([, count]) => count > 0)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([bits, count]) => ({ ...evaluate(formula, (index) => ((bits >> BigInt(index)) & 1n) === 1n), count }));
  const times = (wanted: boolean) =>
    vectors.reduce((sum, { outcome, count }) => sum + (outcome === wanted ? count : 0), 0);
  const conditions = ranges.map((own, index) => ({ range: own, pair: pairFor(formula, index, vectors) }));
  return { range, vectors, timesTrue: times(true), timesFalse: times(false), conditions };
}
