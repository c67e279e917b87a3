/** A score must be earned: compilers that know no Lisaac pass next to nothing of the real specification. */
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test, type TestContext } from "node:test";
import { execa } from "execa";
import { dirSync } from "tmp-promise";
import { PACKAGE_ROOT } from "../../compiler/project/installation";
import { shellLine } from "../command";
import { readSpecification } from "../spec/features";
import { readRun, type Result } from "../spec/results";

const MOST_PASSED = 0.01;
const LISC = shellLine([process.execPath, join(PACKAGE_ROOT, "bin", "lisc.js")]);

/** Shell scripts. `$HERE/NAME` is the program that one of them leaves as every executable. */
const leaving = (program: string) => `exec ln -sf "$HERE/${program}" "\${1%.li}"`;
const PROGRAMS = { idle: "exit 0", failing: 'echo "error" >&2; exit 1' };
const FAKES = {
  "rejects everything": "echo no >&2; exit 1",
  "makes programs that do nothing": leaving("idle"),
  "makes programs that print an error and exit 1": leaving("failing"),
};

async function resultsOf(context: TestContext, compiler: string, args: readonly string[], env = {}) {
  const folder = dirSync({ unsafeCleanup: true });
  context.after(() => folder.removeCallback());
  for (const [name, script] of Object.entries({ ...PROGRAMS, compiler })) {
    writeFileSync(join(folder.name, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  const messages = join(folder.name, "messages.ndjson");
  await execa("cucumber-js", [...args, "--format", `message:${messages}`], {
    cwd: PACKAGE_ROOT,
    env: { HERE: folder.name, LISAAC_COMPILER: join(folder.name, "compiler"), LISAAC_EXPECTATIONS: "", ...env },
    preferLocal: true,
    stdout: "ignore",
    reject: false,
  });
  return readRun(messages).results;
}

const passed = (results: readonly Result[]) =>
  results.filter(({ status }) => status === "passed").map(({ rule, title }) => `${rule} | ${title}`);

const portable = readSpecification()
  .flatMap(({ cases }) => cases)
  .filter(({ tags }) => !tags.includes("extension"));

for (const [what, compiler] of Object.entries(FAKES)) {
  test(`a compiler that ${what} passes at most 1% of the language and of the library`, async (context) => {
    const results = await resultsOf(context, compiler, ["features/language", "features/library"]);
    for (const part of ["language/", "library/"]) {
      const ofPart = results.filter(({ path }) => path.startsWith(part));
      assert.equal(ofPart.length, portable.filter(({ path }) => path.startsWith(part)).length);
      context.diagnostic(`${part}: ${passed(ofPart).length} of ${ofPart.length}`);
      assert.ok(passed(ofPart).length <= MOST_PASSED * ofPart.length, passed(ofPart).join("\n"));
    }
  });
}

const scenario = (title: string) =>
  portable.filter((one) => one.title === title).map(({ path, line }) => `features/${path}:${line}`);

test("a real compiler that lacks STRING gets no credit for rejecting a program that has one", async (context) => {
  const compiler = `if grep -qw STRING *.li; then echo "no STRING" >&2; exit 1; fi; exec ${LISC} "$@"`;
  const scenarios = ["Not even when the arguments conform", "One does not fit the type of another"].flatMap(scenario);
  const results = await resultsOf(context, compiler, scenarios);
  assert.deepEqual(passed(results), ["generic-2 | One does not fit the type of another"]);
  assert.match(results.find(({ status }) => status === "failed")?.reason ?? "", /^The control .* rejected it too/);
});

test("a program that skips its checks, and then exits with 1, has not failed", async (context) => {
  const compiler = `${LISC} "$@" -no_debug -o real && printf '#!/bin/sh\\n./real; exit 1' > main && chmod +x main`;
  const [result] = await resultsOf(context, compiler, scenario("A numbered assertion that fails"));
  assert.match(result.reason ?? "", /went past it/);
});

test("a warning that no step names fails a scenario of the specification", async (context) => {
  // The second warning has the code of the one that the first scenario names, but another line.
  const compiler = `${LISC} "$@" && echo "main.li:2:1: warning[SLOT_NOT_VISIBLE]: too eager" >&2`;
  const scenarios = ["The grandparent, through an inherited parent slot", "Text that means something to C"].flatMap(
    scenario,
  );
  const results = await resultsOf(context, compiler, scenarios, { LISAAC_DIAGNOSTICS: "codes" });
  const reason = "The compiler gave a warning[SLOT_NOT_VISIBLE] that no step names.";
  assert.deepEqual(
    results.map((result) => result.reason),
    [reason, reason],
  );
});
