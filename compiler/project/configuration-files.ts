/** Finds the configuration files, and reads their lines. */
import { readdirSync, readFileSync, type Stats, statSync } from "node:fs";
import { devNull } from "node:os";
import { delimiter, dirname, isAbsolute, join, resolve } from "node:path";
import type { Diagnostics } from "../diagnostics/diagnostic";
import { causeOf, Failure } from "../diagnostics/failure";
import { readableText, type Source, type Span } from "../diagnostics/source";
import { displayPath } from "./search-path";

/** One `key: value` line, as it is written. */
export interface Entry {
  readonly section: string;
  readonly key: string;
  readonly value: string;
  readonly keySpan: Span;
  readonly valueSpan: Span;
  /** The folder of its file, from which a relative path starts. */
  readonly folder: string;
}

const LARGEST_FILE = 1 << 20;
/** What editors and package managers leave beside the real files. */
const LEFTOVER = /^[.#]|~$|\.(bak|orig|dpkg-\w+|rpm(new|save))$/;
const SECTION = /^\[\s*([\w-]+)\s*\]$/;
const KEY = /^(\w[\w-]*)\s*:\s*/;

/** Where configuration may stand, the weakest place first. Each is a file or a folder. */
export function configurationPlaces(env: NodeJS.ProcessEnv, cwd: string): string[] {
  // XDG lists its strongest system folder first, and wants a relative path ignored.
  const system = (env.XDG_CONFIG_DIRS || "/etc/xdg").split(delimiter).reverse();
  const user = isAbsolute(env.XDG_CONFIG_HOME ?? "") ? env.XDG_CONFIG_HOME : env.HOME && join(env.HOME, ".config");
  const standard = [...system, user ?? ""].filter(isAbsolute).map((folder) => join(folder, "lisc"));
  return env.LISC_CONFIG ? [...standard, resolve(cwd, env.LISC_CONFIG)] : standard;
}

export function configurationFiles(env: NodeJS.ProcessEnv, cwd: string): string[] {
  const problem = env.LISC_CONFIG && problemWith(resolve(cwd, env.LISC_CONFIG));
  if (problem) throw new Failure(`LISC_CONFIG names ${env.LISC_CONFIG}: ${problem}`);
  return configurationPlaces(env, cwd).flatMap((place) => {
    const paths = statsOf(place)?.isDirectory() ? namesIn(place).map((name) => join(place, name)) : [place];
    return paths.filter((path) => statsOf(path)?.isFile());
  });
}

/** A pipe will not do, since one command may read its configuration more than once. */
function problemWith(path: string): string | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() || stats.isDirectory() || path === devNull ? undefined : "it is neither a file nor a folder";
  } catch (error) {
    return causeOf(error);
  }
}

/** A place that cannot be reached, such as another user's home, is as good as absent. */
function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function namesIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => !LEFTOVER.test(name))
    .sort();
}

export function readEntries(path: string, cwd: string, diagnostics: Diagnostics): Entry[] {
  const source = read(path, displayPath(path, cwd));
  const entries: Entry[] = [];
  let section: string | undefined;
  for (const match of source.text.matchAll(/\S[^\n]*/g)) {
    const line = withoutRemark(match[0]);
    const start = match.index;
    if (/^(#|\/\/|--)/.test(line)) continue;
    const span = { source, start, end: start + line.length };
    const complain = (message: string) => diagnostics.report("BAD_CONFIGURATION", span, message);
    const [head = "", key] = KEY.exec(line) ?? [];
    if (/(?!\t)\p{Cc}/u.test(line)) complain("this line holds a control character");
    else if (SECTION.test(line)) section = line.slice(1, -1).trim();
    else if (key === undefined) complain("expected `[Section]` or `key: value`");
    else if (section === undefined) complain(`\`${key}\` stands before the first \`[Section]\``);
    else {
      const valueSpan = { ...span, start: start + head.length };
      entries.push({ section, key, value: line.slice(head.length), keySpan: span, valueSpan, folder: dirname(path) });
    }
  }
  return entries;
}

/** A `#` that stands as a word of its own, outside quotes, starts a comment. */
function withoutRemark(line: string): string {
  return line.replace(/("[^"]*"|'[^']*')|\s#(?:\s.*)?$/gs, "$1").trimEnd();
}

function read(path: string, shown: string): Source {
  try {
    if (statSync(path).size > LARGEST_FILE) throw new Error("a configuration file is limited to 1 MiB");
    return { path: shown, text: readableText(readFileSync(path)), encoding: "utf8", isLibrary: false };
  } catch (error) {
    throw new Failure(`cannot read ${shown}: ${causeOf(error)}`);
  }
}
