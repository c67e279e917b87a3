/** Runs Cucumber in this process, with the profiles of cucumber.js, from any folder. */
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Writable } from "node:stream";
import { pathToFileURL } from "node:url";
import { type IConfiguration, type ISupportCodeLibrary, loadConfiguration, runCucumber } from "@cucumber/cucumber/api";
import type { Envelope } from "@cucumber/messages";
import type { Host } from "../../compiler/cli/host";
import { causeOf, EXIT, Failure } from "../../compiler/diagnostics/failure";
import { loadConfiguration as loadSettings } from "../../compiler/project/configuration";
import { PACKAGE_ROOT } from "../../compiler/project/installation";
import { cleanUpOnInterrupt } from "../cleanup";
import { Scratch } from "../scratch";
import type { Profile } from "../world";
import { cucumberPaths, literalGlob, type Selection } from "./selection";

const STEPS = join(PACKAGE_ROOT, "bin", "steps.js");

export const PROFILES = createRequire(STEPS)("../cucumber.js") as Readonly<
  Record<string, { readonly tags: string; readonly paths?: readonly string[]; readonly worldParameters: Profile }>
>;

export interface Launch {
  readonly selection: Selection;
  readonly configuration: Partial<IConfiguration>;
  /** Cucumber's own progress and failures are not shown. */
  readonly isQuiet?: boolean;
}

/** A process can load the steps only once. */
let loadedSupport: ISupportCodeLibrary | undefined;

export async function launchCucumber(
  { selection, configuration, isQuiet }: Launch,
  host: Host,
  onMessage: (envelope: Envelope) => void,
): Promise<void> {
  const hasBar = !isQuiet && host.ownsStreams && process.stdout.isTTY;
  // Workers take longer to start than a few scenarios take to run.
  const isSmall = selection.rules.length > 0 || selection.files.every(({ line }) => line);
  const jobs = loadSettings(host.env, host.cwd).jobs ?? availableParallelism();
  cleanUpOnInterrupt();
  const scratch = new Scratch();
  const environment = {
    cwd: host.cwd,
    env: host.env,
    stdout: hasBar ? process.stdout : streamTo((text) => !isQuiet && host.stdout(text)),
    stderr: streamTo((text) => host.stderr(text)),
  };
  let hasParseError = false;
  try {
    const provided: Partial<IConfiguration> = {
      ...configuration,
      paths: cucumberPaths(selection, host.cwd, scratch.path),
      parallel: configuration.parallel ?? (isSmall ? 0 : jobs),
      require: [literalGlob(STEPS)],
      format: [hasBar ? "progress-bar" : "progress", ...(configuration.format ?? [])],
      formatOptions: { snippetSyntax: pathToFileURL(join(PACKAGE_ROOT, "dist", "steps.js")).href },
    };
    const { runConfiguration } = await loadConfiguration({ file: false, provided }, environment);
    const options = { ...runConfiguration, support: loadedSupport ?? runConfiguration.support };
    const { support } = await runCucumber(options, environment, (envelope) => {
      hasParseError ||= envelope.parseError !== undefined;
      onMessage(envelope);
    });
    loadedSupport = support;
  } catch (error) {
    // Such as a malformed tag expression, which Cucumber wraps in an error about its own insides.
    throw new Failure(causeOf((error as Error).cause ?? error));
  } finally {
    scratch.remove();
  }
  if (hasParseError) throw new Failure("", EXIT.usage);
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
