/** Finds the file of a prototype: in the given folders, in order, and then in the library. */
import { type Dirent, readdirSync, readFileSync, statSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import { causeOf, EXIT, Failure } from "../diagnostics/failure";
import { LIMITS } from "../diagnostics/limits";
import { decodeSource, type Source } from "../diagnostics/source";
import { type ParsedFile, parseFile } from "../syntax/parse";
import { COMPILER_FOLDER, LIBRARY_FOLDER } from "./installation";
import { parseLibraryFile } from "./library-outlines";

export interface SearchFolder {
  readonly path: string;
  /** Its subfolders are searched too. */
  readonly isDeep: boolean;
}

/** `src/*` is `src` with every folder below it. */
export function searchFolder(written: string, toAbsolute: (path: string) => string): SearchFolder {
  return { path: toAbsolute(written.replace(/\*$/, "")), isDeep: written.endsWith("*") };
}

/** The library never changes under a running process, which may compile thousands of programs. */
const parsedLibrary = new Map<string, ParsedFile>();
let libraryPaths: readonly string[] | undefined;

export class SearchPath {
  private readonly paths = new Map<string, string>();

  constructor(
    folders: readonly SearchFolder[],
    private readonly cwd: string,
  ) {
    for (const path of [...folders.flatMap(sourcesIn), ...libraryFiles()]) {
      const name = prototypeNameOf(path);
      if (!this.paths.has(name)) this.paths.set(name, path);
    }
  }

  /** Makes this very file the one that its name finds, and answers that name. */
  prefer(path: string): string {
    this.paths.set(prototypeNameOf(path), path);
    return prototypeNameOf(path);
  }

  pathOf(name: string): string | undefined {
    return this.paths.get(name);
  }

  find(name: string): ParsedFile | undefined {
    const path = this.paths.get(name);
    return path === undefined ? undefined : parsePrototypeFile(path, this.cwd);
  }

  findHidden(name: string): ParsedFile | undefined {
    const found = this.paths.get(name);
    if (found?.startsWith(LIBRARY_FOLDER + sep)) return undefined;
    const path = libraryFiles().find((each) => prototypeNameOf(each) === name);
    return path === undefined ? undefined : parsePrototypeFile(path, this.cwd);
  }

  names(): Iterable<string> {
    return this.paths.keys();
  }
}

export function libraryFiles(): readonly string[] {
  return (libraryPaths ??= sourcesIn({ path: LIBRARY_FOLDER, isDeep: true }));
}

export function prototypeNameOf(path: string): string {
  return path.slice(path.lastIndexOf(sep) + 1, -".li".length).toUpperCase();
}

export function parsePrototypeFile(path: string, cwd: string): ParsedFile {
  const known = parsedLibrary.get(path);
  if (known) return known;
  const source = readSource(path, cwd);
  if (!source.isLibrary) return parseFile(source);
  const file = parseLibraryFile(source);
  parsedLibrary.set(path, file);
  return file;
}

/** Until the answer is called, builds in this process see this text for a file of the library. For mutation testing. */
export function replaceLibrarySource(source: Source): () => void {
  const path = join(COMPILER_FOLDER, source.path);
  parsedLibrary.set(path, parseFile(source));
  return () => parsedLibrary.delete(path);
}

export function readSource(path: string, cwd: string): Source {
  // The library's paths are the same on every machine, and so is the C that names them.
  const isLibrary = path.startsWith(COMPILER_FOLDER + sep);
  const shown = isLibrary ? relative(COMPILER_FOLDER, path) : displayPath(path, cwd);
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error("it is not a file");
    if (stats.size > 4 * LIMITS.sourceSize) {
      throw new Error(`a source file is limited to ${LIMITS.sourceSize} characters`);
    }
    return decodeSource(shown, readFileSync(path), isLibrary);
  } catch (error) {
    throw new Failure(`cannot read ${shown}: ${causeOf(error)}`, EXIT.rejected);
  }
}

export function displayPath(path: string, cwd: string): string {
  const near = relative(cwd, path);
  return near.startsWith(join("..", "..", "..")) || isAbsolute(near) ? path : near;
}

/** A folder's own files come before those of its subfolders. A folder that is not there holds nothing. */
export function sourcesIn({ path, isDeep }: SearchFolder): string[] {
  let entries: Dirent[];
  try {
    entries = readdirSync(path, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
  const visible = entries.filter(({ name }) => !name.startsWith(".") && name !== "node_modules");
  const files = visible.filter((entry) => !entry.isDirectory() && entry.name.endsWith(".li"));
  const folders = isDeep ? visible.filter((entry) => entry.isDirectory()) : [];
  return [
    ...files.map(({ name }) => join(path, name)),
    ...folders.flatMap(({ name }) => sourcesIn({ path: join(path, name), isDeep })),
  ];
}
