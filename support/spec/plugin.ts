/** A Cucumber plugin for what no step or hook can do: refusing a feature as a whole, and choosing scenarios. */
import type { Plugin } from "@cucumber/cucumber/api";
import type { Feature, ParseError, Pickle } from "@cucumber/messages";
import { asksFailure, asksRejection } from "../controls/steps";
import { slipsIn } from "./slips";

export interface PluginOptions {
  /** Only the scenarios that have a control are run. */
  readonly controls?: boolean;
  /** Given all that Cucumber has selected, answers those to run. */
  readonly choose?: (pickles: readonly Pickle[]) => readonly Pickle[];
  /** By default the faults are printed, and the process ends. */
  readonly refuse?: (faults: readonly string[]) => never;
}

interface Reading {
  readonly text: string;
  feature?: Feature;
  readonly errors: ParseError[];
}

const plugin: Plugin<PluginOptions> = {
  type: "plugin",
  coordinator({ on, transform, options: { controls, choose = (all) => all, refuse = printAndExit } }) {
    const readings = new Map<string | undefined, Reading>();
    on("message", ({ source, gherkinDocument, parseError }) => {
      if (source) readings.set(source.uri, { text: source.data, errors: [] });
      if (gherkinDocument) Object.assign(readings.get(gherkinDocument.uri) ?? {}, { feature: gherkinDocument.feature });
      if (parseError) readings.get(parseError.source.uri)?.errors.push(parseError);
    });
    transform("pickles:filter", (all) => {
      const faults = [...readings].flatMap(([uri, { text, feature, errors }]) =>
        slipsIn(text, feature, errors).map(({ line, message }) => `${uri}:${line}: ${message}`),
      );
      if (faults.length > 0) refuse(faults);
      const pickles = all.map(({ pickle }) => pickle);
      const chosen = new Set(choose(controls ? pickles.filter(hasControl) : pickles));
      return all.filter(({ pickle }) => chosen.has(pickle));
    });
  },
};

function hasControl({ steps }: Pickle): boolean {
  return steps.some((step) => asksRejection(step) || asksFailure(step));
}

function printAndExit(faults: readonly string[]): never {
  console.error(faults.join("\n"));
  process.exit(2);
}

export default plugin;
