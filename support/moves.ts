/** Where a scenario is now, for the stored files that name it by an earlier rule or title. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { FEATURES_FOLDER } from "./scenario";

export const MOVES_FILE = "moved.json";
const SEPARATOR = " | ";

let moves: ReadonlyMap<string, string> | undefined;

/** From one `rule id | scenario title` to another. A scenario that was merged leads to the one that took its rows. */
export function knownMoves(): ReadonlyMap<string, string> {
  const read = () => JSON.parse(readFileSync(join(FEATURES_FOLDER, MOVES_FILE), "utf8")) as Record<string, string>;
  return (moves ??= new Map(Object.entries(read())));
}

export function successorOf(rule: string | undefined, title: string): { rule: string; title: string } | undefined {
  const [successor, ...parts] =
    knownMoves()
      .get(rule + SEPARATOR + title)
      ?.split(SEPARATOR) ?? [];
  return successor === undefined ? undefined : { rule: successor, title: parts.join(SEPARATOR) };
}
