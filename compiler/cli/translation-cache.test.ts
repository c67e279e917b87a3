import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after, test } from "node:test";
import { LIBRARY_FOLDER } from "../project/installation";
import { readSource } from "../project/search-path";
import { loadSeparateBundle } from "./bundles";

// Only a bundle knows the hash of its own code.
const { replaceLibrarySource, runLisc } = loadSeparateBundle<typeof import("./entry")>("in-process");

const root = mkdtempSync(join(tmpdir(), "lisc-translations-"));
const cache = join(root, "cache");
mkdirSync(cache);
after(() => rmSync(root, { recursive: true }));

const prototype = (name: string, slots: string) =>
  `Section Header + name := ${name}; Section Inherit - parent:OBJECT := OBJECT; Section Public ${slots}`;
const main = (body: string) => ({ "main.li": prototype("MAIN", `- main <- ( ${body}; );`) });
const dog = (sound: string) => prototype("DOG", `- sound:STRING_CONSTANT <- "${sound}";`);

function project(name: string, files: Record<string, string | Uint8Array>): string {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name, path)), { recursive: true });
    writeFileSync(join(root, name, path), text);
  }
  return join(root, name);
}

const entries = () =>
  readdirSync(cache, { recursive: true, encoding: "utf8" })
    .map((path) => join(cache, path))
    .filter((path) => statSync(path).isFile());

/** An entry that is written again is a new file. */
const stateOfCache = () => entries().map((path) => `${path} ${statSync(path).ino}`);

async function buildAndRun(cwd: string, options: readonly string[] = [], variables = {}) {
  const before = stateOfCache().join();
  let said = "";
  const env = { PATH: process.env.PATH, HOME: root, LISC_CACHE_DIR: cache, ...variables };
  const write = (text: string) => void (said += text);
  assert.equal(await runLisc(["main.li", ...options], { cwd, env, stdout: write, stderr: write }), 0, said);
  const printed = execFileSync("./main", { cwd, encoding: "latin1" });
  return { said, printed, hasStored: stateOfCache().join() !== before };
}

test("unchanged sources are translated once, in whichever folder, and their warnings are repeated", async () => {
  const files = main("(Old 1).print");
  const first = await buildAndRun(project("here", files));
  assert.match(first.said, /^main\.li:1:\d+: warning/);
  assert.equal(first.hasStored, true);
  assert.deepEqual(await buildAndRun(project("there", files)), { ...first, hasStored: false });
});

test("an edit, another encoding and a file that hides another are all seen", async () => {
  const printedWith = async (files: Parameters<typeof project>[1]) =>
    (await buildAndRun(project("edited", files), ["-add_path", "far"])).printed;
  assert.equal(await printedWith({ ...main("DOG.sound.print"), "far/dog.li": dog("woof") }), "woof");
  assert.equal(await printedWith({ "far/dog.li": dog("é") }), "\xc3\xa9");
  assert.equal(await printedWith({ "far/dog.li": Buffer.from(dog("é"), "latin1") }), "\xe9");
  assert.equal(await printedWith({ "dog.li": dog("near") }), "near");
});

test("other options are seen", async () => {
  const cwd = project("options", main("debug_level.print"));
  assert.equal((await buildAndRun(cwd, ["-debug", "5"])).printed, "5");
  assert.equal((await buildAndRun(cwd, ["-debug", "6"])).printed, "6");
});

test("a change to the library is seen", async () => {
  const cwd = project("library", main("TRUE.print"));
  assert.equal((await buildAndRun(cwd)).printed, "TRUE");
  const restore = ["boolean.li", "true.li"].map((name) => {
    const source = readSource(join(LIBRARY_FOLDER, "kernel", name), cwd);
    return replaceLibrarySource({ ...source, text: source.text.replaceAll('"TRUE"', '"YES"') });
  });
  try {
    assert.equal((await buildAndRun(cwd)).printed, "YES");
  } finally {
    restore.forEach((undo) => undo());
  }
});

test("a program that reads the time of its build is translated each time", async () => {
  const cwd = project("clock", main("`lisc:built_on`.print"));
  assert.match((await buildAndRun(cwd, [], { SOURCE_DATE_EPOCH: "0" })).printed, /01\/01\/1970/);
  assert.match((await buildAndRun(cwd, [], { SOURCE_DATE_EPOCH: "86400" })).printed, /02\/01\/1970/);
});

test("a name that is qualified by the project's own folder does not survive its renaming", async () => {
  const cwd = project("north", { ...main("NORTH.DOG.sound.print"), "dog.li": dog("woof") });
  assert.equal((await buildAndRun(cwd)).printed, "woof");
  assert.equal((await buildAndRun(cwd)).hasStored, false);
  cpSync(cwd, join(root, "south"), { recursive: true });
  await assert.rejects(buildAndRun(join(root, "south")), /UNKNOWN_PROTOTYPE/);
});

test("a damaged translation is made again", async () => {
  const cwd = project("damaged", main("7.print"));
  const earlier = new Set(entries());
  await buildAndRun(cwd);
  const isExecutable = (path: string) => (statSync(path).mode & 0o100) !== 0;
  for (const path of entries()) if (!earlier.has(path) && !isExecutable(path)) writeFileSync(path, "damaged");
  assert.deepEqual(await buildAndRun(cwd), { said: "", printed: "7", hasStored: true });
});
