/** What the hooks attach to a scenario for the reports to read back. Files of messages store it, hence the version. */
import type { Expectation, FailureKind } from "./expectations";

/** Starts the text that says what a skipped scenario needs. */
export const SKIPPED = "Skipped: ";
export const RUN_TYPE = "application/x.lisaac-spec.run+json";
export const TRANSCRIPT_TYPE = "application/x.lisaac-spec.transcript";

const VERSION = 1;

export function runAttachment(compiler: string): string {
  return JSON.stringify({ version: VERSION, compiler });
}

export function compilerNamedBy(attachment: string): string {
  const { version, compiler } = JSON.parse(attachment) as { version: unknown; compiler: unknown };
  if (version !== VERSION) throw new Error(`its run is of version ${String(version)}, and only ${VERSION} can be read`);
  return String(compiler);
}

/** The text that marks a skipped scenario as an expected failure. */
export function knownFailure({ kind, reason }: Expectation, message: string): string {
  return `Known failure${kind ? ` (${kind})` : ""}: ${reason}\n${message}`;
}

export function readKnownFailure(text: string): Pick<Expectation, "kind" | "reason"> | undefined {
  const [, kind, reason] = /^Known failure(?: \((\w+)\))?: (.*)/.exec(text) ?? [];
  return reason === undefined ? undefined : { reason, ...(kind && { kind: kind as FailureKind }) };
}
