// Files that all import one another are one long file. Imports of types count too: a reader must follow them.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { test } from "node:test";
import { preProcessFile } from "typescript";
import { components } from "../compiler/ir/components";

const ROOT = join(__dirname, "..");
const FOLDERS = ["compiler", "support", "step_definitions", "fuzz", "bench", "scripts"];
const MOST_FILES_IN_A_CYCLE = 3;

function importsOf(path: string): string[] {
  return preProcessFile(readFileSync(path, "utf8"))
    .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
    .flatMap(({ fileName }) => [".ts", "/index.ts"].map((ending) => join(dirname(path), fileName + ending)))
    .filter((each) => existsSync(each));
}

test(`no cycle of imports has more than ${MOST_FILES_IN_A_CYCLE} files`, () => {
  const files = FOLDERS.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" }).map((name) => join(ROOT, folder, name)),
  ).filter((path) => path.endsWith(".ts"));
  const cycles = components(files, importsOf).filter((group) => group.length > MOST_FILES_IN_A_CYCLE);
  assert.deepEqual(
    cycles.map((group) => group.map((path) => relative(ROOT, path)).sort()),
    [],
  );
});
