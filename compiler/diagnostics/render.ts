import { type Diagnostic, plural } from "./diagnostic";
import { lineText, placeOf, positionAt, type Span } from "./source";

const EXCERPT_WIDTH = 160;
const MOST_SHOWN = 50;
const MOST_REPEATS = 3;
const COLOURS = { error: 31, warning: 35, note: 36 };

/** `file:line:column: error[CODE]: message`, then the source line and a caret. */
export function renderDiagnostic(diagnostic: Diagnostic, coloured = false): string {
  const paint = (kind: keyof typeof COLOURS, text: string) =>
    coloured ? `\x1b[1;${COLOURS[kind]}m${text}\x1b[0m` : text;
  const show = (span: Span, label: string, message: string) =>
    `${placeOf(span)}: ${label}: ${message}\n${excerpt(span)}`;
  const { span, severity, code, message, notes, repeats = [] } = diagnostic;
  return [
    show(span, paint(severity, `${severity}[${code}]`), message),
    ...notes.map((note) => show(note.span, paint("note", "note"), note.message)),
    repeats.length > 0 ? `${paint("note", "note")}: the same at ${placesOf(repeats)}\n` : "",
  ].join("");
}

function placesOf(spans: readonly Span[]): string {
  const rest = spans.length - MOST_REPEATS;
  return spans.slice(0, MOST_REPEATS).map(placeOf).join(", ") + (rest > 0 ? ` and ${plural(rest, "more place")}` : "");
}

export function renderDiagnostics(diagnostics: readonly Diagnostic[], coloured = false): string {
  // Warnings must never push an error out of sight.
  const errors = diagnostics.filter((diagnostic) => diagnostic.severity === "error");
  const shown = (diagnostics.length > MOST_SHOWN && errors.length > 0 ? errors : diagnostics).slice(0, MOST_SHOWN);
  const rest = diagnostics.length - shown.length;
  return shown.map((each) => renderDiagnostic(each, coloured)).join("") + (rest > 0 ? `and ${rest} more\n` : "");
}

function excerpt(span: Span): string {
  const { line, column } = positionAt(span.source, span.start);
  const from = column > EXCERPT_WIDTH ? column - EXCERPT_WIDTH / 2 : 0;
  const text = lineText(span.source, line)
    .slice(from, from + EXCERPT_WIDTH)
    .replace(/(?!\t)\p{Cc}/gu, "?");
  const indent = text.slice(0, column - 1 - from).replace(/[^\t]/g, " ");
  return `${text}\n${indent}^\n`;
}
