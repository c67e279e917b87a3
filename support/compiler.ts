/** The compiler under test: lisc, called in process, or any command. */
import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { createContext, Script } from "node:vm";
import { PACKAGE_ROOT } from "../compiler/project/installation";
import { splitWords } from "../compiler/toolchain/words";
import { describeEnding, exitCode, type Outcome, runCommand, seeThroughShell, type Setting } from "./command";
import { interpreter } from "./interpreter";

const IN_PROCESS_BUNDLE = join(PACKAGE_ROOT, "dist", "in-process.js");

export type Verdict =
  | { readonly kind: "built" }
  | { readonly kind: "rejected" }
  /** Neither accepted nor rejected. `what` completes "The compiler …". */
  | { readonly kind: "broken"; readonly what: string };

export interface Build extends Outcome {
  readonly verdict: Verdict;
  /** Runs the program in process, if the implementation can. */
  readonly run?: (words: readonly string[], setting: Setting) => Outcome;
}

export interface Compiler {
  /** Names its expectations file. */
  readonly name: string;
  readonly command: readonly string[];
  /** Whether its messages have the codes, kinds and places that scenarios name. */
  readonly isLisc: boolean;
  compile(args: readonly string[], setting: Setting): Promise<Build>;
}

export function compilerUnderTest(commandLine: string | undefined, isInterpreted = false): Compiler {
  if (commandLine?.trim()) return externalCompiler(commandLine);
  return isInterpreted ? interpreter : lisc;
}

const lisc: Compiler = {
  name: "lisc",
  command: ["lisc"],
  isLisc: true,
  async compile(args, { cwd, env, seconds }) {
    // Loaded on first use, so that a run on another compiler does not pay for it.
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    const { runLisc } = require(IN_PROCESS_BUNDLE) as typeof import("../compiler/cli/main");
    const output = { stdout: "", stderr: "" };
    const host = {
      cwd,
      env,
      stdout: (text: string) => void (output.stdout += text),
      stderr: (text: string) => void (output.stderr += text),
    };
    const code = await interruptAfter(seconds, () => runLisc(args, host));
    if (code !== undefined) return { ...output, ending: { kind: "exit", code }, verdict: liscVerdict(code) };
    const ending = { kind: "timeout", seconds } as const;
    return { ...output, ending, verdict: { kind: "broken", what: describeEnding(ending) } };
  },
};

// Made once: a context costs as much as a tenth of a build.
const stoppable = { script: new Script("work()"), context: createContext() };

/** A build does not yield, so no timer could stop it. Answers undefined if `work` had to be stopped. */
function interruptAfter<T>(seconds: number, work: () => T): T | undefined {
  try {
    stoppable.context.work = work;
    return stoppable.script.runInContext(stoppable.context, { timeout: Math.ceil(seconds * 1000) }) as T;
  } catch (problem) {
    if ((problem as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return undefined;
    throw problem;
  }
}

function liscVerdict(code: number): Verdict {
  if (code === 0) return { kind: "built" };
  if (code === 1 || code === 2) return { kind: "rejected" };
  return { kind: "broken", what: "had an internal error, or made C that the C compiler refused" };
}

/** A command runs in scratch folders, where a relative path would mean something else. */
export function commandForAnyFolder(line: string): string[] {
  return splitWords(line).map((word) => (word.includes("/") && existsSync(word) ? resolve(word) : word));
}

function externalCompiler(commandLine: string): Compiler {
  const command = commandForAnyFolder(commandLine);
  return {
    name: basename(command[0]),
    command,
    isLisc: false,
    async compile(args, setting) {
      const outcome = seeThroughShell(await runCommand([...command, ...args], setting));
      return { ...outcome, verdict: externalVerdict(outcome) };
    },
  };
}

const C_COMPILER_ERROR = /\.c:\d+(:\d+)?: (fatal )?error|ld returned \d+ exit status|linker command failed/;
/** How a compiler that is itself written in Lisaac reports its own failure. */
const INTERNAL_ERROR = /^(Slot deferred|Crash system)\.$/m;

function externalVerdict(outcome: Outcome): Verdict {
  const code = exitCode(outcome);
  const output = outcome.stdout + outcome.stderr;
  if (code === undefined) return { kind: "broken", what: describeEnding(outcome.ending) };
  // The reference exits with 0 in this case.
  if (C_COMPILER_ERROR.test(output)) return { kind: "broken", what: "made C that the C compiler refused" };
  if (code === 0) return { kind: "built" };
  if (INTERNAL_ERROR.test(output)) return { kind: "broken", what: "had an internal error" };
  if (output.trim() === "") return { kind: "broken", what: `exited with code ${code} and no message` };
  return { kind: "rejected" };
}
