/** The run turns red for a compiler that misbehaves, and says how it misbehaved. */
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { execaSync } from "execa";
import { findProgram } from "../../compiler/toolchain/programs";
import { compilerOf, Trial } from "./trial";

const PRINTS = `
Scenario: prints
  When I evaluate "42.println"
  Then it prints "42"
`;
const TABLE = `
Scenario: table
  Then these expressions have these values:
    | expression | value |
    | 6 * 7      | 42    |
`;
const REJECTED = `
Scenario: rejected
  When I evaluate "42.fly"
  Then it is rejected with the semantic error UNKNOWN_SLOT
`;
const FAILS = `
Scenario: fails
  When I evaluate "crash"
  Then it fails with a crash failure
`;
const ALL = PRINTS + TABLE + REJECTED + FAILS;

const everywhere = (message: RegExp) => ({ prints: message, table: message, rejected: message, fails: message });
const whereRun = (message: RegExp) => ({ ...everywhere(message), rejected: /The compiler accepted the program/ });

/** For each compiler, why each scenario fails. A scenario that is not named passes. */
const CASES: { what: string; compiler: string; reasons: Record<string, RegExp> }[] = [
  {
    what: "a compiler whose programs print nothing",
    compiler: compilerOf(":"),
    reasons: { ...whereRun(/Nothing was printed/), fails: /should have failed, but exited with code 0/ },
  },
  {
    what: "a compiler that rejects everything",
    compiler: "echo no >&2; exit 1",
    reasons: { prints: /rejected the program/, table: /rejected the program/, fails: /rejected the program/ },
  },
  { what: "a compiler that crashes", compiler: "kill -SEGV $$", reasons: everywhere(/compiler crashed with SIGSEGV/) },
  { what: "a compiler that fails in silence", compiler: "exit 1", reasons: everywhere(/code 1 and no message/) },
  { what: "a compiler that makes nothing", compiler: "exit 0", reasons: everywhere(/made no executable/) },
  {
    what: "a compiler whose C is refused",
    compiler: "echo 'main.c:3:1: error: expected a type' >&2; exit 1",
    reasons: everywhere(/made C that the C compiler refused/),
  },
  { what: "a program that crashes", compiler: compilerOf("kill -SEGV $$"), reasons: whereRun(/program crashed with/) },
  { what: "a program that floods its output", compiler: compilerOf("yes"), reasons: whereRun(/printed more than/) },
];

// One run holds every case, because Cucumber takes seconds to start: a variable tells the compiler which part to play.
test("the run is red, and says why, for", async (context) => {
  const parts = CASES.map(({ compiler }, part) => `${part}) ${compiler}\n;;`);
  const scenarios = CASES.map((_, part) =>
    ALL.replace(/Scenario: (\w+)/g, `Scenario: ${part} $1\nGiven the environment variable PART is "${part}"`),
  );
  const trial = new Trial(context, scenarios.join(""), { compiler: `case $PART in\n${parts.join("\n")}\nesac` });
  const verdicts = await trial.verdicts();
  for (const [part, { what, reasons }] of CASES.entries()) {
    await context.test(what, () => {
      for (const title of ["prints", "table", "rejected", "fails"]) {
        const { status, report } = verdicts[`${part} ${title}`];
        assert.equal(status, reasons[title] ? "failed" : "passed", title);
        if (reasons[title]) assert.match(report, reasons[title]);
      }
    });
  }
  assert.equal((await trial.process).exitCode, 1);
  assert.deepEqual(trial.scratchFolders(), []);
});

test("a compiler that never ends turns the run red", async (context) => {
  const trial = new Trial(context, REJECTED, { compiler: "sleep 600", env: { LISAAC_TIME_LIMIT: "0.3" } });
  assert.match((await trial.verdicts()).rejected.report, /The compiler did not end within 0.3 s/);
});

test("the time limit also stops lisc, which runs in process", async (context) => {
  const trial = new Trial(context, PRINTS, { env: { LISAAC_TIME_LIMIT: "0.001" } });
  assert.match((await trial.verdicts()).prints.report, /The compiler did not end within 0.001 s/);
});

/** A program that starts a child, notes its id, and waits for ever. */
const ENDLESS = compilerOf('sleep 600 & echo $! > "$TRIAL/id"; mv "$TRIAL/id" "$TRIAL/child"; wait');

