/** Findings as a reader wants them: in the order of the source, and one for each cause. */
import type { Code } from "./catalogue";
import type { Diagnostic } from "./diagnostic";

/** With one of these codes, the same message twice is the same mistake twice. */
const ONE_CAUSE: readonly Code[] = [
  "UNKNOWN_PROTOTYPE",
  "UNKNOWN_SLOT",
  "BAD_CONVERSION",
  "AMBIGUOUS_PROTOTYPE",
  "NOT_SUPPORTED",
];

export function byPlace({ span: a }: Diagnostic, { span: b }: Diagnostic): number {
  return Number(a.source.path > b.source.path) - Number(a.source.path < b.source.path) || a.start - b.start;
}

export function arranged(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const assignments = diagnostics.filter(({ code }) => code === "BAD_ASSIGNMENT");
  const isSaidByError = ({ code, span }: Diagnostic) =>
    code === "MISSING_SEMICOLON" &&
    assignments.some(
      ({ span: { source, start, end } }) => source === span.source && start < span.start && span.end < end,
    );
  const byCause = new Map<string | Diagnostic, Diagnostic[]>();
  for (const diagnostic of diagnostics.filter((each) => !isSaidByError(each)).sort(byPlace)) {
    const cause = ONE_CAUSE.includes(diagnostic.code) ? diagnostic.message : diagnostic;
    const group = byCause.get(cause) ?? [];
    group.push(diagnostic);
    byCause.set(cause, group);
  }
  return [...byCause.values()].map(merged);
}

/** The first of these, with the places of the others. */
export function merged([first, ...others]: readonly Diagnostic[]): Diagnostic {
  return others.length === 0 ? first : { ...first, repeats: others.map(({ span }) => span) };
}
