/** Files and commands, in the words of the language's 2010 suite. */
import { defineParameterType, Given, Then, When } from "@cucumber/cucumber";
import { assert } from "chai";
import { parseArgsStringToArgv } from "string-argv";
import { expectFail, expectPass, lastOutcome } from "../support/outcomes";
import { expectContains, expectText } from "../support/output";
import type { SpecWorld } from "../support/world";

defineParameterType({
  name: "should",
  regexp: /should(?: not)?/,
  transformer: (words) => words === "should",
  useForSnippets: false,
});

Given("I am in an empty directory", function (this: SpecWorld) {
  this.scratch.empty();
});

Given("a file {string}(:)", function (this: SpecWorld, name: string, text: string) {
  this.scratch.write(name, `${text}\n`);
});

When(/^I compile (\S+)(?: with (.+))?$/, async function (this: SpecWorld, file: string, options: string | null) {
  await this.compile(file, parseArgsStringToArgv(options ?? ""));
});

When(/^I run (.+)$/, async function (this: SpecWorld, command: string) {
  await this.runShell(command);
});

Then("it should pass", function (this: SpecWorld) {
  expectPass(this);
});

Then("it should fail", function (this: SpecWorld) {
  expectFail(this);
});

Then("it should pass with(:)", function (this: SpecWorld, expected: string) {
  expectText(expectPass(this).stdout, expected, "standard output");
});

Then("it should fail with(:)", function (this: SpecWorld, expected: string) {
  const { stdout, stderr } = expectFail(this);
  expectText(stdout + stderr, expected, "standard output and standard error");
});

for (const ending of [" {string}", "(:)"]) {
  Then(`the output {should} contain${ending}`, function (this: SpecWorld, wanted: boolean, part: string) {
    const { stdout, stderr } = lastOutcome(this);
    expectContains(stdout + stderr, part, wanted, "The output");
  });

  Then(
    `the file {string} {should} contain${ending}`,
    function (this: SpecWorld, name: string, wanted: boolean, part: string) {
      assert(this.scratch.has(name), `"${name}" does not exist.`);
      expectContains(this.scratch.read(name), part, wanted, `"${name}"`);
    },
  );
}

Then("{string} {should} exist", function (this: SpecWorld, name: string, wanted: boolean) {
  assert(this.scratch.has(name) === wanted, `"${name}" ${wanted ? "does not exist" : "exists"}.`);
});
