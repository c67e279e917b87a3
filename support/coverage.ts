/** The `coverage` profile: each scenario counts what it runs of the standard library, under its own place. */
import { relative, resolve, sep } from "node:path";
import type { GherkinDocument, Pickle } from "@cucumber/messages";
import type { SpecWorld } from "./world";

export function measureLibrary(world: SpecWorld, folder: string, document: GherkinDocument, pickle: Pickle): void {
  const path = relative(".", pickle.uri);
  // These scenarios specify the commands themselves, `lisc coverage` among them, so their builds stay as written.
  if (path.split(sep).includes("tools")) return;
  world.flags.push("-coverage_library");
  world.environment.LISC_COVERAGE_DIR = resolve(folder);
  world.environment.LISC_COVERAGE_LABEL = `${path}:${lineOf(document, pickle)}`;
}

/** The line by which Cucumber can be asked for it: the scenario's, or that of its row of examples. */
function lineOf({ feature }: GherkinDocument, { astNodeIds }: Pickle): number | undefined {
  const scenarios = (feature?.children ?? [])
    .flatMap((child) => child.rule?.children ?? [child])
    .flatMap(({ scenario }) => scenario ?? []);
  const rows = scenarios.flatMap(({ examples }) => examples.flatMap(({ tableBody }) => tableBody));
  return [...scenarios, ...rows].find(({ id }) => id === astNodeIds.at(-1))?.location.line;
}
