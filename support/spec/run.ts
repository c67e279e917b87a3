/** The conformance run: `lisc spec` with no other task. */
import { existsSync } from "node:fs";
import { relative, resolve } from "node:path";
import type { IConfiguration } from "@cucumber/cucumber/api";
import type { Pickle } from "@cucumber/messages";
import type { Host } from "../../compiler/cli/host";
import { plural } from "../../compiler/diagnostics/diagnostic";
import { causeOf, EXIT, Failure } from "../../compiler/diagnostics/failure";
import { writeWhole } from "../../compiler/toolchain/files";
import { formatExpectations } from "../expectations";
import { checkSetUp } from "../preflight";
import type { Profile } from "../world";
import { launchCucumber, PROFILES } from "./cucumber";
import { failuresText } from "./failures";
import { type Case, readFeature, specPathOf } from "./features";
import { adviceText, type LadderOptions, needsText, withinReach } from "./ladder";
import { loadLastFailures, saveLastFailures } from "./last-failures";
import { countLine, showProgress } from "./progress";
import { cucumberFormats, madeFolder, outputFile, reportFile, type ReportOptions } from "./report-files";
import { Collector, formatRun, keyOf, keyOfPickle, type LiveResult, type Run } from "./results";
import type { Selection } from "./selection";
import { countsByKind, plainTable, summaryTable } from "./tables";
import { unknownTags } from "./unknown-tags";

/** How scenarios are run, as opposed to which. */
interface Manner {
  readonly compiler?: string;
  readonly profile?: string;
  readonly add_path?: readonly string[];
  readonly expectations?: string;
  readonly diagnostics?: string;
}

export interface RunOptions extends Manner, LadderOptions, ReportOptions {
  readonly tags?: string;
  readonly name?: string;
  readonly shard?: string;
  readonly parallel?: number;
  readonly failFast?: boolean;
  readonly order?: IConfiguration["order"];
  readonly verbose?: boolean;
  readonly writeExpectations?: string;
  readonly label?: string;
  readonly keep?: string;
}

interface LiveRun extends Run {
  readonly results: readonly LiveResult[];
}

export async function runConformance(selection: Selection, options: RunOptions, host: Host): Promise<number> {
  const results = options.results && reportFile("results", options.results, host);
  const first = options.writeExpectations && outputFile(options.writeExpectations, host);
  if (first && existsSync(first)) throw new Failure(`${options.writeExpectations} exists, so it is left alone`);
  const run = await runScenarios(selection, options, host, first ? { expectations: false } : {});
  const failures = run.results.filter(({ status }) => status === "failed");
  if (results) writeWhole(results, formatRun(run));
  rememberFailures(run, selection, options, host);
  host.stdout(failuresText(failures, options.verbose === true) + closingText(run, options));
  if (!first) return failures.length > 0 ? EXIT.rejected : EXIT.success;
  const entries = failures
    .flatMap(({ rule, title, reason = "" }) => (rule ? [{ rule, scenario: title, reason }] : []))
    .sort((a, b) => `${a.rule} ${a.scenario}`.localeCompare(`${b.rule} ${b.scenario}`, "en", { numeric: true }));
  writeWhole(first, formatExpectations(run.compiler, entries));
  host.stdout(`\n${options.writeExpectations} lists ${plural(entries.length, "known failure")}.\n`);
  // A scenario with no rule id cannot be listed.
  return entries.length < failures.length ? EXIT.rejected : EXIT.success;
}

function closingText(run: LiveRun, options: RunOptions): string {
  const kinds = countsByKind(run.results.filter(({ kind }) => kind));
  const isOther = Boolean(options.compiler ?? profileOf(options).worldParameters.compiler);
  return [
    `\n${countLine(run.results)}\n${plainTable(summaryTable(run))}`,
    kinds.length > 0 ? `\nExpected failures: ${kinds.join(", ")}.\n` : "",
    // After --fail-fast, too few have run to tell what is missing.
    isOther && !options.failFast ? adviceText(run.results) : "",
    options.keep ? `\nEach scenario's folder is kept in ${options.keep}.\n` : "",
  ].join("");
}

function rememberFailures({ results }: LiveRun, { files, keys }: Selection, options: RunOptions, host: Host): void {
  const fileOf = new Map(files.map(({ path }) => [specPathOf(relative(host.cwd, path)), path]));
  // A failure that --fail-fast kept from being tried again still stands.
  const failures = results
    .filter(({ status }) => status === "failed" || (keys && status === "skipped"))
    .map((result) => ({ file: fileOf.get(result.path) ?? result.pickle.uri, key: keyOf(result) }));
  const { compiler, profile, add_path, expectations, diagnostics } = options;
  saveLastFailures<Manner>({ options: { compiler, profile, add_path, expectations, diagnostics }, failures }, host);
}

/** `--failed`. The last run's compiler, profile and the like apply, unless others are given. */
export async function rerunFailures(within: Selection | undefined, options: RunOptions, host: Host): Promise<number> {
  const last = loadLastFailures<Manner>(host);
  if (last.failures.length === 0) {
    host.stdout("Nothing failed in the last run.\n");
    return EXIT.success;
  }
  const files = [...new Set(last.failures.map(({ file }) => file))].filter(existsSync).map((path) => ({ path }));
  if (files.length === 0) throw new Failure("the features that failed in the last run are gone");
  const keys = new Set(last.failures.map(({ key }) => key));
  return runConformance({ files, rules: [], ...within, keys }, { ...last.options, ...options }, host);
}

