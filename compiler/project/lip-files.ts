/** Reads a project file and those that it inherits. */
import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic";
import { type Span, textOfBytes } from "../diagnostics/source";
import { type ParsedFile, parseFile } from "../syntax/parse";
import type { SlotNode } from "../syntax/tree";
import { ROOT_PROJECT_FILE } from "./installation";
import { readSource } from "./search-path";

export interface LipFile {
  readonly path: string;
  readonly parsed: ParsedFile;
}

export class LipFault extends Error {
  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics[0]?.message);
  }
}

export function lipFault(span: Span, message: string): LipFault {
  return new LipFault([{ code: "BAD_PROJECT_FILE", severity: "error", span, message, notes: [] }]);
}

/** The `make.lip` of this folder, or else of its nearest ancestor that has one. */
export function findProjectFile(folder: string): string | undefined {
  const path = ["make.lip", "MAKE.LIP"].map((name) => join(folder, name)).find(existsSync);
  if (path !== undefined) return path;
  return folder === dirname(folder) ? undefined : findProjectFile(dirname(folder));
}

let root: LipFile | undefined;

/** In lookup order. Every project inherits the root file, which comes last. */
export function loadProjectFiles(path: string | undefined, cwd: string): LipFile[] {
  const files = new Map<string, LipFile>();
  const load = (next: string, heirs: readonly string[]) => {
    if (files.has(next) || next === ROOT_PROJECT_FILE) return;
    const file = read(next, cwd);
    files.set(next, file);
    for (const slot of file.parsed.slots) {
      const parent = slot.section.kind === "Inherit" ? parentPath(file, slot) : undefined;
      if (parent === undefined) continue;
      if ([...heirs, next].includes(parent)) {
        throw lipFault(slot.nameSpan, "Cyclic inheritance: this project file inherits itself");
      }
      load(parent, [...heirs, next]);
    }
  };
  if (path !== undefined) load(path, []);
  return [...files.values(), (root ??= read(ROOT_PROJECT_FILE, cwd))];
}

function read(path: string, cwd: string): LipFile {
  const parsed = parseFile(readSource(path, cwd), "project");
  if (parsed.isBroken) throw new LipFault(parsed.diagnostics.map((each) => ({ ...each, code: "BAD_PROJECT_FILE" })));
  for (const { expression } of parsed.groups.flatMap((group) => group.items)) {
    const [postfix] = expression.kind === "operators" ? expression.trailing : [];
    if (postfix) throw lipFault(postfix.span, `\`${postfix.text}\` needs a value after it`);
  }
  for (const { section } of parsed.slots) {
    if (!["Inherit", "Public", "Private"].includes(section.kind)) {
      throw lipFault(section.span, "a project file has only Inherit, Public and Private sections");
    }
  }
  return { path, parsed };
}

function parentPath(file: LipFile, { body, nameSpan }: SlotNode): string | undefined {
  if (!body) return undefined;
  if (body.kind !== "string") throw lipFault(body.span, "a parent is the path of a project file, as a string");
  if (body.bytes === "") return undefined;
  const named = resolve(dirname(file.path), textOfBytes(body.bytes));
  const path = [named, `${named}.lip`, join(named, "make.lip")].find((each) =>
    statSync(each, { throwIfNoEntry: false })?.isFile(),
  );
  if (path === undefined) throw lipFault(nameSpan, `there is no project file ${textOfBytes(body.bytes)}`);
  return path;
}
