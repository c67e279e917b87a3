/** What the hooks attach to a scenario for the reports to read back. Files of messages store it, hence the version. */

/** Starts the text that marks a skipped scenario as an expected failure. The reason follows. */
export const KNOWN_FAILURE = "Known failure: ";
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
