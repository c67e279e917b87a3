/** "Try it": the program of each scenario that can run in a browser, and the scripts that run it. */
import { readFileSync } from "node:fs";
import { relative, sep } from "node:path";
import type { PickleStep } from "@cucumber/messages";
import { separateBundlePath } from "../../../compiler/cli/bundles";
import { COMPILER_FOLDER } from "../../../compiler/project/installation";
import { libraryFiles } from "../../../compiler/project/search-path";
import { splitWords } from "../../../compiler/toolchain/words";
import { type Content, markup } from "../../../compiler/tools/html/markup";
import type { Page } from "../../../compiler/tools/html/site";
import { findExpectation, loadExpectations } from "../../expectations";
import { ROW_END } from "../../sources";
import { quotedIn } from "../../step-text";
import type { Case } from "../features";
import { planOf } from "../scenario-sources";
import { runTrial } from "./engine/run";
import { type Library, settingsOf, type Trial, type TrialFile } from "./engine/trial";

/** Steps that need a shell or a network. To run the program, with or without words, needs neither. */
const NEEDS_MACHINE = /^(I run (?!\.\/\w+( [\w -]*)?$)|a web server)/;
/** Signs that a program may get to C, raw memory or a command. Only a run can tell. */
const MAY_NEED_C = /`|\b(CONVERT|object_size|to_pointer|execute_command\w*|URL|Mapping)\b/;

let tooHeavy: ReturnType<typeof loadExpectations> | undefined;
let library: Library | undefined;

/** The first program that the scenario builds, unless the page cannot run it as the scenario does. */
export function trialOf(one: Case): Trial | undefined {
  const { steps } = one.pickle;
  const [build] = planOf(one.pickle).builds;
  tooHeavy ??= loadExpectations("interpreter");
  if (!build || one.path.startsWith("tools/") || findExpectation(tooHeavy, [`@${one.rule}`], one.title)) {
    return undefined;
  }
  const { files, main, flags } = build.program;
  if (steps.some(({ text }) => NEEDS_MACHINE.test(text)) || files.some(needsMachine)) return undefined;
  const first = files.find(({ path }) => path === main);
  if (!first || !/^[^/]+\.li$/.test(main) || !settingsOf(flags)) return undefined;
  const shown = [first, ...files.filter((file) => file !== first)];
  const trial = {
    files: shown.map(({ path, text }) => ({ path, text: text.replaceAll(`\n"${ROW_END}".print;`, ' "".println;') })),
    main,
    flags,
    ...surroundingsIn(steps),
  };
  const isDoubtful = trial.variables !== undefined || files.some(({ text }) => MAY_NEED_C.test(text));
  return isDoubtful && runTrial(trial, libraryTexts()).verdict.kind === "stopped" ? undefined : trial;
}

/** Project code is not run in the page, and there are no devices. */
function needsMachine({ path, text }: TrialFile): boolean {
  return path.endsWith(".lip") || /^\s*[-+] lip\b|"\/dev\//m.test(text);
}

function surroundingsIn(steps: readonly PickleStep[]): Partial<Trial> {
  const step = (phrase: RegExp) => steps.find(({ text }) => phrase.test(text));
  const input = step(/^the standard input/);
  const words = step(/^the arguments /);
  const variables = steps.flatMap((each) => {
    const name = /^the environment variable (\w+)/.exec(each.text)?.[1];
    return name ? [[name, quotedIn(each)[0]] as const] : [];
  });
  const line = words ? quotedIn(words)[0] : step(/^I run /)?.text.replace(/^I run \S+/, "");
  return {
    ...(input && { input: quotedIn(input)[0] ?? `${input.argument?.docString?.content}\n` }),
    ...(line && { arguments: splitWords(line) }),
    ...(variables.length > 0 && { variables: Object.fromEntries(variables) }),
  };
}

export function tryButton(one: Case | undefined): Content {
  const trial = one && trialOf(one);
  const data = JSON.stringify(trial);
  return trial && markup`<button type="button" class="try" aria-expanded="false" data-trial="${data}">Try it</button>`;
}

export function libraryTexts(): Library {
  const shown = (path: string) => relative(COMPILER_FOLDER, path).replaceAll(sep, "/");
  return (library ??= Object.fromEntries(libraryFiles().map((path) => [shown(path), readFileSync(path, "utf8")])));
}

/** Scripts and not JSON, which a page that is opened from the disk may not fetch. */
export function trialScripts(): Record<string, string> {
  const bundle = (name: string) => readFileSync(separateBundlePath(name), "utf8");
  const engine = { worker: bundle("book-worker"), library: libraryTexts() };
  return {
    "try/editor.js": bundle("book-editor"),
    "try/engine.js": `window.liscEngine = ${JSON.stringify(engine)};\n`,
  };
}

export const PLAYGROUND: Page = {
  path: "playground.html",
  title: "Playground",
  body: markup`<h1>Playground</h1>
<p>Write a program and run it. It is checked as <code>lisc</code> checks it, and run by the interpreter, inside this
page. The program is kept in the page's address, so a link to the page shares it.</p>
<div id="playground"><noscript>The playground needs JavaScript.</noscript></div>`,
};
