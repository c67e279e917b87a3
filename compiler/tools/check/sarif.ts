/** Diagnostics as SARIF 2.1.0, which editors and code-review tools read. */
import { relative, resolve, sep } from "node:path";
import { CATALOGUE } from "../../diagnostics/catalogue";
import type { Diagnostic } from "../../diagnostics/diagnostic";
import { positionAt, type Span } from "../../diagnostics/source";
import { COMPILER_FOLDER } from "../../project/installation";
import { isWithin } from "../paths";

/** Relative addresses start at the folder in which the command ran. */
const BASE = "SRCROOT";

export function toSarif(diagnostics: readonly Diagnostic[], version: string, cwd: string): string {
  const rules = [...new Set(diagnostics.map(({ code }) => code))].map((id) => ({
    id,
    shortDescription: plainText(CATALOGUE[id].explanation),
  }));
  const results = diagnostics.map(({ code, severity, message, span, notes, repeats = [] }) => ({
    ruleId: code,
    level: severity,
    message: plainText(message),
    locations: [location(span, cwd)],
    relatedLocations: [...notes, ...repeats.map((each) => ({ span: each, message: "the same here" }))].map(
      (note, id) => ({ id, ...location(note.span, cwd), message: plainText(note.message) }),
    ),
  }));
  const run = {
    tool: { driver: { name: "lisc", version, rules } },
    originalUriBaseIds: { [BASE]: { uri: fileUri(cwd).replace(/\/?$/, "/") } },
    columnKind: "utf16CodeUnits",
    results,
  };
  const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return `${JSON.stringify(log, undefined, 2)}\n`;
}

/** In a message `{0}` is a placeholder and `[text](target)` a link (sections 3.11.5 and 3.11.6 of the standard). */
function plainText(message: string): { text: string } {
  return { text: message.replace(/[{}]/g, "$&$&").replace(/\[([^[\]]*)\]\(/g, "\\[$1\\](") };
}

function location({ source, start, end }: Span, cwd: string): object {
  const from = positionAt(source, start);
  const to = positionAt(source, end);
  const path = resolve(source.isLibrary ? COMPILER_FOLDER : cwd, source.path);
  // The standard allows no ".." in the address of a file.
  const artifactLocation = isWithin(path, cwd)
    ? { uri: encodePath(relative(cwd, path)), uriBaseId: BASE }
    : { uri: fileUri(path) };
  const region = { startLine: from.line, startColumn: from.column, endLine: to.line, endColumn: to.column };
  return { physicalLocation: { artifactLocation, region } };
}

/** Node's `pathToFileURL` leaves brackets and bars as they are, which RFC 3986 does not allow. */
function fileUri(path: string): string {
  return `file://${encodePath(path)}`;
}

function encodePath(path: string): string {
  return path.split(sep).map(encodeURIComponent).join("/");
}
