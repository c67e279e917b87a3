/**
 * The data folder. A build leaves a map, `PROGRAM.MAP.map`, which says what each counter counts. Each run leaves
 * `MAP.RUN.counts` (see runtime/coverage.c). PROGRAM stands for the main file's path, and MAP is a digest of the map.
 */
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { basename, join, relative, resolve } from "node:path";
import { causeOf, EXIT, Failure } from "../../diagnostics/failure";
import { isFolder, writeWhole } from "../../toolchain/files";
import type { Formula } from "./logic";

/** Offsets in a file's text: the start, and just past the end. */
export type Range = readonly [number, number];

export type Subject =
  /** A region was entered; or a contract was checked for the slot whose body it is. */
  | { readonly kind: "entry" | "check"; readonly region: number }
  /** Two counters: a `when` was sent, and its block ran. */
  | { readonly kind: "case"; readonly range: Range }
  /** With one condition it has two counters, for FALSE and TRUE. With more it has one, which has vectors. */
  | {
      readonly kind: "decision";
      readonly range: Range;
      readonly formula: Formula;
      readonly conditions: readonly Range[];
    };

export interface MappedFile {
  /** Absolute, or from the compiler's folder for the library. */
  readonly path: string;
  readonly digest: string;
  /** What was compiled, each with its first counter. The rest of the file is dead code. */
  readonly points: readonly (readonly [number, Subject])[];
}

export interface CoverageMap {
  readonly hasLibrary: boolean;
  readonly files: readonly MappedFile[];
}

export interface Run {
  /** LISC_COVERAGE_LABEL, as the program found it. */
  readonly label: string | undefined;
  /** `conditions` has a bit for each condition that was TRUE. */
  readonly counts: readonly { readonly counter: number; readonly count: number; readonly conditions: bigint }[];
}

export interface MappedRuns {
  readonly map: CoverageMap;
  /** Each is read when its turn comes: thousands of runs of a large program would not fit in memory together. */
  readonly runs: Iterable<Run>;
  /** This map's path, if the folder has another map of the same program. */
  readonly rival: string | undefined;
}

const USUAL_FOLDER = "lisc-coverage";
const MAP_HEAD = "lisc-coverage-map 1";
const COUNTS_HEAD = "lisc-counts 1";
const MAP_NAME = /^[\da-f]{16}\.[\da-f]{16}\.map$/;
const COUNTS_NAME = /^[\da-f]{16}\.[\d-]+\.counts$/;
const COUNT_LINE = /^(\d+) (\d+)(?: (\d+))?$/;
const START_OVER = "`lisc coverage --clear` deletes the data";

export function dataFolder(cwd: string, env: NodeJS.ProcessEnv): string {
  return resolve(cwd, env.LISC_COVERAGE_DIR || USUAL_FOLDER);
}

/** The folder itself if it holds data, or else the one that a build in it would have made, if that does. */
export function dataFolderAt(path: string): string | undefined {
  const holdsData = (folder: string) => isFolder(folder) && namesIn(folder).some(isOurs);
  return isFolder(path) ? [path, join(path, USUAL_FOLDER)].find(holdsData) : undefined;
}

function isOurs(name: string): boolean {
  return MAP_NAME.test(name) || COUNTS_NAME.test(name);
}

/** The MAP in the name of a map or of a run's counts. */
function mapIdOf(name: string): string {
  return name.split(".")[MAP_NAME.test(name) ? 1 : 0];
}

function programOf(mapName: string): string {
  return mapName.split(".")[0];
}

export function digestOf(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 16);
}

export interface SavedMap {
  /** The MAP in the names of its runs. */
  readonly id: string;
  readonly name: string;
  readonly text: string;
}

/** What the same program left while one of its sources was different is deleted. */
export function saveMap(folder: string, mainPath: string, map: CoverageMap): SavedMap {
  const text = `${MAP_HEAD}\n${JSON.stringify(map)}\n`;
  const program = digestOf(relative(folder, mainPath));
  // Earlier versions named a program by its absolute path, which changes when its project moves.
  const programs = [program, digestOf(mainPath)];
  const id = digestOf(text);
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw new Failure(`cannot make the coverage folder ${folder}: ${causeOf(error)}`);
  }
  const names = namesIn(folder);
  for (const name of names.filter((each) => MAP_NAME.test(each) && programs.includes(programOf(each)))) {
    const earlier = mapIdOf(name);
    if (earlier === id || isOfSameSources(folder, name, map)) continue;
    const leftovers = names.filter((each) => COUNTS_NAME.test(each) && mapIdOf(each) === earlier);
    for (const each of [...leftovers, name]) rmSync(join(folder, each), { force: true });
  }
  const name = `${program}.${id}.map`;
  writeWhole(join(folder, name), text);
  return { id, name, text };
}