async function waitUntil(condition: () => boolean, what: string): Promise<void> {
  for (let tries = 0; !condition(); tries++) {
    assert.ok(tries < 1200, `gave up waiting until ${what}`);
    await sleep(50);
  }
}

function childHasEnded(trial: Trial): boolean {
  const id = readFileSync(join(trial.folder, "child"), "utf8").trim();
  const stat = `/proc/${id}/stat`;
  // In a container nothing may collect an orphan, which then stays as a zombie.
  if (existsSync(stat)) return / Z /.test(execaSync("cat", [stat], { reject: false }).stdout);
  return execaSync("/bin/sh", ["-c", `kill -0 ${id}`], { reject: false }).failed;
}

test("a program that never ends turns the run red, and is killed with its children", async (context) => {
  const trial = new Trial(context, PRINTS, { compiler: ENDLESS, env: { LISAAC_TIME_LIMIT: "3" } });
  assert.match((await trial.verdicts()).prints.report, /The program did not end within 3 s/);
  assert.equal((await trial.process).exitCode, 1);
  await waitUntil(() => childHasEnded(trial), "the program's child has ended");
});

test("Ctrl-C leaves no process and no scratch folder", async (context) => {
  const trial = new Trial(context, PRINTS, { compiler: ENDLESS, workers: 2 });
  await waitUntil(() => existsSync(join(trial.folder, "child")), "the program runs");
  assert.equal(trial.scratchFolders().length, 2, "the scenario's own folder and its TMPDIR");
  process.kill(-Number(trial.process.pid), "SIGINT");
  assert.notEqual((await trial.process).exitCode, 0);
  await waitUntil(() => childHasEnded(trial), "the program's child has ended");
  await waitUntil(() => trial.scratchFolders().length === 0, "the scratch folders are gone");
});

test("a dry run, which calls no hook, leaves no scratch folder", async (context) => {
  const trial = new Trial(context, PRINTS, { args: ["--dry-run"] });
  assert.equal((await trial.verdicts()).prints.status, "skipped");
  assert.deepEqual(trial.scratchFolders(), []);
});

test("a failure shows a diff with visible spaces, the program and the commands", async (context) => {
  const { prints } = await new Trial(context, PRINTS, { compiler: compilerOf("echo '42 '") }).verdicts();
  assert.match(prints.report, /-42·↵\s+\+42↵/);
  assert.match(prints.report, /--- main\.li\n[^]*42\.println;[^]*fake main\.li -q\n\.\/main/);
});

test("a listed failure is skipped with its reason, and the run is green", async (context) => {
  const expectations = "trial-1 | rejected | It accepts anything.";
  const trial = new Trial(context, PRINTS + REJECTED, { compiler: compilerOf("echo 42"), expectations });
  const { prints, rejected } = await trial.verdicts();
  assert.deepEqual([prints.status, rejected.status], ["passed", "skipped"]);
  assert.match(rejected.report, /Known failure: It accepts anything/);
  assert.equal((await trial.process).exitCode, 0);
});

test("a listed scenario that passes turns the run red", async (context) => {
  const expectations = "trial-1 | prints | It used to fail.";
  const trial = new Trial(context, PRINTS, { compiler: compilerOf("echo 42"), expectations });
  const { report } = (await trial.verdicts()).prints;
  assert.match(report, /Unexpected pass: remove the entry at .*expectations\.txt:2/);
  assert.doesNotMatch(report, /^\s+at /m);
  assert.equal((await trial.process).exitCode, 1);
});

test("a C compiler named by a relative path is found from the scratch folders", async (context) => {
  const cc = relative(join(__dirname, "..", ".."), findProgram("cc", { cwd: "/", env: process.env }) ?? "");
  const trial = new Trial(context, PRINTS, { env: { CC: cc } });
  assert.equal((await trial.verdicts()).prints.status, "passed");
});

const MISSING: [string, Record<string, string>, RegExp][] = [
  ["C compiler", { CC: "no-such-cc" }, /^The C compiler "no-such-cc" was not found\.[^\n]*$/],
  ["compiler", { LISAAC_COMPILER: "no-such-lisaac" }, /^The compiler under test, "no-such-lisaac", was not[^\n]*$/],
];

for (const [what, env, message] of MISSING) {
  test(`a missing ${what} is one message`, async (context) => {
    const { exitCode, stdout, stderr } = await new Trial(context, ALL, { env, workers: 2 }).process;
    assert.match(stderr, message);
    assert.doesNotMatch(stdout, /failed/);
    assert.notEqual(exitCode, 0);
  });
}
