/** Making whole Lisaac source files from the snippets of a scenario. */

export interface SourceFile {
  readonly path: string;
  readonly text: string;
}

/** Stands between the values that a table's rows print. */
export const ROW_END = "<end of row>";

/** A whole source file, under the name that its header gives. */
export function wholePrototype(text: string): SourceFile {
  const name = /^[^/\n]*\bname\s*:=\s*(?:(?:Expanded|Strict)\s+)?([A-Z][A-Z0-9_]*)/m.exec(text)?.[1];
  if (!name) throw new Error("This prototype has no `name :=` in its header. Name it in the step, or use `a file`.");
  return { path: fileOf(name), text: `${text}\n` };
}

/** `declaration` is what follows `name :=`, such as `Expanded POINT` or `BOX(E)`. */
export function shortPrototype(declaration: string, body: string, parent = "OBJECT"): SourceFile {
  const lines = ["Section Header", `  + name := ${declaration};`];
  if (parent !== "OBJECT" || !/^\s*Section (Inherit|Insert)\b/m.test(body)) {
    lines.push(declaration.startsWith("Expanded ") ? "Section Insert" : "Section Inherit");
    lines.push(`  - parent_${bareName(parent).toLowerCase()}:${parent} := ${parent};`);
  }
  if (!/^\s*Section\b/.test(body)) lines.push("Section Public");
  return { path: fileOf(declaration), text: `${lines.join("\n")}\n${body}\n` };
}

export function concurrentPrototype(declaration: string, body: string): SourceFile {
  const { path, text } = shortPrototype(declaration, body);
  return { path, text: text.replace("+ name", "- name") };
}

/** MAIN, whose `main` runs `statements` and then `evaluated`. Each may start with locals. */
export function mainPrototype(slots: readonly string[], statements: string, evaluated: string): SourceFile {
  const body = statements ? `${terminated(statements)}\n(\n${terminated(evaluated)}\n);` : terminated(evaluated);
  const main = `- main <-\n(\n${body}\n);`;
  return shortPrototype("MAIN", slots.length > 0 ? [...slots, "Section Public", main].join("\n") : main);
}

export interface Row {
  readonly expression: string;
  readonly value: string;
}

export function tableRows([header, ...rows]: readonly string[][]): Row[] {
  if (header.join() !== "expression,value" || rows.length === 0) {
    throw new Error("The table needs the heading `| expression | value |` and at least one row.");
  }
  return rows.map(([expression, value]) => ({ expression, value }));
}

export function rowStatements({ expression, value }: Row): string {
  const isBoolean = value === "TRUE" || value === "FALSE";
  const show = isBoolean ? `if { "TRUE".print; } else { "FALSE".print; }` : "print";
  return `(${expression}).${show};\n"${ROW_END}".print;`;
}

/** Quotes let a cell keep the spaces that Gherkin would trim. */
export function rowOutput({ value }: Row): string {
  return /^"([^]*)"$/.exec(value)?.[1] ?? value;
}

function terminated(statements: string): string {
  const code = statements.replace(/(\s+\/\/[^\n"]*)+\s*$/, "").trimEnd();
  if (code.endsWith(";")) return statements;
  return code === statements ? `${statements};` : `${statements}\n;`;
}

function bareName(declaration: string): string {
  return declaration.replace(/^(Expanded|Strict) /, "").replace(/\W.*/, "");
}

function fileOf(declaration: string): string {
  return `${bareName(declaration).toLowerCase()}.li`;
}
