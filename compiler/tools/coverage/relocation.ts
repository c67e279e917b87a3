/**
 * A map names its sources by their paths at the time of the build. If the project has moved since, as it does between
 * two jobs of a CI run, they are recognised by their contents.
 */
import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, relative } from "node:path";
import { isWithin } from "../paths";
import type { MappedFile } from "./map";

/** What was below the folder `from` is now below `to`. */
interface Move {
  readonly from: string;
  readonly to: string;
}

/**
 * Answers where a path of this map leads now. `anchors` are folders in or below the project's root, the likeliest
 * first. `digestAt` is undefined where there is no source.
 */
export function relocation(
  files: readonly MappedFile[],
  anchors: readonly string[],
  digestAt: (path: string) => string | undefined,
): (path: string) => string {
  // The library's paths are relative, and the main file is the first of the others.
  const own = files.filter(({ path }) => isAbsolute(path));
  const main = own[0]?.path;
  if (!main || (existsSync(main) && anchors.some((anchor) => isWithin(main, anchor)))) return (path) => path;
  const roots = new Set([...anchors, ...anchors.flatMap(foldersAbove)]);
  const moves = [...roots].flatMap((to) => foldersAbove(main).map((from) => ({ from, to })));
  const found = (move: Move) => own.filter(({ path, digest }) => digestAt(moved(path, move)) === digest).length;
  const likely = moves.filter((move) => existsSync(moved(main, move)));
  // If none finds them all, the data is refused, and the best of them serves to name the file that changed.
  const best = likely.find((move) => found(move) === own.length) ?? likely.sort((a, b) => found(b) - found(a)).at(0);
  return (path) => (best ? moved(path, best) : path);
}

function moved(path: string, { from, to }: Move): string {
  return isAbsolute(path) && isWithin(path, from) ? join(to, relative(from, path)) : path;
}

/** The nearest first. */
function foldersAbove(path: string): string[] {
  const parent = dirname(path);
  return parent === path ? [] : [parent, ...foldersAbove(parent)];
}
