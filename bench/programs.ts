/** The speed of generated code, beside the reference's and hand-written C. */
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { compare, geometricMean, type Job, LISC, type Measurement, printTable, run, scratch } from "./measure";

function built(name: string, output: string, command: readonly string[]): Job {
  const cwd = join(scratch, name);
  cpSync(join(__dirname, "programs", name), cwd, { recursive: true });
  run({ command: [...command, "-o", output], cwd });
  return { command: [join(cwd, output)], cwd };
}

function agreeing<Results extends Record<string, Measurement>>(name: string, results: Results): Results {
  if (new Set(Object.values(results).map(({ output }) => output)).size > 1) {
    throw new Error(`the builds of ${name} print different things`);
  }
  return results;
}

const twin = (name: string) => built(name, "c", ["cc", "-O2", "twin.c"]);
const boosted = (name: string) => built(name, "boost", [...LISC, "main.li", "-boost"]);
const byReference = (name: string) => built(name, "reference", ["lisaac", "main.li", "-q", "-boost", "-gcc", "-w"]);

export function benchPrograms(): void {
  const rows = readdirSync(join(__dirname, "programs")).map((name) => {
    const checked = built(name, "checked", [...LISC, "main.li"]);
    const results = agreeing(
      name,
      compare({ c: twin(name), reference: byReference(name), boost: boosted(name), checked }),
    );
    const c = results.c.seconds;
    const reference = results.reference.seconds;
    const boost = results.boost.seconds;
    return { name, c, ratios: [reference / c, boost / c, boost / reference, results.checked.seconds / boost] };
  });
  const means = [0, 1, 2, 3].map((column) => geometricMean(rows.map(({ ratios }) => ratios[column] ?? NaN)));
  printTable(
    ["program", "C (s)", "reference / C", "`-boost` / C", "`-boost` / reference", "default / `-boost`"],
    [...rows.map(({ name, c, ratios }) => [name, c, ...ratios]), ["geometric mean", "", ...means]],
  );
}

export function benchMemory(): void {
  const name = "trees";
  const jobs = {
    "`malloc` and `free`": twin(name),
    "Boehm's collector": built(name, "boehm", ["cc", "-O2", "-DBOEHM", "twin.c", "-lgc"]),
    "the reference": byReference(name),
    "`lisc -boost`": boosted(name),
  };
  const results = agreeing(name, compare(jobs));
  const base = results["`malloc` and `free`"].seconds;
  const rows = Object.entries(results).map(([who, { seconds, mebibytes }]) => [
    who,
    seconds / base,
    mebibytes.toFixed(0),
  ]);
  printTable(["binary trees with", "time / `malloc`", "peak (MiB)"], rows);
}
