/** What environments gain from a second core, and what they and their calls cost. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { agreeing, buildIn, compare, type Job, LISC, printTable } from "./measure";

const CALLS = [
  { title: "with no result", sent: 5_000_000, asked: 0 },
  { title: "with a result", sent: 0, asked: 200_000 },
];

const boosted = (name: string) => buildIn(join("concurrent", name), "boost", [...LISC, "main.li", "-boost"]);

/** The cores that this process may use, from a list such as "0-3,8". */
function allowedCores(): number[] {
  const list = /^Cpus_allowed_list:\s*(.*)$/m.exec(readFileSync("/proc/self/status", "utf8"))?.[1] ?? "0";
  return list.split(",").flatMap((range) => {
    const [first, last = first] = range.split("-").map(Number);
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
  });
}

/** The pool is the one that a machine with so many cores would have. */
function onCores(count: number, job: Job, ...args: number[]): Job {
  const cores = allowedCores().slice(0, count);
  if (cores.length < count) throw new Error(`the part "concurrency" needs ${count} cores`);
  const command = ["taskset", "--cpu-list", cores.join(), ...job.command, ...args.map(String)];
  return { ...job, command, env: { LISC_THREADS: String(count) } };
}

function benchCores(): void {
  const rows = ["computing", "allocating"].map((name) => {
    const job = boosted(name);
    const { one, two } = agreeing(name, compare({ one: onCores(1, job), two: onCores(2, job) }));
    return [name, one.wallSeconds, two.wallSeconds, one.wallSeconds / two.wallSeconds];
  });
  printTable(["four environments", "one core (s)", "two cores (s)", "times faster"], rows);
}

function benchCrowd(): void {
  const { crowd } = compare({ crowd: onCores(2, boosted("crowd")) });
  printTable(
    ["environments", "elapsed (s)", "peak (MiB)"],
    [["10,000", crowd.wallSeconds, crowd.mebibytes.toFixed(0)]],
  );
}

function benchCalls(): void {
  const program = boosted("calls");
  const twin = buildIn(join("concurrent", "calls"), "c", ["cc", "-O2", "-pthread", "twin.c"]);
  const rows = CALLS.map(({ title, sent, asked }) => {
    const jobs = { c: onCores(2, twin, sent, asked), lisc: onCores(2, program, sent, asked) };
    const { c, lisc } = agreeing("calls", compare(jobs));
    const nanoseconds = [c, lisc].map(({ wallSeconds }) => ((wallSeconds * 1e9) / (sent + asked)).toFixed(0));
    return [title, ...nanoseconds, lisc.wallSeconds / c.wallSeconds];
  });
  printTable(["a call", "queue in C (ns)", "`-boost` (ns)", "`-boost` / C"], rows);
}

export function benchConcurrency(): void {
  benchCores();
  benchCrowd();
  benchCalls();
}
