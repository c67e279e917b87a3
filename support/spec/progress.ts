/** What is shown while the scenarios run, and the line that counts them afterwards. */
import type { Envelope } from "@cucumber/messages";
import type { Host } from "../../compiler/cli/host";
import { plural } from "../../compiler/diagnostics/diagnostic";
import { type Result, type Status, STATUSES } from "./results";

const SIGNS: Readonly<Record<Status, string>> = { passed: ".", failed: "F", "expected failure": "x", skipped: "-" };

/** Follows `results` as it grows: a count that rewrites itself on a terminal, and elsewhere a sign for each scenario. */
export function showProgress(results: readonly Result[], host: Host): (envelope: Envelope) => void {
  const isTerminal = host.ownsStreams && process.stdout.isTTY;
  let total = 0;
  return ({ testCase, testCaseFinished, testRunFinished }) => {
    const last = results.at(-1);
    if (testCase) total++;
    if (testCaseFinished && last) {
      const failed = () => results.filter(({ status }) => status === "failed").length;
      host.stdout(isTerminal ? `\r${results.length} of ${total}, ${failed()} failed` : SIGNS[last.status]);
    }
    if (testRunFinished && last) host.stdout("\n");
  };
}

/** `3 scenarios (2 passed, 1 failed)` */
export function countLine(results: readonly Result[]): string {
  const counts = STATUSES.flatMap((status) => {
    const { length } = results.filter((result) => result.status === status);
    if (length === 0) return [];
    return status === "expected failure" ? plural(length, status) : `${length} ${status}`;
  });
  return `${plural(results.length, "scenario")} (${counts.join(", ")})\n`;
}
