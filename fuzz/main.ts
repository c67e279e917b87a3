/** `npm run fuzz -- KIND COUNT [FIRST-SEED]`. Each faulty case is saved under reports/fuzz/. */
import { join } from "node:path";
import { Argument, Command, InvalidArgumentError } from "commander";
import { withDir } from "tmp-promise";
import { commandForAnyFolder } from "../support/compiler";
import { type Mode, MODES } from "./agreement";
import { type Campaign, scenarioFor, tryBatch } from "./campaign";
import { tryConcurrent } from "./concurrent/campaign";
import { randomProgram, tryProgram } from "./differences";
import { type Shape, USUAL_SIZE } from "./generator/program";
import { type Trait, TRAITS } from "./generator/scope";
import { mutant, tryMutant } from "./mutants";
import { type Files, tally, writeFiles } from "./workspace";

const TRAIT_NAMES = TRAITS.map((trait) => trait.replaceAll(" ", "-")).join(", ");

/** The kinds whose cases are built several at a time. */
type Batched = "programs" | "concurrent";

interface Options extends Shape {
  readonly modes: readonly Mode[];
  readonly cc?: string;
  readonly lisc?: string;
  readonly batch: number;
  readonly shrink: number;
}

function wholeNumber(least: number) {
  return (text: string): number => {
    if (!/^\d{1,9}$/.test(text) || Number(text) < least) throw new InvalidArgumentError(`It must be ${least} or more.`);
    return Number(text);
  };
}

function modesNamed(list: string): Mode[] {
  return list.split(",").map((name) => {
    const mode = MODES.find((each) => each.name === name);
    if (!mode) throw new InvalidArgumentError(`The modes are ${MODES.map((each) => each.name).join(", ")}.`);
    return mode;
  });
}

function traitsNamed(list: string): Trait[] {
  return list.split(",").map((name) => {
    const trait = TRAITS.find((each) => each === name.replaceAll("-", " "));
    if (!trait) throw new InvalidArgumentError(`The traits are ${TRAIT_NAMES}.`);
    return trait;
  });
}

function save(name: string, files: Files, description: string): void {
  const folder = join("reports", "fuzz", name);
  writeFiles(folder, files);
  console.log(`${folder}: ${description}\n`);
}

async function tryPrograms(kind: Batched, seeds: readonly number[], options: Options, cache: string): Promise<number> {
  const campaign: Campaign = {
    ...options,
    command: options.lisc === undefined ? undefined : commandForAnyFolder(options.lisc),
    env: { LISC_CACHE_DIR: cache, ...(options.cc && { CC: options.cc }) },
  };
  let faults = 0;
  for (let start = 0; start < seeds.length; start += options.batch) {
    const batch = seeds.slice(start, start + options.batch);
    const findings = await (kind === "programs"
      ? tryBatch(batch, campaign)
      : tryConcurrent(batch, options.modes, campaign));
    for (const { seeds: found, mode, description, files } of findings) {
      const isShrunk = mode && found.length === 1 && faults < options.shrink;
      const scenario = isShrunk ? await scenarioFor(found[0], mode, campaign) : undefined;
      const name = `${kind}-${found[0]}${found.length > 1 ? `-to-${found.at(-1)}` : ""}`;
      const report = scenario ? `${description}\n${scenario}` : description;
      save(name, { ...files, ...(scenario && { "scenario.txt": scenario }) }, report);
      faults++;
    }
  }
  return faults;
}

async function tryEach(kind: "mutants" | "models", seeds: readonly number[]): Promise<number> {
  let faults = 0;
  for (const seed of seeds) {
    const fault = await (kind === "mutants" ? tryMutant(seed) : tryProgram(seed, true)).catch(String);
    if (fault === undefined) continue;
    save(`${kind}-${seed}`, kind === "mutants" ? mutant(seed) : randomProgram(seed).files, fault);
    faults++;
  }
  return faults;
}

async function fuzz(kind: Batched | "mutants" | "models", count: number, first: number, options: Options) {
  const seeds = Array.from({ length: count }, (_, index) => first + index);
  const faults =
    kind === "programs" || kind === "concurrent"
      ? await withDir(({ path }) => tryPrograms(kind, seeds, options, path), { unsafeCleanup: true })
      : await tryEach(kind, seeds);
  const modes = `in the modes ${options.modes.map(({ name }) => name).join(", ")}`;
  const detail = {
    programs: modes,
    concurrent: modes,
    models: `${tally.comparedWithReference} of them also built by the reference`,
    mutants: `${tally.built} of them built`,
  };
  console.log(`${count} ${kind}, ${detail[kind]}: ${faults} faults`);
  process.exitCode = Number(faults > 0);
}

void new Command("npm run fuzz --")
  .addArgument(new Argument("<kind>").choices(["programs", "concurrent", "mutants", "models"]))
  .argument("<count>", "how many cases", wholeNumber(0))
  .argument("[first-seed]", "the others follow it", wholeNumber(0), 0)
  .optionsGroup("For programs and concurrent:")
  .option(
    "--modes <list>",
    `of ${MODES.map(({ name }) => name).join(", ")}`,
    modesNamed,
    modesNamed("default,boost,stress"),
  )
  .option("--cc <command>", "the C compiler, such as tcc (default: CC)")
  .option("--lisc <command>", "another lisc to build with")
  .option("--batch <count>", "programs in one build", wholeNumber(1), 50)
  .optionsGroup("For programs:")
  .option("--size <methods>", "about how many methods a program has", wholeNumber(1), USUAL_SIZE)
  .option("--without <list>", `traits to leave out, of ${TRAIT_NAMES}`, traitsNamed)
  .option("--shrink <count>", "how many faulty programs to shrink", wholeNumber(0), 10)
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .action(fuzz)
  .parseAsync();
