/** The conformance run on lisc, beside the same run on the reference. */
import { readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { Envelope } from "@cucumber/messages";
import { type Job, measure, printTable, ROOT, run, scratch } from "./measure";

/** One scenario in so many is run, since the reference needs a quarter of an hour for them all. */
const SAMPLE = Number(process.env.BENCH_SAMPLE ?? 1);

function cucumber(args: readonly string[], env: NodeJS.ProcessEnv = {}): Job {
  return { command: [process.execPath, join(ROOT, "node_modules", ".bin", "cucumber-js"), ...args], cwd: ROOT, env };
}

/** The places of the scenarios that the reference is given and is not known to fail. */
function sharedScenarios(): string[] {
  const messages = join(scratch, "dry-run.ndjson");
  run(cucumber(["-p", "reference", "--dry-run", "--parallel", "0", "-f", `message:${messages}`]));
  const envelopes = readFileSync(messages, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line) as Envelope);
  const known = readFileSync(join(ROOT, "expectations", "lisaac.txt"), "utf8");
  const planned = new Set(envelopes.map(({ testCase }) => testCase?.pickleId));
  return envelopes.flatMap(({ pickle }) => {
    if (!pickle || !planned.has(pickle.id) || known.includes(`| ${pickle.name} |`)) return [];
    return `${pickle.uri}:${pickle.location?.line}`;
  });
}

export function benchSuite(): void {
  const places = sharedScenarios().filter((_, index) => index % SAMPLE === 0);
  // Cucumber takes a file that starts with "@" as a list of places, and only by a relative path.
  const list = relative(ROOT, join(scratch, "@shared.txt"));
  writeFileSync(join(ROOT, list), places.join("\n"));
  const onLisc = cucumber([list], { LISC_CACHE_DIR: join(scratch, "suite-cache") });
  const [reference, cold, repeated] = [cucumber(["-p", "reference", list]), onLisc, onLisc].map(measure);
  if (!reference || !cold || !repeated) return;
  const row = (name: string, { seconds, wallSeconds }: typeof cold) => [
    name,
    seconds.toFixed(0),
    wallSeconds.toFixed(0),
    reference.seconds / seconds,
  ];
  printTable(
    [`${places.length} scenarios`, "CPU (s)", "elapsed (s)", "times faster, by CPU"],
    [row("the reference", reference), row("`lisc`, nothing cached", cold), row("`lisc`, repeated", repeated)],
  );
}