function isOfSameSources(folder: string, name: string, { files }: CoverageMap): boolean {
  const identity = ({ path, digest }: MappedFile) => `${basename(path)} ${digest}`;
  const current = new Set(files.map(identity));
  try {
    return readMap(folder, name).files.every((file) => current.has(identity(file)));
  } catch {
    return false;
  }
}

/** One map at a time, since a run of the whole specification leaves thousands. */
export function* readData(folder: string): Generator<MappedRuns> {
  const names = namesIn(folder);
  const maps = new Map(names.filter((name) => MAP_NAME.test(name)).map((name) => [mapIdOf(name), name]));
  const counts = new Map([...maps.keys()].map((id) => [id, new Array<string>()]));
  for (const name of names.filter((each) => COUNTS_NAME.test(each))) {
    const own = counts.get(mapIdOf(name));
    if (!own) throw refusal(`${join(folder, name)} comes from a build that has since been replaced or cleared`);
    own.push(name);
  }
  if (maps.size === 0) {
    throw new Failure(
      `there is no coverage data in ${folder}: build with -coverage, then run the program`,
      EXIT.rejected,
    );
  }
  const programs = new Map<string, number>();
  for (const name of maps.values()) programs.set(programOf(name), (programs.get(programOf(name)) ?? 0) + 1);
  for (const [id, name] of maps) {
    const runs = readRuns(folder, counts.get(id) ?? []);
    const rival = (programs.get(programOf(name)) ?? 0) > 1 ? join(folder, name) : undefined;
    yield { map: readMap(folder, name), runs, rival };
  }
}

/** Only our own files are deleted. Answers their names. */
export function clearData(folder: string): string[] {
  const ours = namesIn(folder).filter(isOurs);
  for (const name of ours) rmSync(join(folder, name), { force: true });
  return ours;
}

export function refusal(cause: string): Failure {
  return new Failure(`${cause}; build and run again (${START_OVER})`, EXIT.rejected);
}

function namesIn(folder: string): string[] {
  try {
    const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => !entry.isDirectory());
    return files.map(({ name }) => name).sort();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return [];
    throw new Failure(`cannot read the coverage folder ${folder}: ${causeOf(error)}`);
  }
}

function readMap(folder: string, name: string): CoverageMap {
  const path = join(folder, name);
  const text = readFileSync(path, "utf8");
  const [json = ""] = linesAfter(MAP_HEAD, text, path);
  if (digestOf(text) !== mapIdOf(name)) throw refusal(`${path} is damaged`);
  return JSON.parse(json) as CoverageMap;
}

function* readRuns(folder: string, names: readonly string[]): Generator<Run> {
  for (const name of names) yield readRun(join(folder, name));
}

function readRun(path: string): Run {
  const lines = linesAfter(COUNTS_HEAD, readFileSync(path, "utf8"), path);
  const label = lines[0]?.startsWith("label ") ? lines.shift()?.slice("label ".length) : undefined;
  if (lines.pop() !== "end") throw refusal(`${path} is damaged`);
  const counts = lines.map((line) => {
    const fields = COUNT_LINE.exec(line);
    if (!fields) throw refusal(`${path} is damaged`);
    return { counter: Number(fields[1]), count: Number(fields[2]), conditions: fields[3] ? BigInt(fields[3]) : 0n };
  });
  return { label, counts };
}

function linesAfter(head: string, text: string, path: string): string[] {
  const lines = text.trimEnd().split("\n");
  const first = lines.shift() ?? "";
  if (first === head) return lines;
  const isOtherVersion = first.split(" ")[0] === head.split(" ")[0];
  throw refusal(`${path} ${isOtherVersion ? "is in the format of another version of lisc" : "is damaged"}`);
}
