/** Diagnostics as SARIF 2.1.0, which editors and code-review tools read. */
import { isAbsolute, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { CATALOGUE } from "../../diagnostics/catalogue";
import type { Diagnostic } from "../../diagnostics/diagnostic";
import { positionAt, type Span } from "../../diagnostics/source";

export function toSarif(diagnostics: readonly Diagnostic[], version: string): string {
  const rules = [...new Set(diagnostics.map(({ code }) => code))].map((id) => ({
    id,
    shortDescription: { text: CATALOGUE[id].explanation },
  }));
  const results = diagnostics.map(({ code, severity, message, span, notes }) => ({
    ruleId: code,
    level: severity,
    message: { text: message },
    locations: [location(span)],
    relatedLocations: notes.map((note) => ({ ...location(note.span), message: { text: note.message } })),
  }));
  const run = { tool: { driver: { name: "lisc", version, rules } }, columnKind: "utf16CodeUnits", results };
  const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return `${JSON.stringify(log, undefined, 2)}\n`;
}

function location({ source, start, end }: Span): object {
  const from = positionAt(source, start);
  const to = positionAt(source, end);
  const uri = isAbsolute(source.path)
    ? pathToFileURL(source.path).href
    : source.path.split(sep).map(encodeURIComponent).join("/");
  const region = { startLine: from.line, startColumn: from.column, endLine: to.line, endColumn: to.column };
  return { physicalLocation: { artifactLocation: { uri }, region } };
}
