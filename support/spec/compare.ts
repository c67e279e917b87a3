/** `lisc spec --compare`: the same scenarios on lisc and on another compiler, side by side. */
import type { Host } from "../../compiler/cli/host";
import { EXIT } from "../../compiler/diagnostics/failure";
import { keyOf, type Result } from "./results";
import { type RunOptions, runScenarios } from "./run";
import type { Selection } from "./selection";

const WIDTH = 58;

export async function compare(selection: Selection, options: RunOptions, host: Host): Promise<number> {
  const compiler = options.compiler ?? (host.env.LISAAC_COMPILER || "lisaac");
  const theirs = await runScenarios(selection, { ...options, compiler }, host, { transcript: true });
  const ownOptions = { ...options, compiler: "", label: undefined, expectations: undefined };
  const ours = await runScenarios(selection, ownOptions, host, { transcript: true, expectations: false });
  const others = new Map(theirs.results.map((result) => [keyOf(result), result]));
  for (const result of ours.results) {
    const left = column(ours.compiler, result);
    const right = column(theirs.compiler, others.get(keyOf(result)));
    const rows = Array.from({ length: Math.max(left.length, right.length) }, (_, row) =>
      `${(left[row] ?? "").padEnd(WIDTH)} │ ${right[row] ?? ""}`.trimEnd(),
    );
    host.stdout(`${keyOf(result)}\n${"─".repeat(WIDTH)}─┬─${"─".repeat(WIDTH)}\n${rows.join("\n")}\n\n`);
  }
  const hasFailed = [...ours.results, ...theirs.results].some(({ status }) => status === "failed");
  return hasFailed ? EXIT.rejected : EXIT.success;
}

function column(compiler: string, result: Result | undefined): string[] {
  const lines = [`${compiler}: ${result?.status ?? "not run"}`, ...(result?.transcript?.split("\n") ?? [])];
  if (result?.reason) lines.push("", result.reason);
  return lines.flatMap((line) => line.match(new RegExp(`.{1,${WIDTH}}`, "gu")) ?? [""]);
}
