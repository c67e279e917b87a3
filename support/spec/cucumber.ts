/** Runs Cucumber in this process, with the profiles of cucumber.js, from any folder. */
import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Writable } from "node:stream";
import { pathToFileURL } from "node:url";
import {
  type IConfiguration,
  type ISupportCodeLibrary,
  loadConfiguration,
  loadSupport,
  runCucumber,
} from "@cucumber/cucumber/api";
import type { Envelope } from "@cucumber/messages";
import type { Host } from "../../compiler/cli/host";
import { causeOf, EXIT, Failure } from "../../compiler/diagnostics/failure";
import { loadConfiguration as loadSettings } from "../../compiler/project/configuration";
import { PACKAGE_ROOT } from "../../compiler/project/installation";
import { cleanUpOnInterrupt } from "../cleanup";
import { Scratch } from "../scratch";
import type { Profile } from "../world";
import type { PluginOptions } from "./plugin";
import { cucumberPaths, literalGlob, namingOriginals, type Selection } from "./selection";

const STEPS = join(PACKAGE_ROOT, "bin", "steps.js");

const PLUGIN = join(PACKAGE_ROOT, "bin", "plugin.js");

const BYTES_OF_A_FEW_SCENARIOS = 2000;

export const PROFILES = createRequire(STEPS)("../cucumber.js") as Readonly<
  Record<string, { readonly tags: string; readonly paths?: readonly string[]; readonly worldParameters: Profile }>
>;

export interface Launch {
  readonly selection: Selection;
  readonly configuration: Partial<IConfiguration>;
  readonly choice?: Omit<PluginOptions, "refuse">;
}

/** A process can load the steps only once. */
let loadedSupport: ISupportCodeLibrary | undefined;

export async function launchCucumber(
  { selection, configuration, choice }: Launch,
  host: Host,
  onMessage: (envelope: Envelope) => void,
): Promise<void> {
  // Workers take longer to start than a few scenarios take to run.
  const isSmall = selection.rules.length > 0 || selection.files.every(({ line }) => line);
  const jobs = loadSettings(host.env, host.cwd).jobs ?? (isShort(selection) ? 0 : availableParallelism());
  cleanUpOnInterrupt();
  const scratch = new Scratch();
  const environment = {
    cwd: host.cwd,
    env: host.env,
    // The caller reports from the messages.
    stdout: streamTo(() => undefined),
    stderr: streamTo((text) => host.stderr(text)),
  };
  let slips: readonly string[] = [];
  try {
    const { paths, originals } = cucumberPaths(selection, host.cwd, scratch.path);
    const refuse = (faults: readonly string[]): never => {
      slips = namingOriginals(faults, originals);
      throw new Error("a feature has a slip");
    };
    const provided: Partial<IConfiguration> = {
      ...configuration,
      paths,
      parallel: configuration.parallel ?? (isSmall ? 0 : jobs),
      require: [literalGlob(STEPS)],
      format: ["summary", ...(configuration.format ?? [])],
      formatOptions: { snippetSyntax: pathToFileURL(join(PACKAGE_ROOT, "dist", "steps.js")).href },
    };
    const { runConfiguration } = await loadConfiguration({ file: false, provided }, environment);
    // Plugins run in this process, so their options can hold functions, though a configuration file's cannot.
    const plugins = {
      specifiers: [pathToFileURL(PLUGIN).href],
      options: { ...choice, refuse } as object as IConfiguration["pluginOptions"],
    };
    loadedSupport ??= await loadSupport(runConfiguration, environment);
    const options = { ...runConfiguration, plugins, support: loadedSupport };
    await runCucumber(options, environment, (envelope) => onMessage(namingOriginals(envelope, originals)));
  } catch (error) {
    if (slips.length > 0) throw new Failure(slips.join("\nlisc: "), EXIT.usage);
    // Such as a malformed tag expression, which Cucumber wraps in an error about its own insides.
    throw new Failure(causeOf((error as Error).cause ?? error));
  } finally {
    scratch.remove();
  }
}

function isShort({ files }: Selection): boolean {
  return files.reduce((bytes, { path }) => bytes + statSync(path).size, 0) < BYTES_OF_A_FEW_SCENARIOS;
}

function streamTo(write: (text: string) => unknown): Writable {
  return new Writable({
    decodeStrings: false,
    write(chunk, _encoding, done) {
      write(String(chunk));
      done();
    },
  });
}
