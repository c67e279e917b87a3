/** What a compiler is known to fail: `expectations/NAME.txt`, one `rule id | scenario title | kind | reason` to a line. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { causeOf } from "../compiler/diagnostics/failure";
import { readableText } from "../compiler/diagnostics/source";
import { PACKAGE_ROOT } from "../compiler/project/installation";
import { successorOf } from "./moves";

const VERSION_LINE = "expectations 2";
const COLUMNS = "rule id | scenario title | kind | reason";

/** Whose doing a failure is. */
export const FAILURE_KINDS = ["defect", "dialect", "decision"] as const;
export type FailureKind = (typeof FAILURE_KINDS)[number];

export const KIND_MEANINGS: Readonly<Record<FailureKind, string>> = {
  defect: "The compiler crashes, or contradicts the manual or its own comments.",
  dialect: "The scenario uses a spelling or a slot that the compiler never had.",
  decision: "The specification chose otherwise, and the reason says why.",
};

// A title may hold the operator `|`, so the other columns are found from the two ends.
const FORMATS: Readonly<Record<string, { readonly entry: RegExp; readonly expected: string } | undefined>> = {
  "expectations 1": {
    entry: /^(?<rule>\S+)\s+\|\s+(?<scenario>.*\S)\s+\|\s+(?<reason>.+)$/,
    expected: '"rule id | scenario title | reason"',
  },
  [VERSION_LINE]: {
    entry: /^(?<rule>\S+)\s+\|\s+(?<scenario>.*\S)\s+\|\s+(?<kind>defect|dialect|decision)\s+\|\s+(?<reason>.+)$/,
    expected: `"${COLUMNS}", where the kind is defect, dialect or decision`,
  },
};

export interface Expectation {
  readonly rule: string;
  readonly scenario: string;
  /** Version 1 has none. */
  readonly kind?: FailureKind;
  readonly reason: string;
  /** `file:line` of the entry. */
  readonly place: string;
}

export function parseExpectations(text: string, file: string): Expectation[] {
  const lines = text.split(/\r\n?|\n/).map((line) => line.trim());
  const format = Object.hasOwn(FORMATS, lines[0]) ? FORMATS[lines[0]] : undefined;
  if (!format) throw new Error(`${file}:1: the first line must be "${VERSION_LINE}" or "expectations 1"`);
  const entries: Expectation[] = [];
  lines.forEach((line, index) => {
    if (index === 0 || line === "" || line.startsWith("#")) return;
    const place = `${file}:${index + 1}`;
    const { rule, scenario, kind, reason } = format.entry.exec(line)?.groups ?? {};
    if (!reason) throw new Error(`${place}: expected ${format.expected}`);
    const earlier = entries.find((entry) => entry.rule === rule && entry.scenario === scenario);
    if (earlier) throw new Error(`${place}: this scenario is already listed at ${earlier.place}`);
    entries.push({ rule, scenario, reason, place, ...(kind && { kind: kind as FailureKind }) });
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
  const lines = entries.map(({ rule, scenario, kind = "defect", reason }) =>
    [rule, scenario, kind, reason.replaceAll(" | ", " ¦ ")].join(" | "),
  );
  const head = [VERSION_LINE, `# What ${compilerName} is known to fail.`, `# ${COLUMNS}`, ""];
  return [...head, ...lines, ""].join("\n");
}

/** An entry follows its scenario to another rule, or into the scenario that it was merged with. */
export function findExpectation(
  entries: readonly Expectation[],
  tags: readonly string[],
  title: string,
): Expectation | undefined {
  const isIt = (name?: { rule: string; title: string }) => name?.title === title && tags.includes(`@${name.rule}`);
  return (
    entries.find(({ rule, scenario }) => isIt({ rule, title: scenario })) ??
    entries.find(({ rule, scenario }) => isIt(successorOf(rule, scenario)))
  );
}
