/** Runs `language/` and `library/` on the interpreter, and fails if a scenario does, or if too many are skipped. */
import { join } from "node:path";
import { execa } from "execa";
import { withDir } from "tmp-promise";
import { readRun } from "../support/spec/results";

const LEAST_PERCENT = 90;

async function main(folder: string): Promise<number> {
  const file = join(folder, "results.json");
  const lisc = join(__dirname, "..", "bin", "lisc.js");
  const args = [lisc, "spec", "--profile", "interpreter", "--results", file];
  const run = await execa(process.execPath, args, { env: { CC: "no-c-compiler" }, stdio: "inherit", reject: false });
  if (run.failed) return 1;
  const { results } = readRun(file);
  const percent = (100 * results.filter(({ status }) => status === "passed").length) / results.length;
  console.log(`The interpreter runs ${percent.toFixed(1)}% of the scenarios, and must run ${LEAST_PERCENT}%.`);
  return percent >= LEAST_PERCENT ? 0 : 1;
}

void withDir(async ({ path }) => (process.exitCode = await main(path)), { unsafeCleanup: true });
