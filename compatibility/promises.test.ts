/** What release 0.1.0 offered still works, and the files that it wrote still open. */
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { PACKAGE_ROOT } from "../compiler/project/installation";
import { NO_CONFIGURATION } from "../support/no-configuration";
import { librarySlots } from "../support/programs/library-slots";
import { interfaceOf, slotLine } from "./interface";

const RELEASE = join(__dirname, "0.1.0");

test("every option, step, code, profile, export, rule and library slot of the release is still there", () => {
  const released = readFileSync(join(RELEASE, "interface.txt"), "utf8").trimEnd().split("\n");
  const current = new Set(interfaceOf(PACKAGE_ROOT));
  // A slot may have moved up to a parent.
  const isInherited = (line: string) => {
    const prototype = /^slot: (\w+)/.exec(line)?.[1];
    return (
      prototype && [...librarySlots(prototype).values()].some(({ slot }) => slotLine(prototype, slot.node) === line)
    );
  };
  assert.deepEqual(
    released.filter((line) => !current.has(line) && !isInherited(line)),
    [],
  );
});

const project = realpathSync(mkdtempSync(join(tmpdir(), "lisc-promises-")));
after(() => rmSync(project, { recursive: true }));
cpSync(join(RELEASE, "stored"), project, { recursive: true });

function lisc(words: string, expectedCode = 0, env = {}): string {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [join(PACKAGE_ROOT, "bin", "lisc.js"), ...words.split(" ")],
    {
      cwd: project,
      env: { ...process.env, ...NO_CONFIGURATION, ...env },
      encoding: "utf8",
    },
  );
  assert.equal(status, expectedCode, stdout + stderr);
  return stdout;
}

// `main` calls `sign` with 1 and with 0, so `n < 10` is never false. Nothing calls `unused`.
test("its coverage data gives the same counts, and adds up with that of a new run", () => {
  const report = lisc("coverage --data coverage --lcov old.info");
  for (const count of ["blocks 7/8", "decisions 1/1", "conditions 1/2", "from 1 run"]) {
    assert.ok(report.includes(count), `${count} is not in:\n${report}`);
  }
  assert.match(readFileSync(join(project, "old.info"), "utf8"), /^FNDA:2,sign$/m);
  lisc("run main.li -coverage", 0, { LISC_COVERAGE_DIR: join(project, "coverage") });
  lisc("coverage --data coverage --lcov both.info");
  assert.match(readFileSync(join(project, "both.info"), "utf8"), /^FNDA:4,sign$/m);
});

for (const file of ["results.json", "messages.ndjson"]) {
  test(`its ${file} gives the same matrix`, () => {
    assert.match(lisc(`spec --matrix ${file}`), /\| total +\| 1 of 3 \(1 failed, 1 expected failure\) \|/);
  });
}

test("its features and expectations give the same result file", () => {
  lisc("spec features --expectations known.txt --results again.json", 1);
  const [before, now] = ["results.json", "again.json"].map((name) => readFileSync(join(project, name), "utf8"));
  assert.equal(now, before);
});

test("its configuration has the same values, and its tool and its C mode work", () => {
  const env = { LISC_CONFIG: "lisc.conf" };
  const shown = lisc("config", 0, env).split("\n");
  const written = readFileSync(join(project, "lisc.conf"), "utf8").replace("${greeting}", "hello").split("\n");
  assert.deepEqual(
    written.filter((line) => !shown.includes(line)),
    [],
  );
  assert.equal(lisc("greet", 0, env), "hello\n");
  assert.equal(lisc("run main.li -c_mode release", 0, env), "small\nother\n");
});

test("a site that it wrote is known as such, and is replaced", () => {
  const page = join(project, "site", "prototypes.html");
  writeFileSync(page, "old");
  lisc("doc main.li -o site -prune library");
  assert.ok(existsSync(join(project, "site", "index.html")));
  assert.notEqual(readFileSync(page, "utf8"), "old");
});
