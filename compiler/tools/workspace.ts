/** Opens sources for the tools that only read them. A project file gives its paths, but runs no command. */
import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { Diagnostics } from "../diagnostics/diagnostic";
import { Failure } from "../diagnostics/failure";
import { findProjectFile } from "../project/lip-files";
import { Project, type ProjectEffects } from "../project/project";
import { prototypeNameOf, type SearchFolder, SearchPath, sourcesIn } from "../project/search-path";
import type { Prototype } from "../semantics/prototype";
import { parameterType } from "../semantics/types";
import { Universe } from "../semantics/universe";

const NO_EFFECTS: ProjectEffects = {
  print() {},
  run: () => 0,
  readLine: () => "",
  buildExecutable() {},
  printHelp() {},
};

/** The `.li` files that these files and folders name, subfolders included, as absolute paths. */
export function sourceFilesAt(paths: readonly string[], cwd: string): string[] {
  const files = paths.flatMap((written) => {
    const path = resolve(cwd, written);
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) throw new Failure(`there is no file or folder ${written}`);
    if (!stats.isDirectory() && !path.endsWith(".li")) throw new Failure(`${written} is not a .li file`);
    return stats.isDirectory() ? sourcesIn({ path, isDeep: true }) : [path];
  });
  return [...new Set(files)];
}

/** The folders that the nearest `make.lip` adds. One that ends the build gives those that it had added by then. */
export function projectFolders(folder: string, cwd: string, projectFile = findProjectFile(folder)): SearchFolder[] {
  const project = new Project(cwd, NO_EFFECTS, projectFile);
  try {
    project.lip.call("front_end");
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
  }
  return project.folders;
}

/** The prototypes as a program in one folder sees them. Two folders may each have a prototype of one name. */
export class Workspace {
  readonly search: SearchPath;
  readonly universe: Universe;

  /** `extraFolders` are searched after `folder` and the project's own. */
  constructor(
    folder: string,
    cwd: string,
    extraFolders: readonly SearchFolder[] = [],
    readonly diagnostics = new Diagnostics(),
  ) {
    this.search = new SearchPath(
      [{ path: folder, isDeep: false }, ...projectFolders(folder, cwd), ...extraFolders],
      cwd,
    );
    this.universe = new Universe(this.search, diagnostics);
  }

  /** A generic prototype has its own parameters as arguments. Undefined if it is missing or unreadable, with a diagnostic if it is the latter. */
  prototype(name: string): Prototype | undefined {
    const header = this.universe.load(name)?.header;
    return (
      header &&
      this.universe.instance(name, header.typeParameters.map(parameterType), header.name.span, this.diagnostics)
    );
  }
}

/** Each file's prototype name, with the workspace of its folder. */
export function openFiles(
  files: readonly string[],
  cwd: string,
  extraFolders: readonly SearchFolder[] = [],
  diagnostics = new Diagnostics(),
): { path: string; name: string; workspace: Workspace }[] {
  const workspaces = new Map<string, Workspace>();
  return files.map((path) => {
    const folder = dirname(path);
    const workspace = workspaces.get(folder) ?? new Workspace(folder, cwd, extraFolders, diagnostics);
    workspaces.set(folder, workspace);
    return { path, name: prototypeNameOf(path), workspace };
  });
}
