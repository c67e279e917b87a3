import assert from "node:assert/strict";
import { test } from "node:test";
import { isInCore, kernelNeeds } from "../programs/kernel";
import { parseFeature, readSpecification } from "./features";
import { needsOf } from "./scenario-needs";

const needs = (steps: string) => [...needsOf(parseFeature(`Feature: F\nScenario: S\n${steps}`, "a").cases[0].pickle)];
const slots = (text: string) => `Given the slots:\n"""\n${text}\n"""\n`;
const features = (steps: string) => needs(steps).filter((need) => /^[a-z]/.test(need));

test("a slot is needed of the receiver's prototype, and only if the program can reach it", () => {
  const found = needs(`${slots('- unused <- "a".count.print;')}When I evaluate "(1 + 2).max 3.println"`);
  assert.deepEqual(found.sort(), ["INTEGER", "INTEGER.+", "INTEGER.max", "INTEGER.println", "OBJECT"]);
});

test("a send needs what the redefinitions of its slot need", () => {
  const steps = `Given the prototype PET:\n"""\n- speak <- ( );\n"""
    And the prototype DOG, a child of PET:\n"""\n- speak <- 'w'.print;\n"""
    When I evaluate "+ pet:PET; pet := DOG; pet.speak"`;
  assert.ok(needs(steps).includes("CHARACTER.print"));
});

test("a rejected program needs what its control does", () => {
  const steps = 'When I evaluate "1.print;; 2.abs"\nThen it is rejected with the syntax error UNEXPECTED_TOKEN';
  assert.ok(needs(steps).includes("INTEGER.abs"));
});

const FEATURES: [slots: string, needs: string[]][] = [
  ['- text:STRING_CONSTANT <- "Expanded BLOCK A[B] `c`";', []],
  ["- f <- [ ] ( );", ["contracts"]],
  ["- f:FAST_ARRAY(INTEGER);", ["generics"]],
  ["- f:FAST_ARRAY[INTEGER];", ["generics", "classic"]],
  ["- f:Expanded OBJECT;", ["expanded"]],
  ["- f <- `puts(0)`;", ["externals"]],
  ["- f b:BLOCK <- b.value;", ["classic"]],
  ["- '+' other:INTEGER :INTEGER <- other;", ["classic"]],
];

for (const [text, expected] of FEATURES) {
  test(`${text} needs ${expected.join(" and ") || "no feature"}`, () => {
    assert.deepEqual(features(`${slots(text)}When I evaluate "1.print"`), expected);
  });
}

test("the level core has at least 550 language scenarios for other compilers, over at most 40 slots", () => {
  const cases = readSpecification()
    .flatMap((feature) => feature.cases)
    .filter(({ path, tags }) => path.startsWith("language/") && !tags.includes("extension"));
  const core = cases.filter(({ pickle }) => [...needsOf(pickle)].every(isInCore));
  assert.ok(core.length >= 550, `${core.length}`);
  assert.ok(kernelNeeds().length <= 40);
  assert.deepEqual(
    core.filter(({ path }) => /contracts|externals|classic/.test(path)).map(({ title }) => title),
    [],
  );
});
