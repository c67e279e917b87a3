/** The outlines of the library's files, saved when the command is bundled. Without them, a build is only slower. */
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Source } from "../diagnostics/source";
import { type Outline, outlineOf, parseOutlined } from "../syntax/outline";
import { type ParsedFile, parseFile } from "../syntax/parse";
import { PACKAGE_ROOT } from "./installation";

export const OUTLINES_FILE = join(PACKAGE_ROOT, "dist", "outlines.json");

/** By the hash of a file's text, so that an edited file has none. Each is JSON of its own, read only if it is used. */
let saved: Record<string, string | undefined> | undefined;

const hashOf = ({ text }: Source) => createHash("sha256").update(text).digest("hex").slice(0, 16);

export function parseLibraryFile(source: Source): ParsedFile {
  try {
    saved ??= JSON.parse(readFileSync(OUTLINES_FILE, "utf8")) as Record<string, string>;
  } catch {
    saved = {};
  }
  const outline = saved[hashOf(source)];
  return outline === undefined ? parseFile(source) : parseOutlined(source, JSON.parse(outline) as Outline);
}

export function outlinesText(sources: readonly Source[]): string {
  const entries = sources.map((source) => [hashOf(source), JSON.stringify(outlineOf(parseFile(source)))]);
  return JSON.stringify(Object.fromEntries(entries));
}
