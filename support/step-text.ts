/** Reading a step without running it. */
import type { PickleStep } from "@cucumber/messages";

const KEYWORDS: Readonly<Record<string, string>> = { Context: "Given", Action: "When", Outcome: "Then" };

export function keywordOf({ type }: PickleStep): string {
  return KEYWORDS[type ?? ""] ?? "";
}

/** The texts that a step has in quotes, as Cucumber reads them. */
export function quotedIn({ text }: PickleStep): string[] {
  return [...text.matchAll(/"((?:[^"\\]|\\.)*)"|(?<!\w)'((?:[^'\\]|\\.)*)'/g)].map(([, double, single]) =>
    (double ?? single).replace(/\\(["'])/g, "$1"),
  );
}
