/** What a program does, and what the compiler says of it. */
import { type DataTable, Then } from "@cucumber/cucumber";
import { expectFailure, expectRejection, expectWarning } from "../support/messages";
import { accountedRun, expectExitCode, expectPrinted, lastOutcome } from "../support/outcomes";
import { expectContains, expectRows, expectText } from "../support/output";
import { rowStatements, tableRows } from "../support/sources";
import type { SpecWorld } from "../support/world";

for (const phrase of ["it prints {string}", "it prints:"]) {
  Then(phrase, function (this: SpecWorld, expected: string) {
    expectPrinted(this, expected);
  });
}

Then("these expressions have these values:", async function (this: SpecWorld, table: DataTable) {
  const rows = tableRows(table.raw());
  await this.evaluate(rows.map(rowStatements).join("\n"));
  expectRows(expectExitCode(this, 0).stdout, rows);
});

Then("it prints {string} on standard error", function (this: SpecWorld, expected: string) {
  expectText(accountedRun(this).stderr, expected, "standard error");
});

Then("the standard error contains {string}", function (this: SpecWorld, part: string) {
  expectContains(lastOutcome(this).stderr, part, true, "Standard error");
});

Then("it exits with code {int}", function (this: SpecWorld, code: number) {
  expectExitCode(this, code);
});

Then("it fails with a(n) {word} failure", function (this: SpecWorld, kind: string) {
  expectFailure(this, kind);
});

Then("it fails with a(n) {word} failure at {string}", function (this: SpecWorld, kind: string, at: string) {
  expectFailure(this, kind, at);
});

Then("it is rejected with the {word} error {word}", function (this: SpecWorld, phase: string, code: string) {
  expectRejection(this, phase, code);
});

Then(
  "it is rejected with the {word} error {word} at {string}",
  function (this: SpecWorld, phase: string, code: string, at: string) {
    expectRejection(this, phase, code, at);
  },
);

Then("it is accepted with the warning {word}", function (this: SpecWorld, code: string) {
  expectWarning(this, code);
});

Then("it is accepted with the warning {word} at {string}", function (this: SpecWorld, code: string, at: string) {
  expectWarning(this, code, at);
});
