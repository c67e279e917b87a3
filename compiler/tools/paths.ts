/** The paths that a tool is given. */
import { accessSync, constants, statSync } from "node:fs";
import { resolve, sep } from "node:path";
import { causeOf, Failure } from "../diagnostics/failure";
import { SOURCE_ENDING, sourcesIn } from "../project/search-path";

export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** Makes a path of the command line absolute, and refuses one that leads to nothing readable. */
export function existingPath(written: string, cwd: string): { path: string; isFolder: boolean } {
  // It would resolve to the current folder, but most often comes from a variable that is not set.
  if (written === "") throw new Failure("an empty argument is no file or folder");
  const path = resolve(cwd, written);
  try {
    accessSync(path, constants.R_OK);
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === "ENOENT";
    throw new Failure(
      isMissing ? `there is no file or folder ${written}` : `cannot read ${written}: ${causeOf(error)}`,
    );
  }
  return { path, isFolder: statSync(path).isDirectory() };
}

/** The `.li` files that these files and folders name, subfolders included, as absolute paths. */
export function sourceFilesAt(paths: readonly string[], cwd: string): string[] {
  const files = paths.flatMap((written) => {
    const { path, isFolder } = existingPath(written, cwd);
    if (isFolder) return sourcesIn({ path, isDeep: true });
    if (!SOURCE_ENDING.test(path)) throw new Failure(`${written} is not a .li file`);
    return [path];
  });
  return [...new Set(files)];
}
