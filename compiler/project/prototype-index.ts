/** Which file a prototype's name means. Several folders may hold a file of one name, so it depends on who asks. */
import { dirname, sep } from "node:path";

/**
 * Why a file is on the search path. A "spare" folder is one that the project did not ask for: the configuration's
 * Loadpath, or one that a tool adds.
 */
export type Origin = "project" | "spare" | "library";

export interface Entry {
  /** Absolute. */
  readonly path: string;
  readonly origin: Origin;
}

export interface Choice {
  readonly entry: Entry;
  /** The project's other files that are just as near, so that only the order of the path decided. */
  readonly rivals: readonly Entry[];
}

const RANKS: Record<Origin, number> = { project: 0, spare: 1, library: 2 };

/** Programs qualify a name by the folders of the original library, which are not ours. */
const ORIGINAL_FOLDERS: Record<string, readonly string[] | undefined> = {
  big: ["standard/number/integer"],
  collections: ["standard/collection", "standard/kernel", "internal/portable/collection"],
  extra: ["extra/base", "extra/testing"],
  files: ["standard/file_system"],
  kernel: ["standard/kernel", "standard/boolean"],
  numbers: ["standard/number/integer", "standard/number/real", "standard/number/fixed_real", "standard/kernel"],
  property: ["standard/property"],
  streams: ["standard/io", "internal/portable/io"],
  strings: ["standard/string"],
  system: ["standard/io", "internal/os_support/unix/system"],
  time: ["standard/time", "internal/os_support/unix/system"],
};

/** What the classic library called some prototypes. Both names are one type, unless a program has a file of the old one. */
const CLASSIC_NAMES = new Map([["STD_FILE", "FILE"]]);

export function prototypeNameOf(path: string): string {
  return path.slice(path.lastIndexOf(sep) + 1, -".li".length).toUpperCase();
}

/**
 * Each file has a key, which is its name in messages. The first file of a name has that name as its key, and a later
 * one has its folder too: `SOUTH.GATE`.
 */
export class PrototypeIndex {
  private readonly byName = new Map<string, Entry[]>();
  private readonly byPath = new Map<string, Entry>();
  private readonly qualified = new Map<string, Entry>();

  /** In the order of the search path. */
  constructor(entries: Iterable<Entry>) {
    for (const entry of entries) {
      if (this.byPath.has(entry.path)) continue;
      const name = prototypeNameOf(entry.path);
      this.byPath.set(entry.path, entry);
      this.byName.set(name, [...this.named(name), entry]);
    }
  }

  /** Makes this file the first of its name. */
  prefer(path: string): void {
    const name = prototypeNameOf(path);
    const entry = this.byPath.get(path) ?? { path, origin: "project" };
    this.byPath.set(path, entry);
    this.byName.set(name, [entry, ...this.named(name).filter((other) => other !== entry)]);
  }

  entries(): Entry[] {
    return [...this.byPath.values()];
  }

  names(): Iterable<string> {
    return this.byName.keys();
  }

  named(name: string): readonly Entry[] {
    return this.byName.get(name) ?? [];
  }

  /** The library's file that had this name in the classic library. */
  classicEntry(name: string): Entry | undefined {
    return this.named(CLASSIC_NAMES.get(name) ?? "").find(({ origin }) => origin === "library");
  }

  withKey(key: string): Entry | undefined {
    return this.named(key)[0] ?? this.qualified.get(key);
  }

  keyOf(entry: Entry): string {
    const name = prototypeNameOf(entry.path);
    if (this.named(name)[0] === entry) return name;
    const key = entry.origin === "library" ? `library ${name}` : this.qualifiedName(entry);
    this.qualified.set(key, entry);
    return key;
  }

  /** The shortest `FOLDER.NAME` that no other file answers to, or else the path. */
  qualifiedName(entry: Entry): string {
    const name = prototypeNameOf(entry.path);
    const folders = foldersOf(entry.path).map((folder) => `${folder.toUpperCase()}.`);
    const qualifiers = folders.map((_, index) => folders.slice(-1 - index).join(""));
    const qualifier = qualifiers.find((each) => this.matching(name, each).every((other) => other === entry));
    return qualifier === undefined ? entry.path : qualifier + name;
  }

  /** What `name` means in the file `user`. `qualifier` is the text before it, such as `NORTH.` or `LIB...`. */
  choose(name: string, qualifier: string, user: string): Choice | undefined {
    const candidates = this.matching(name, qualifier);
    if (candidates.length <= 1) return candidates[0] && { entry: candidates[0], rivals: [] };
    const origin = this.byPath.get(user)?.origin ?? "project";
    const scores = candidates.map((candidate) => nearness(candidate, user, origin));
    const best = scores.reduce((a, b) => Math.max(a, b));
    const [entry, ...others] = candidates.filter((_, index) => scores[index] === best);
    // A file in a folder that encloses the user hides the others, as an outer scope would.
    const isEnclosing = user.startsWith(dirname(entry.path) + sep);
    return { entry, rivals: isEnclosing ? [] : others.filter((other) => other.origin === "project") };
  }

  private matching(name: string, qualifier: string): readonly Entry[] {
    if (qualifier === "") return this.named(name);
    const parts = qualifier.match(/\.\.\.|[^.]+/g) ?? [];
    return this.named(name).filter((entry) => spellingsOf(entry).some((folders) => endsWith(folders, parts)));
  }
}

function foldersOf(path: string): string[] {
  return path.split(sep).slice(1, -1);
}

function spellingsOf({ path, origin }: Entry): string[][] {
  const own = foldersOf(path);
  const originals = origin === "library" ? (ORIGINAL_FOLDERS[own.at(-1) ?? ""] ?? []) : [];
  return [own, ...originals.map((original) => `lisaac/lib/${original}`.split("/"))];
}

/** Among the `parts`, "..." stands for any number of folders. */
function endsWith(folders: readonly string[], parts: readonly string[]): boolean {
  const all = [...folders.keys(), folders.length];
  // How many folders the parts so far may have reached past.
  let ends = all;
  for (const part of parts) {
    const [first = Infinity] = ends;
    ends =
      part === "..."
        ? all.filter((end) => end >= first)
        : ends.filter((end) => folders[end]?.toUpperCase() === part).map((end) => end + 1);
  }
  return ends.includes(folders.length);
}

/** Higher is nearer: the user's own folder, then the number of leading folders that the two paths share. */
function nearness({ path, origin }: Entry, user: string, userOrigin: Origin): number {
  if (dirname(path) === dirname(user)) return Infinity;
  // Where the library or a spare folder lies on the disk says nothing about what a project means.
  if (RANKS[origin] > RANKS[userOrigin]) return -RANKS[origin];
  if (userOrigin === "library") return Number(origin === "library");
  const own = foldersOf(path);
  const users = foldersOf(user);
  const difference = own.findIndex((folder, index) => folder !== users[index]);
  return difference < 0 ? own.length : difference;
}
