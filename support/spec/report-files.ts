/** The files that a run writes. It may take an hour, so each is checked before it starts. */
import { accessSync, constants, mkdirSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Host } from "../../compiler/cli/host";
import { causeOf, Failure } from "../../compiler/diagnostics/failure";
import { refuseToOverwrite } from "../../compiler/toolchain/files";

/** How the file of each option begins. */
const REPORT_STARTS = {
  results: /^\{"format":"lisaac-spec results"/,
  messages: /^\{"meta"/,
  junit: /^<\?xml[^>]*>\s*<testsuite/,
  html: /<title>Cucumber/,
};

export type ReportOptions = { readonly [Report in keyof typeof REPORT_STARTS]?: string };

export function cucumberFormats(options: ReportOptions, host: Host): [formatter: string, path: string][] {
  return (["messages", "junit", "html"] as const).flatMap((report): [string, string][] => {
    const file = options[report];
    return file ? [[report === "messages" ? "message" : report, reportFile(report, file, host)]] : [];
  });
}

/** Only an earlier report of the same kind is replaced. */
export function reportFile(report: keyof typeof REPORT_STARTS, file: string, host: Host): string {
  const path = outputFile(file, host);
  refuseToOverwrite(path, "such a report", (start) => REPORT_STARTS[report].test(start), `--${report}`);
  return path;
}

export function outputFile(file: string, { cwd }: Host): string {
  const path = resolve(cwd, file);
  madeFolder(dirname(path));
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw new Failure(`${file} is a folder, not a file`);
  // `--html a.feature` is an option that has lost its value.
  if (/\.(feature|li|lip)$/.test(path)) throw new Failure(`${file} is named like a source, so no report goes there`);
  return path;
}

export function madeFolder(path: string): string {
  try {
    mkdirSync(path, { recursive: true });
    accessSync(path, constants.W_OK);
    return path;
  } catch (error) {
    throw new Failure(`cannot write in the folder ${path}: ${causeOf(error)}`);
  }
}
