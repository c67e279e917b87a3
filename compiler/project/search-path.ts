/** Finds and reads the files of prototypes: those of the given folders, and those of the library. */
import { type Dirent, readdirSync, readFileSync, statSync } from "node:fs";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { causeOf, EXIT, Failure } from "../diagnostics/failure";
import { LIMITS } from "../diagnostics/limits";
import { decodeSource, type Source } from "../diagnostics/source";
import { type ParsedFile, parseFile } from "../syntax/parse";
import { COMPILER_FOLDER, LIBRARY_FOLDER } from "./installation";
import { parseLibraryFile } from "./library-outlines";
import { type Entry, type Origin, PrototypeIndex, prototypeNameOf } from "./prototype-index";

export { prototypeNameOf };

/** Some systems and archives write a file's whole name in capitals. */
export const SOURCE_ENDING = /\.li$/i;

export interface SearchFolder {
  readonly path: string;
  /** Its subfolders are searched too. */
  readonly isDeep: boolean;
  /** The project did not name it, so the project's own files hide what it holds. */
  readonly isSpare?: boolean;
}

/** `src/*` is `src` with every folder below it. */
export function searchFolder(written: string, toAbsolute: (path: string) => string): SearchFolder {
  return { path: toAbsolute(written.replace(/\*$/, "")), isDeep: written.endsWith("*") };
}

/** The library never changes under a running process, which may compile thousands of programs. */
const parsedLibrary = new Map<string, ParsedFile>();
let libraryPaths: readonly string[] | undefined;

export class SearchPath {
  private readonly index: PrototypeIndex;
  /** A qualified name, or one that several files have, has been looked for. What it means depends on where they lie. */
  hasChosenByFolder = false;

  /** `given` reads files that are not on the disk, by their absolute paths. They come first. */
  constructor(
    folders: readonly SearchFolder[],
    private readonly cwd: string,
    private readonly given: ReadonlyMap<string, () => ParsedFile> = new Map(),
  ) {
    const entries = (paths: Iterable<string>, origin: Origin) =>
      [...paths].map((path) => ({ path, origin: isInLibrary(path) ? "library" : origin }));
    this.index = new PrototypeIndex([
      ...entries(given.keys(), "project"),
      ...folders.flatMap((folder) => entries(sourcesIn(folder), folder.isSpare ? "spare" : "project")),
      ...entries(libraryFiles(), "library"),
    ]);
  }

  /** Makes this very file the one that its name finds, and answers that name. */
  prefer(path: string): string {
    this.index.prefer(path);
    return prototypeNameOf(path);
  }

  /** Every file that is not the library's, in the order in which names find them. */
  ownFiles(): Entry[] {
    return [...this.names()].flatMap((name) => this.index.named(name)).filter(({ origin }) => origin !== "library");
  }

  pathOf(key: string): string | undefined {
    return this.index.withKey(key)?.path;
  }

  /** The key of this file, or of the nearest of its name if it is not on the path. */
  keyAt(path: string): string {
    const name = prototypeNameOf(path);
    const entry = this.index.choose(name, "", path)?.entry;
    return entry ? this.index.keyOf(entry) : name;
  }

  find(key: string): ParsedFile | undefined {
    const path = this.pathOf(key);
    if (path === undefined) return undefined;
    return this.given.get(path)?.() ?? parsePrototypeFile(path, this.cwd);
  }

  locate(name: string, qualifier: string, user: Source): { key: string; tied: string[] } | undefined {
    const { index, cwd } = this;
    if (qualifier === "" && index.named(name).length === 1) return { key: name, tied: [] };
    this.hasChosenByFolder ||= qualifier !== "" || index.named(name).length > 1;
    const choice = index.choose(name, qualifier, absolutePathOf(user, cwd));
    if (!choice) return this.locateClassic(name);
    const { entry, rivals } = choice;
    const describe = (each: Entry) => `${index.qualifiedName(each)} (${displayPath(each.path, cwd)})`;
    return { key: index.keyOf(entry), tied: rivals.length > 0 ? [entry, ...rivals].map(describe) : [] };
  }

  /** Those in the folders that the project names: not the Loadpath's, nor the library's. */
  projectFiles(): string[] {
    return this.index.entries().flatMap(({ path, origin }) => (origin === "project" ? path : []));
  }

  names(): Iterable<string> {
    return this.index.names();
  }

  isInLibrary(key: string): boolean {
    return this.index.withKey(key)?.origin === "library";
  }

  private locateClassic(name: string): { key: string; tied: string[] } | undefined {
    const entry = this.index.classicEntry(name);
    return entry && { key: this.index.keyOf(entry), tied: [] };
  }
}

function isInLibrary(path: string): boolean {
  return path.startsWith(LIBRARY_FOLDER + sep);
}

export function libraryFiles(): readonly string[] {
  return (libraryPaths ??= sourcesIn({ path: LIBRARY_FOLDER, isDeep: true }));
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

/** The next builds parse the library again. For mutants of the parser. */
export function forgetParsedLibrary(): void {
  parsedLibrary.clear();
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

export function absolutePathOf({ path, isLibrary }: Pick<Source, "path" | "isLibrary">, cwd: string): string {
  return resolve(isLibrary ? COMPILER_FOLDER : cwd, path);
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
  const sources = visible.filter((entry) => !entry.isDirectory() && SOURCE_ENDING.test(entry.name));
  // Beside dog.li, a DOG.LI is only a stray copy.
  const usual = new Set(sources.flatMap(({ name }) => (name.endsWith(".li") ? name.toLowerCase() : [])));
  const files = sources.filter(({ name }) => name.endsWith(".li") || !usual.has(name.toLowerCase()));
  const folders = isDeep ? visible.filter((entry) => entry.isDirectory()) : [];
  return [
    ...files.map(({ name }) => join(path, name)),
    ...folders.flatMap(({ name }) => sourcesIn({ path: join(path, name), isDeep })),
  ];
}
