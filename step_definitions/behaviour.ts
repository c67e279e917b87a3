/** What a program does, and what the compiler says of it. */
import { type DataTable, Then } from "@cucumber/cucumber";
import { checkControl, checkWrittenControl } from "../support/controls/check";
import { expectFailure, expectRejection, expectWarning } from "../support/messages";
import { accountedRun, expectExitCode, expectPrinted, lastOutcome } from "../support/outcomes";
import { expectContains, expectRows, expectText } from "../support/output";
import { rowStatements, tableRows } from "../support/sources";
import type { SpecWorld } from "../support/world";

/**
 * Standard output is exactly this, with or without one more final newline. The exit code must be 0, unless an earlier
 * step asserted a failure or another code.
 * @example Then it prints "woof"
 */
Then("it prints {string}", prints);

/** @example Then it prints: */
Then("it prints:", prints);

function prints(this: SpecWorld, expected: string): void {
  expectPrinted(this, expected);
}

/**
 * Builds and runs one program that prints each row's expression, in order.
 * @example Then these expressions have these values:
 */
Then("these expressions have these values:", async function (this: SpecWorld, table: DataTable) {
  const rows = tableRows(table.raw());
  const lines = this.step?.dataTable?.rows.map(({ location }) => location.line) ?? [];
  await this.evaluate(...rows.map((row, index) => this.snippet(rowStatements(row), lines[index + 1])));
  expectRows(expectExitCode(this, 0).stdout, rows);
});

/**
 * Standard error is exactly this.
 * @example Then it prints "oops" on standard error
 */
Then("it prints {string} on standard error", function (this: SpecWorld, expected: string) {
  expectText(accountedRun(this).stderr, expected, "standard error");
});

/**
 * Standard error has this text somewhere.
 * @example Then the standard error contains "x"
 */
Then("the standard error contains {string}", function (this: SpecWorld, part: string) {
  expectContains(lastOutcome(this).stderr, part, true, "Standard error");
});

/**
 * The exit code of the last program or command.
 * @example Then it exits with code 3
 */
Then("it exits with code {int}", async function (this: SpecWorld, code: number) {
  expectExitCode(this, code);
  if (code !== 0) await checkControl(this);
});

/**
 * A run-time failure of this kind, with exit code 1. `at` quotes part of the source line that is named first. Kinds:
 * assertion, require, ensure, invariant, null, deferred, division, stack, memory, crash, type, initialisation, signal,
 * io, deadlock, crossing, mutation.
 * @example Then it fails with a require failure
 */
Then("it fails with a(n) {word} failure", async function (this: SpecWorld, kind: string) {
  expectFailure(this, kind);
  await checkControl(this);
});

/** @example Then it fails with a require failure at "a.item 9" */
Then("it fails with a(n) {word} failure at {string}", async function (this: SpecWorld, kind: string, at: string) {
  expectFailure(this, kind, at);
  await checkControl(this);
});

/**
 * A compile error of this phase (lexical, syntax, project, semantic) and code, on a line that has this text.
 * @example Then it is rejected with the semantic error UNKNOWN_SLOT
 */
Then("it is rejected with the {word} error {word}", async function (this: SpecWorld, phase: string, code: string) {
  expectRejection(this, phase, code);
  await checkControl(this);
});

/** @example Then it is rejected with the semantic error UNKNOWN_SLOT at "DOG.fly" */
Then(
  "it is rejected with the {word} error {word} at {string}",
  async function (this: SpecWorld, phase: string, code: string, at: string) {
    expectRejection(this, phase, code, at);
    await checkControl(this);
  },
);

/**
 * The control of a rejection, where none can be derived. The rejected program builds once this text is replaced, or
 * taken out, wherever its files have it or it is an option.
 * @example Then it is accepted with "DOG.bark" in place of "DOG.fly"
 */
Then(
  "it is accepted with {string} in place of {string}",
  async function (this: SpecWorld, cure: string, fault: string) {
    await checkWrittenControl(this, fault, cure);
  },
);

/** @example Then it is accepted without "Strict" */
Then("it is accepted without {string}", async function (this: SpecWorld, fault: string) {
  await checkWrittenControl(this, fault, "");
});

/**
 * The build succeeds with this warning. In the specification, a warning that no step names fails the scenario.
 * @example Then it is accepted with the warning SLOT_NOT_VISIBLE
 */
Then("it is accepted with the warning {word}", function (this: SpecWorld, code: string) {
  expectWarning(this, code);
});

/** @example Then it is accepted with the warning SLOT_NOT_VISIBLE at "DOG.secret" */
Then("it is accepted with the warning {word} at {string}", function (this: SpecWorld, code: string, at: string) {
  expectWarning(this, code, at);
});
