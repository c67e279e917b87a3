/** A program and what it did, as a scenario that is ready to paste under a rule. */
import type { Report, Trial } from "./trial";

export function asScenario(trial: Trial, report: Report): string {
  const { files, main, flags, input } = trial;
  const givens = [
    ...files.map(({ path, text }) => [`a file ${quoted(path)}:`, ...docString(text.replace(/\n$/, ""), "lisaac")]),
    ...(flags.length > 0 ? [[`the compiler options ${quoted(flags.join(" "))}`]] : []),
    ...(input ? [inputStep(input)] : []),
  ];
  const action = [`I build and run ${main.replace(/\.li$/, "").toUpperCase()}`];
  const steps = [...keyed("Given", givens), ...keyed("When", [action]), ...keyed("Then", claims(report))];
  const lines = ["    Scenario: Say here what the program shows", ...steps.map((line) => line && `      ${line}`)];
  return `${lines.join("\n")}\n`;
}

function claims({ verdict, output, warnings }: Report): string[][] {
  if (verdict.kind === "rejected") return [[`it is rejected with the ${verdict.phase} error ${verdict.code}`]];
  const all = [...new Set(warnings)].map((code) => [`it is accepted with the warning ${code}`]);
  if (verdict.kind === "exit" && verdict.failure) {
    all.push([`it fails with ${/^[aeio]/.test(verdict.failure) ? "an" : "a"} ${verdict.failure} failure`]);
  } else if (verdict.kind === "exit" && verdict.code !== 0) {
    all.push([`it exits with code ${verdict.code}`]);
  }
  const text = output.replace(/\n$/, "");
  return [...all, /[\n\\]/.test(text) ? ["it prints:", ...docString(text, "")] : [`it prints ${quoted(text)}`]];
}

/** The doc string of this step gets a final newline, and the quoted form has none. */
function inputStep(input: string): string[] {
  if (!/[\n\\]/.test(input)) return [`the standard input ${quoted(input)}`];
  return ["the standard input:", ...docString(input.replace(/\n$/, ""), "")];
}

function keyed(keyword: string, steps: readonly (readonly string[])[]): string[] {
  return steps.flatMap(([phrase, ...rest], index) => [`${index === 0 ? keyword : "And"} ${phrase}`, ...rest]);
}

function quoted(text: string): string {
  return `"${text.replaceAll('"', '\\"')}"`;
}

function docString(text: string, language: string): string[] {
  const lines = text.replaceAll('"""', '\\"\\"\\"').split("\n");
  return [`"""${language}`, ...lines, '"""'].map((line) => line && `  ${line}`);
}
