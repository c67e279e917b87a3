/** What a program does, and what the compiler says of it. */
import { type DataTable, Then } from "@cucumber/cucumber";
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
  await this.evaluate(rows.map(rowStatements).join("\n"));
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
Then("it exits with code {int}", function (this: SpecWorld, code: number) {
  expectExitCode(this, code);
});

/**
 * A run-time failure of this kind, with exit code 1. `at` quotes part of the source line that is named first. Kinds:
 * assertion, require, ensure, invariant, null, deferred, division, stack, memory, crash, type, initialisation, signal,
 * io.
 * @example Then it fails with a require failure
 */
Then("it fails with a(n) {word} failure", function (this: SpecWorld, kind: string) {
  expectFailure(this, kind);
});

/** @example Then it fails with a require failure at "a.item 9" */
Then("it fails with a(n) {word} failure at {string}", function (this: SpecWorld, kind: string, at: string) {
  expectFailure(this, kind, at);
});

/**
 * A compile error of this phase (lexical, syntax, project, semantic) and code, on a line that has this text.
 * @example Then it is rejected with the semantic error UNKNOWN_SLOT
 */
Then("it is rejected with the {word} error {word}", function (this: SpecWorld, phase: string, code: string) {
  expectRejection(this, phase, code);
});

/** @example Then it is rejected with the semantic error UNKNOWN_SLOT at "DOG.fly" */
Then(
  "it is rejected with the {word} error {word} at {string}",
  function (this: SpecWorld, phase: string, code: string, at: string) {
    expectRejection(this, phase, code, at);
  },
);

/**
 * The build succeeds with this warning.
 * @example Then it is accepted with the warning SLOT_NOT_VISIBLE
 */
Then("it is accepted with the warning {word}", function (this: SpecWorld, code: string) {
  expectWarning(this, code);
});

/** @example Then it is accepted with the warning SLOT_NOT_VISIBLE at "DOG.secret" */
Then("it is accepted with the warning {word} at {string}", function (this: SpecWorld, code: string, at: string) {
  expectWarning(this, code, at);
});
