import assert from "node:assert/strict";
import { test } from "node:test";
import { tryProgram } from "./differences";
import { tryMutant } from "./mutants";

test("a damaged input gives a build or a diagnostic", async () => {
  for (let seed = 0; seed < 300; seed++) assert.equal(await tryMutant(seed), undefined, `seed ${seed}`);
});

test("a random program prints the same by default, with -boost and under the collector's stress mode", async () => {
  for (let seed = 0; seed < 12; seed++) assert.equal(await tryProgram(seed, false), undefined, `seed ${seed}`);
});
