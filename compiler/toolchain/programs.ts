/** Finds a program as a shell does. */
import { accessSync, constants, realpathSync, statSync } from "node:fs";
import { delimiter, resolve } from "node:path";

export interface Surroundings {
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
}

/** A folder of PATH that cannot be entered is passed over, and so is a file there that cannot be run. */
export function findProgram(name: string, { cwd, env }: Surroundings): string | undefined {
  // Such a word may also be the script that the command's first word runs.
  if (name.includes("/")) return [resolve(cwd, name)].find((path) => isFileFor(constants.F_OK, path));
  const paths = (env.PATH ?? "").split(delimiter).map((folder) => resolve(cwd, folder, name));
  return paths.find((path) => isFileFor(constants.X_OK, path));
}

/** Tells a program from any other, and from itself after an upgrade. */
export function fingerprint(name: string, surroundings: Surroundings): string | undefined {
  const path = findProgram(name, surroundings);
  if (path === undefined) return undefined;
  const { size, mtimeMs } = statSync(path);
  return `${realpathSync(path)} ${size} ${mtimeMs}`;
}

function isFileFor(access: number, path: string): boolean {
  try {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
    accessSync(path, access);
    return true;
  } catch {
    return false;
  }
}
