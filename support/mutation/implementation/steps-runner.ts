/**
 * Runs one scenario through the project's own steps and hooks. Cucumber's runner reads and matches its features anew on
 * each call, which takes longer than most scenarios do.
 */
import { loadConfiguration, loadSupport } from "@cucumber/cucumber/api";
import type { GherkinDocument, Pickle, PickleStep } from "@cucumber/messages";
import { PACKAGE_ROOT } from "../../../compiler/project/installation";
import type { Profile, SpecWorld } from "../../world";

interface Definition {
  readonly code: (this: unknown, ...args: unknown[]) => unknown;
}

interface StepDefinition extends Definition {
  matchesStepName(text: string): boolean;
  getInvocationParameters(call: { step: PickleStep; world: SpecWorld }): Promise<{ parameters: unknown[] }>;
}

/** The part that we use of what `loadSupport` answers. */
interface Support {
  readonly World: new (options: object) => SpecWorld;
  readonly stepDefinitions: readonly StepDefinition[];
  readonly beforeTestRunHookDefinitions: readonly Definition[];
  readonly beforeTestCaseHookDefinitions: readonly Definition[];
  readonly beforeTestStepHookDefinitions: readonly Definition[];
  readonly afterTestCaseHookDefinitions: readonly Definition[];
}

export type Result = { readonly status: "PASSED" | "SKIPPED" } | { readonly status: "FAILED"; readonly error: unknown };

export class StepsRunner {
  private constructor(
    private readonly support: Support,
    private readonly parameters: Profile,
  ) {}

  static async start(parameters: Profile): Promise<StepsRunner> {
    const { runConfiguration } = await loadConfiguration({}, { cwd: PACKAGE_ROOT });
    const support = (await loadSupport(runConfiguration, { cwd: PACKAGE_ROOT })) as unknown as Support;
    for (const { code } of support.beforeTestRunHookDefinitions) await code.call({ parameters });
    return new StepsRunner(support, parameters);
  }

  /** `prepare` is given the World before any hook is. */
  async run(gherkinDocument: GherkinDocument, pickle: Pickle, prepare: (world: SpecWorld) => void): Promise<Result> {
    const { support, parameters } = this;
    const world = new support.World({ parameters, attach() {}, log() {} });
    prepare(world);
    let result: Result = { status: "PASSED" };
    const call = async ({ code }: Definition, ...args: unknown[]) => {
      try {
        if ((await code.apply(world, args)) === "skipped") result = { status: "SKIPPED" };
      } catch (error) {
        result = { status: "FAILED", error };
      }
    };
    for (const hook of support.beforeTestCaseHookDefinitions) await call(hook, { gherkinDocument, pickle });
    for (const step of pickle.steps) {
      if (result.status !== "PASSED") break;
      const definition = support.stepDefinitions.find((each) => each.matchesStepName(step.text));
      if (!definition) throw new Error(`${pickle.uri}: no step is defined for "${step.text}"`);
      for (const hook of support.beforeTestStepHookDefinitions) await call(hook, { pickleStep: step });
      await call(definition, ...(await definition.getInvocationParameters({ step, world })).parameters);
    }
    for (const hook of support.afterTestCaseHookDefinitions.toReversed()) await call(hook, { pickle, result });
    return result;
  }
}
