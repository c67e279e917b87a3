/** Which scenarios run each region of the library, from the counts of the `coverage` profile. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../compiler/project/installation";
import type { SourceFile } from "../../compiler/syntax/tree";
import { mergeCoverage } from "../../compiler/tools/coverage/merge";
import type { Region } from "../../compiler/tools/coverage/regions";
import { type Mutant, selectorOf } from "./mutants";

/** One fault in a path, a command or a URL could make these reach outside the scenario's folder, or another server. */
const DANGEROUS_FILES = ["library/files/directory.li", "library/streams/url_input_stream.li"];
const DANGEROUS_TEXT = /execute_command|"\/\w/;

export class ScenarioIndex {
  readonly files: readonly SourceFile[];
  private readonly byRegion = new Map<string, Set<string>>();
  /** How many regions a scenario enters, which is in proportion to the C that it has to build. */
  private readonly costs = new Map<string, number>();
  private readonly dangerous = new Set<string>();
  private readonly features = new Map<string, readonly string[]>();

  constructor(dataFolder: string) {
    const { files } = mergeCoverage(dataFolder, PACKAGE_ROOT, (scenario, { source }, region) => {
      if (scenario === undefined) return;
      if (DANGEROUS_FILES.includes(source.path)) this.dangerous.add(scenario);
      const key = `${source.path} ${region}`;
      this.byRegion.set(key, (this.byRegion.get(key) ?? new Set<string>()).add(scenario));
      this.costs.set(scenario, (this.costs.get(scenario) ?? 0) + 1);
    });
    this.files = files.map(({ file }) => file).filter(({ source }) => source.isLibrary);
    for (const scenario of this.costs.keys()) {
      if (DANGEROUS_TEXT.test(this.textOf(scenario))) this.dangerous.add(scenario);
    }
  }

  /** False if only scenarios that are never run on a faulty library could notice it. */
  canTry({ region }: Mutant): boolean {
    const scenarios = this.entering(region);
    return scenarios.length === 0 || scenarios.some((scenario) => !this.dangerous.has(scenario));
  }

  /**
   * Those that name the slot come first, and then the cheapest. The features take turns, and so do their failures,
   * since the scenarios of one such group tend to use a slot in one way.
   */
  covering({ region }: Mutant): string[] {
    const name = slotName(region);
    const cost = (scenario: string) => this.costs.get(scenario) ?? 0;
    const turns = new Map<string, number>();
    return this.entering(region)
      .filter((scenario) => !this.dangerous.has(scenario))
      .sort((a, b) => cost(a) - cost(b) || (a < b ? -1 : 1))
      .map((scenario) => {
        const isAbout =
          name !== undefined &&
          this.textOf(scenario)
            .split(/[\s.,;(){}]+/)
            .includes(name);
        const group = `${isAbout} ${this.textOf(scenario).includes("it fails")} ${scenario.replace(/:\d+$/, "")}`;
        turns.set(group, (turns.get(group) ?? 0) + 1);
        return { scenario, isAbout, turn: turns.get(group) ?? 0 };
      })
      .sort((a, b) => Number(b.isAbout) - Number(a.isAbout) || a.turn - b.turn)
      .map(({ scenario }) => scenario);
  }

  private entering({ id, span }: Region): string[] {
    return [...(this.byRegion.get(`${span.source.path} ${id}`) ?? [])];
  }

  /** For a row of examples, that of its whole outline. */
  private textOf(scenario: string): string {
    const [, path = "", line] = /^(.*):(\d+)$/.exec(scenario) ?? [];
    const lines = this.features.get(path) ?? readFileSync(join(PACKAGE_ROOT, path), "utf8").split("\n");
    this.features.set(path, lines);
    const isTitle = (text: string) => /^\s*(Scenario|Rule)\b/.test(text);
    const start = lines.findLastIndex((text, index) => index < Number(line) && isTitle(text));
    const end = lines.findIndex((text, index) => index > start && isTitle(text));
    return lines.slice(start + 1, end < 0 ? undefined : end).join("\n");
  }
}

/** Its first keyword, or its operator. */
function slotName(region: Region): string | undefined {
  const selector = selectorOf(region);
  return selector && (/'(.+)'/.exec(selector)?.[1] ?? selector.split(" ")[0]);
}
