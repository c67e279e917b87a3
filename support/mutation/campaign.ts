/** Tries a sample of the library's mutants, and reports on them. */
import { Failure } from "../../compiler/diagnostics/failure";
import { type Campaign, showTally, type Tally } from "./implementation/campaign";
import { showMutant } from "./implementation/mutant";
import { type Mutant, mutantsOf } from "./mutants";
import { shuffled } from "./sample";
import type { ScenarioIndex } from "./scenarios";
import { Trials } from "./trial";

type LibraryCampaign = Omit<Campaign, "stages" | "featureFiles" | "folder">;

export async function runLibraryCampaign(index: ScenarioIndex, campaign: LibraryCampaign): Promise<Tally> {
  const { places, harmless, most, print } = campaign;
  const isChosen = (mutant: Mutant) =>
    places.length === 0 || places.some((place) => showMutant(mutant).includes(place));
  const chosen = index.files.flatMap(mutantsOf).filter(isChosen);
  const possible = chosen.filter((mutant) => index.canTry(mutant));
  if (possible.length === 0) throw new Failure("there is nothing to change in the library at these places");
  // A fault can make a program loop or allocate without end.
  process.env.LISAAC_TIME_LIMIT ??= "10";
  process.env.LISC_HEAP_LIMIT ??= "1024";
  const trials = await Trials.start();
  const tally: Tally = { caught: 0, survived: 0, harmless: 0, wrongEntries: 0 };
  let invalid = 0;
  for (const mutant of shuffled(possible, campaign.seed, ({ name }) => name)) {
    if (tally.caught + tally.survived + tally.harmless === campaign.sample) break;
    const entry = harmless.get(mutant.name);
    const scenarios = index.covering(mutant);
    const verdict = entry && !campaign.recheck ? undefined : await trials.judge(mutant, scenarios.slice(0, most));
    if (verdict?.kind === "invalid") {
      invalid++;
    } else if (verdict?.kind === "caught") {
      tally.caught++;
      if (entry) tally.wrongEntries++;
      if (entry) print(`${entry.place}: this mutant is not harmless: ${verdict.by} catches it`);
      if (campaign.verbose) print(`caught: ${showMutant(mutant)} (${verdict.by})`);
    } else if (entry) {
      tally.harmless++;
      if (campaign.verbose) print(`harmless: ${showMutant(mutant)} (${entry.kind})`);
    } else {
      tally.survived++;
      const tried = Math.min(most, scenarios.length);
      print(`survived: ${showMutant(mutant)} (${tried} of ${scenarios.length} scenarios tried)`);
    }
  }
  const held = chosen.length - possible.length;
  const never = held > 0 ? `; ${held} others could do harm, and are never tried` : "";
  print(`${showTally([tally])}, of ${possible.length} possible${never}`);
  if (invalid > 0) print(`${invalid} more did not compile, and are not counted`);
  return tally;
}
