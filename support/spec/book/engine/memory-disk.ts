/**
 * What the bundler gives the compiler in place of `node:fs`: the package at the root and a program's files in `/work`.
 * So a page finds project files and prototypes by the very code that `lisc` runs.
 */
import { posix } from "node:path";
import { HOME, type Installation, type TrialFile } from "./trial";

/** A folder has no text. */
const entries = new Map<string, string | undefined>();

export function mount(installation: Installation, files: readonly TrialFile[]): void {
  entries.clear();
  entries.set(HOME, undefined);
  const own = files.map(({ path, text }) => [posix.resolve(HOME, path), text]);
  const installed = Object.entries(installation).map(([path, text]) => [`/${path}`, text]);
  for (const [path, text] of [...own, ...installed]) {
    for (let folder = path; folder !== "/";) entries.set((folder = posix.dirname(folder)), undefined);
    entries.set(path, text);
  }
}

export function existsSync(path: string): boolean {
  return entries.has(posix.resolve(path));
}

export function statSync(path: string, { throwIfNoEntry = true } = {}) {
  if (existsSync(path)) return statusOf(posix.resolve(path));
  if (throwIfNoEntry) throw new Error("no such file or directory");
  return undefined;
}

export function readdirSync(path: string) {
  const folder = posix.resolve(path);
  if (!statSync(folder)?.isDirectory()) throw new Error("not a directory");
  return [...entries.keys()].filter((each) => each !== "/" && posix.dirname(each) === folder).map(statusOf);
}

export function readFileSync(path: string, encoding?: "utf8"): Buffer | string {
  const text = entries.get(posix.resolve(path));
  if (text === undefined) throw new Error("no such file");
  return encoding ? text : Buffer.from(text);
}

function statusOf(path: string) {
  const text = entries.get(path);
  const isFolder = text === undefined;
  return { name: posix.basename(path), size: text?.length ?? 0, isFile: () => !isFolder, isDirectory: () => isFolder };
}

/** In place of `node:crypto`. The compiler hashes a file only to look for its saved outline, and a page has none. */
export function createHash() {
  return { update: () => ({ digest: () => "" }) };
}
