/** Every asserting step fails when what it claims is not so. These run on lisc, which is asked for the most. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { Trial } from "./trial";

const HELLO = `When I evaluate '"hello".println'`;
const UNKNOWN = `When I evaluate "42.fly"`;
const CRASH = `When I evaluate '"before".print; ? { FALSE };'`;
const PRIVATE = `Given the prototype SAFE:\n"""\nSection Private - code:INTEGER;\n"""\nWhen I evaluate "SAFE.code.print"`;
const NOTE = `Given a file "note":\n"""\ntext\n"""`;
const table = (row: string): string => `these expressions have these values:\n| expression | value |\n${row}`;

/** What is done, the false claim, and the message. */
const CLAIMS: [string, string, RegExp][] = [
  [HELLO, `it prints "hell"`, /standard output differs/],
  [HELLO, `it prints " hello"`, /standard output differs/],
  [`When I evaluate '"a\\n".println'`, `it prints "a"`, /standard output differs/],
  [CRASH, `it prints "before"`, /exited with code 1, not 0/],
  [CRASH, `it fails with an assertion failure\nAnd it prints "be"`, /standard output differs/],
  [UNKNOWN, `it prints ""`, /rejected the program/],
  ["", `it prints ""`, /No step has built or run anything/],
  ["", table("| 1 + 1 | 3 |"), /other values/],
  ["", table("| 1 = 1 | FALSE |"), /other values/],
  ["", table('| "12" | 1 |\n| "3" | 23 |'), /other values/],
  ["", table(""), /at least one row/],
  [HELLO, `it prints "hello" on standard error`, /Nothing was printed on standard error/],
  [HELLO, `the standard error contains "hello"`, /Standard error lacks "hello"/],
  [HELLO, "it exits with code 3", /exited with code 0, not 3/],
  [HELLO, "it fails with a crash failure", /should have failed/],
  [CRASH, "it fails with a null failure", /no failure\[null\]/],
  [CRASH, "it fails with a typo failure", /none of the kinds/],
  [CRASH, `it fails with an assertion failure at "Section"`, /not on a line that has "Section"/],
  [`When I evaluate "die_with_code 1"`, "it fails with a crash failure", /no failure\[crash\]/],
  [HELLO, "it is rejected with the semantic error UNKNOWN_SLOT", /accepted the program/],
  [UNKNOWN, "it is rejected with the semantic error TYPE_MISMATCH", /no error\[TYPE_MISMATCH\]/],
  [UNKNOWN, "it is rejected with the syntax error UNKNOWN_SLOT", /is a semantic error/],
  [UNKNOWN, "it is rejected with the semantic error TYPO", /not in the catalogue/],
  [UNKNOWN, `it is rejected with the semantic error UNKNOWN_SLOT at "Section"`, /not on a line/],
  [HELLO, "it is accepted with the warning SLOT_NOT_VISIBLE", /no warning\[SLOT_NOT_VISIBLE\]/],
  [PRIVATE, `it is accepted with the warning SLOT_NOT_VISIBLE at "Section"`, /not on a line/],
  [UNKNOWN, `it is accepted with "swim" in place of "fly"`, /compiler rejected it too/],
  [UNKNOWN, `it is accepted without "swim"`, /do not have "swim"/],
  [HELLO, `it is accepted without ".println"`, /No program has been rejected/],
  [UNKNOWN, "it should pass", /rejected the program/],
  ["When I run false", "it should pass", /exited with code 1, not 0/],
  ["When I run true", "it should fail", /should have failed/],
  ["When I run ./absent", "it should fail", /command was not found/],
  ["When I run sh -c 'kill -SEGV $$'; exit $?", "it should fail", /crashed with SIGSEGV/],
  ["When I run echo a", `it should pass with:\n"""\nb\n"""`, /differs/],
  ["When I run echo a; false", `it should fail with:\n"""\nb\n"""`, /differs/],
  ["When I run echo a", `the output should contain "b"`, /lacks "b"/],
  ["When I run echo a >&2", `the output should not contain "a"`, /contains "a"/],
  ["When I run echo a", `the output should contain ""`, /checks nothing/],
  [`${NOTE}\nAnd I am in an empty directory`, `"note" should exist`, /does not exist/],
  [NOTE, `"note" should not exist`, /"note" exists/],
  [NOTE, `the file "note" should contain "other"`, /lacks "other"/],
  [NOTE, `the file "absent" should not contain "text"`, /does not exist/],
  [`Given a file "../outside":\n"""\n"""`, `"note" should not exist`, /outside the scenario's folder/],
];

test("false claims", async (context) => {
  const scenarios = CLAIMS.map(([setup, claim], index) => `Scenario: ${index}\n${setup}\nThen ${claim}\n`);
  const verdicts = await new Trial(context, scenarios.join("")).verdicts();
  for (const [index, [, claim, message]] of CLAIMS.entries()) {
    await context.test(claim.replaceAll("\n", " "), () => {
      assert.equal(verdicts[index].status, "failed");
      assert.match(verdicts[index].report, message);
    });
  }
});

test("expected output may have a blank last line, and its step no colon", async (context) => {
  const scenario = `Scenario: old\nWhen I run echo a\nThen it should pass with\n"""\na\n\n"""\n`;
  assert.equal((await new Trial(context, scenario).verdicts()).old.status, "passed");
});
