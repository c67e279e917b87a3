/**
 * Does the specification check anything? Puts faults into the library or the implementation, one at a time, and lists
 * those that it misses.
 */
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { InvalidArgumentError, program } from "commander";
import { EXIT, Failure } from "../compiler/diagnostics/failure";
import { PACKAGE_ROOT } from "../compiler/project/installation";
import { runLibraryCampaign } from "../support/mutation/campaign";
import { ratioOf, runCampaign, showTally, type Tally } from "../support/mutation/implementation/campaign";
import { parseHarmless } from "../support/mutation/implementation/harmless";
import { type Stage, STAGE_NAMES } from "../support/mutation/implementation/mutant";
import { ScenarioIndex } from "../support/mutation/scenarios";
import { FEATURES_FOLDER } from "../support/scenario";
import { featureFilesAt } from "../support/spec/features";

const HARMLESS_FILE = "support/mutation/harmless.txt";
const MOST_FOR_LIBRARY = 40;

interface Options {
  readonly sample: number;
  readonly seed: number;
  readonly most?: number;
  readonly stage?: readonly Stage[];
  readonly recheck?: boolean;
  readonly failUnder: number;
  readonly data: string;
  readonly verbose?: boolean;
}

function whole(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("Give a whole number.");
  return Number(text);
}

function stages(text: string): Stage[] {
  if (text === "all") return STAGE_NAMES;
  const names = text.split(",");
  if (!names.every((name) => STAGE_NAMES.includes(name as Stage))) {
    throw new InvalidArgumentError(`Give all, or some of ${STAGE_NAMES.join(",")}.`);
  }
  return STAGE_NAMES.filter((name) => names.includes(name));
}

async function mutateImplementation(places: readonly string[], stages: readonly Stage[], options: Options) {
  const tallies = await runCampaign({
    ...options,
    stages,
    places,
    most: options.most ?? Infinity,
    featureFiles: ["language", "library"].flatMap((part) => featureFilesAt(join(FEATURES_FOLDER, part))),
    harmless: readHarmless(),
    folder: join(PACKAGE_ROOT, "reports", "mutation"),
    print: console.log,
  });
  if (tallies.every(({ caught, survived, harmless }) => caught + survived + harmless === 0)) {
    throw new Failure("there is nothing to change in these stages at these places");
  }
  if (stages.length > 1) console.log(`in all: ${showTally(tallies)}`);
  conclude(tallies, options);
}

async function mutateLibrary(places: readonly string[], options: Options) {
  const index = new ScenarioIndex(resolve(options.data));
  const most = options.most ?? MOST_FOR_LIBRARY;
  const campaign = { ...options, places, most, harmless: readHarmless(), print: console.log };
  conclude([await runLibraryCampaign(index, campaign)], options);
}

function readHarmless() {
  return parseHarmless(readFileSync(join(PACKAGE_ROOT, HARMLESS_FILE), "utf8"), HARMLESS_FILE);
}

function conclude(tallies: readonly Tally[], { failUnder }: Options): void {
  const isUnder = ({ covered, total }: { covered: number; total: number }) => 100 * covered < failUnder * total;
  const fails = tallies.some((tally) => tally.wrongEntries > 0 || isUnder(ratioOf([tally])));
  process.exitCode = fails ? EXIT.rejected : EXIT.success;
}

program
  .name("npm run mutate --")
  .description(
    "Change the library or the implementation one place at a time, and list the changes that no scenario notices.",
  )
  .argument("[places...]", "only places that contain one of these, such as strings/ or string.li:40:")
  .option("--stage <names>", `not the library, but all or some of ${STAGE_NAMES.join(",")}`, stages)
  .option("--sample <count>", "how many changes to try", whole, 300)
  .option("--seed <number>", "which ones", whole, 1)
  .option(
    "--most <count>",
    `the most scenarios to try on one change (default: ${MOST_FOR_LIBRARY}, or all with --stage)`,
    whole,
  )
  .option("--fail-under <percent>", "exit with 1 if fewer are caught", whole, 90)
  .option("--data <dir>", "the counts that `npm run coverage` left", "reports/coverage/data")
  .option("--recheck", `also try the changes that ${HARMLESS_FILE} lists`)
  .option("--verbose", "also list the changes that are caught, with their scenarios")
  .action((places: string[], options: Options) =>
    options.stage ? mutateImplementation(places, options.stage, options) : mutateLibrary(places, options),
  )
  .parseAsync()
  .catch((error: unknown) => {
    if (!(error instanceof Failure)) throw error;
    console.error(error.message);
    if (!program.opts<Options>().stage) console.error("`npm run coverage` makes the counts that this command needs.");
    process.exitCode = EXIT.usage;
  });
