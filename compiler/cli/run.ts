/** `lisc run` */
import { spawn } from "node:child_process";
import { rmSync } from "node:fs";
import { constants } from "node:os";
import { basename } from "node:path";
import { Failure } from "../diagnostics/failure";
import { makeScratchFolder } from "../toolchain/files";
import { build } from "./build";
import type { Command, Host } from "./host";
import { ENDING_SIGNALS, holdingSignals } from "./signals";

export const runCommand: Command = async (args, host) => {
  const separator = args.includes("--") ? args.indexOf("--") : args.length;
  let scratch: string | undefined;
  const makeScratch = () => (scratch = holdingSignals(host, () => makeScratchFolder(host.env)));
  try {
    const executable = build(args.slice(0, separator), host, makeScratch);
    return await execute(executable, args.slice(separator + 1), host);
  } finally {
    if (scratch !== undefined) rmSync(scratch, { recursive: true, force: true });
  }
};

export function execute(path: string, args: readonly string[], host: Host, what = "the program"): Promise<number> {
  const stdio = host.ownsStreams ? "inherit" : (["ignore", "pipe", "pipe"] satisfies ("ignore" | "pipe")[]);
  const child = spawn(path, args, { cwd: host.cwd, env: host.env, stdio, argv0: basename(path) });
  child.stdout?.setEncoding("utf8").on("data", (text: string) => host.stdout(text));
  child.stderr?.setEncoding("utf8").on("data", (text: string) => host.stderr(text));
  const forward = (signal: NodeJS.Signals) => child.kill(signal);
  for (const signal of ENDING_SIGNALS) process.on(signal, forward);
  return new Promise<number>((done, fail) => {
    child.on("error", (error) => fail(new Failure(`cannot run ${what}: ${error.message}`)));
    child.on("close", (code, signal) => done(code ?? 128 + (signal ? constants.signals[signal] : 0)));
  }).finally(() => {
    for (const signal of ENDING_SIGNALS) process.off(signal, forward);
  });
}
