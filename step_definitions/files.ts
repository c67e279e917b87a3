/** Steps that work on whole files and shell commands. */
import { defineParameterType, Given, Then, When } from "@cucumber/cucumber";
import { assert } from "chai";
import { splitWords } from "../compiler/toolchain/words";
import { checkControl } from "../support/controls/check";
import { expectFail, expectPass, lastOutcome } from "../support/outcomes";
import { expectContains, expectText } from "../support/output";
import type { SpecWorld } from "../support/world";

defineParameterType({
  name: "should",
  regexp: /should(?: not)?/,
  transformer: (words) => words === "should",
  useForSnippets: false,
});

/**
 * Empties the scratch folder.
 * @example Given I am in an empty directory
 */
Given("I am in an empty directory", function (this: SpecWorld) {
  this.scratch.empty();
});

/**
 * Writes the doc string and a final newline, making folders as needed.
 * @example Given a file "src/x.li":
 */
Given("a file {string}(:)", function (this: SpecWorld, name: string, text: string) {
  this.save({ path: name, text: `${text}\n` }, this.snippet(text));
});

/**
 * Calls the compiler under test.
 * @example When I compile x.li
 * @example When I compile x.li with -boost -o y
 */
When(/^I compile (\S+)(?: with (.+))?$/, async function (this: SpecWorld, file: string, options: string | null) {
  await this.compile(file, splitWords(options ?? ""));
});

/**
 * Runs a shell command in the scratch folder. `lisc` is on the path.
 * @example When I run ./x
 */
When(/^I run (.+)$/, async function (this: SpecWorld, command: string) {
  await this.runShell(command);
});

/**
 * The last build or command succeeded, or was refused with an exit code. A crash or a time-out is neither.
 * @example Then it should pass
 */
Then("it should pass", function (this: SpecWorld) {
  expectPass(this);
});

/** @example Then it should fail */
Then("it should fail", async function (this: SpecWorld) {
  expectFail(this);
  await checkControl(this);
});

/**
 * It passed, and standard output is exactly this.
 * @example Then it should pass with:
 */
Then("it should pass with(:)", function (this: SpecWorld, expected: string) {
  expectText(expectPass(this).stdout, expected, "standard output");
});

/**
 * It failed, and standard output followed by standard error is exactly this.
 * @example Then it should fail with:
 */
Then("it should fail with(:)", async function (this: SpecWorld, expected: string) {
  const { stdout, stderr } = expectFail(this);
  expectText(stdout + stderr, expected, "standard output and standard error");
  await checkControl(this);
});

/**
 * Standard output or standard error has this text, or does not.
 * @example Then the output should contain "x"
 * @example Then the output should not contain "x"
 */
Then("the output {should} contain {string}", outputContains);

/** @example Then the output should contain: */
Then("the output {should} contain(:)", outputContains);

function outputContains(this: SpecWorld, wanted: boolean, part: string): void {
  const { stdout, stderr } = lastOutcome(this);
  expectContains(stdout + stderr, part, wanted, "The output");
}

/**
 * The file exists and has this text, or does not have it.
 * @example Then the file "x" should contain "y"
 * @example Then the file "x" should not contain "y"
 */
Then("the file {string} {should} contain {string}", fileContains);

/** @example Then the file "x" should contain: */
Then("the file {string} {should} contain(:)", fileContains);

function fileContains(this: SpecWorld, name: string, wanted: boolean, part: string): void {
  assert(this.scratch.has(name), `"${name}" does not exist.`);
  expectContains(this.scratch.read(name), part, wanted, `"${name}"`);
}

/**
 * There is such a file or folder, or there is none.
 * @example Then "x" should exist
 * @example Then "x" should not exist
 */
Then("{string} {should} exist", function (this: SpecWorld, name: string, wanted: boolean) {
  assert(this.scratch.has(name) === wanted, `"${name}" ${wanted ? "does not exist" : "exists"}.`);
});
