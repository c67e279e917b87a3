/** Assertions on compile-time diagnostics and run-time failures. Only lisc is asked for codes, kinds and places. */
import { assert } from "chai";
import { CATALOGUE, type Code } from "../compiler/diagnostics/catalogue";
import { exitCode, type Outcome } from "./command";
import { acceptedBuild, decidedBuild, failShowing, finishedRun } from "./outcomes";
import type { SpecWorld } from "./world";

const FAILURE_KINDS = [
  ...["assertion", "require", "ensure", "invariant", "null", "deferred", "division"],
  ...["stack", "memory", "crash", "type", "initialisation", "signal", "io"],
];

/** `file:line:column: severity[label]: text`, where the place may be missing. */
const MESSAGE = /^(?:(?<file>.+?):(?<line>\d+):\d+: |[^\n[]*: )?(?<severity>\w+)\[(?<label>\w+)\]: /gm;

export function expectRejection(world: SpecWorld, phase: string, code: string, at?: string): void {
  const entry = catalogueEntry(code);
  if (entry.phase !== phase) assert.fail(`${code} is a ${entry.phase} error, not a ${phase} one.`);
  const build = decidedBuild(world);
  if (build.verdict.kind === "built") failShowing("The compiler accepted the program.", world.lastRun ?? build);
  world.log(build.stderr);
  expectMessage(world, build, `error[${code}]`, at);
}

export function expectWarning(world: SpecWorld, code: string, at?: string): void {
  if (catalogueEntry(code).level === "error") assert.fail(`${code} is never a warning.`);
  expectMessage(world, acceptedBuild(world), `warning[${code}]`, at);
}

export function expectFailure(world: SpecWorld, kind: string, at?: string): void {
  if (!FAILURE_KINDS.includes(kind)) assert.fail(`"${kind}" is none of the kinds: ${FAILURE_KINDS.join(", ")}.`);
  const run = finishedRun(world);
  if (exitCode(run) === 0) failShowing("The program should have failed, but exited with code 0.", run);
  if (world.compiler.isLisc && exitCode(run) !== 1) failShowing(`A failure exits with 1, not ${exitCode(run)}.`, run);
  // A build without checks keeps no places.
  const hasPlaces = !world.flags.some((flag) => flag === "-boost" || flag === "-no_debug");
  expectMessage(world, run, `failure[${kind}]`, hasPlaces ? at : undefined);
  world.acceptedEnding = "failure";
}

function catalogueEntry(code: string): (typeof CATALOGUE)[Code] {
  if (!Object.hasOwn(CATALOGUE, code)) assert.fail(`${code} is not in the catalogue of diagnostics.`);
  return CATALOGUE[code as Code];
}

function expectMessage(world: SpecWorld, outcome: Outcome, wanted: string, at: string | undefined): void {
  if (!world.compiler.isLisc) return;
  const matching = [...outcome.stderr.matchAll(MESSAGE)]
    .map((match) => match.groups ?? {})
    .filter(({ severity, label }) => `${severity}[${label}]` === wanted);
  if (matching.length === 0) failShowing(`There is no ${wanted}.`, outcome);
  if (at === undefined) return;
  const sourceLine = (file: string | undefined, line: string): string =>
    file && world.scratch.has(file) ? (world.scratch.read(file).split(/\r\n?|\n/)[Number(line) - 1] ?? "") : "";
  if (!matching.some(({ file, line }) => sourceLine(file, line).includes(at))) {
    failShowing(`The ${wanted} is not on a line that has ${JSON.stringify(at)}.`, outcome);
  }
}
