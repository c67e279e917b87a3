/** Building a program from snippets. */
import { defineParameterType, Given, When } from "@cucumber/cucumber";
import { splitWords } from "../compiler/toolchain/words";
import { helperNamed } from "../support/helpers";
import { concurrentPrototype, shortPrototype, wholePrototype } from "../support/sources";
import type { SpecWorld } from "../support/world";

defineParameterType({
  name: "prototype",
  regexp: /(?:Expanded |Strict )?[A-Z][A-Z0-9_]*(?:[([][^:]*?[)\]])?/,
  useForSnippets: false,
});

/**
 * A whole source file. It is saved under the name in its header.
 * @example Given the prototype:
 */
Given("the prototype:", function (this: SpecWorld, text: string) {
  this.save(wholePrototype(text), this.snippet(text));
});

/**
 * Short form; the name may also be `Expanded POINT`, `Strict NODE` or `BOX(E)`. Supplies the header, the parent OBJECT
 * (unless the text has an `Inherit` or `Insert` section) and `Section Public` (unless the text starts with a section).
 * @example Given the prototype DOG:
 */
Given("the prototype {prototype}:", function (this: SpecWorld, name: string, body: string) {
  this.save(shortPrototype(name, body), this.snippet(body));
});

/**
 * The same, with `- name` in the header.
 * @example Given the concurrent prototype WORKER:
 */
Given("the concurrent prototype {prototype}:", function (this: SpecWorld, name: string, body: string) {
  this.save(concurrentPrototype(name, body), this.snippet(body));
});

/**
 * The same, with the parent `- parent_animal:ANIMAL := ANIMAL;`.
 * @example Given the prototype DOG, a child of ANIMAL:
 */
Given(
  "the prototype {prototype}, a child of {prototype}:",
  function (this: SpecWorld, name: string, parent: string, body: string) {
    this.save(shortPrototype(name, body, parent), this.snippet(body));
  },
);

/**
 * Public slots of MAIN, the prototype whose `main` slot runs the statements.
 * @example Given the slots:
 */
Given("the slots:", function (this: SpecWorld, slots: string) {
  this.slots.push(this.snippet(slots));
});

/**
 * A prototype, or a slot of MAIN, that many scenarios need. Its text is in `features/helpers/`, and the book shows it.
 * @example Given the helper TAG
 * @example Given the helper letters
 */
Given("the helper {word}", function (this: SpecWorld, name: string) {
  const { isPrototype, text } = helperNamed(name);
  if (isPrototype) this.save(wholePrototype(text));
  else this.slots.push(this.snippet(text));
});

/**
 * Locals and statements that start `main`, before what is evaluated.
 * @example Given the statements:
 */
Given("the statements:", function (this: SpecWorld, statements: string) {
  this.statements.push(this.snippet(statements));
});

/**
 * What the program reads. The quoted form has no final newline; the doc string gets one.
 * @example Given the standard input "ab"
 */
Given("the standard input {string}", function (this: SpecWorld, input: string) {
  this.input = input;
});

/** @example Given the standard input: */
Given("the standard input:", function (this: SpecWorld, input: string) {
  this.input = `${input}\n`;
});

/**
 * The program's arguments, as shell words.
 * @example Given the arguments "one 'two words'"
 */
Given("the arguments {string}", function (this: SpecWorld, words: string) {
  this.programArguments = splitWords(words);
});

/**
 * For the programs and commands that follow.
 * @example Given the environment variable HOME is "/x"
 */
Given("the environment variable {word} is {string}", function (this: SpecWorld, name: string, value: string) {
  this.environment[name] = value;
});

/**
 * Flags for the builds that follow.
 * @example Given the compiler options "-debug 5"
 */
Given("the compiler options {string}", function (this: SpecWorld, words: string) {
  this.flags.push(...splitWords(words));
});

/**
 * Builds and runs MAIN with this text (locals, then statements) as the body of `main`.
 * A final semicolon is added if there is none.
 * @example When I evaluate "DOG.speak"
 */
When("I evaluate {string}", evaluate);

/** @example When I evaluate: */
When("I evaluate:", evaluate);

async function evaluate(this: SpecWorld, statements: string): Promise<void> {
  await this.evaluate(this.snippet(statements));
}

/**
 * Builds and runs a prototype that has its own `main`.
 * @example When I build and run GAME
 */
When("I build and run {prototype}", async function (this: SpecWorld, name: string) {
  await this.buildAndRun(name);
});
