import assert from "node:assert/strict";
import { type TestContext, test } from "node:test";
import { Scratch } from "../scratch";
import { vocabulary } from "../vocabulary";
import { select } from "./selection";
import { stepFaults } from "./step-usage";

const EXAMPLES = vocabulary().flatMap(({ phrases }) => phrases.flatMap(({ examples }) => examples));

function faultsOf(context: TestContext, steps: readonly string[]): Promise<string[]> {
  const scratch = new Scratch();
  context.after(() => scratch.remove());
  scratch.write("a.feature", ["Feature: Steps", "Scenario: All", ...steps].join("\n"));
  const host = { cwd: scratch.path, env: process.env, stdout: assert.fail, stderr: assert.fail };
  return stepFaults(select(["a.feature"], scratch.path), host);
}

test("every documented example is a step, and every step has one", async (context) => {
  assert.deepEqual(await faultsOf(context, EXAMPLES), []);
});

test("a misspelt step is undefined, and leaves its definition unused", async (context) => {
  const steps = EXAMPLES.map((step) => step.replace("exits with", "exit with"));
  const [undefinedStep, unused, ...others] = await faultsOf(context, steps);
  assert.match(
    undefinedStep,
    /a.feature:2: the step `it exit with code 3` .* did you mean `Then it exits with code 3`/,
  );
  assert.match(unused, /step_definitions\/behaviour.ts:\d+: no scenario uses `it exits with code \{int\}`/);
  assert.deepEqual(others, []);
});
