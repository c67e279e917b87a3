/** Assertions on how a build or a run ended. */
import { assert } from "chai";
import { describeEnding, exitCode, type Outcome } from "./command";
import type { Build } from "./compiler";
import { expectText, shortened } from "./output";
import type { SpecWorld } from "./world";

export function failShowing(message: string, { stdout, stderr }: Outcome): never {
  const section = (title: string, text: string): string => (text ? `\n--- ${title}\n${shortened(text)}` : "");
  return assert.fail(message + section("standard output", stdout) + section("standard error", stderr));
}

/** The last build, which the compiler either accepted or rejected. */
export function decidedBuild({ lastBuild }: SpecWorld): Build {
  if (!lastBuild) return assert.fail("No step has built or run anything yet.");
  if (lastBuild.verdict.kind === "broken") failShowing(`The compiler ${lastBuild.verdict.what}.`, lastBuild);
  return lastBuild;
}

export function acceptedBuild(world: SpecWorld): Build {
  const build = decidedBuild(world);
  if (build.verdict.kind === "rejected") failShowing("The compiler rejected the program.", build);
  return build;
}

/** The last run, which came to an exit of its own. */
export function finishedRun(world: SpecWorld): Outcome {
  const run = world.lastRun;
  if (!run) return failShowing("The program was built, but no step ran it.", acceptedBuild(world));
  if (run.ending.kind !== "exit") failShowing(`The program ${describeEnding(run.ending)}.`, run);
  if (exitCode(run) === 127 && /not found|No such file/.test(run.stderr)) {
    failShowing("The command was not found.", run);
  }
  return run;
}

/** The last run or, if none followed it, the last build. */
export function lastOutcome(world: SpecWorld): Outcome {
  return world.lastRun ? finishedRun(world) : decidedBuild(world);
}

/** The last run, which exited with 0 unless a step has said otherwise. */
export function accountedRun(world: SpecWorld): Outcome {
  return world.acceptedEnding ? finishedRun(world) : expectExitCode(world, 0);
}

export function expectExitCode(world: SpecWorld, code: number): Outcome {
  const run = finishedRun(world);
  if (exitCode(run) !== code) failShowing(`The program ${describeEnding(run.ending)}, not ${code}.`, run);
  world.acceptedEnding = "exit";
  return run;
}

export function expectPrinted(world: SpecWorld, expected: string): void {
  const { stdout } = accountedRun(world);
  // Another compiler's programs may report their failure on standard output, after what they printed.
  const mayContinue = world.acceptedEnding === "failure" && !world.compiler.isLisc;
  expectText(mayContinue ? stdout.slice(0, expected.length) : stdout, expected, "standard output");
}

export function expectPass(world: SpecWorld): Outcome {
  return world.lastRun ? expectExitCode(world, 0) : acceptedBuild(world);
}

export function expectFail(world: SpecWorld): Outcome {
  const outcome = lastOutcome(world);
  if (exitCode(outcome) === 0) failShowing("It should have failed, but exited with code 0.", outcome);
  world.acceptedEnding = "exit";
  return outcome;
}
