/** Where the package's own files are. */
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

// This file runs from the sources or from the bundle, which lie at different depths.
function findRoot(folder: string): string {
  return existsSync(join(folder, "package.json")) || folder === dirname(folder) ? folder : findRoot(dirname(folder));
}

export const PACKAGE_ROOT = findRoot(__dirname);
export const COMPILER_FOLDER = join(PACKAGE_ROOT, "compiler");
export const LIBRARY_FOLDER = join(COMPILER_FOLDER, "library");
export const RUNTIME_FOLDER = join(COMPILER_FOLDER, "runtime");
export const ROOT_PROJECT_FILE = join(COMPILER_FOLDER, "make.lip");

export function packageVersion(): string {
  return (JSON.parse(readFileSync(join(PACKAGE_ROOT, "package.json"), "utf8")) as { version: string }).version;
}
