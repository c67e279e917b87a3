/** The programs that a scenario's steps would build, found without running it. */
import type { Pickle, PickleStep } from "@cucumber/messages";
import { splitWords } from "../../compiler/toolchain/words";
import { helperIn } from "../helpers";
import type { Program } from "../programs/program";
import {
  concurrentPrototype,
  mainPrototype,
  rowStatements,
  shortPrototype,
  type SourceFile,
  tableRows,
  wholePrototype,
} from "../sources";
import { quotedIn } from "../step-text";

export interface PlannedBuild {
  readonly program: Program;
  /** The step that makes it. */
  readonly step: PickleStep;
  /** The steps that follow it, up to the next build. */
  readonly steps: PickleStep[];
}

interface Plan {
  /** In the order of the steps, so that `main.li` comes once for each thing that is evaluated. */
  readonly written: readonly SourceFile[];
  readonly builds: readonly PlannedBuild[];
}

export function sourcesOf(pickle: Pickle): SourceFile[] {
  return planOf(pickle).written.filter(({ path }) => path.endsWith(".li"));
}

export function planOf({ steps }: Pickle): Plan {
  try {
    return follow(steps);
  } catch {
    // A prototype with no name, or a table with no heading. Running the scenario says so, with its place.
    return { written: [], builds: [] };
  }
}

function follow(steps: readonly PickleStep[]): Plan {
  const written: SourceFile[] = [];
  const builds: PlannedBuild[] = [];
  const slots: string[] = [];
  const statements: string[] = [];
  const options: string[] = [];
  const build = (step: PickleStep, main: string, flags = "") => {
    const files = [...new Map(written.map((file) => [file.path, file])).values()];
    builds.push({ program: { files, main, flags: [...options, ...splitWords(flags)] }, step, steps: [] });
  };
  const evaluate = (step: PickleStep, text: string) => {
    written.push(mainPrototype(slots, statements.join("\n"), text));
    build(step, "main.li");
  };
  for (const step of steps) {
    const { text, argument } = step;
    const content = argument?.docString?.content ?? "";
    const [, name, parent] = /^the prototype (.+?)(?:, a child of (.+))?:$/.exec(text) ?? [];
    const [, concurrent] = /^the concurrent prototype (.+):$/.exec(text) ?? [];
    const [, compiled, flags] = /^I compile (\S+)(?: with (.+))?$/.exec(text) ?? [];
    const [, run] = /^I build and run (\w+)$/.exec(text) ?? [];
    const helper = helperIn(text);
    if (helper?.isPrototype) written.push(wholePrototype(helper.text));
    else if (helper) slots.push(helper.text);
    else if (name) written.push(shortPrototype(name, content, parent));
    else if (concurrent) written.push(concurrentPrototype(concurrent, content));
    else if (text.startsWith("a file ")) written.push({ path: quotedIn(step)[0] ?? "", text: `${content}\n` });
    else if (text === "the prototype:") written.push(wholePrototype(content));
    else if (text === "the slots:") slots.push(content);
    else if (text === "the statements:") statements.push(content);
    else if (text.startsWith("the compiler options ")) options.push(...splitWords(quotedIn(step)[0]));
    else if (text.startsWith("I evaluate")) evaluate(step, quotedIn(step)[0] ?? content);
    else if (compiled) build(step, compiled, flags);
    else if (run) build(step, `${run.toLowerCase()}.li`);
    else if (text.startsWith("these expressions") && argument?.dataTable) {
      const cells = argument.dataTable.rows.map((row) => row.cells.map(({ value }) => value));
      evaluate(step, tableRows(cells).map(rowStatements).join("\n"));
    } else builds.at(-1)?.steps.push(step);
  }
  return { written, builds };
}
