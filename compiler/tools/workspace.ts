/** Opens sources for the tools that only read them. A project file gives its paths, but runs no command. */
import { Diagnostics } from "../diagnostics/diagnostic";
import { Failure } from "../diagnostics/failure";
import { findProjectFile } from "../project/lip-files";
import { Project, type ProjectEffects } from "../project/project";
import { prototypeNameOf, type SearchFolder, SearchPath } from "../project/search-path";
import { Checker } from "../semantics/checker";
import type { Prototype } from "../semantics/prototype";
import { parameterType } from "../semantics/types";
import { Universe } from "../semantics/universe";
import type { ParsedFile } from "../syntax/parse";

const NO_EFFECTS: ProjectEffects = {
  print() {},
  run: () => 0,
  readLine: () => "",
  buildExecutable() {},
  printHelp() {},
};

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

/** What the workspaces of one command have in common. */
export class Reading {
  /** By path. Each folder's workspace can see the files of all the others, and must not parse them again. */
  readonly parsed = new Map<string, ParsedFile | undefined>();

  constructor(
    readonly cwd: string,
    readonly diagnostics = new Diagnostics(),
  ) {}
}

/** The prototypes as a program in one folder sees them. Two folders may each have a prototype of one name. */
export class Workspace {
  readonly search: SearchPath;
  readonly universe: Universe;
  readonly checker: Checker;

  /** `extraFolders` are searched after `folder` and the project's own. */
  constructor(folder: string, extraFolders: readonly SearchFolder[], { cwd, diagnostics, parsed }: Reading) {
    const search = new SearchPath(
      [{ path: folder, isDeep: false }, ...projectFolders(folder, cwd), ...extraFolders],
      cwd,
    );
    const find = (name: string) => {
      const path = search.pathOf(name);
      if (path === undefined) return undefined;
      if (!parsed.has(path)) parsed.set(path, search.find(name));
      return parsed.get(path);
    };
    const provider = { find, findHidden: (name: string) => search.findHidden(name), names: () => search.names() };
    this.search = search;
    this.universe = new Universe(provider, diagnostics);
    this.checker = new Checker(this.universe, true);
  }

  /** A generic one has its own parameters as arguments. Undefined if it is missing, or has a fault that is reported. */
  prototype(name: string): Prototype | undefined {
    const { universe } = this;
    const header = universe.load(name)?.header;
    return (
      header &&
      universe.instance(name, header.typeParameters.map(parameterType), header.name.span, universe.diagnostics)
    );
  }

  /** The prototypes of files that nobody asked for. So one that cannot be read, such as a dead link, is left out. */
  neighbours(paths: readonly string[]): Prototype[] {
    return [...new Set(paths.map(prototypeNameOf))].flatMap((name) => {
      try {
        return this.prototype(name) ?? [];
      } catch (error) {
        if (error instanceof Failure) return [];
        throw error;
      }
    });
  }
}
