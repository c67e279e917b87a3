/** What failed in the last run from a folder, kept in the user's cache for `--failed`. */
import { mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Host } from "../../compiler/cli/host";
import { causeOf, Failure } from "../../compiler/diagnostics/failure";
import { cacheFolder, cacheKey } from "../../compiler/toolchain/cache";
import { writeWhole } from "../../compiler/toolchain/files";

const FORMAT = "lisaac-spec last failures";
const VERSION = 1;

export interface LastFailures<Options> {
  /** Those that say how the scenarios were run. */
  readonly options: Options;
  readonly failures: readonly { readonly file: string; readonly key: string }[];
}

function fileFor({ env, cwd }: Host): string {
  return join(cacheFolder(env, cwd), "last-failures", `${cacheKey(cwd)}.json`);
}

export function saveLastFailures<Options>(last: LastFailures<Options>, host: Host): void {
  try {
    mkdirSync(dirname(fileFor(host)), { recursive: true });
    writeWhole(fileFor(host), JSON.stringify({ format: FORMAT, version: VERSION, ...last }));
  } catch (error) {
    if (last.failures.length > 0) host.stderr(`lisc: warning: --failed will not know of this run: ${causeOf(error)}\n`);
  }
}

export function loadLastFailures<Options>(host: Host): LastFailures<Options> {
  try {
    const stored = JSON.parse(readFileSync(fileFor(host), "utf8")) as LastFailures<Options> & { version: unknown };
    if (stored.version === VERSION && Array.isArray(stored.failures)) return stored;
  } catch {
    // A cache may be emptied at any time, so a damaged record is as good as none.
  }
  throw new Failure("--failed repeats the failures of the last run from this folder, and there has been none");
}
