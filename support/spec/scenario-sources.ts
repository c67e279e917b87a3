/** The Lisaac files that a scenario's steps would write, found without running it. */
import type { Pickle, PickleStep } from "@cucumber/messages";
import { mainPrototype, rowStatements, shortPrototype, type SourceFile, tableRows, wholePrototype } from "../sources";

/** In the order of the steps, so that `main.li` comes once for each thing that is evaluated. */
export function sourcesOf({ steps }: Pickle): SourceFile[] {
  try {
    return filesWrittenBy(steps);
  } catch {
    // A prototype with no name, or a table with no heading. Running the scenario says so, with its place.
    return [];
  }
}

function filesWrittenBy(steps: readonly PickleStep[]): SourceFile[] {
  const files: SourceFile[] = [];
  const slots: string[] = [];
  const statements: string[] = [];
  const evaluate = (text: string) => files.push(mainPrototype(slots, statements.join("\n"), text));
  for (const { text, argument } of steps) {
    const content = argument?.docString?.content ?? "";
    const [, name, parent] = /^the prototype (.+?)(?:, a child of (.+))?:$/.exec(text) ?? [];
    const [, path] = /^a file "(.*\.li)"/.exec(text) ?? [];
    const [, quote, quoted] = /^I evaluate (["'])(.*)\1$/.exec(text) ?? [];
    if (name) files.push(shortPrototype(name, content, parent));
    else if (path) files.push({ path, text: content });
    else if (text === "the prototype:") files.push(wholePrototype(content));
    else if (text === "the slots:") slots.push(content);
    else if (text === "the statements:") statements.push(content);
    else if (text === "I evaluate:") evaluate(content);
    else if (quote) evaluate(quoted.replace(/\\(["'])/g, "$1"));
    else if (text.startsWith("these expressions") && argument?.dataTable) {
      const cells = argument.dataTable.rows.map((row) => row.cells.map(({ value }) => value));
      evaluate(tableRows(cells).map(rowStatements).join("\n"));
    }
  }
  return files;
}
