/** Tries a sample of the implementation's mutants, as many from each stage, and reports on them. */
import { showPercent } from "../../../compiler/tools/coverage/findings";
import { shuffled } from "../sample";
import type { Harmless } from "./harmless";
import { type Mutant, showMutant, type Stage, stageOf, STAGES, type Subject } from "./mutant";
import { buildSubject } from "./subjects";
import { Trials } from "./trials";

export interface Campaign {
  readonly stages: readonly Stage[];
  /** Only mutants whose description has one of these, if there are any. */
  readonly places: readonly string[];
  readonly sample: number;
  readonly seed: number;
  readonly most: number;
  readonly featureFiles: readonly string[];
  readonly harmless: ReadonlyMap<string, Harmless>;
  /** Those listed as harmless are tried too, to see that nothing catches them. */
  readonly recheck?: boolean;
  readonly verbose?: boolean;
  /** Where the subjects are built. It must be inside the package. */
  readonly folder: string;
  readonly print: (line: string) => void;
}

export interface Tally {
  /** None for the library. */
  readonly stage?: Stage;
  caught: number;
  survived: number;
  harmless: number;
  /** Entries of the harmless list that name no mutant, or one that is caught. */
  wrongEntries: number;
}

export async function runCampaign(campaign: Campaign): Promise<Tally[]> {
  const started = new Map<Subject, Trials>();
  const trialsOf = async (subject: Subject): Promise<Trials> => {
    const known = started.get(subject);
    if (known) return known;
    const dangerous = subject === "interpreter" ? (await trialsOf("compiler")).dangerous : undefined;
    const trials = new Trials(await buildSubject(subject, campaign.folder));
    started.set(subject, trials);
    await trials.record(campaign.featureFiles, dangerous);
    for (const failure of trials.failing) campaign.print(`fails on the sound ${subject}: ${failure}`);
    return trials;
  };
  try {
    const tallies = [];
    for (const stage of campaign.stages) {
      tallies.push(await tryStage(stage, await trialsOf(STAGES[stage].subject), campaign));
    }
    return tallies;
  } finally {
    for (const trials of started.values()) trials.stop();
  }
}

async function tryStage(stage: Stage, trials: Trials, campaign: Campaign): Promise<Tally> {
  const { places, harmless, print } = campaign;
  const tally: Tally = { stage, caught: 0, survived: 0, harmless: 0, wrongEntries: 0 };
  const complain = (text: string) => {
    tally.wrongEntries++;
    print(text);
  };
  const all = trials.built.mutants.filter((mutant) => stageOf(mutant) === stage);
  const names = new Set(all.map(({ name }) => name));
  for (const [name, { place }] of harmless) {
    if (stageOf({ file: name }) === stage && !names.has(name)) complain(`${place}: there is no such mutant any more`);
  }

  const isChosen = (mutant: Mutant) =>
    places.length === 0 || places.some((place) => showMutant(mutant).includes(place));
  const chosen = all.filter(isChosen);
  const possible = chosen.filter((mutant) => trials.canTry(mutant));
  const share = Math.ceil(campaign.sample / campaign.stages.length);
  for (const mutant of shuffled(possible, campaign.seed, ({ name }) => name).slice(0, share)) {
    const entry = harmless.get(mutant.name);
    const verdict = entry && !campaign.recheck ? undefined : await trials.judge(mutant, campaign.most);
    if (verdict?.kind === "caught") {
      tally.caught++;
      if (entry) complain(`${entry.place}: this mutant is not harmless: ${verdict.by} catches it`);
      if (campaign.verbose) print(`caught: ${showMutant(mutant)} (${verdict.by}: ${verdict.reason})`);
    } else if (entry) {
      tally.harmless++;
      if (campaign.verbose) print(`harmless: ${showMutant(mutant)} (${entry.kind})`);
    } else if (verdict) {
      tally.survived++;
      print(`survived: ${showMutant(mutant)} (${verdict.tried} of ${verdict.reaching} scenarios tried)`);
    }
  }
  const held = chosen.length - possible.length;
  const never = held > 0 ? `; ${held} others could do harm, and are never tried` : "";
  if (chosen.length > 0) print(`${stage}: ${showTally([tally])}, of ${possible.length} possible${never}`);
  return tally;
}

/** Of the mutants that change behaviour. */
export function ratioOf(tallies: readonly Tally[]): { covered: number; total: number } {
  const covered = tallies.reduce((sum, { caught }) => sum + caught, 0);
  return { covered, total: tallies.reduce((sum, { survived }) => sum + survived, covered) };
}

export function showTally(tallies: readonly Tally[]): string {
  const ratio = ratioOf(tallies);
  const harmless = tallies.reduce((sum, tally) => sum + tally.harmless, 0);
  return `caught ${ratio.covered}/${ratio.total} (${showPercent(ratio)}), and ${harmless} harmless`;
}
