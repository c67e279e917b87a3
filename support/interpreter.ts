/** The interpreter as the implementation under test. It accepts a program in process, and runs it there too. */
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Interpretable } from "../compiler/cli/interpret";
import { PACKAGE_ROOT } from "../compiler/project/installation";
import { exitCode, type Outcome, type Setting, shellLine } from "./command";
import type { Compiler } from "./compiler";

/** A few seconds' worth. The scenarios that take more are listed in expectations/interpreter.txt. */
const STEP_LIMIT = 5_000_000;

// eslint-disable-next-line @typescript-eslint/no-require-imports
const inProcess = () => require(join(PACKAGE_ROOT, "dist", "in-process.js")) as typeof import("../compiler/cli/entry");

export const interpreter: Compiler = {
  name: "interpreter",
  command: ["lisc", "interpret"],
  isLisc: true,
  async compile(args, { cwd, env }) {
    const { loadInterpreter, report } = inProcess();
    const output = { stdout: "", stderr: "" };
    const stdout = (text: string) => void (output.stdout += text);
    const host = { cwd, env, stdout, stderr: (text: string) => void (output.stderr += text) };
    try {
      const program = loadInterpreter().acceptProgram(args, host);
      standInForExecutable(resolve(cwd, program.output), args);
      const run = (words: readonly string[], setting: Setting) => runProgram(program, words, setting);
      return { ...output, ending: { kind: "exit", code: 0 }, verdict: { kind: "built" }, run };
    } catch (error) {
      const code = report(error, host);
      const verdict =
        code > 2 ? ({ kind: "broken", what: "had an internal error" } as const) : ({ kind: "rejected" } as const);
      return { ...output, ending: { kind: "exit", code }, verdict };
    }
  },
};

/** What the interpreter lacked to carry this out, if that is why it ended. */
export function unmetNeed(outcome: Outcome | undefined): string | undefined {
  if (!outcome || exitCode(outcome) !== 2) return undefined;
  return /^lisc: .*?((?:this program|these options) needs? a C compiler.*): use `lisc run`$/m.exec(outcome.stderr)?.[1];
}

/** For the steps that run the program through a shell. */
function standInForExecutable(path: string, args: readonly string[]): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `#!/bin/sh\nexec lisc interpret ${shellLine(args)} -- "$@"\n`, { mode: 0o755 });
}

function runProgram(program: Interpretable, words: readonly string[], { cwd, env, input = "" }: Setting): Outcome {
  const printed = ["", "", ""];
  const write = (descriptor: number, bytes: string) => void (printed[descriptor] += bytes);
  const streams = { input: Buffer.from(input).toString("latin1"), write };
  const ending = program.run({ cwd, env, words, streams }, STEP_LIMIT);
  const [, stdout, stderr] = printed.map((bytes) => Buffer.from(bytes, "latin1").toString());
  if (ending.kind === "exit") return { ending: { kind: "exit", code: ending.code }, stdout, stderr };
  const reason = `lisc: ${inProcess().loadInterpreter().whyStopped(ending)}\n`;
  return { ending: { kind: "exit", code: 2 }, stdout, stderr: stderr + reason };
}
