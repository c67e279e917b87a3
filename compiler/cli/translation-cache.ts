/** Spares a build its translation to C, if the same compiler has translated the same sources with the same options. */
import { deserialize, serialize } from "node:v8";
import { type Compilation, compile, type CompileOptions } from "../compile";
import type { Source } from "../diagnostics/source";
import { absolutePathOf, parsePrototypeFile, readSource, type SearchPath } from "../project/search-path";
import { BuildCache, cacheKey } from "../toolchain/cache";
import type { Host } from "./host";

/** A hash of the compiler's own sources, which the bundler supplies. Unbundled, the compiler caches no translation. */
declare const COMPILER_DIGEST: string | undefined;

interface Entry extends Omit<Compilation, "files"> {
  /** The key covers the program's own files. Which of the library's it uses is known only afterwards. */
  readonly used: readonly { readonly path: string; readonly isLibrary: boolean; readonly digest: string }[];
  /** Present if the names of the folders above the sources mattered, so that it holds for this folder only. */
  readonly cwd?: string;
}

export function compileThroughCache(
  search: SearchPath,
  mainPath: string,
  options: CompileOptions,
  host: Host,
): Compilation {
  const mainName = search.prefer(mainPath);
  if (!isCacheable(options, host)) return compile(search, mainName, options);
  const cache = new BuildCache(host.env, host.cwd);
  const own = search.ownFiles().map(({ path, origin }) => ({ origin, digest: digestOfFile(path, host) }));
  const inputs = JSON.stringify([mainName, own, [...search.names()], options]);
  const key = cacheKey("translation", String(COMPILER_DIGEST), process.versions.v8, inputs);
  const kept = restored(cache.read(key), host);
  if (kept) return kept;

  let readsClock = false;
  const { facts } = options;
  const watchedFacts = facts && {
    ...facts,
    moment: () => {
      readsClock = true;
      return facts.moment();
    },
  };
  const compilation = compile(search, mainName, { ...options, facts: watchedFacts });
  const entry = entryOf(compilation, search, host);
  // An editor may have saved a file since the key was made.
  const keyed = new Set(own.map(({ digest }) => digest));
  const isAsKeyed = entry.used.every(({ isLibrary, digest }) => isLibrary || keyed.has(digest));
  if (compilation.program && isAsKeyed && !readsClock) cache.write(key, serialize(entry));
  return compilation;
}

/** An option that is a function belongs to a tool which watches the translation. So does V8's coverage of the compiler. */
function isCacheable(options: CompileOptions, { env }: Host): boolean {
  const isWatched =
    Object.values({ ...options, onProgress: undefined }).some((value) => typeof value === "function") ||
    env.NODE_V8_COVERAGE;
  return typeof COMPILER_DIGEST === "string" && !isWatched;
}

function entryOf({ files, ...rest }: Compilation, search: SearchPath, { cwd }: Host): Entry {
  const used = files.map(({ source }) => ({
    path: source.path,
    isLibrary: source.isLibrary,
    digest: digestOf(source),
  }));
  return { ...rest, used, cwd: search.hasChosenByFolder ? cwd : undefined };
}

function restored(bytes: Uint8Array | undefined, host: Host): Compilation | undefined {
  if (!bytes) return undefined;
  try {
    const { used, cwd = host.cwd, ...rest } = deserialize(bytes) as Entry;
    if (cwd !== host.cwd) return undefined;
    const files = used.map((file) => parsePrototypeFile(absolutePathOf(file, cwd), cwd));
    return files.every(({ source }, index) => digestOf(source) === used[index].digest) ? { ...rest, files } : undefined;
  } catch {
    // The entry is damaged, or a file is gone: translating tells which.
    return undefined;
  }
}

/** A file that cannot be read is a fault only if the program uses it. */
function digestOfFile(path: string, { cwd }: Host): string {
  try {
    return digestOf(readSource(path, cwd));
  } catch {
    return path;
  }
}

const digests = new WeakMap<Source, string>();

function digestOf(source: Source): string {
  const digest = digests.get(source) ?? cacheKey(source.path, source.encoding, source.text);
  digests.set(source, digest);
  return digest;
}
