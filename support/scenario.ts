/** What the steps know of the scenario that they belong to. */
import { realpathSync } from "node:fs";
import { join, sep } from "node:path";
import type { GherkinDocument, Pickle, PickleStep, Scenario, Step, TableRow } from "@cucumber/messages";
import { PACKAGE_ROOT } from "../compiler/project/installation";

export const FEATURES_FOLDER = join(PACKAGE_ROOT, "features");

export class RunningScenario {
  readonly tags: readonly string[];
  readonly steps: readonly PickleStep[];
  /** As opposed to a feature about a user's own program. */
  readonly isOfSpecification: boolean;
  readonly path: string;

  constructor(
    private readonly document: GherkinDocument,
    private readonly pickle: Pickle,
  ) {
    this.tags = pickle.tags.map(({ name }) => name);
    this.steps = pickle.steps;
    this.path = pickle.uri;
    this.isOfSpecification = realpathSync(pickle.uri).startsWith(FEATURES_FOLDER + sep);
  }

  /** The step as the feature has it, with its lines. */
  written({ astNodeIds: [id] }: PickleStep): Step | undefined {
    return this.children()
      .flatMap(({ background, scenario }) => (background ?? scenario)?.steps ?? [])
      .find((step) => step.id === id);
  }

  /** The row of examples that fills in an outline. */
  get example(): TableRow | undefined {
    return this.children()
      .flatMap(({ scenario }): Scenario["examples"] => scenario?.examples ?? [])
      .flatMap(({ tableBody }) => tableBody)
      .find(({ id }) => id === this.pickle.astNodeIds[1]);
  }

  private children() {
    return (this.document.feature?.children ?? []).flatMap((child) => child.rule?.children ?? [child]);
  }
}
