/** The mutants that no scenario should catch: `support/mutation/harmless.txt`. */
import { Failure } from "../../../compiler/diagnostics/failure";

const VERSION_LINE = "mutants 1";

/** Why a mutant changes nothing that the specification is about. docs/mutation.md explains each. */
export const HARMLESS_KINDS = ["equivalent", "speed", "wording", "unspecified", "tools"] as const;

export interface Harmless {
  readonly kind: string;
  readonly reason: string;
  /** `file:line` of the entry. */
  readonly place: string;
}

/** A line `kind: reason`, and under it, indented, the name of each mutant for which that holds. By name. */
export function parseHarmless(text: string, file: string): Map<string, Harmless> {
  const lines = text.split(/\r?\n/);
  if (lines[0] !== VERSION_LINE) throw new Failure(`${file}:1: the first line must be "${VERSION_LINE}"`);
  const entries = new Map<string, Harmless>();
  let heading: Omit<Harmless, "place"> | undefined;
  lines.forEach((line, index) => {
    const place = `${file}:${index + 1}`;
    const name = line.trim();
    if (index === 0 || name === "" || line.startsWith("#")) return;
    if (/^\S/.test(line)) {
      const [, kind = "", reason] = /^(\w+): (.+)$/.exec(line) ?? [];
      if (!HARMLESS_KINDS.some((each) => each === kind)) {
        throw new Failure(`${place}: expected "kind: reason", where the kind is one of ${HARMLESS_KINDS.join(", ")}`);
      }
      heading = { kind, reason };
    } else if (!heading) {
      throw new Failure(`${place}: this mutant stands under no reason`);
    } else if (entries.has(name)) {
      throw new Failure(`${place}: this mutant is already listed at ${entries.get(name)?.place}`);
    } else {
      entries.set(name, { ...heading, place });
    }
  });
  return entries;
}
