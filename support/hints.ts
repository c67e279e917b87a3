/** What is added to a step's failure, so that its author sees where the mistake is. */
import type { SpecWorld } from "./world";

/** Gherkin has made a line break of the `\n` in a literal. */
const BROKEN_LITERAL = /'\n'|^[^"]*(?:"[^"]*"[^"]*)*"[^"]*\n[^"]*"/;

export function hintsFor(world: SpecWorld, message: string): string {
  const { scenario, origins } = world;
  const { example } = scenario;
  const row = example ? ` (with the example on line ${example.location.line})` : "";
  const places = origins.placesIn(message).map(({ place, line }) => `${place} is ${scenario.path}:${line}${row}`);
  const hints = [...places, ...(world.lastBuild?.verdict.kind === "rejected" ? lineBreakHints(world) : [])];
  return hints.length > 0 ? `${message.endsWith("\n") ? "" : "\n"}--- in the feature\n${hints.join("\n")}` : "";
}

function lineBreakHints({ scenario }: SpecWorld): string[] {
  const expressions = scenario.steps
    .flatMap((step) => scenario.written(step)?.dataTable?.rows ?? [])
    .map(({ cells }) => cells[0]);
  return [...expressions, ...(scenario.example?.cells ?? [])]
    .filter(({ value }) => BROKEN_LITERAL.test(value))
    .map(
      ({ location }) =>
        `${scenario.path}:${location.line}: in a table cell \\n is a line break; for Lisaac's '\\n', type '\\\\n'`,
    );
}
