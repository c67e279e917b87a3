/** Generated programs as files: one alone, many in one build, or one as a scenario. */
import { MAIN, type ProgramCode, type PrototypeCode, SUFFIX, textOf } from "./generator/code";
import { OBJECT_PARENT } from "./text";
import type { Files } from "./workspace";

/** Follows each program's output in a batch. */
export const END_OF_PROGRAM = "--\n";

const bareName = ({ name }: PrototypeCode) => name.replace("Expanded ", "");

function lines(text: string): string[] {
  return text
    .split("\n")
    .map((line) => line.replace(/ +/g, " ").trim())
    .filter((line) => line !== "");
}

/** MAIN and the prototypes that it leads to. */
export function namedPrototypes({ prototypes, main }: ProgramCode): PrototypeCode[] {
  const named = [prototypes[0]];
  let text = textOf(main);
  for (const each of named) {
    text += textOf(each.parents) + textOf(each.slots) + textOf(each.invariant);
    named.push(...prototypes.filter((other) => !named.includes(other) && text.includes(bareName(other))));
  }
  return named;
}

export function filesOf(program: ProgramCode, suffix = ""): Files {
  const entries = namedPrototypes(program).map((prototype) => {
    const { name, parents, slots, invariant } = prototype;
    const main = name === MAIN ? `- main <-\n(\n${textOf(program.main)}\n);` : "";
    const sections = `${textOf(parents)}\nSection Public\n${textOf(slots)}\n${main}\n${textOf(invariant)}\n`;
    const text = `Section Header\n+ name := ${name};\n${sections}`.replaceAll(SUFFIX, suffix);
    return [`${bareName(prototype).replace(SUFFIX, suffix).toLowerCase()}.li`, text] as const;
  });
  return Object.fromEntries(entries);
}

/** The library is then translated and compiled once for them all. */
export function batchOf(programs: readonly ProgramCode[]): Files {
  const calls = programs.map((_, index) => `MAIN_${index}.main; ${JSON.stringify(END_OF_PROGRAM)}.print;`);
  const main = `Section Header\n+ name := MAIN;\nSection Public\n- main <-\n(\n${calls.join("\n")}\n);\n`;
  const files = programs.flatMap((program, index) => Object.entries(filesOf(program, `_${index}`)));
  return { ...Object.fromEntries(files), "main.li": main };
}

/** Ready to paste under a rule. */
export function scenarioOf(program: ProgramCode, title: string, flags: readonly string[], printed: string): string {
  const [main, ...others] = namedPrototypes(program);
  const givens = others.map((prototype) => {
    const parents = lines(textOf(prototype.parents));
    const own = [...lines(textOf(prototype.slots)), ...lines(textOf(prototype.invariant))];
    // The step supplies the parent OBJECT, and `Section Public`.
    const text = parents.includes(OBJECT_PARENT) ? own : [...parents, "Section Public", ...own];
    return [`the prototype ${prototype.name}:`, ...docString(text, "lisaac")];
  });
  const slots = lines(textOf(main.slots));
  if (slots.length > 0) givens.push(["the slots:", ...docString(slots, "lisaac")]);
  if (flags.length > 0) givens.unshift([`the compiler options "${flags.join(" ")}"`]);
  const steps = [
    ...givens.flatMap(([phrase, ...rest], index) => [`${index === 0 ? "Given" : "And"} ${phrase}`, ...rest]),
    ...["When I evaluate:", ...docString(lines(textOf(program.main)), "lisaac")],
    ...["Then it prints:", ...docString(lines(printed), "")],
  ];
  const tags = printed.includes("?") ? ["    @checks"] : [];
  const text = [...tags, `    Scenario: ${title}`, ...steps.map((line) => `      ${line}`)].join("\n");
  return `${text.replaceAll(SUFFIX, "")}\n`;
}

function docString(text: readonly string[], language: string): string[] {
  return [`"""${language}`, ...text, '"""'].map((line) => `  ${line}`);
}
