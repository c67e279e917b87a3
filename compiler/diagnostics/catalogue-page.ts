import { CATALOGUE } from "./catalogue";

/** The text of docs/diagnostics.md. */
export function cataloguePage(): string {
  const rows = Object.entries(CATALOGUE).map(
    ([code, { phase, level, explanation }]) =>
      `| \`${code}\` | ${phase} | ${level === "error" ? "error" : "warning"} | ${explanation} |`,
  );
  return `# Diagnostics

<!-- Generated from compiler/diagnostics/catalogue.ts by \`npm run docs:diagnostics\`. -->

A code never changes its meaning. Under \`-strict\` every warning is an error.

| code | phase | kind | meaning |
| --- | --- | --- | --- |
${rows.join("\n")}
`;
}
