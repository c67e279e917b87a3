/** For the tests: does a scenario's program do behind its button what the scenario says? */
import { rowOutput, tableRows } from "../../sources";
import { quotedIn } from "../../step-text";
import type { Case } from "../features";
import { planOf } from "../scenario-sources";
import type { Report } from "./engine/trial";

/** Looks at the first claim of each kind about the first build. */
export function disagreement({ pickle }: Case, { verdict, output, messages }: Report): string | undefined {
  if (verdict.kind === "stopped") return verdict.reason;
  const { builds } = planOf(pickle);
  const claims = builds[0].steps;
  const claimed = (phrase: RegExp) => claims.flatMap(({ text }) => phrase.exec(text)?.[1] ?? [])[0];
  const differs = (what: string, actual: string | undefined, expected: string | undefined) =>
    actual === expected ? undefined : `${what} is ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}`;
  const rejection = claimed(/^it is rejected with the \w+ error (\w+)/);
  if (claimed(/^it (should fail)/)) return verdict.kind === "exit" && verdict.code === 0 ? "it passes" : undefined;
  if (verdict.kind === "rejected") return differs("the error", verdict.code, rejection);

  const complaint = claims.find(({ text }) => text.startsWith("the standard error contains"));
  if (complaint) return messages.includes(quotedIn(complaint)[0]) ? undefined : `the messages are ${messages}`;

  const code = claimed(/^it exits with code (\d+)/);
  const failure = claimed(/^it fails with an? (\w+) failure/);
  const printing = claims.find(
    ({ text }) => /^(it prints|it should pass with)/.test(text) && !text.endsWith("standard error"),
  );
  const table = pickle.steps.find(({ text }) => text.startsWith("these expressions"))?.argument?.dataTable;
  const rows =
    table && builds.length === 1 && tableRows(table.rows.map(({ cells }) => cells.map(({ value }) => value)));
  const expected = rows
    ? rows.map(rowOutput).join("\n")
    : printing && (quotedIn(printing)[0] ?? printing.argument?.docString?.content);
  return (
    differs("the error", undefined, rejection) ??
    (code ? differs("the exit code", String(verdict.code), code) : differs("the failure", verdict.failure, failure)) ??
    (expected === undefined ? undefined : differs("the output", output.trimEnd(), expected.trimEnd()))
  );
}
