/** Running a command within limits of time and output, leaving no process behind. */
import { constants } from "node:os";
import { execa } from "execa";
import { onCleanup } from "./cleanup";

const OUTPUT_LIMIT = 8_000_000;

export type Ending =
  | { readonly kind: "exit"; readonly code: number }
  | { readonly kind: "signal"; readonly signal: string }
  | { readonly kind: "timeout"; readonly seconds: number }
  | { readonly kind: "flood" }
  | { readonly kind: "unstartable"; readonly reason: string };

export interface Outcome {
  readonly ending: Ending;
  readonly stdout: string;
  readonly stderr: string;
}

export interface Setting {
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
  readonly seconds: number;
  readonly input?: string;
}

export async function runCommand([file, ...args]: readonly string[], setting: Setting): Promise<Outcome> {
  const { cwd, env, seconds, input = "" } = setting;
  const child = execa(file, args, {
    cwd,
    env,
    input,
    extendEnv: false,
    detached: true, // Its own process group, so that its children can be killed with it.
    reject: false,
    stripFinalNewline: false,
    maxBuffer: OUTPUT_LIMIT,
    timeout: seconds * 1000,
    killSignal: "SIGKILL",
  });
  const killGroup = onCleanup(() => killProcessGroup(child.pid));
  child.once("exit", killGroup);
  const result = await child;
  killGroup();

  const endWith = (ending: Ending): Outcome => ({ ending, stdout: result.stdout ?? "", stderr: result.stderr ?? "" });
  if (result.isMaxBuffer) return endWith({ kind: "flood" });
  if (result.timedOut) return endWith({ kind: "timeout", seconds });
  if (result.signal) return endWith({ kind: "signal", signal: result.signal });
  if (result.exitCode === undefined) return endWith({ kind: "unstartable", reason: result.code ?? "unknown error" });
  return endWith({ kind: "exit", code: result.exitCode });
}

const CRASH_SIGNALS = ["SIGILL", "SIGABRT", "SIGBUS", "SIGFPE", "SIGKILL", "SIGSEGV"] as const;

/** A shell reports the crash of its child as an exit code: turn that back into the signal. */
export function seeThroughShell(outcome: Outcome): Outcome {
  const signal = CRASH_SIGNALS.find((name) => exitCode(outcome) === 128 + constants.signals[name]);
  return signal ? { ...outcome, ending: { kind: "signal", signal } } : outcome;
}

export function exitCode({ ending }: Outcome): number | undefined {
  return ending.kind === "exit" ? ending.code : undefined;
}

export function describeEnding(ending: Ending): string {
  switch (ending.kind) {
    case "exit":
      return `exited with code ${ending.code}`;
    case "signal":
      return `crashed with ${ending.signal}`;
    case "timeout":
      return `did not end within ${ending.seconds} s`;
    case "flood":
      return `printed more than ${OUTPUT_LIMIT} characters`;
    case "unstartable":
      return `could not be started (${ending.reason})`;
  }
}

export function shellLine(words: readonly string[]): string {
  return words.map((word) => (/^[\w./=:,+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`)).join(" ");
}

function killProcessGroup(leader: number | undefined): void {
  if (leader === undefined) return;
  try {
    process.kill(-leader, "SIGKILL");
  } catch {
    // The group has already ended.
  }
}
