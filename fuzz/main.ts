/** `npm run fuzz -- mutants|programs COUNT [FIRST-SEED]`. Each faulty case is saved under reports/fuzz/. */
import { join } from "node:path";
import { randomProgram, tryProgram } from "./differences";
import { mutant, tryMutant } from "./mutants";
import { tally, writeFiles } from "./workspace";

const KINDS = new Map([
  ["mutants", { files: mutant, attempt: tryMutant }],
  [
    "programs",
    { files: (seed: number) => randomProgram(seed).files, attempt: (seed: number) => tryProgram(seed, true) },
  ],
]);

async function main([name = "", count = "", first = "0"]: readonly string[]): Promise<number> {
  const kind = KINDS.get(name);
  if (!kind || !/^\d+$/.test(count) || !/^\d+$/.test(first)) {
    console.error("usage: npm run fuzz -- mutants|programs COUNT [FIRST-SEED]");
    return 2;
  }
  let faults = 0;
  for (let seed = Number(first); seed < Number(first) + Number(count); seed++) {
    const fault = await kind.attempt(seed).catch(String);
    if (fault === undefined) continue;
    const folder = join("reports", "fuzz", `${name}-${seed}`);
    writeFiles(folder, kind.files(seed));
    console.log(`${folder}: ${fault}\n`);
    faults++;
  }
  const compared =
    name === "programs"
      ? `, ${tally.comparedWithReference} of them also built by the reference`
      : `, ${tally.built} of them built`;
  console.log(`${count} ${name}${compared}: ${faults} faults`);
  return Number(faults > 0);
}

void main(process.argv.slice(2)).then((code) => (process.exitCode = code));
