/** How the tools that read sources tell what they found. */
import { type Diagnostic, plural } from "../diagnostics/diagnostic";
import { EXIT } from "../diagnostics/failure";
import { renderDiagnostic } from "../diagnostics/render";
import type { Host } from "./host";

function isError({ severity }: Diagnostic): boolean {
  return severity === "error";
}

/** All of them, unlike a build, since they are what was asked for. */
export function printFindings(diagnostics: readonly Diagnostic[], host: Host, hidesWarnings = false): void {
  for (const diagnostic of hidesWarnings ? diagnostics.filter(isError) : diagnostics) {
    host.stderr(renderDiagnostic(diagnostic, host.isColoured));
  }
}

/** "1 error, no warning" */
export function countFindings(diagnostics: readonly Diagnostic[]): string {
  const errors = diagnostics.filter(isError).length;
  return `${plural(errors, "error")}, ${plural(diagnostics.length - errors, "warning")}`;
}

export function exitCodeFor(diagnostics: readonly Diagnostic[]): number {
  return diagnostics.some(isError) ? EXIT.rejected : EXIT.success;
}