/** `--needs`: chooses the scenarios as a run would, and runs none. */
export async function listNeeds(selection: Selection, options: RunOptions, host: Host): Promise<number> {
  const { configuration, isChosen, controls } = choiceOf(selection, options, host);
  let pickles: readonly Pickle[] = [];
  const choose = (all: readonly Pickle[]) => {
    pickles = all.filter(isChosen);
    return [];
  };
  const dryRun = { ...configuration, dryRun: true, parallel: 0 };
  await launchCucumber({ selection, configuration: dryRun, choice: { controls, choose } }, host, () => undefined);
  if (pickles.length === 0) throw new Failure("no scenario is selected");
  host.stdout(needsText(pickles));
  return EXIT.success;
}

export async function runScenarios(
  selection: Selection,
  options: RunOptions,
  host: Host,
  extra: Profile,
): Promise<LiveRun> {
  const parameters: Profile = {
    ...profileOf(options).worldParameters,
    ...(options.compiler !== undefined && { compiler: options.compiler }),
    ...(options.diagnostics !== undefined && { diagnostics: options.diagnostics }),
    ...(options.expectations && { expectations: resolve(host.cwd, options.expectations) }),
    ...(options.keep && { keep: madeFolder(resolve(host.cwd, options.keep)) }),
    sources: (options.add_path ?? []).map((folder) => sourceFolder(folder, host)),
    ...extra,
  };
  refuseBadSetUp(parameters);
  const { configuration: which, isChosen, controls } = choiceOf(selection, options, host);
  const configuration: Partial<IConfiguration> = {
    ...which,
    ...(options.order && { order: options.order }),
    failFast: options.failFast === true,
    parallel: options.parallel,
    format: cucumberFormats(options, host),
    worldParameters: { ...parameters } as IConfiguration["worldParameters"],
  };
  if (options.order?.startsWith("random")) host.stdout(`To repeat this order: --order ${options.order}\n`);
  const collector = new Collector();
  const progress = extra.transcript ? undefined : showProgress(collector.results, host);
  let candidates = 0;
  const choose = (all: readonly Pickle[]) => {
    candidates = all.length;
    return all.filter(isChosen);
  };
  const choice = { controls, choose };
  await launchCucumber({ selection, configuration, choice }, host, (envelope) => {
    collector.add(envelope);
    progress?.(envelope);
  });
  if (collector.compiler === undefined) {
    throw new Failure(`no scenario is selected${whyNone(candidates, selection, options, parameters)}`);
  }
  return { compiler: options.label ?? collector.compiler, results: collector.results };
}

/** `candidates` is how many scenarios the paths, the tags and the titles have left. */
function whyNone(candidates: number, { files, rules }: Selection, options: RunOptions, { compiler }: Profile): string {
  if (candidates > 0) {
    const limits = [options.level === "core" && "--level core", options.without && "--without"].filter(Boolean);
    const cause = `${limits.join(" with ")} leaves out ${plural(candidates, "scenario")}`;
    return limits.length > 0 ? ` (${cause}; --needs lists what is needed)` : "";
  }
  const isNamed = ({ tags }: Case) => rules.length === 0 || rules.some((rule) => tags.includes(rule));
  const cases = compiler ? files.flatMap(({ path }) => readFeature(path).cases).filter(isNamed) : [];
  const hasExtension = cases.some(
    ({ tags, title }) => tags.includes("extension") && title.includes(options.name ?? ""),
  );
  return hasExtension ? " (those tagged @extension are not run on another compiler)" : "";
}

function profileOf({ profile = "default" }: RunOptions): (typeof PROFILES)[string] {
  return PROFILES[profile];
}

/** Which scenarios: what Cucumber can choose by itself, and a test for the rest. */
function choiceOf(selection: Selection, options: RunOptions, host: Host) {
  const { tags: ofProfile, worldParameters } = profileOf(options);
  const rules = selection.rules.map((rule) => `@${rule}`).join(" or ");
  const isOther = options.compiler ?? worldParameters.compiler;
  const tags = [ofProfile, isOther && "not @extension", options.tags, rules].filter(Boolean);
  for (const warning of options.tags ? unknownTags(options.tags, selection) : []) {
    host.stderr(`lisc: warning: ${warning}\n`);
  }
  const configuration: Partial<IConfiguration> = {
    tags: tags.map((expression) => `(${expression})`).join(" and "),
    name: options.name === undefined ? [] : [options.name.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")],
    ...(options.shard && { shard: options.shard }),
  };
  const isWithinReach = withinReach(options);
  const isChosen = (pickle: Pickle) => (selection.keys?.has(keyOfPickle(pickle)) ?? true) && isWithinReach(pickle);
  return { configuration, isChosen, controls: worldParameters.controls };
}

/** The hooks check the same, but can only end the process. */
function refuseBadSetUp(profile: Profile): void {
  try {
    checkSetUp(profile);
  } catch (problem) {
    throw new Failure(causeOf(problem));
  }
}

function sourceFolder(folder: string, { cwd }: Host): string {
  if (!existsSync(resolve(cwd, folder.replace(/\*$/, "")))) throw new Failure(`there is no folder ${folder}`);
  return resolve(cwd, folder);
}
