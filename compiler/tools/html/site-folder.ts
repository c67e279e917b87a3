/** The folder of a site. A list of our files lies in it, so that the next site replaces these and no others. */
import { existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { causeOf, Failure } from "../../diagnostics/failure";
import { writeWhole } from "../../toolchain/files";

const MANIFEST = ".lisc-site";
const MANIFEST_HEAD = "lisc-site 1";

/** `files` are texts by their paths from the folder, which must be new, empty, or an earlier site. */
export function replaceSite(folder: string, files: ReadonlyMap<string, string>): void {
  const earlier = claimFolder(folder);
  const foreign = [...files.keys()].find((path) => !earlier?.has(path) && existsSync(join(folder, path)));
  if (foreign !== undefined) {
    throw new Failure(
      `lisc did not write ${join(folder, foreign)}, so it is left alone: move it, or name another folder`,
    );
  }
  // In this order, an interruption leaves no file of ours that is not in the list.
  for (const path of earlier ?? []) if (!files.has(path)) remove(folder, path);
  writeWhole(join(folder, MANIFEST), [MANIFEST_HEAD, ...files.keys()].join("\n"));
  for (const [path, text] of files) {
    makeFolder(dirname(join(folder, path)));
    writeWhole(join(folder, path), text);
  }
}

/** Makes the folder, or refuses it. Answers the files of the site that it holds, if it does. */
export function claimFolder(folder: string): Set<string> | undefined {
  makeFolder(folder);
  const earlier = ourFiles(folder);
  if (!earlier && readdirSync(folder).some((name) => !name.startsWith("."))) {
    throw new Failure(`${folder} holds files that lisc did not write, so it is left alone: name a new or empty folder`);
  }
  return earlier;
}

/** Deletes the site in this subfolder, if there is one. */
export function removeSite(folder: string, subfolder: string): void {
  const files = ourFiles(join(folder, subfolder));
  for (const path of files ? [...files, MANIFEST] : []) remove(folder, join(subfolder, path));
}

/** Undefined if the folder is no site. */
function ourFiles(folder: string): Set<string> | undefined {
  const manifest = join(folder, MANIFEST);
  const [head, ...paths] = existsSync(manifest) ? readFileSync(manifest, "utf8").split("\n") : [];
  const isInside = (path: string) => /^[^/]/.test(path) && !path.split("/").includes("..");
  return head === MANIFEST_HEAD ? new Set(paths.filter(isInside)) : undefined;
}

/** Also removes the subfolders that this leaves empty. */
function remove(folder: string, path: string): void {
  rmSync(join(folder, path), { force: true });
  for (let parent = dirname(path); parent !== "."; parent = dirname(parent)) {
    if (!existsSync(join(folder, parent)) || readdirSync(join(folder, parent)).length > 0) return;
    rmdirSync(join(folder, parent));
  }
}

function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    const isFile = (error as NodeJS.ErrnoException).code === "EEXIST";
    throw new Failure(`cannot make the folder ${path}: ${isFile ? "a file has that name" : causeOf(error)}`);
  }
}
