/** Which steps have no definition, and which definitions no step, by Cucumber's own matching in a dry run. */
import type { Envelope } from "@cucumber/messages";
import type { Host } from "../../compiler/cli/host";
import { keywordOf } from "../step-text";
import { nearestSteps, oddSpaceIn } from "../vocabulary";
import { launchCucumber } from "./cucumber";
import { specPathOf } from "./features";
import type { Selection } from "./selection";

export async function stepFaults(selection: Selection, host: Host): Promise<string[]> {
  const envelopes: Envelope[] = [];
  const configuration = { dryRun: true, parallel: 0 };
  await launchCucumber({ selection, configuration }, host, (envelope) => envelopes.push(envelope));
  const testSteps = envelopes.flatMap(({ testCase }) => testCase?.testSteps ?? []);
  const matches = new Map(
    testSteps.map(({ pickleStepId, stepDefinitionIds = [] }) => [pickleStepId, stepDefinitionIds]),
  );
  const unmatched = envelopes
    .flatMap(({ pickle }) => pickle ?? [])
    .flatMap(({ uri, location, steps }) =>
      steps.flatMap((step) => {
        const { id, text } = step;
        const start = `features/${specPathOf(uri)}:${location?.line}: the step \`${text}\``;
        const count = matches.get(id)?.length ?? 0;
        if (count > 0) return count > 1 ? `${start} has ${count} definitions` : [];
        return `${start} is undefined; ${oddSpaceIn(text) ?? `did you mean \`${nearestSteps(keywordOf(step), text)[0]}\`?`}`;
      }),
    );
  const used = new Set([...matches.values()].flat());
  const unused = envelopes
    .flatMap(({ stepDefinition }) => stepDefinition ?? [])
    .filter(({ id }) => !used.has(id))
    .map(
      ({ pattern, sourceReference: at }) => `${at.uri}:${at.location?.line}: no scenario uses \`${pattern.source}\``,
    );
  return [...unmatched, ...unused];
}
