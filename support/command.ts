/** Running a command within limits of time and output, leaving no process behind. */
import { spawn } from "node:child_process";
import { constants } from "node:os";
import type { Duplex } from "node:stream";
import { onCleanup } from "./cleanup";

const OUTPUT_LIMIT = 8_000_000;
/** The last descriptor that a shell can name. */
export const CHANNEL = 9;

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
  /** Is given the other end of the command's descriptor CHANNEL. */
  readonly talk?: (channel: Duplex) => void;
}

/** On Node's own `spawn`: a library's wrapping of it costs several times as much as a scenario's program takes. */
export function runCommand([file, ...args]: readonly string[], setting: Setting): Promise<Outcome> {
  const { cwd, env, seconds, input = "", talk } = setting;
  const stdio = Array.from({ length: talk ? CHANNEL + 1 : 3 }, (_, at) =>
    at < 3 || at === CHANNEL ? "pipe" : "ignore",
  );
  // Detached: in a process group of its own, so that its children can be killed with it.
  const child = spawn(file, args, { cwd, env, stdio, detached: true });
  const killGroup = onCleanup(() => killProcessGroup(child.pid));
  const output = { stdout: "", stderr: "" };

  return new Promise((resolve) => {
    const endWith = (ending: Ending) => {
      clearTimeout(timer);
      killGroup();
      // A process that has left the group may still hold them open.
      for (const stream of child.stdio ?? []) stream?.destroy();
      resolve({ ending, ...output });
    };
    const timer = setTimeout(() => endWith({ kind: "timeout", seconds }), seconds * 1000);
    child.on("error", ({ code }: NodeJS.ErrnoException) =>
      endWith({ kind: "unstartable", reason: code ?? "unknown error" }),
    );
    if (child.pid === undefined) return;
    child.on("exit", killGroup);
    child.on("close", (code, signal) =>
      endWith(signal ? { kind: "signal", signal } : { kind: "exit", code: Number(code) }),
    );
    // A program need not read its input.
    for (const stream of child.stdio) stream?.on("error", () => undefined);
    for (const name of ["stdout", "stderr"] as const) {
      child[name]?.setEncoding("utf8").on("data", (text: string) => {
        output[name] += text;
        if (output[name].length > OUTPUT_LIMIT) endWith({ kind: "flood" });
      });
    }
    child.stdin?.end(input);
    talk?.(child.stdio.at(CHANNEL) as Duplex);
  });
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

export function killProcessGroup(leader: number | undefined): void {
  if (leader === undefined) return;
  try {
    process.kill(-leader, "SIGKILL");
  } catch {
    // The group has already ended.
  }
}
