import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { PACKAGE_ROOT } from "../../../compiler/project/installation";
import { Scratch } from "../../scratch";
import { mainPrototype } from "../../sources";
import { readSpecification } from "../features";
import { fragmentOf, trialIn } from "./engine/address";
import { asScenario } from "./engine/as-scenario";
import type { Trial } from "./engine/trial";
import { runAsInPage } from "./page-engine";
import { disagreement } from "./trial-check";
import { trialOf } from "./trials";

function evaluating(statements: string, more: Partial<Trial> = {}): Trial {
  return { files: [mainPrototype([], "", statements)], main: "main.li", flags: [], ...more };
}

function inProject(frontEnd: string): Trial {
  const project = { path: "make.lip", text: `Section Private\n- front_end <- ( ${frontEnd} );\n` };
  const trial = evaluating("1.print");
  return { ...trial, files: [...trial.files, project] };
}

test("nearly every scenario has a button, and its program does there what the scenario says", () => {
  const cases = readSpecification()
    .flatMap((feature) => feature.cases)
    .filter(({ path }) => !path.startsWith("tools/"));
  const runnable = cases.flatMap((one) => {
    const trial = trialOf(one);
    return trial ? { one, trial } : [];
  });
  assert.ok(runnable.length > 0.85 * cases.length, `${runnable.length} of ${cases.length}`);
  const stride = process.env.BOOK_TEST === "all" ? 1 : 40;
  const wrong = runnable
    .filter(({ one }, index) => index % stride === 0 || one.path.includes("-projects/"))
    .flatMap(({ one, trial }) => {
      const problem = disagreement(one, trial, runAsInPage(trial));
      return problem ? `${one.path}:${one.line}: ${problem}` : [];
    });
  assert.deepEqual(wrong, []);
});

test("what cannot run to its end is stopped, with the reason", () => {
  const reasons: [Trial, RegExp][] = [
    [evaluating("{}.endless_loop"), /endless loop/],
    [evaluating(`{ "${"x".repeat(200)}".print; }.endless_loop`), /bytes of output/],
    [evaluating("`puts(0)`"), /needs a C compiler/],
    [evaluating("1.print", { flags: ["-sedb"] }), /options need a C compiler/],
    [inProject('run "true";'), /has no shell/],
  ];
  for (const [trial, reason] of reasons) {
    const { verdict } = runAsInPage(trial);
    assert.match(verdict.kind === "stopped" ? verdict.reason : verdict.kind, reason);
  }
});

test("a wrong option is refused in the words of the command", () => {
  const { verdict, messages } = runAsInPage(evaluating("1.print", { flags: ["-debug", "99"] }));
  assert.deepEqual(verdict, { kind: "not built", code: 2 });
  assert.equal(messages, "lisc: the level of -debug is from 1 to 20\n");
});

test("an address gives its program back, and nothing else is taken for one", () => {
  const trial = evaluating('"é ✓ #?%".print', { input: "a\n" });
  assert.deepEqual(trialIn(fragmentOf(trial)), trial);
  const stored = "#1.eyJmaWxlcyI6W3sicGF0aCI6ImEubGkiLCJ0ZXh0IjoieCJ9XSwibWFpbiI6ImEubGkiLCJmbGFncyI6W119";
  assert.deepEqual(trialIn(stored), { files: [{ path: "a.li", text: "x" }], main: "a.li", flags: [] });
  const wrong = [null, 5, { ...trial, main: "other.li" }, { ...trial, files: [null] }, { ...trial, flags: "-boost" }];
  for (const each of wrong) assert.equal(trialIn(fragmentOf(each as unknown as Trial)), undefined);
  for (const fragment of ["", "#2.e30", "#1.%%%"]) assert.equal(trialIn(fragment), undefined);
});

test("a program that is copied out as a scenario passes on lisc", (context) => {
  const trials = [
    evaluating('"say \\"a\\"".print; // """'),
    evaluating('"one\\n  two\\\\".println'),
    evaluating("1.fly"),
    evaluating('"before".print; ? { FALSE }'),
    evaluating("? { FALSE }; IO.read_character.print; die_with_code 3", { flags: ["-boost"], input: "z" }),
    evaluating("COMMAND_LINE.item 1.print", { arguments: ["it's two"] }),
    inProject('output_file := "app";'),
    inProject("exit;"),
  ];
  const scenarios = trials.map((trial) => asScenario(trial, runAsInPage(trial)));
  const scratch = new Scratch();
  context.after(() => scratch.remove());
  mkdirSync(join(scratch.path, "own"), { recursive: true });
  writeFileSync(
    join(scratch.path, "own", "copied.feature"),
    `Feature: Copied\n  Rule: Copied\n${scenarios.join("\n")}`,
  );
  const command = [join(PACKAGE_ROOT, "bin", "lisc.js"), "spec", "own"];
  const { stdout } = spawnSync(process.execPath, command, { cwd: scratch.path, encoding: "utf8" });
  assert.match(stdout, /8 scenarios \(8 passed\)/);
});
