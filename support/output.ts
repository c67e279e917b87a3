/** Comparing what was printed with what a scenario says. */
import { assert, AssertionError } from "chai";
import { type Row, ROW_END, rowOutput } from "./sources";

const SHOWN_LIMIT = 4000;

/** Exact, but for the one final newline that a doc string cannot hold. */
export function expectText(actual: string, expected: string, what: string): void {
  if (actual === expected || actual === `${expected}\n`) return;
  const message = actual === "" ? `Nothing was printed on ${what}.` : `The text on ${what} differs.`;
  const completed = actual.endsWith("\n") && !expected.endsWith("\n") && expected !== "" ? `${expected}\n` : expected;
  failWithDiff(message, visible(actual), visible(completed));
}

export function expectRows(stdout: string, rows: readonly Row[]): void {
  if (stdout === rows.map((row) => rowOutput(row) + ROW_END).join("")) return;
  const printed = stdout.split(ROW_END);
  const table = (values: readonly string[]): string =>
    values.map((value, index) => `${rows[index]?.expression ?? "(after the last row)"} → ${visible(value)}\n`).join("");
  if (printed.at(-1) === "") printed.pop();
  const message = stdout === "" ? "Nothing was printed on standard output." : "Some expressions have other values.";
  failWithDiff(message, table(printed), table(rows.map(rowOutput)));
}

export function expectContains(text: string, part: string, wanted: boolean, what: string): void {
  if (part === "") assert.fail("Every text contains the empty text, so this step checks nothing.");
  if (text.includes(part) === wanted) return;
  assert.fail(`${what} ${wanted ? "lacks" : "contains"} ${JSON.stringify(part)}:\n${shortened(text)}`);
}

export function shortened(text: string): string {
  return text.length > SHOWN_LIMIT ? `${text.slice(0, SHOWN_LIMIT)}… (${text.length} characters in all)` : text;
}

/** Line ends, spaces at the end of a line and control characters, as signs that can be seen. */
export function visible(text: string): string {
  const controlPicture = (character: string): string => String.fromCharCode(0x2400 + character.charCodeAt(0));
  return shortened(text)
    .replace(/ +$/gm, (spaces) => "·".repeat(spaces.length))
    .replace(/[^\n -\uffff]/g, controlPicture)
    .replaceAll("\n", "↵\n");
}

/** Cucumber prints the diff of an error that has these two properties. */
function failWithDiff(message: string, actual: string, expected: string): never {
  throw new AssertionError(message, { actual, expected, showDiff: true });
}
