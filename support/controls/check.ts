/**
 * A compiler that refuses everything would pass each scenario that asks for a refusal. So such a scenario has a control:
 * a program next to its own, on which the same compiler must do otherwise.
 */
import { assert } from "chai";
import { describeEnding, exitCode } from "../command";
import { failShowing } from "../outcomes";
import type { Program } from "../programs/program";
import { shortPrototype } from "../sources";
import type { SpecWorld } from "../world";
import { MARK_AFTER, MARK_BEFORE, marked } from "./marks";
import { repaired, substituted } from "./repair";
import { isWrittenControl } from "./steps";

/** For a scenario whose control is neither written nor found, which the lint refuses. */
const EMPTY: Program = { files: [shortPrototype("MAIN", "- main <- ( );")], main: "main.li", flags: [] };

/** lisc is asked for the code and the line instead. Users' own features mean what they say and no more. */
function derivesControls({ scenario, compiler, parameters }: SpecWorld): boolean {
  const isPortable = scenario.isOfSpecification && !scenario.tags.includes("@extension");
  return isPortable && (!compiler.isLisc || parameters.controls === true);
}

/** After a step has accepted that the last build or run went wrong. */
export async function checkControl(world: SpecWorld): Promise<void> {
  const program = world.lastProgram;
  if (!program || world.lastRunIsCommand || !derivesControls(world)) return;
  if (world.lastRun) await expectLastStatementFails(world, program);
  else if (!world.scenario.steps.some(isWrittenControl)) await expectBuilt(world, repaired(program) ?? EMPTY);
}

export async function checkWrittenControl(world: SpecWorld, fault: string, cure: string): Promise<void> {
  if (world.lastBuild?.verdict.kind !== "rejected" || !world.lastProgram) {
    assert.fail("No program has been rejected yet.");
  }
  const control = substituted(world.lastProgram, fault, cure);
  if (!control) assert.fail(`The program and its options do not have ${JSON.stringify(fault)}.`);
  await expectBuilt(world, control);
}

async function expectBuilt(world: SpecWorld, control: Program): Promise<void> {
  const { build } = await world.tryControl(control, "build");
  const { verdict } = build;
  if (verdict.kind === "built") return;
  const what = verdict.kind === "rejected" ? "rejected it" : verdict.what;
  failShowing(`The control is the program without its fault, and the compiler ${what} too.`, build);
}

async function expectLastStatementFails(world: SpecWorld, program: Program): Promise<void> {
  const control = marked(program);
  if (!control) return;
  const { build, run } = await world.tryControl(control, "run");
  if (!run) failShowing("The control is the program with two more prints, and the compiler did not build it.", build);
  const fail = (what: string) => failShowing(`The control marks the last statement, and the program ${what}.`, run);
  if (!run.stdout.includes(MARK_BEFORE)) fail("did not come that far");
  if (run.stdout.includes(MARK_AFTER)) fail("went past it");
  if (!exitCode(run)) fail(describeEnding(run.ending));
}
