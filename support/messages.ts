/** Assertions on compile-time diagnostics and run-time failures. Another compiler is asked for codes and lines if it opts in. */
import { assert } from "chai";
import { CATALOGUE, type Code } from "../compiler/diagnostics/catalogue";
import { exitCode, type Outcome } from "./command";
import { acceptedBuild, decidedBuild, failShowing, finishedRun } from "./outcomes";
import { checkedDiagnostics } from "./preflight";
import type { Program } from "./programs/program";
import { quotedIn } from "./step-text";
import type { SpecWorld } from "./world";

const FAILURE_KINDS = [
  ...["assertion", "require", "ensure", "invariant", "null", "deferred", "division"],
  ...["stack", "memory", "crash", "type", "initialisation", "signal", "io"],
  ...["deadlock", "crossing", "mutation"],
];

/** `file:line:column: severity[label]: text`, where the place may be missing. */
const MESSAGE = /^(?:(?<file>.+?):(?<line>\d+):\d+: |[^\n[]*: )?(?<severity>\w+)\[(?<label>\w+)\]: /gm;

export function expectRejection(world: SpecWorld, phase: string, code: string, at?: string): void {
  const entry = catalogueEntry(code);
  if (entry.phase !== phase) assert.fail(`${code} is a ${entry.phase} error, not a ${phase} one.`);
  const build = decidedBuild(world);
  if (build.verdict.kind === "built") failShowing("The compiler accepted the program.", world.lastRun ?? build);
  world.log(build.stderr);
  expectMessage(world, build, { severity: "error", label: code, at });
}

export function expectWarning(world: SpecWorld, code: string, at?: string): void {
  if (catalogueEntry(code).level === "error") assert.fail(`${code} is never a warning.`);
  expectMessage(world, acceptedBuild(world), { severity: "warning", label: code, at });
}

export function expectFailure(world: SpecWorld, kind: string, at?: string): void {
  if (!FAILURE_KINDS.includes(kind)) assert.fail(`"${kind}" is none of the kinds: ${FAILURE_KINDS.join(", ")}.`);
  const run = finishedRun(world);
  if (exitCode(run) === 0) failShowing("The program should have failed, but exited with code 0.", run);
  if (world.compiler.isLisc && exitCode(run) !== 1) failShowing(`A failure exits with 1, not ${exitCode(run)}.`, run);
  // A build without checks keeps no places.
  const hasPlaces = !world.flags.some((flag) => flag === "-boost" || flag === "-no_debug");
  expectMessage(world, run, { severity: "failure", label: kind, at: hasPlaces ? at : undefined });
  world.acceptedEnding = "failure";
}

function catalogueEntry(code: string): (typeof CATALOGUE)[Code] {
  if (!Object.hasOwn(CATALOGUE, code)) assert.fail(`${code} is not in the catalogue of diagnostics.`);
  return CATALOGUE[code as Code];
}

interface Wanted {
  readonly severity: string;
  readonly label: string;
  readonly at: string | undefined;
}

function expectMessage(world: SpecWorld, outcome: Outcome, wanted: Wanted): void {
  if (!world.compiler.isLisc) return expectForeignMessage(world, outcome, wanted);
  const { severity, label, at } = wanted;
  const matching = messagesIn(outcome.stderr).filter((each) => each.severity === severity && each.label === label);
  if (matching.length === 0) failShowing(`There is no ${severity}[${label}].`, outcome);
  if (at !== undefined && !matching.some(({ file, line }) => sourceLine(world, file, line).includes(at))) {
    failShowing(`The ${severity}[${label}] is not on a line that has ${JSON.stringify(at)}.`, outcome);
  }
}

/** Its messages may have any wording and go to either stream, if they hold `[CODE]` and `file:line`. */
function expectForeignMessage(world: SpecWorld, outcome: Outcome, { severity, label, at }: Wanted): void {
  const checked = checkedDiagnostics(world.parameters);
  const output = outcome.stdout + outcome.stderr;
  if (checked.has("codes") && !output.includes(`[${label}]`)) {
    failShowing(`There is no ${severity}[${label}].`, outcome);
  }
  if (!checked.has("lines") || at === undefined) return;
  const places = [...output.matchAll(/([\w./-]+\.lip?):(\d+)/g)];
  if (!places.some(([, file, line]) => sourceLine(world, file, line).includes(at))) {
    failShowing(`The ${severity} names no line that has ${JSON.stringify(at)}.`, outcome);
  }
}

/** A step names a warning by its code. One that also quotes a line names it there and nowhere else. */
export function expectNoOtherWarning(world: SpecWorld): void {
  if (!world.compiler.isLisc && !checkedDiagnostics(world.parameters).has("codes")) return;
  const claims = world.scenario.steps.filter(({ type, text }) => type === "Outcome" && !text.includes("should not"));
  const isNamed = (code: string, line: string) =>
    claims.some((step) => {
      const at = step.text.startsWith("it is accepted with the warning") ? quotedIn(step)[0] : undefined;
      const words = `${step.text} ${step.argument?.docString?.content ?? ""}`.split(/\W/);
      return words.includes(code) && (at === undefined || line.includes(at));
    });
  for (const { program, build } of world.builds) {
    const other = messagesIn(build.stdout + build.stderr).find(
      ({ severity, label, file, line }) => severity === "warning" && !isNamed(label, lineOf(program, file, line)),
    );
    if (other) failShowing(`The compiler gave a warning[${other.label}] that no step names.`, build);
  }
}

function messagesIn(text: string): Record<string, string>[] {
  return [...text.matchAll(MESSAGE)].map((match) => match.groups ?? {});
}

function sourceLine({ scratch }: SpecWorld, file: string | undefined, line: string): string {
  return file && scratch.has(file) ? nthLine(scratch.read(file), line) : "";
}

function lineOf({ files }: Program, file: string | undefined, line: string): string {
  return nthLine(files.find(({ path }) => path === file)?.text ?? "", line);
}

function nthLine(text: string, line: string): string {
  return text.split(/\r\n?|\n/)[Number(line) - 1] ?? "";
}
