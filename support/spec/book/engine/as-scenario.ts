/** A program and what it did, as a scenario that is ready to paste under a rule. */
import { lineOf, type Report, type Trial } from "./trial";

export function asScenario(trial: Trial, report: Report): string {
  const { files, main, flags, input, arguments: words = [], variables = {} } = trial;
  const givens = [
    ...files.map(({ path, text }) => [
      `a file ${quoted(path)}:`,
      ...docString(text.replace(/\n$/, ""), /\.lip?$/.test(path) ? "lisaac" : ""),
    ]),
    ...(flags.length > 0 ? [[`the compiler options ${quoted(lineOf(flags))}`]] : []),
    ...(input ? [inputStep(input)] : []),
    ...(words.length > 0 ? [[`the arguments ${quoted(lineOf(words))}`]] : []),
    ...Object.entries(variables).map(([name, value]) => [`the environment variable ${name} is ${quoted(value)}`]),
  ];
  const steps = [
    ...keyed("Given", givens),
    ...keyed("When", actions(main, words, report)),
    ...keyed("Then", claims(report)),
  ];
  const lines = ["    Scenario: Say here what the program shows", ...steps.map((line) => line && `      ${line}`)];
  return `${lines.join("\n")}\n`;
}

function actions(main: string, words: readonly string[], { executable }: Report): string[][] {
  if (executable === undefined) return [[`I compile ${main}`]];
  if (/^[a-z]\w*$/.test(executable) && main === `${executable}.li`) {
    return [[`I build and run ${executable.toUpperCase()}`]];
  }
  return [[`I compile ${main}`], [`I run ${lineOf([`./${executable}`, ...words])}`]];
}

function claims({ verdict, buildOutput, output, warnings }: Report): string[][] {
  if (verdict.kind === "not built") {
    return [
      verdict.code === 0
        ? ["it should pass with:", ...docString(buildOutput.replace(/\n$/, ""), "")]
        : ["it should fail"],
    ];
  }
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
