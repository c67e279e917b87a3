/** What a contributor can ask to see of a scenario, whether it passes or not. */
import { cpSync, lstatSync, mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Pickle } from "@cucumber/messages";
import { describeEnding, type Outcome } from "./command";
import { visible } from "./output";
import { ROW_END } from "./sources";
import { INPUT_FILE, type SpecWorld } from "./world";

/** Copies the scenario's folder to a new one, named after its title, with the commands that it ran. */
export function keepFolder(world: SpecWorld, { name }: Pickle, parent: string): void {
  const words = name.toLowerCase().match(/[a-z0-9]+/g) ?? ["scenario"];
  const folder = mkdtempSync(join(parent, `${words.join("-").slice(0, 60)}.${world.compiler.name}.`));
  cpSync(world.scratch.path, folder, { recursive: true, filter: (path) => !lstatSync(path).isFIFO() });
  writeFileSync(join(folder, "commands.sh"), `${world.script()}\n`);
  if (world.input) writeFileSync(join(folder, INPUT_FILE), world.input);
}

export function transcriptOf({ compiler, lastBuild, lastRun }: SpecWorld): string {
  const told = (who: string, outcome: Outcome | undefined): string[] => {
    if (!outcome) return [];
    const streams = [outcome.stdout.replaceAll(ROW_END, "\n"), outcome.stderr].filter((text) => text !== "");
    return [...streams.map((text) => visible(text).trimEnd()), `[the ${who} ${describeEnding(outcome.ending)}]`];
  };
  // The reference shows the C compiler's warnings on every build, which would bury what the program printed.
  const isNoise = lastBuild?.verdict.kind === "built" && lastRun && !compiler.isLisc;
  return [
    ...told("compiler", isNoise ? { ...lastBuild, stdout: "", stderr: "" } : lastBuild),
    ...told("program", lastRun),
  ].join("\n");
}
