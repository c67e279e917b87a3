/** The tracefile of LCOV, as geninfo(1) describes it. A slot is a function, and a decision is two branches. */
import { positionAt } from "../../diagnostics/source";
import { blocksByLine } from "./lines";
import type { Coverage, FileCoverage } from "./merge";

export function lcovReport({ files }: Coverage): string {
  return files.flatMap(record).join("");
}

function record(coverage: FileCoverage): string[] {
  const { file, absolutePath, blocks, decisions } = coverage;
  const lineAt = (offset: number) => positionAt(file.source, offset).line;
  const lines = [...blocksByLine(coverage)];
  if (lines.length === 0) return [];
  // A comma would end the name, but no selector holds one.
  const slots = blocks.flatMap(({ region: { slot, span }, count }) =>
    slot ? [{ name: slot.selector, line: lineAt(span.start), count }] : [],
  );
  const branches = decisions.flatMap(({ range, timesTrue, timesFalse }, index) =>
    [timesTrue, timesFalse].map((count, branch) => ({
      count,
      text: `BRDA:${lineAt(range[0])},${index},${branch},${timesTrue + timesFalse > 0 ? count : "-"}`,
    })),
  );
  const sums = (tag: string, items: readonly { count: number }[]) => [
    `${tag}F:${items.length}`,
    `${tag}H:${items.filter(({ count }) => count > 0).length}`,
  ];
  return [
    "TN:",
    `SF:${absolutePath}`,
    ...slots.map(({ name, line }) => `FN:${line},${name}`),
    ...slots.map(({ name, count }) => `FNDA:${count},${name}`),
    ...sums("FN", slots),
    ...branches.map(({ text }) => text),
    ...sums("BR", branches),
    ...lines.map(([line, { count }]) => `DA:${line},${count}`),
    ...sums(
      "L",
      lines.map(([, block]) => block),
    ),
    "end_of_record",
  ].map((line) => `${line}\n`);
}
