/** Tries generated programs in batches, and turns each disagreement with the interpreter into a small scenario. */
import { type Builder, expectedIn, interpretIn, type Mode, type Result, runIn } from "./agreement";
import type { ProgramCode } from "./generator/code";
import { generate, type Shape } from "./generator/program";
import { shrink } from "./shrink";
import { batchOf, END_OF_PROGRAM, filesOf, scenarioOf } from "./sources";
import { type Files, inWorkspace } from "./workspace";

export interface Campaign extends Builder, Shape {
  readonly modes: readonly Mode[];
}

export interface Finding {
  /** Several, if the fault shows only while they are built together. */
  readonly seeds: readonly number[];
  readonly mode: Mode | undefined;
  readonly description: string;
  readonly files: Files;
}

/** For one program. They take a few thousand. */
const STEP_LIMIT = 2_000_000;

export async function tryBatch(seeds: readonly number[], campaign: Campaign): Promise<Finding[]> {
  const programs = seeds.map((seed) => generate(seed, campaign));
  const files = seeds.length === 1 ? filesOf(programs[0]) : batchOf(programs);
  const { interpreted, results } = await runEverywhere(files, campaign.modes, campaign, STEP_LIMIT * seeds.length);
  const faulty = campaign.modes.findIndex((mode, index) => disagreement(mode, interpreted, results[index]));
  if (faulty < 0) return [];
  const mode = interpreted.problem ? undefined : campaign.modes[faulty];
  const wrong = campaign.modes.filter((each, index) => disagreement(each, interpreted, results[index]));
  const heading = mode ? `in ${wrong.map(({ name }) => name).join(", ")}, ` : "";
  const description = heading + disagreement(campaign.modes[faulty], interpreted, results[faulty]);
  const whole = { seeds, mode, description, files };
  if (seeds.length === 1) return [whole];

  const findings: Finding[] = [];
  for (const part of suspects(seeds, campaign.modes, interpreted, results)) {
    findings.push(...(await tryBatch(part, campaign)));
  }
  return findings.length > 0 ? findings : [{ ...whole, description: description.slice(0, 500) }];
}

async function runEverywhere(files: Files, modes: readonly Mode[], builder: Builder, stepLimit: number) {
  return inWorkspace(files, async (folder) => {
    const results = await runIn(folder, modes, builder);
    return { results, interpreted: safely(() => interpretIn(folder, stepLimit)) };
  });
}

/** The interpreter is given only programs that a build accepts, except here. */
export function safely(run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    return { output: "", problem: String(error) };
  }
}

export function disagreement(mode: Mode, interpreted: Result, built: Result): string | undefined {
  if (interpreted.problem) return `the interpreter stops: ${interpreted.problem}\n${built.problem ?? ""}`;
  if (built.problem) return built.problem;
  const expected = expectedIn(mode, interpreted.output);
  const inline = (text: string) => text.trimEnd().replaceAll("\n", " ");
  return built.output === expected ? undefined : `it prints "${inline(built.output)}", not "${inline(expected)}"`;
}

/** The programs whose output differs or, if the batch did not run to its end, its two halves. */
function suspects(
  seeds: readonly number[],
  modes: readonly Mode[],
  interpreted: Result,
  results: Result[],
): number[][] {
  if ([interpreted, ...results].some(({ problem }) => problem)) {
    return [seeds.slice(0, seeds.length >> 1), seeds.slice(seeds.length >> 1)];
  }
  const pairs = modes.map((mode, index) => {
    return [expectedIn(mode, interpreted.output), results[index].output].map((text) => text.split(END_OF_PROGRAM));
  });
  return seeds
    .filter((_, index) => pairs.some(([expected, got]) => expected[index] !== got[index]))
    .map((seed) => [seed]);
}

/** The finding's program, shrunk, as a scenario whose expected output is the interpreter's. */
export async function scenarioFor(seed: number, mode: Mode, campaign: Campaign): Promise<string> {
  const program = generate(seed, campaign);
  const first = await examine(program, mode, campaign);
  let last = first;
  await shrink(program, async () => {
    const next = await examine(program, mode, campaign);
    const isSame = next.symptom !== undefined && next.symptom === first.symptom;
    if (isSame) last = next;
    return isSame;
  });
  const comment = `    # In the mode ${mode.name}, ${last.description?.split("\n")[0]}\n`;
  return comment + scenarioOf(program, `The program of seed ${seed}`, mode.flags, last.expected);
}

async function examine(program: ProgramCode, mode: Mode, builder: Builder) {
  return inWorkspace(filesOf(program), async (folder) => {
    const interpreted = safely(() => interpretIn(folder, STEP_LIMIT / 10));
    if (interpreted.problem) return { expected: "" };
    const [built] = await runIn(folder, [mode], builder);
    const description = disagreement(mode, interpreted, built);
    // Shrinking must not slip from one fault to another, nor to a program that is rightly rejected.
    const kind = /^.*?:|\w+\[\w+\]/g;
    const symptom = description && (built.problem?.match(kind)?.slice(0, 2).join() ?? "output");
    return { symptom, description, expected: expectedIn(mode, interpreted.output) };
  });
}
