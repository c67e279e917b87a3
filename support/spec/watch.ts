/** `lisc spec --watch`: runs a feature again when it is saved, and all of them when a source under `--add_path` is. */
import { statSync } from "node:fs";
import { relative, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Host } from "../../compiler/cli/host";
import { Failure } from "../../compiler/diagnostics/failure";
import { searchFolder, sourcesIn } from "../../compiler/project/search-path";
import { cleanUpOnInterrupt } from "../cleanup";
import { FEATURE_ENDING } from "./features";
import { runConformance, type RunOptions } from "./run";
import { select, type Selection } from "./selection";

/** Looking again and again works for every editor's way of saving, and on every file system. */
const PAUSE_MILLISECONDS = 300;

export async function watch(operands: readonly string[], options: RunOptions, host: Host): Promise<never> {
  cleanUpOnInterrupt();
  let selection = select(operands, host.cwd);
  const sources = () =>
    (options.add_path ?? []).flatMap((folder) => sourcesIn(searchFolder(folder, (path) => resolve(host.cwd, path))));
  const stamps = () => new Map([...selection.files.map(({ path }) => path), ...sources()].map(stamped));
  const run = async (chosen: Selection) => {
    await reportingFailure(host, () => runConformance(chosen, options, host));
    host.stdout("\nWatching for changes. Ctrl-C ends it.\n");
  };
  let seen = stamps();
  // The whole specification would take minutes.
  if (operands.length > 0) await run(selection);
  else host.stdout("Watching for changes. Ctrl-C ends it.\n");
  for (;;) {
    await sleep(PAUSE_MILLISECONDS);
    try {
      selection = select(operands, host.cwd);
    } catch {
      // An editor may have moved the file away, to put the new one in its place.
      continue;
    }
    const now = stamps();
    const saved = [...now.keys()].filter((path) => now.get(path) !== seen.get(path));
    seen = now;
    if (saved.length === 0) continue;
    host.stdout(`\nSaved: ${saved.map((path) => relative(host.cwd, path)).join(", ")}\n`);
    const isSource = saved.some((path) => !FEATURE_ENDING.test(path));
    await run({ ...selection, files: selection.files.filter(({ path }) => isSource || saved.includes(path)) });
  }
}

/** A feature that is half written must not end the watch. */
async function reportingFailure(host: Host, work: () => Promise<unknown>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    host.stderr(`lisc: ${error.message}\n`);
  }
}

function stamped(path: string): [string, string] {
  const stats = statSync(path, { throwIfNoEntry: false });
  return [path, `${stats?.mtimeMs} ${stats?.size}`];
}
