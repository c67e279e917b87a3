import assert from "node:assert/strict";
import { test } from "node:test";
import { parseFeature } from "../support/spec/features";
import { MODES } from "./agreement";
import { type Campaign, scenarioFor, tryBatch } from "./campaign";
import { tryConcurrent } from "./concurrent/campaign";
import { tryProgram } from "./differences";
import { tryMutant } from "./mutants";

const USUAL_MODES = MODES.filter(({ name }) => ["default", "boost", "stress"].includes(name));
const seedsFrom = (first: number, count: number) => Array.from({ length: count }, (_, index) => first + index);

test("a damaged input gives a build or a diagnostic", async () => {
  for (let seed = 0; seed < 300; seed++) assert.equal(await tryMutant(seed), undefined, `seed ${seed}`);
});

test("a random program prints what its model does, however it is built", async () => {
  for (let seed = 0; seed < 8; seed++) assert.equal(await tryProgram(seed, false), undefined, `seed ${seed}`);
});

test("a generated program prints what the interpreter does, however it is built", async () => {
  const findings = await tryBatch(seedsFrom(0, 24), { modes: USUAL_MODES, env: {} });
  assert.deepEqual(
    findings.map(({ seeds, description }) => `seed ${seeds.join()}: ${description}`),
    [],
  );
});

test("a concurrent program prints the same under every schedule", async () => {
  const findings = await tryConcurrent(seedsFrom(0, 4), USUAL_MODES, { env: {} });
  assert.deepEqual(
    findings.map(({ seeds, description }) => `seed ${seeds.join()}: ${description}`),
    [],
  );
});

test("a wrong build is found, and shrunk to a scenario of a few lines", async () => {
  // It stands for a compiler that loses its contracts: the mode promises them, and the flag drops them.
  const mode = { name: "careless", flags: ["-no_debug"] };
  const campaign: Campaign = { modes: [mode], env: {}, size: 1, without: ["expanded", "nodes", "closures"] };
  const [finding] = await tryBatch(seedsFrom(0, 6), campaign);
  const scenario = await scenarioFor(finding.seeds[0], mode, campaign);
  assert.match(scenario, /"\?"\.println/);
  assert.ok(scenario.split("\n").length < 30, scenario);
  assert.equal(parseFeature(`Feature: Found\n  Rule: Found\n${scenario}`, "found.feature").cases.length, 1);
});
