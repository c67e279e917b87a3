import type { Diagnostic } from "../../diagnostics/diagnostic";

/** A reader of an interface needs to hear of a missing prototype once for each file, not at each use. */
export function withoutRepeats(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const seen = new Set<string>();
  return diagnostics.filter(({ code, span, message }) => {
    const key = `${span.source.path} ${message}`;
    return code !== "UNKNOWN_PROTOTYPE" || (!seen.has(key) && seen.add(key));
  });
}
