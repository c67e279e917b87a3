// The package as its users get it: installed somewhere else, with none of our development tools.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";

const root = join(__dirname, "..");
const scratch = mkdtempSync(join(tmpdir(), "lisc-package-"));
after(() => rmSync(scratch, { recursive: true, force: true }));

const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, {
    cwd,
    encoding: "utf8",
    stdio: "pipe",
    env: { ...process.env, NODE_TEST_CONTEXT: undefined },
  });

// The sources as they are now, whether they are committed or are in no repository at all.
function copyOfSources(name: string) {
  const isSource = (path: string) => !/^\/(\.git|node_modules|dist|reports)$/.test(path.slice(root.length));
  cpSync(root, join(scratch, name), { recursive: true, filter: isSource });
  return join(scratch, name);
}

function stateOf(folder: string) {
  return readdirSync(folder, { recursive: true, encoding: "utf8" }).map(
    (path) => `${path} ${statSync(join(folder, path)).mtimeMs}`,
  );
}

/** The recipe of docs/package.md. */
const STEPS_MODULE =
  /```js\n(import "lisaac-spec\/steps";[^]*?)```/.exec(readFileSync(join(root, "docs", "package.md"), "utf8"))?.[1] ??
  "";

function tryInstalled(name: string, source: string, type: "module" | "commonjs") {
  const project = join(scratch, `${name} é`);
  mkdirSync(join(project, "features"), { recursive: true });
  writeFileSync(join(project, "package.json"), JSON.stringify({ type }));
  writeFileSync(join(project, "hello.li"), 'Section Header + name := HELLO; Section Public - main <- "hello".print;');
  const feature = 'Feature: Mine\n  Scenario: Sum\n    When I evaluate "(1 + 2).print"\n    Then it prints "3"\n';
  writeFileSync(join(project, "features", "mine.feature"), feature);
  writeFileSync(join(project, "features", "steps.cjs"), 'require("lisaac-spec/steps");');
  run(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source);
  const installed = join(project, "node_modules", "lisaac-spec");
  const untouched = stateOf(installed);
  const bin = (command: string, ...args: string[]) =>
    run(project, join(project, "node_modules", ".bin", command), ...args);

  assert.equal(bin("lisc", "run", "hello.li"), "hello");
  bin("lisc", "doc", "hello.li", "-o", "site");
  assert.ok(existsSync(join(project, "site", "index.html")));
  // A rule of the language, one of the library, and one of the tools, whose commands go to the resident lisc.
  assert.match(bin("lisc", "spec", "resend-1", "string-search-1", "first-word-1"), /^(\d+) scenarios \(\1 passed\)/m);
  bin("lisc", "spec", "--book", "book");
  assert.match(readFileSync(join(project, "book", "rules.html"), "utf8"), /id="resend-1"/);
  assert.match(bin("cucumber-js"), /1 scenario \(1 passed\)/);
  rmSync(join(project, "features", "steps.cjs"));
  writeFileSync(join(project, "features", "steps.mjs"), STEPS_MODULE);
  writeFileSync(
    join(project, "features", "mine.feature"),
    `${feature.replace('print"', 'println"')}    And it prints one line\n`,
  );
  assert.match(bin("cucumber-js"), /3 steps \(3 passed\)/);
  assert.equal(run(project, process.execPath, "-p", 'Object.keys(require("lisaac-spec")).join()').trim(), "compileToC");
  assert.deepEqual(stateOf(installed), untouched);
}

test("installed from a git URL", { skip: spawnSync("git", ["--version"]).error && "git is not installed" }, () => {
  const repository = copyOfSources("repository");
  run(repository, "git", "init", "-q");
  run(repository, "git", "add", "-A");
  run(repository, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-qm", "Sources");
  tryInstalled("git", `git+file://${repository}`, "commonjs");
});

test("installed from the tarball", () => {
  const checkout = copyOfSources("checkout");
  symlinkSync(join(root, "node_modules"), join(checkout, "node_modules"));
  const tarball = run(checkout, "npm", "pack", "--silent").trim();
  tryInstalled("tarball", join(checkout, tarball), "module");
});
