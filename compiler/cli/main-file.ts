/** Which file a build starts from, and where the prototypes that it names are looked for. */
import { existsSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { Failure } from "../diagnostics/failure";
import { prototypeNameOf, type SearchFolder, SearchPath, SOURCE_ENDING } from "../project/search-path";
import { nearestCommand } from "./first-word";

export interface MainFile {
  readonly path: string;
  readonly search: SearchPath;
}

/** `input` is the name as it was typed, where ".li" may be left out. */
export function findMainFile(input: string, folders: readonly SearchFolder[], cwd: string): MainFile {
  const name = SOURCE_ENDING.test(input) ? input : `${input}.li`;
  const written = resolve(cwd, name);
  const search = new SearchPath([{ path: dirname(written), isDeep: false }, ...folders], cwd);
  if (existsSync(written)) return { path: written, search };
  // A project may keep its main file in one of its source folders.
  const path = basename(input) === input ? search.pathOf(prototypeNameOf(written)) : undefined;
  if (path !== undefined) return { path, search };
  const hint = input === name ? "" : nearestCommand(input);
  throw new Failure(`there is no file ${name}${hint}`);
}
