/** Does a concurrent program print the same under every schedule, interpreted or built? */
import { type Builder, interpretIn, type Mode, type Result, runIn } from "../agreement";
import { disagreement, type Finding, safely } from "../campaign";
import { inWorkspace } from "../workspace";
import { concurrentFiles } from "./agents";

/** The interpreter's seeds. */
const SCHEDULES = [0, 1, 2];
const POOL_SIZES = ["1", "2", "8"];
/** For one program. */
const STEP_LIMIT = 20_000_000;

/** A faulty batch is tried again in halves. A race may not show twice, and is then reported for the whole batch. */
export async function tryConcurrent(
  seeds: readonly number[],
  modes: readonly Mode[],
  builder: Builder,
): Promise<Finding[]> {
  const files = concurrentFiles(seeds);
  const description = await inWorkspace(files, (folder) => faultIn(folder, STEP_LIMIT * seeds.length, modes, builder));
  if (description === undefined) return [];
  const findings: Finding[] = [];
  if (seeds.length > 1) {
    for (const half of [seeds.slice(0, seeds.length >> 1), seeds.slice(seeds.length >> 1)]) {
      findings.push(...(await tryConcurrent(half, modes, builder)));
    }
  }
  return findings.length > 0 ? findings : [{ seeds, mode: undefined, description, files }];
}

async function faultIn(folder: string, stepLimit: number, modes: readonly Mode[], builder: Builder) {
  const pooled = modes.flatMap((mode) =>
    POOL_SIZES.map((size) => ({
      ...mode,
      name: `${mode.name} with LISC_THREADS=${size}`,
      env: { ...mode.env, LISC_THREADS: size },
    })),
  );
  const built = await runIn(folder, pooled, builder);
  const interpreted = SCHEDULES.map((seed) => safely(() => interpretIn(folder, stepLimit, seed)));
  const runs: [Mode, Result][] = [
    ...SCHEDULES.map((seed, index): [Mode, Result] => [
      { name: `the interpreter with LISC_SEED=${seed}`, flags: [] },
      interpreted[index],
    ]),
    ...pooled.map((mode, index): [Mode, Result] => [mode, built[index]]),
  ];
  for (const [mode, result] of runs) {
    const fault = disagreement(mode, interpreted[0], result);
    if (fault !== undefined) return `in ${mode.name}, ${fault}`;
  }
  return undefined;
}
