import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { compilerUnderTest } from "./compiler";
import { Scratch } from "./scratch";
import { librarySources, publicSlots, uncalledSlots } from "./slot-coverage";
import { mainPrototype } from "./sources";

test("only the slots that a program itself sends count as called", async (context) => {
  const scratch = new Scratch();
  context.after(() => scratch.remove());
  const log = join(scratch.path, "slots.log");
  // `create` calls `make` inside the library, and the slot that reads `value` is never reached.
  const unreached = "- unused <- REFERENCE(INTEGER).value.print;";
  const { path, text } = mainPrototype([unreached], "", "REFERENCE(INTEGER).create 1");
  scratch.write(path, text);
  const env = { ...process.env, LISC_SLOT_LOG: log };
  const build = await compilerUnderTest(undefined).compile([path, "-q"], { cwd: scratch.path, env, seconds: 60 });
  assert.equal(build.verdict.kind, "built", build.stderr);

  const slots = librarySources()
    .filter((source) => source.path.endsWith("/reference.li"))
    .flatMap(publicSlots);
  const selectors = uncalledSlots(slots, readFileSync(log, "utf8")).map(({ logLine }) => logLine.split(" ")[1]);
  assert.deepEqual(selectors, ["value", "make", "to_e", "from_e"]);
});
