/** Maps and counts → what is known of each source file. */
import { existsSync, realpathSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { COMPILER_FOLDER } from "../../project/installation";
import { displayPath, libraryFiles, parsePrototypeFile } from "../../project/search-path";
import type { SourceFile } from "../../syntax/tree";
import { byText } from "../order";
import { digestOf, type MappedFile, readData, refusal, type Run, type Subject } from "./map";
import { relocation } from "./relocation";
import { type FileCoverage, summarise, type Tally } from "./summary";

export interface Coverage {
  readonly files: readonly FileCoverage[];
  readonly runCount: number;
  /** The file at this path, or the one that it is a copy of. One that no build has measured is all dead code. */
  fileAt(path: string): FileCoverage;
}

interface FileTallies {
  readonly file: SourceFile;
  readonly path: string;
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
  const sources = new Sources(cwd);
  let runCount = 0;
  let hasLibrary = false;
  for (const folder of [folders].flat()) {
    const home = dirname(resolve(cwd, folder));
    for (const { map, runs, rival } of readData(folder)) {
      const currentPath = relocation(map.files, [cwd, home], (path) => sources.at(path)?.digest);
      const counters = map.files.flatMap((mapped) => {
        const path = resolve(COMPILER_FOLDER, currentPath(mapped.path));
        const found = sources.at(path);
        if (!found) throw refusal(`${displayPath(path, cwd)} was built with -coverage, and no longer exists`);
        if (found.digest === mapped.digest) return countersOf(mapped, sources.measure(found, home));
        const cause = `${found.file.source.path} has changed since it was built with -coverage`;
        throw refusal(rival ? `${rival} comes from a build that has since been replaced: ${cause}` : cause);
      });
      const byNumber = new Map(counters);
      for (const run of runs) {
        addRun(run, byNumber, folder, observe);
        runCount++;
      }
      hasLibrary ||= map.hasLibrary;
    }
  }
  // A file of the library that no program needed is dead code.
  if (hasLibrary) for (const path of libraryFiles()) sources.measure(sources.read(path), COMPILER_FOLDER);
  const files = sources.measured.map((each) => sources.summaryOf(each));
  const fileAt = (path: string) => sources.summaryOf(sources.read(path));
  return { files: files.sort(byText(({ file }) => file.source.path)), runCount, fileAt };
}

/** Each source once, however many paths lead to it. */
class Sources {
  private readonly byRealPath = new Map<string, FileTallies>();
  /** The file in which each measured one is counted: itself, or its twin in another checkout. */
  private readonly originals = new Map<FileTallies, FileTallies>();
  private readonly byPlaceInProject = new Map<string, FileTallies>();
  private readonly summaries = new Map<FileTallies, FileCoverage>();

  constructor(private readonly cwd: string) {}

  get measured(): FileTallies[] {
    return [...new Set(this.originals.values())];
  }

  at(path: string): FileTallies | undefined {
    return existsSync(path) ? this.read(path) : undefined;
  }

  read(path: string): FileTallies {
    const real = existsSync(path) ? realpathSync(path) : path;
    const known = this.byRealPath.get(real);
    if (known) return known;
    const file = parsePrototypeFile(path, this.cwd);
    const source = { file, path, digest: digestOf(file.source.text), tallies: new Map() };
    this.byRealPath.set(real, source);
    return source;
  }

  /** Answers the file that takes this one's counts. `home` is the folder that holds the data folder. */
  measure(source: FileTallies, home: string): FileTallies {
    const place = `${source.digest} ${relative(home, source.path)}`;
    const original = this.originals.get(source) ?? this.byPlaceInProject.get(place) ?? source;
    this.originals.set(source, original);
    this.byPlaceInProject.set(place, original);
    return original;
  }

  summaryOf(source: FileTallies): FileCoverage {
    const original = this.originals.get(source) ?? source;
    const summary = this.summaries.get(original) ?? summarise(original.file, original.path, original.tallies);
    this.summaries.set(original, summary);
    return summary;
  }
}

/** By their numbers. A subject that another map has too keeps its one tally. */
function countersOf(mapped: MappedFile, { file, tallies }: FileTallies): [number, Counter][] {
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
    const key = conditions === 0n ? offset : offset + conditions;
    tally.counts.set(key, (tally.counts.get(key) ?? 0) + count);
    if (tally.subject.kind === "entry") observe?.(label, file, tally.subject.region, count);
  }
}

function hasTwoCounters(subject: Subject): boolean {
  return subject.kind === "case" || (subject.kind === "decision" && subject.conditions.length === 1);
}
