/** Opens sources for the tools that only read them. A project file gives its paths, but runs no command. */
import { dirname, resolve } from "node:path";
import { Diagnostics } from "../diagnostics/diagnostic";
import { Failure } from "../diagnostics/failure";
import type { Source } from "../diagnostics/source";
import { findProjectFile, LipFault } from "../project/lip-files";
import { Project, type ProjectEffects } from "../project/project";
import { type SearchFolder, SearchPath } from "../project/search-path";
import { Checker } from "../semantics/checker";
import type { Prototype } from "../semantics/prototype";
import { parameterType } from "../semantics/types";
import { Universe } from "../semantics/universe";
import type { ParsedFile } from "../syntax/parse";
import { isWithin } from "./paths";

const NO_EFFECTS: ProjectEffects = {
  print() {},
  run: () => 0,
  readLine: () => "",
  buildExecutable() {},
  printHelp() {},
};

/** The folders that the nearest `make.lip` adds. One that ends the build gives those that it had added by then. */
export function projectFolders(folder: string, cwd: string, projectFile = findProjectFile(folder)): SearchFolder[] {
  return foldersAfter(new Project(cwd, NO_EFFECTS, projectFile), []);
}

/** The other search paths that a project can have: one for each of its own options that changes the path. */
export function alternativeFolders(folder: string, cwd: string): SearchFolder[][] {
  const open = () => new Project(cwd, NO_EFFECTS, findProjectFile(folder));
  const options = [...open().lip.methods.values()].filter(
    ({ section, parameters, span }) => section.kind === "Public" && parameters.length === 0 && !span.source.isLibrary,
  );
  const paths = options.flatMap(({ selector }) => {
    try {
      return [foldersAfter(open(), [selector])];
    } catch (error) {
      // A faulty option is the business of the build that is given it.
      if (error instanceof LipFault) return [];
      throw error;
    }
  });
  const byText = new Map(paths.map((folders) => [JSON.stringify(folders), folders]));
  byText.delete(JSON.stringify(projectFolders(folder, cwd)));
  return [...byText.values()];
}

function foldersAfter(project: Project, options: readonly string[]): SearchFolder[] {
  try {
    for (const slot of [...options, "front_end"]) project.lip.call(slot);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
  }
  return project.folders;
}

/** What the workspaces of one command have in common. */
export class Reading {
  constructor(
    readonly cwd: string,
    readonly diagnostics = new Diagnostics(),
    /** By path. Each folder's workspace can see the files of all the others, and must not parse them again. */
    readonly parsed = new Map<string, ParsedFile | undefined>(),
  ) {}

  /** The same files, for a trial whose faults nobody is to hear of. */
  aside(): Reading {
    return new Reading(this.cwd, new Diagnostics(), this.parsed);
  }
}

/** The prototypes as a program in one folder sees them. Two folders may each have a prototype of one name. */
export class Workspace {
  readonly search: SearchPath;
  readonly universe: Universe;
  readonly checker: Checker;

  /** `extraFolders` are searched after `folder` and the project's own. */
  constructor(
    folder: string,
    extraFolders: readonly SearchFolder[],
    { cwd, diagnostics, parsed }: Reading,
    project = projectFolders(folder, cwd),
  ) {
    // A folder of the project keeps its place on the path, so that names mean what they do in a build.
    const isOnPath = project.some(({ path, isDeep }) => (isDeep ? isWithin(folder, path) : folder === path));
    const own = isOnPath ? [] : [{ path: folder, isDeep: false }];
    const search = new SearchPath([...own, ...project, ...extraFolders], cwd);
    const find = (key: string) => {
      const path = search.pathOf(key);
      if (path === undefined) return undefined;
      if (!parsed.has(path)) parsed.set(path, search.find(key));
      return parsed.get(path);
    };
    const locate = (name: string, qualifier: string, user: Source) => {
      const found = search.locate(name, qualifier, user);
      // A tie may come from having put this folder on the path. The other folders' own workspaces know better.
      const isOwn = () => dirname(resolve(cwd, user.path)) === folder;
      return found?.tied.length && !isOwn() ? { ...found, tied: [] } : found;
    };
    const provider = { find, locate, names: () => search.names() };
    this.search = search;
    this.universe = new Universe(provider, diagnostics);
    this.checker = new Checker(this.universe, true);
  }

  /** A generic one has its own parameters as arguments. Undefined if it is missing, or has a fault that is reported. */
  prototype(key: string): Prototype | undefined {
    const { universe } = this;
    const header = universe.load(key)?.header;
    return (
      header && universe.instance(key, header.typeParameters.map(parameterType), header.name.span, universe.diagnostics)
    );
  }

  prototypeAt(path: string): Prototype | undefined {
    return this.prototype(this.search.keyAt(path));
  }

  /** The prototypes of files that nobody asked for. So one that cannot be read, such as a dead link, is left out. */
  neighbours(paths: readonly string[]): Prototype[] {
    return [...new Set(paths.map((path) => this.search.keyAt(path)))].flatMap((key) => {
      try {
        return this.prototype(key) ?? [];
      } catch (error) {
        if (error instanceof Failure) return [];
        throw error;
      }
    });
  }
}
