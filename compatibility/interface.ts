/** What a release offers its users, one thing to a line. It is read from outside, so any release can be described. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Envelope } from "@cucumber/messages";
import { decodeSource } from "../compiler/diagnostics/source";
import { sourcesIn } from "../compiler/project/search-path";
import { parseFile } from "../compiler/syntax/parse";
import type { SlotNode } from "../compiler/syntax/tree";
import { featureFilesAt, readFeature } from "../support/spec/features";

/** `root` is a checkout with its packages installed. */
export function interfaceOf(root: string): string[] {
  const parts = [commands, projectSlots, steps, codes, profiles, programming, rules, librarySlots];
  return [...new Set(parts.flatMap((part) => part(root)))];
}

const node = (root: string, ...args: string[]) =>
  execFileSync(process.execPath, args, { cwd: root, encoding: "utf8", env: { PATH: process.env.PATH } });
const read = (root: string, path: string) => readFileSync(join(root, path), "utf8");
const matches = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, found]) => found);
const slotsIn = (path: string, kind?: "project") => parseFile(decodeSource(path, readFileSync(path)), kind);

function commands(root: string): string[] {
  const helpOf = (...command: string[]) => node(root, join("bin", "lisc.js"), ...command, "-help");
  const optionsIn = (help: string) => matches(help, /^ {2}(-.*?)(?: {2}|$)/gm).flatMap((text) => text.split(", "));
  // Whether an option takes a value matters, and what the help calls the value does not.
  const plain = (option: string) => option.replace(/<.*>/, "VALUE");
  return ["", ...matches(helpOf(), /^ {2}lisc ([a-z]+) /gm)].flatMap((command) =>
    optionsIn(command ? helpOf(command) : helpOf()).map(
      (option) => `option: lisc ${command || "FILE"} ${plain(option)}`,
    ),
  );
}

function projectSlots(root: string): string[] {
  return slotsIn(join(root, "compiler", "make.lip"), "project").slots.map(({ selector }) => `make.lip: ${selector}`);
}

function steps(root: string): string[] {
  const cucumber = join("node_modules", ".bin", "cucumber-js");
  const [feature] = featureFilesAt(join(root, "features"));
  return node(root, cucumber, feature, "--dry-run", "--parallel", "0", "--format", "message")
    .split("\n")
    .flatMap((line) => (line ? ((JSON.parse(line) as Envelope).stepDefinition ?? []) : []))
    .map(({ pattern }) => `step: ${pattern.source}`);
}

function codes(root: string): string[] {
  return matches(read(root, "docs/diagnostics.md"), /^\| `([A-Z_]+)`/gm).map((code) => `code: ${code}`);
}

function profiles(root: string): string[] {
  return Object.keys(createRequire(join(root, "package.json"))("./cucumber.js")).map((name) => `profile: ${name}`);
}

function programming(root: string): string[] {
  const { exports } = JSON.parse(read(root, "package.json")) as { exports: object };
  const declared = matches(read(root, "compiler/api.d.ts"), /^ *((?:export|readonly) .*?)(?:;| \{)$/gm);
  return [...Object.keys(exports).map((path) => `export: ${path}`), ...declared.map((text) => `api: ${text}`)];
}

function rules(root: string): string[] {
  return featureFilesAt(join(root, "features")).flatMap((file) =>
    readFeature(file).rules.flatMap(({ id, formerIds }) => [id, ...formerIds].map((each) => `rule: ${each}`)),
  );
}

function librarySlots(root: string): string[] {
  return sourcesIn({ path: join(root, "compiler", "library"), isDeep: true }).flatMap((path) => {
    const { header, slots } = slotsIn(path);
    return slots
      .filter(({ section }) => section.kind === "Public")
      .map((slot) => slotLine(`${header?.name.text}`, slot));
  });
}

/** With the number of values after each keyword, and of results. */
export function slotLine(prototype: string, { selector, parameters, results }: SlotNode): string {
  return `slot: ${prototype} ${selector} (${parameters.map(({ length }) => length).join(" ")}) ${results.length}`;
}

// `ts-node compatibility/interface.ts CHECKOUT` prints the list for a new release.
if (require.main === module) console.log(interfaceOf(process.argv[2]).join("\n"));
