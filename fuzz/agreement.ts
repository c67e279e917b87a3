/** Does a program, built in each mode, print what the interpreter prints? */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { interpret } from "../compiler/interpreter/interpret";
import { ClosedSystem } from "../compiler/interpreter/primitives/system";
import { SearchPath } from "../compiler/project/search-path";
import { NO_CONFIGURATION } from "../support/no-configuration";
import { lisc, TIME_LIMIT_MS } from "./workspace";

export interface Mode {
  readonly name: string;
  readonly flags: readonly string[];
  /** For the built program. */
  readonly env?: NodeJS.ProcessEnv;
}

export const MODES: readonly Mode[] = [
  { name: "default", flags: [] },
  { name: "boost", flags: ["-boost"] },
  { name: "stress", flags: [], env: { LISC_GC_STRESS: "1" } },
  { name: "inline-least", flags: ["-inline", "least"] },
  { name: "inline-most", flags: ["-inline", "most"] },
];

export interface Builder {
  /** Another `lisc`, as a command. This one is called in process. */
  readonly command?: readonly string[];
  /** For the builds: `CC`, and a cache of their own. */
  readonly env: NodeJS.ProcessEnv;
}

/** What a program printed. Unless it ran to its end, `problem` says why not. */
export interface Result {
  readonly output: string;
  readonly problem?: string;
}

/** A generated program ends within a millisecond, so one that takes this long is in an endless loop. */
const RUN_LIMIT_MS = 10_000;

export function interpretIn(folder: string, stepLimit: number, seed?: number): Result {
  const system = new ClosedSystem();
  const search = new SearchPath([{ path: folder, isDeep: false }], folder);
  const ending = interpret(search, "MAIN", { debugLevel: 15, isOptimized: false, stepLimit, seed }, system);
  const problem = ending.kind !== "exit" ? ending.kind : ending.code === 0 ? undefined : system.errors;
  return { output: system.output, problem };
}

/** What the interpreter printed, less the lines of contracts if the mode has none. */
export function expectedIn({ flags }: Mode, interpreted: string): string {
  return flags.includes("-boost") ? interpreted.replace(/^.*\?\n/gm, "") : interpreted;
}

/** Builds `main.li` once for each set of flags, and runs it in each mode. */
export async function runIn(folder: string, modes: readonly Mode[], builder: Builder): Promise<Result[]> {
  const complaints = new Map<string, string | undefined>();
  const results: Result[] = [];
  for (const { flags, env } of modes) {
    const name = ["program", ...flags].join("");
    if (!complaints.has(name)) {
      complaints.set(name, await build(folder, ["main.li", "-strict", "-o", name, ...flags], builder));
    }
    const problem = complaints.get(name);
    results.push(problem ? { output: "", problem } : run(join(folder, name), env));
  }
  return results;
}

/** Any message is a complaint, a warning of the C compiler included. */
async function build(cwd: string, args: readonly string[], builder: Builder): Promise<string | undefined> {
  const env = { ...builder.env, LISC_VERIFY: "1" };
  let code: number | null;
  let said: string;
  if (builder.command) {
    const [file, ...leading] = builder.command;
    const options = { cwd, env: { ...process.env, ...NO_CONFIGURATION, ...env }, timeout: TIME_LIMIT_MS };
    const child = spawnSync(file, [...leading, ...args], { ...options, encoding: "utf8" });
    code = child.status;
    said = child.error?.message ?? child.stdout + child.stderr;
  } else {
    ({ code, said } = await lisc(cwd, args, env).catch((error: unknown) => ({ code: null, said: String(error) })));
  }
  return code === 0 && said === "" ? undefined : `the build exits with ${code}: ${said}`;
}

function run(program: string, env: NodeJS.ProcessEnv = {}): Result {
  const options = { env, encoding: "utf8", timeout: RUN_LIMIT_MS, maxBuffer: 1 << 26 } as const;
  const { stdout, stderr, status, signal } = spawnSync(program, options);
  const isClean = status === 0 && stderr === "";
  return {
    output: stdout ?? "",
    problem: isClean ? undefined : `the program ends with ${status ?? signal}: ${stderr}`,
  };
}
