/** The search path of a program that is held in memory: its own folder, and then the library. */
import type { Source } from "../../../../compiler/diagnostics/source";
import { PrototypeIndex } from "../../../../compiler/project/prototype-index";
import type { SourceProvider } from "../../../../compiler/semantics/universe";
import { type ParsedFile, parseFile } from "../../../../compiler/syntax/parse";
import type { Library, TrialFile } from "./trial";

/** The library is the same from one run to the next, so it is parsed once. */
const parsedLibrary = new Map<string, ParsedFile>();

const absolute = ({ path, isLibrary }: Source) => `${isLibrary ? "/compiler" : "/work"}/${path}`;

export function sourcesOf(files: readonly TrialFile[], library: Library): SourceProvider {
  const own = files.filter(({ path }) => /^[^/]+\.li$/.test(path));
  const all = [
    ...own.map(({ path, text }): Source => ({ path, text, encoding: "utf8", isLibrary: false })),
    ...Object.entries(library).map(([path, text]): Source => ({ path, text, encoding: "utf8", isLibrary: true })),
  ];
  const sources = new Map(all.map((source) => [absolute(source), source]));
  const index = new PrototypeIndex(
    all.map((source) => ({ path: absolute(source), origin: source.isLibrary ? "library" : "project" })),
  );
  return {
    names: () => index.names(),
    find(key) {
      const source = sources.get(index.withKey(key)?.path ?? "");
      if (!source?.isLibrary) return source && parseFile(source);
      const file = parsedLibrary.get(source.path) ?? parseFile(source);
      parsedLibrary.set(source.path, file);
      return file;
    },
    locate(name, qualifier, user) {
      const entry = index.choose(name, qualifier, absolute(user))?.entry ?? index.classicEntry(name);
      return entry && { key: index.keyOf(entry), tied: [] };
    },
  };
}
