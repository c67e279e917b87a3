/**
 * Runs the whole specification, then fails if some public slot of the library was called by no scenario.
 * Given files, it runs nothing and judges those logs instead, such as one from each shard of a run.
 */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { withFile } from "tmp-promise";
import { librarySources, publicSlots, uncalledSlots } from "../support/slot-coverage";
import { whyNoLibcurl } from "../support/web-server";

async function judge(logs: readonly string[]): Promise<number> {
  const missing = logs.find((log) => !existsSync(log));
  if (missing) {
    console.error(`There is no log ${missing}. A run writes one where LISC_SLOT_LOG says.`);
    return 2;
  }
  // Without libcurl, the scenarios that read URLs are skipped.
  const noLibcurl = await whyNoLibcurl();
  if (noLibcurl) console.log(`The slots that read URLs are not counted: ${noLibcurl}`);
  const sources = librarySources().filter(({ text }) => !noLibcurl || !text.includes('"lisc/url.h"'));
  const slots = sources.flatMap(publicSlots);
  const uncalled = uncalledSlots(slots, logs.map((log) => readFileSync(log, "utf8")).join("\n"));
  for (const { description } of uncalled) console.error(`compiler/${description} is called by no scenario`);
  console.log(`Scenarios call ${slots.length - uncalled.length} of the library's ${slots.length} public slots.`);
  return uncalled.length > 0 ? 1 : 0;
}

function runAndJudge(): Promise<number> {
  return withFile(async ({ path }) => {
    const run = await execa("cucumber-js", {
      cwd: join(__dirname, ".."),
      env: { LISC_SLOT_LOG: path },
      preferLocal: true,
      stdio: "inherit",
      reject: false,
    });
    // A scenario that failed to build has logged too little, so its gaps would only be noise.
    return run.failed ? 1 : judge([path]);
  });
}

async function main(logs: readonly string[]): Promise<void> {
  process.exitCode = await (logs.length > 0 ? judge(logs) : runAndJudge());
}

void main(process.argv.slice(2));
