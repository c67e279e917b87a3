/** Runs scenarios in this process, one at a time, on a library with one fault in it. No file is changed. */
import { join } from "node:path";
import { Writable } from "node:stream";
import { type IRunOptions, loadConfiguration, loadSupport, runCucumber } from "@cucumber/cucumber/api";
import { PACKAGE_ROOT } from "../../compiler/project/installation";
import { type Mutant, mutatedText } from "./mutants";

export type Verdict =
  | { readonly kind: "caught"; readonly by: string }
  | { readonly kind: "survived" }
  /** The compiler refuses it, which says nothing about the specification. */
  | { readonly kind: "invalid" };

const COMPILE_ERROR = /: error\[[A-Z_]+\]/;

export class Trials {
  private readonly passesUnchanged = new Map<string, boolean>();

  private constructor(private readonly options: IRunOptions) {}

  static async start(): Promise<Trials> {
    const provided = { parallel: 0, format: ["summary"] };
    const { runConfiguration } = await loadConfiguration({ provided }, { cwd: PACKAGE_ROOT });
    return new Trials({ ...runConfiguration, support: await loadSupport(runConfiguration, { cwd: PACKAGE_ROOT }) });
  }

  /** `scenarios` are places, `file:line`. It stops at the first that fails with the fault and passes without it. */
  async judge(mutant: Mutant, scenarios: readonly string[]): Promise<Verdict> {
    for (const scenario of scenarios) {
      const failure = await this.run(scenario, mutant);
      if (failure === undefined) continue;
      if (!this.passesUnchanged.has(scenario)) {
        this.passesUnchanged.set(scenario, (await this.run(scenario)) === undefined);
      }
      if (!this.passesUnchanged.get(scenario)) continue;
      return COMPILE_ERROR.test(failure) ? { kind: "invalid" } : { kind: "caught", by: scenario };
    }
    return { kind: "survived" };
  }

  /** Answers what went wrong, if anything did. */
  private async run(scenario: string, mutant?: Mutant): Promise<string | undefined> {
    // The very copy of the compiler that the steps call.
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    const lisc = require(join(PACKAGE_ROOT, "dist", "in-process.js")) as typeof import("../../compiler/cli/entry");
    const restore = mutant && lisc.replaceLibrarySource({ ...mutant.span.source, text: mutatedText(mutant) });
    const messages: string[] = [];
    try {
      const { success } = await runCucumber(
        { ...this.options, sources: { ...this.options.sources, paths: [scenario] } },
        { cwd: PACKAGE_ROOT, stdout: new Writable({ write: (_chunk, _encoding, done) => done() }) },
        ({ testStepFinished }) => messages.push(testStepFinished?.testStepResult.message ?? ""),
      );
      return success ? undefined : messages.join("");
    } finally {
      restore?.();
    }
  }
}
