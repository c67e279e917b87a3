/** The speed of generated code, beside the reference's and hand-written C. */
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { agreeing, buildIn, compare, geometricMean, LISC, printTable } from "./measure";

const built = (name: string, output: string, command: readonly string[]) =>
  buildIn(join("programs", name), output, command);
const twin = (name: string) => built(name, "c", ["cc", "-O2", "twin.c", "-lm"]);
const boosted = (name: string) => built(name, "boost", [...LISC, "main.li", "-boost"]);
const byReference = (name: string) => built(name, "reference", ["lisaac", "main.li", "-q", "-boost", "-gcc", "-w"]);

/** Programs that nobody reads or profiles while tuning, so that their figures stand for programs not yet written. */
const HELD_OUT = "held-out";

const programsIn = (folder: string) =>
  readdirSync(join(__dirname, "programs", folder))
    .filter((name) => name !== HELD_OUT)
    .map((name) => join(folder, name));

export function benchPrograms(): void {
  const tuned = programsIn("");
  const heldOut = programsIn(HELD_OUT);
  const known = [...tuned, ...heldOut].map((name) => basename(name));
  const wanted = process.env.BENCH_ONLY ? process.env.BENCH_ONLY.split(",") : known;
  const unknown = wanted.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`there is no program "${unknown}": choose among ${known.join(", ")}`);
  const isWanted = (name: string) => wanted.includes(basename(name));
  printSpeeds("program", tuned.filter(isWanted));
  printSpeeds("held-out program", heldOut.filter(isWanted));
}

function printSpeeds(title: string, names: readonly string[]): void {
  if (names.length === 0) return;
  const rows = names.map((name) => {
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
    [title, "C (s)", "reference / C", "`-boost` / C", "`-boost` / reference", "default / `-boost`"],
    [...rows.map(({ name, c, ratios }) => [basename(name), c, ...ratios]), ["geometric mean", "", ...means]],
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
