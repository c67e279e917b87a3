/** The conformance run on lisc, beside the same run on the reference, and beside that of another checkout. */
import { readFileSync, writeFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import type { Envelope } from "@cucumber/messages";
import { findProgram } from "../compiler/toolchain/programs";
import { type Job, measure, printTable, ROOT, run, scratch } from "./measure";

/** One scenario in so many is run, since the reference needs a quarter of an hour for them all. */
const SAMPLE = Number(process.env.BENCH_SAMPLE ?? 1);

/** A checkout of an earlier version, with its packages installed. */
const BASELINE = process.env.BENCH_BASELINE;

function cucumber(args: readonly string[], env: NodeJS.ProcessEnv = {}, cwd = ROOT): Job {
  return { command: [process.execPath, join(cwd, "node_modules", ".bin", "cucumber-js"), ...args], cwd, env };
}

/** The places of the scenarios that the reference is given and is not known to fail. */
function sharedScenarios(): string[] {
  const messages = join(scratch, "dry-run.ndjson");
  run(cucumber(["-p", "reference", "--dry-run", "--parallel", "0", "-f", `message:${messages}`]));
  const envelopes = readFileSync(messages, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line) as Envelope);
  const known = readFileSync(join(ROOT, "expectations", "lisaac.txt"), "utf8");
  const planned = new Set(envelopes.map(({ testCase }) => testCase?.pickleId));
  return envelopes.flatMap(({ pickle }) => {
    if (!pickle || !planned.has(pickle.id) || known.includes(`| ${pickle.name} |`)) return [];
    return `${pickle.uri}:${pickle.location?.line}`;
  });
}

export function benchSuite(): void {
  run({ command: [process.execPath, join("scripts", "bundle.js")], cwd: ROOT });
  const places = sharedScenarios().filter((_, index) => index % SAMPLE === 0);
  // Cucumber takes a file that starts with "@" as a list of places, and only by a relative path.
  const list = relative(ROOT, join(scratch, "@shared.txt"));
  writeFileSync(join(ROOT, list), places.join("\n"));
  const onLisc = cucumber([list], { LISC_CACHE_DIR: join(scratch, "suite-cache") });
  const [reference, cold, repeated] = [cucumber(["-p", "reference", list]), onLisc, onLisc].map(measure);
  const hasTcc = findProgram("tcc", { cwd: ROOT, env: process.env }) !== undefined;
  const onTcc = hasTcc ? [measure(cucumber([list], { CC: "tcc", LISC_CACHE_DIR: join(scratch, "tcc-cache") }))] : [];
  if (!reference || !cold || !repeated) return;
  const row = (name: string, { seconds, wallSeconds }: typeof cold) => [
    name,
    seconds.toFixed(0),
    wallSeconds.toFixed(0),
    reference.seconds / seconds,
  ];
  printTable(
    [`${places.length} scenarios`, "CPU (s)", "elapsed (s)", "times faster, by CPU"],
    [
      row("the reference", reference),
      row("`lisc`, nothing cached", cold),
      ...onTcc.map((each) => row("`lisc`, nothing cached, `CC=tcc`", each)),
      row("`lisc`, repeated", repeated),
    ],
  );
}

/** Every scenario of a checkout, the tools' too. The start is that of a run which selects nothing. */
function wholeRuns(checkout: string, cache: string) {
  run({ command: [process.execPath, join("scripts", "bundle.js")], cwd: checkout });
  const job = (...args: string[]) => cucumber(args, { LISC_CACHE_DIR: join(scratch, cache) }, checkout);
  const count = /^(\d+) scenarios/m.exec(run(job("--dry-run", "--parallel", "0")).toString())?.[1];
  return { count, runs: [job("--tags", "@none"), job(), job()].map(measure) };
}

export function benchWholeRun(): void {
  const own = wholeRuns(ROOT, "whole-cache");
  const baseline = BASELINE ? wholeRuns(resolve(BASELINE), "baseline-cache") : undefined;
  const rows = ["starting and ending", "nothing cached", "repeated"].map((name, index) => {
    const { seconds, wallSeconds } = own.runs[index];
    const other = baseline?.runs[index];
    const ratios = other ? [seconds / other.seconds, wallSeconds / other.wallSeconds] : [];
    return [name, seconds.toFixed(1), wallSeconds.toFixed(1), ...ratios];
  });
  const against = baseline ? [`CPU / baseline (${baseline.count} scenarios)`, "elapsed / baseline"] : [];
  printTable([`${own.count} scenarios`, "CPU (s)", "elapsed (s)", ...against], rows);
}
