/**
 * Does the specification check anything? Puts faults into the library, one at a time, and lists those that it misses.
 */
import { createHash } from "node:crypto";
import { resolve } from "node:path";
import { InvalidArgumentError, program } from "commander";
import { EXIT, Failure } from "../compiler/diagnostics/failure";
import { showPercent } from "../compiler/tools/coverage/findings";
import { type Mutant, mutantsOf, showMutant } from "../support/mutation/mutants";
import { ScenarioIndex } from "../support/mutation/scenarios";
import { Trials } from "../support/mutation/trial";

interface Options {
  readonly sample: number;
  readonly seed: number;
  readonly most: number;
  readonly failUnder: number;
  readonly data: string;
  readonly verbose?: boolean;
}

function whole(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("Give a whole number.");
  return Number(text);
}

/** By a digest of each one, so that a seed gives the same order on every machine. */
function shuffled(mutants: readonly Mutant[], seed: number): Mutant[] {
  return mutants
    .map((mutant) => ({
      mutant,
      key: createHash("sha256")
        .update(`${seed} ${showMutant(mutant)}`)
        .digest("hex"),
    }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ mutant }) => mutant);
}

async function mutate(places: readonly string[], { sample, seed, most, failUnder, data, verbose }: Options) {
  const index = new ScenarioIndex(resolve(data));
  const isChosen = (mutant: Mutant) =>
    places.length === 0 || places.some((place) => showMutant(mutant).includes(place));
  const chosen = index.files.flatMap(mutantsOf).filter(isChosen);
  const mutants = chosen.filter((mutant) => index.canTry(mutant));
  if (mutants.length === 0) throw new Failure("there is nothing to change in the library at these places");
  // A fault can make a program loop or allocate without end.
  process.env.LISAAC_TIME_LIMIT ??= "10";
  process.env.LISC_HEAP_LIMIT ??= "1024";
  const trials = await Trials.start();
  const counts = { caught: 0, survived: 0, invalid: 0 };
  for (const mutant of shuffled(mutants, seed)) {
    if (counts.caught + counts.survived === sample) break;
    const scenarios = index.covering(mutant);
    const verdict = await trials.judge(mutant, scenarios.slice(0, most));
    counts[verdict.kind]++;
    const tried = `${Math.min(most, scenarios.length)} of ${scenarios.length} scenarios tried`;
    if (verdict.kind === "survived") console.log(`survived: compiler/${showMutant(mutant)} (${tried})`);
    if (verdict.kind === "caught" && verbose) console.log(`caught: compiler/${showMutant(mutant)} (${verdict.by})`);
  }
  const ratio = { covered: counts.caught, total: counts.caught + counts.survived };
  console.log(`caught ${ratio.covered}/${ratio.total} (${showPercent(ratio)}), of ${mutants.length} possible`);
  if (chosen.length > mutants.length) {
    console.log(`${chosen.length - mutants.length} others could do harm, and are never tried`);
  }
  if (counts.invalid > 0) console.log(`${counts.invalid} more did not compile, and are not counted`);
  process.exitCode = 100 * ratio.covered < failUnder * ratio.total ? EXIT.rejected : EXIT.success;
}

program
  .name("npm run mutate --")
  .description("Change the library one place at a time, and list the changes that no scenario notices.")
  .argument("[places...]", "only places that contain one of these, such as strings/ or string.li:40:")
  .option("--sample <count>", "how many changes to try", whole, 300)
  .option("--seed <number>", "which ones", whole, 1)
  .option("--most <count>", "the most scenarios to try on one change", whole, 40)
  .option("--fail-under <percent>", "exit with 1 if fewer are caught", whole, 90)
  .option("--data <dir>", "the counts that `npm run coverage` left", "reports/coverage/data")
  .option("--verbose", "also list the changes that are caught, with their scenarios")
  .action(mutate)
  .parseAsync()
  .catch((error: unknown) => {
    if (!(error instanceof Failure)) throw error;
    console.error(`${error.message}\n\`npm run coverage\` makes the counts that this command needs.`);
    process.exitCode = EXIT.usage;
  });
