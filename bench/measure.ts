/** Measuring commands against one another. */
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const ROOT = join(__dirname, "..");
export const LISC = [process.execPath, join(ROOT, "bin", "lisc.js")];
const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);

export const scratch = mkdtempSync(join(tmpdir(), "lisc-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
process.on("SIGINT", () => process.exit(130));

export interface Job {
  readonly command: readonly string[];
  readonly cwd: string;
  readonly env?: NodeJS.ProcessEnv;
  /** Runs before each measurement, and is not counted. */
  readonly prepare?: () => void;
}

export interface Measurement {
  readonly seconds: number;
  readonly wallSeconds: number;
  readonly mebibytes: number;
  /** A hash of what the command printed. */
  readonly output: string;
}

export function run({ command: [name = "", ...args], cwd, env }: Job): Buffer {
  const result = spawnSync(name, args, { cwd, env: { ...process.env, ...env }, maxBuffer: 1 << 30 });
  if (result.status !== 0) {
    throw new Error(`${[name, ...args].join(" ")} failed in ${cwd}: ${String(result.error ?? result.stderr)}`);
  }
  return result.stdout;
}

/** Builds a copy of a folder of bench/, and answers the job of running the result. */
export function buildIn(folder: string, output: string, command: readonly string[]): Job {
  const cwd = join(scratch, folder);
  cpSync(join(__dirname, folder), cwd, { recursive: true });
  run({ command: [...command, "-o", output], cwd });
  return { command: [join(cwd, output)], cwd };
}

let meter: string | undefined;

export function measure(job: Job): Measurement {
  if (!meter) {
    run({
      command: ["cc", "-O2", join(__dirname, "measure.c"), "-o", (meter = join(scratch, "measure"))],
      cwd: scratch,
    });
  }
  const report = join(scratch, "report");
  job.prepare?.();
  const start = performance.now();
  const printed = run({ ...job, command: [meter, report, ...job.command] });
  const wallSeconds = (performance.now() - start) / 1000;
  const [seconds = NaN, kibibytes = NaN] = readFileSync(report, "utf8").split(" ").map(Number);
  return {
    seconds,
    wallSeconds,
    mebibytes: kibibytes / 1024,
    output: createHash("sha256").update(printed).digest("hex"),
  };
}

/** The jobs take turns, so that a busy moment of the machine falls on all of them. Each figure is a median. */
export function compare<Name extends string>(jobs: Record<Name, Job>, rounds = ROUNDS): Record<Name, Measurement> {
  const entries = Object.entries<Job>(jobs);
  const turns = Array.from({ length: rounds }, () => entries.map(([, job]) => measure(job)));
  const medians = entries.map(([name], index) => {
    const all = turns.flatMap((turn) => turn[index] ?? []);
    const median = (figure: "seconds" | "wallSeconds" | "mebibytes") =>
      all.map((each) => each[figure]).sort((a, b) => a - b)[all.length >> 1];
    return [
      name,
      {
        output: all[0]?.output,
        seconds: median("seconds"),
        wallSeconds: median("wallSeconds"),
        mebibytes: median("mebibytes"),
      },
    ];
  });
  return Object.fromEntries(medians) as Record<Name, Measurement>;
}

export function agreeing<Results extends Record<string, Measurement>>(name: string, results: Results): Results {
  if (new Set(Object.values(results).map(({ output }) => output)).size > 1) {
    throw new Error(`the builds of ${name} print different things`);
  }
  return results;
}

export function geometricMean(ratios: readonly number[]): number {
  return Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
}

/** Prints Markdown, ready for the docs. */
export function printTable(head: readonly string[], rows: readonly (readonly (string | number)[])[]): void {
  const cell = (value: string | number) => (typeof value === "number" ? value.toFixed(2) : value);
  for (const row of [head, head.map(() => "---"), ...rows]) console.log(`| ${row.map(cell).join(" | ")} |`);
  console.log();
}
