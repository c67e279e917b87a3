/** What a compiler is known to fail: `expectations/NAME.txt`, one `rule id | scenario title | reason` to a line. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { causeOf } from "../compiler/diagnostics/failure";
import { readableText } from "../compiler/diagnostics/source";
import { PACKAGE_ROOT } from "../compiler/project/installation";

const VERSION_LINE = "expectations 1";

export interface Expectation {
  readonly rule: string;
  readonly scenario: string;
  readonly reason: string;
  /** `file:line` of the entry. */
  readonly place: string;
}

export function parseExpectations(text: string, file: string): Expectation[] {
  const lines = text.split(/\r\n?|\n/).map((line) => line.trim());
  if (lines[0] !== VERSION_LINE) throw new Error(`${file}:1: the first line must be "${VERSION_LINE}"`);
  const entries: Expectation[] = [];
  lines.forEach((line, index) => {
    if (index === 0 || line === "" || line.startsWith("#")) return;
    const place = `${file}:${index + 1}`;
    // A title may hold the operator `|`, so the reason is what follows the last separator.
    const [, rule, scenario, reason] = /^(\S+)\s+\|\s+(.*\S)\s+\|\s+(.+)$/.exec(line) ?? [];
    if (!reason) throw new Error(`${place}: expected "rule id | scenario title | reason"`);
    const earlier = findExpectation(entries, [`@${rule}`], scenario);
    if (earlier) throw new Error(`${place}: this scenario is already listed at ${earlier.place}`);
    entries.push({ rule, scenario, reason, place });
  });
  return entries;
}

/** A compiler with no file is expected to pass everything. */
export function loadExpectations(compilerName: string, named?: string | false): Expectation[] {
  if (named === false) return [];
  if (named && !existsSync(named)) throw new Error(`The expectations file ${named} does not exist.`);
  const file = named || join(PACKAGE_ROOT, "expectations", `${compilerName}.txt`);
  return existsSync(file) ? parseExpectations(readExpectations(file), file) : [];
}

function readExpectations(file: string): string {
  try {
    return readableText(readFileSync(file));
  } catch (error) {
    throw new Error(`The expectations file ${file} cannot be read: ${causeOf(error)}.`);
  }
}

export function formatExpectations(compilerName: string, entries: readonly Omit<Expectation, "place">[]): string {
  const lines = entries.map(({ rule, scenario, reason }) =>
    [rule, scenario, reason.replaceAll(" | ", " ¦ ")].join(" | "),
  );
  const head = [VERSION_LINE, `# What ${compilerName} is known to fail.`, "# rule id | scenario title | reason", ""];
  return [...head, ...lines, ""].join("\n");
}

export function findExpectation(
  entries: readonly Expectation[],
  tags: readonly string[],
  title: string,
): Expectation | undefined {
  return entries.find(({ rule, scenario }) => scenario === title && tags.includes(`@${rule}`));
}
