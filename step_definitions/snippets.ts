/** Building a program from snippets. */
import { defineParameterType, Given, When } from "@cucumber/cucumber";
import { parseArgsStringToArgv } from "string-argv";
import { shortPrototype, wholePrototype } from "../support/sources";
import type { SpecWorld } from "../support/world";

defineParameterType({
  name: "prototype",
  regexp: /(?:Expanded |Strict )?[A-Z][A-Z0-9_]*(?:[([][^:]*?[)\]])?/,
  useForSnippets: false,
});

Given("the prototype:", function (this: SpecWorld, text: string) {
  this.save(wholePrototype(text));
});

Given("the prototype {prototype}:", function (this: SpecWorld, name: string, body: string) {
  this.save(shortPrototype(name, body));
});

Given(
  "the prototype {prototype}, a child of {prototype}:",
  function (this: SpecWorld, name: string, parent: string, body: string) {
    this.save(shortPrototype(name, body, parent));
  },
);

Given("the slots:", function (this: SpecWorld, slots: string) {
  this.slots.push(slots);
});

Given("the statements:", function (this: SpecWorld, statements: string) {
  this.statements += this.statements ? `\n${statements}` : statements;
});

Given("the standard input {string}", function (this: SpecWorld, input: string) {
  this.input = input;
});

Given("the standard input:", function (this: SpecWorld, input: string) {
  this.input = `${input}\n`;
});

Given("the arguments {string}", function (this: SpecWorld, words: string) {
  this.programArguments = parseArgsStringToArgv(words);
});

Given("the environment variable {word} is {string}", function (this: SpecWorld, name: string, value: string) {
  this.environment[name] = value;
});

Given("the compiler options {string}", function (this: SpecWorld, words: string) {
  this.flags.push(...parseArgsStringToArgv(words));
});

for (const phrase of ["I evaluate {string}", "I evaluate:"]) {
  When(phrase, async function (this: SpecWorld, statements: string) {
    await this.evaluate(statements);
  });
}

When("I build and run {prototype}", async function (this: SpecWorld, name: string) {
  await this.buildAndRun(name);
});
