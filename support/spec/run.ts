/** The conformance run: `lisc spec` with no other task. */
import { accessSync, constants, existsSync, mkdirSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { IConfiguration } from "@cucumber/cucumber/api";
import type { Host } from "../../compiler/cli/host";
import { plural } from "../../compiler/diagnostics/diagnostic";
import { causeOf, EXIT, Failure } from "../../compiler/diagnostics/failure";
import { refuseToOverwrite, writeWhole } from "../../compiler/toolchain/files";
import { formatExpectations } from "../expectations";
import { checkSetUp } from "../preflight";
import type { Profile } from "../world";
import { launchCucumber, PROFILES } from "./cucumber";
import { Collector, formatRun, type Run } from "./results";
import type { Selection } from "./selection";
import { plainTable, summaryTable } from "./tables";

export interface RunOptions {
  readonly compiler?: string;
  readonly profile: string;
  readonly add_path?: readonly string[];
  readonly tags?: string;
  readonly name?: string;
  readonly shard?: string;
  readonly parallel?: number;
  readonly expectations?: string;
  readonly writeExpectations?: string;
  readonly label?: string;
  readonly results?: string;
  readonly messages?: string;
  readonly junit?: string;
  readonly html?: string;
  readonly keep?: string;
}

/** How the file of each option begins. */
const REPORT_STARTS = {
  results: /^\{"format":"lisaac-spec results"/,
  messages: /^\{"meta"/,
  junit: /^<\?xml[^>]*>\s*<testsuite/,
  html: /<title>Cucumber/,
};

export async function runConformance(selection: Selection, options: RunOptions, host: Host): Promise<number> {
  // A run may take an hour, so what it will write is checked first.
  const results = options.results && reportFile("results", options.results, host);
  const first = options.writeExpectations && outputFile(options.writeExpectations, host);
  if (first && existsSync(first)) throw new Failure(`${options.writeExpectations} exists, so it is left alone`);
  const run = await runScenarios(selection, options, host, first ? { expectations: false } : {});
  host.stdout(`\n${plainTable(summaryTable(run))}`);
  if (options.keep) host.stdout(`\nEach scenario's folder is kept in ${options.keep}.\n`);
  if (results) writeWhole(results, formatRun(run));
  const failures = run.results.filter(({ status }) => status === "failed");
  if (!first) return failures.length > 0 ? EXIT.rejected : EXIT.success;
  const entries = failures
    .flatMap(({ rule, title, reason = "" }) => (rule ? [{ rule, scenario: title, reason }] : []))
    .sort((a, b) => `${a.rule} ${a.scenario}`.localeCompare(`${b.rule} ${b.scenario}`, "en", { numeric: true }));
  writeWhole(first, formatExpectations(run.compiler, entries));
  host.stdout(`\n${options.writeExpectations} lists ${plural(entries.length, "known failure")}.\n`);
  // A scenario with no rule id cannot be listed.
  return entries.length < failures.length ? EXIT.rejected : EXIT.success;
}

export async function runScenarios(
  selection: Selection,
  options: RunOptions,
  host: Host,
  extra: Profile,
): Promise<Run> {
  const profile = PROFILES[options.profile];
  const parameters: Profile = {
    ...profile.worldParameters,
    ...(options.compiler !== undefined && { compiler: options.compiler }),
    ...(options.expectations && { expectations: resolve(host.cwd, options.expectations) }),
    ...(options.keep && { keep: madeFolder(resolve(host.cwd, options.keep)) }),
    sources: (options.add_path ?? []).map((folder) => sourceFolder(folder, host)),
    ...extra,
  };
  refuseBadSetUp(parameters);
  const rules = selection.rules.map((rule) => `@${rule}`).join(" or ");
  const tags = [profile.tags, parameters.compiler && "not @extension", options.tags, rules].filter(Boolean);
  const configuration: Partial<IConfiguration> = {
    tags: tags.map((expression) => `(${expression})`).join(" and "),
    name: options.name === undefined ? [] : [options.name.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")],
    ...(options.shard && { shard: options.shard }),
    parallel: options.parallel,
    format: cucumberFormats(options, host),
    worldParameters: { ...parameters } as IConfiguration["worldParameters"],
  };
  const collector = new Collector();
  await launchCucumber({ selection, configuration, isQuiet: extra.transcript }, host, (each) => collector.add(each));
  if (collector.compiler === undefined) {
    const hint = parameters.compiler ? " (those tagged @extension are not run on another compiler)" : "";
    throw new Failure(`no scenario is selected${hint}`);
  }
  return { compiler: options.label ?? collector.compiler, results: collector.results };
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

function cucumberFormats(options: RunOptions, host: Host): [formatter: string, path: string][] {
  return (["messages", "junit", "html"] as const).flatMap((report): [string, string][] => {
    const file = options[report];
    return file ? [[report === "messages" ? "message" : report, reportFile(report, file, host)]] : [];
  });
}

/** Only an earlier report of the same kind is replaced. */
function reportFile(report: keyof typeof REPORT_STARTS, file: string, host: Host): string {
  const path = outputFile(file, host);
  refuseToOverwrite(path, "such a report", (start) => REPORT_STARTS[report].test(start), `--${report}`);
  return path;
}

function outputFile(file: string, { cwd }: Host): string {
  const path = resolve(cwd, file);
  madeFolder(dirname(path));
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw new Failure(`${file} is a folder, not a file`);
  // `--html a.feature` is an option that has lost its value.
  if (/\.(feature|li|lip)$/.test(path)) throw new Failure(`${file} is named like a source, so no report goes there`);
  return path;
}

function madeFolder(path: string): string {
  try {
    mkdirSync(path, { recursive: true });
    accessSync(path, constants.W_OK);
    return path;
  } catch (error) {
    throw new Failure(`cannot write in the folder ${path}: ${causeOf(error)}`);
  }
}
