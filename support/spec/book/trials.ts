/** "Try it": the program of each scenario that can run in a browser, and the scripts that run it. */
import type { PickleStep } from "@cucumber/messages";
import { splitWords } from "../../../compiler/toolchain/words";
import { type Content, markup } from "../../../compiler/tools/html/markup";
import type { Page } from "../../../compiler/tools/html/site";
import { findExpectation, loadExpectations } from "../../expectations";
import { ROW_END } from "../../sources";
import { quotedIn } from "../../step-text";
import type { Case } from "../features";
import { planOf } from "../scenario-sources";
import { mainFileOf, type Trial } from "./engine/trial";
import { runAsInPage } from "./page-engine";

/** Steps that need a shell or a network. To run the program, with or without words, needs neither. */
const NEEDS_MACHINE = /^(I run (?!\.\/\w+( [\w -]*)?$)|a web server)/;
/** Signs that a program may get to C, raw memory or a command. Only a run can tell. */
const MAY_NEED_C = /`|\b(CONVERT|object_size|to_pointer|execute\w*|run|URL|Mapping)\b/;
const USUAL_FLAGS = /^(-boost|-no_debug|-debug|\d+)$/;

let tooHeavy: ReturnType<typeof loadExpectations> | undefined;

/** The first program that the scenario builds, unless the page cannot run it as the scenario does. */
export function trialOf(one: Case): Trial | undefined {
  const { steps } = one.pickle;
  const [build] = planOf(one.pickle).builds;
  // Whether C is needed is left to a run, since the page follows a project file further than `lisc interpret` does.
  tooHeavy ??= loadExpectations("interpreter").filter(({ reason }) => !reason.includes("C compiler"));
  if (!build || one.path.startsWith("tools/") || findExpectation(tooHeavy, [`@${one.rule}`], one.title)) {
    return undefined;
  }
  const { files, main, flags } = build.program;
  const first = mainFileOf(build.program);
  const usesDevice = files.some(({ text }) => text.includes('"/dev/'));
  if (!first || usesDevice || steps.some(({ text }) => NEEDS_MACHINE.test(text))) return undefined;
  const shown = [first, ...files.filter((file) => file !== first)];
  const trial = {
    files: shown.map(({ path, text }) => ({ path, text: text.replaceAll(`\n"${ROW_END}".print;`, ' "".println;') })),
    main,
    flags,
    ...surroundingsIn(steps),
  };
  const isDoubtful =
    trial.variables !== undefined ||
    !flags.every((flag) => USUAL_FLAGS.test(flag)) ||
    files.some(({ text }) => MAY_NEED_C.test(text));
  return isDoubtful && runAsInPage(trial).verdict.kind === "stopped" ? undefined : trial;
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

export const PLAYGROUND: Page = {
  path: "playground.html",
  title: "Playground",
  body: markup`<h1>Playground</h1>
<p>Write a program and run it. It is checked as <code>lisc</code> checks it, and run by the interpreter, inside this
page. The program is kept in the page's address, so a link to the page shares it.</p>
<div id="playground"><noscript>The playground needs JavaScript.</noscript></div>`,
};
