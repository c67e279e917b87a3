/** The tracefile of LCOV, as geninfo(1) describes it. A slot is a function, and a decision is two branches. */
import { positionAt } from "../../diagnostics/source";
import { holds } from "./exclusions";
import { blocksByLine } from "./lines";
import type { Coverage } from "./merge";
import type { FileCoverage } from "./summary";

interface Counted {
  readonly line: number;
  readonly count: number;
}

export function lcovReport({ files }: Coverage): string {
  return files.flatMap(record).join("");
}

function record(coverage: FileCoverage): string[] {
  const functions = functionsOf(coverage);
  const { lines, branches } = linesAndBranches(coverage, functions);
  if (lines.length === 0) return [];
  const sums = (tag: string, items: readonly Counted[]) => [
    `${tag}F:${items.length}`,
    `${tag}H:${items.filter(({ count }) => count > 0).length}`,
  ];
  return [
    "TN:",
    `SF:${coverage.absolutePath}`,
    // A comma would end the name, but no selector holds one.
    ...functions.map(({ name, line }) => `FN:${line},${name}`),
    ...functions.map(({ name, count }) => `FNDA:${count},${name}`),
    ...sums("FN", functions),
    ...branches.map(({ line, text }) => `BRDA:${line},${text}`),
    ...sums("BR", branches),
    ...lines.map(({ line, count }) => `DA:${line},${count}`),
    ...sums("L", lines),
    "end_of_record",
  ].map((line) => `${line}\n`);
}

/**
 * LCOV takes a function to reach to the next one, and refuses a line that ran in a function that did not. So every
 * stretch of code starts one: a slot with its contracts, a first value, the invariant.
 */
function functionsOf({ file, blocks }: FileCoverage): (Counted & { name: string })[] {
  const outermost = blocks.filter(({ region, isExcluded }) => !region.parent && !isExcluded);
  const invariants = file.invariant ? [{ selector: "[invariant]", span: file.invariant.span }] : [];
  return [...file.slots, ...invariants].flatMap(({ selector, span }) => {
    const own = outermost.filter(({ region }) => holds(span, [region.span.start, region.span.end]));
    if (own.length === 0) return [];
    // A contract also runs for the slots that inherit it, and for a call that it stops.
    const count = own.find(({ region }) => region.slot)?.count || Math.max(...own.map((block) => block.count));
    return { name: selector, line: positionAt(file.source, own[0].region.span.start).line, count };
  });
}

/** For LCOV, a line with branches has run exactly if one of them was taken. */
function linesAndBranches(
  coverage: FileCoverage,
  functions: readonly Counted[],
): { lines: Counted[]; branches: (Counted & { text: string })[] } {
  const counted = [...blocksByLine(coverage)].filter(([, { isExcluded }]) => !isExcluded);
  const counts = new Map(counted.map(([line, { count }]) => [line, count]));
  let branches = coverage.decisions
    .filter(({ isFixed }) => !isFixed)
    .flatMap(({ range, timesTrue, timesFalse }, index) => {
      const { line } = positionAt(coverage.file.source, range[0]);
      const shown = (count: number) => (timesTrue + timesFalse > 0 ? count : "-");
      return [timesTrue, timesFalse].map((count, side) => ({ line, count, text: `${index},${side},${shown(count)}` }));
    });
  for (const line of new Set(branches.map((branch) => branch.line))) {
    const taken = branches.reduce((sum, branch) => sum + (branch.line === line ? branch.count : 0), 0);
    // The first line of a function that ran must stay one that ran, so there the branches give way.
    if (taken === 0 && functions.some((each) => each.line === line && each.count > 0)) {
      branches = branches.filter((branch) => branch.line !== line);
    } else if (taken === 0 || !counts.get(line)) {
      counts.set(line, taken);
    }
  }
  return { lines: [...counts].map(([line, count]) => ({ line, count })).sort((a, b) => a.line - b.line), branches };
}
