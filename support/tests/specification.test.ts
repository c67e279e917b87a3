/** The features keep the conventions that readers, reports and expectations files rely on. */
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { generateMessages } from "@cucumber/gherkin";
import { IdGenerator, type Pickle, PickleStepType, type Rule, SourceMediaType } from "@cucumber/messages";
import { CATALOGUE } from "../../compiler/diagnostics/catalogue";
import { findExpectation, parseExpectations } from "../expectations";

const ROOT = join(__dirname, "..", "..");
const RULE_ID = /^@(?!manual-)[a-z][a-z0-9_]*(-[a-z0-9_]+)*-\d+$/;
const SOURCE = /^@(manual-\d+(\.\d+)*|library-[A-Z][A-Z0-9_]*|reference|extension)$/;

/** How many subsections each section of the manual's third chapter has. */
const SUBSECTIONS = [4, 2, 7, 4, 2, 4, 4, 0, 5, 3, 3, 3, 5, 4, 4];

const envelopes = readdirSync(join(ROOT, "features"), { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".feature"))
  .flatMap((path) =>
    generateMessages(
      readFileSync(join(ROOT, "features", path), "utf8"),
      path,
      SourceMediaType.TEXT_X_CUCUMBER_GHERKIN_PLAIN,
      { includeGherkinDocument: true, includePickles: true, newId: IdGenerator.uuid() },
    ),
  );
const rules: Rule[] = envelopes
  .flatMap((envelope) => envelope.gherkinDocument?.feature?.children ?? [])
  .flatMap((child) => child.rule ?? []);
const scenarios: Pickle[] = envelopes.flatMap((envelope) => envelope.pickle ?? []);

const tagsOf = ({ tags }: Rule | Pickle): string[] => tags.map((tag) => tag.name);
const idOf = (item: Rule | Pickle): string | undefined => tagsOf(item).find((tag) => RULE_ID.test(tag));
const repeated = <T>(items: T[]): T[] => items.filter((item, index) => items.indexOf(item) !== index);

function assertNoScenario(isFaulty: (scenario: Pickle) => boolean): void {
  assert.deepEqual(
    scenarios.filter(isFaulty).map(({ uri, name }) => `${uri}: ${name}`),
    [],
  );
}

test("every feature parses", () => {
  assert.deepEqual(
    envelopes.flatMap((envelope) => envelope.parseError ?? []),
    [],
  );
  assert.notEqual(scenarios.length, 0);
});

test("every scenario is under a rule with an id and a source", () => {
  assertNoScenario((scenario) => !idOf(scenario) || !tagsOf(scenario).some((tag) => SOURCE.test(tag)));
});

test("every scenario asserts something", () => {
  assertNoScenario(({ steps }) => !steps.some((step) => step.type === PickleStepType.OUTCOME));
});

test("no two rules have one id, and no two scenarios of a rule have one title", () => {
  assert.deepEqual(repeated(rules.map(idOf)), []);
  assert.deepEqual(repeated(scenarios.map((scenario) => `${idOf(scenario)} ${scenario.name}`)), []);
});

test("only the features of the tools call lisc by name", () => {
  assertNoScenario(({ uri, steps }) => !uri.startsWith("tools") && steps.some(({ text }) => /\blisc\b/.test(text)));
});

test("every diagnostic code has a scenario", () => {
  const words = new Set(scenarios.flatMap(({ steps }) => steps.flatMap((step) => step.text.split(" "))));
  assert.deepEqual(
    Object.keys(CATALOGUE).filter((code) => !words.has(code)),
    [],
  );
});

test("every subsection of the manual's third chapter is cited", () => {
  const cited = new Set(rules.flatMap(tagsOf));
  const citations = SUBSECTIONS.flatMap((count, index) => {
    const section = `@manual-3.${index + 1}`;
    return count === 0 ? [section] : Array.from({ length: count }, (_, sub) => `${section}.${sub + 1}`);
  });
  assert.deepEqual(
    citations.filter((tag) => !cited.has(tag)),
    [],
  );
});

test("every expectation names a scenario", () => {
  const entries = readdirSync(join(ROOT, "expectations")).flatMap((name) =>
    parseExpectations(readFileSync(join(ROOT, "expectations", name), "utf8"), name),
  );
  const stale = entries.filter((entry) => !scenarios.some((one) => findExpectation([entry], tagsOf(one), one.name)));
  assert.deepEqual(stale, []);
});
