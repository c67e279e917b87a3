import assert from "node:assert/strict";
import { test } from "node:test";
import { findExpectation, parseExpectations } from "./expectations";
import { parseFeature } from "./spec/features";
import { staleMoves } from "./spec/lint";
import { mergeRuns, type Result, resultsByKey } from "./spec/results";

const MOVED = "A FAST_ARRAY2 renumbers its model";
const MERGED = "A string comes after its own ending";
const WHOLE = "Comparing endings";

const result = (rule: string, title: string, status: Result["status"]): Result => ({ path: "", rule, title, status });

test("an expectation follows its scenario to another rule, and into the scenario that it was merged with", () => {
  const lines = [`array-two-9 | ${MOVED} | moved`, `string-read-8 | ${MERGED} | merged`];
  const entries = parseExpectations(["expectations 1", ...lines].join("\n"), "x.txt");
  assert.equal(findExpectation(entries, ["@array-two-12"], MOVED)?.reason, "moved");
  assert.equal(findExpectation(entries, ["@string-read-8"], WHOLE)?.reason, "merged");
  assert.equal(findExpectation(entries, ["@array-two-10"], MOVED), undefined);
});

test("a file that lists both parts of a merged scenario opens whole", () => {
  const text = `expectations 1\nstring-read-8 | ${MERGED} | one\nstring-read-8 | ${WHOLE} | other`;
  assert.equal(parseExpectations(text, "x.txt").length, 2);
});

test("a stored result is found under today's name, and a merged scenario has passed only if all its parts did", () => {
  const results = [
    result("array-two-9", MOVED, "failed"),
    result("string-read-8", MERGED, "failed"),
    result("string-read-8", WHOLE, "passed"),
  ];
  const byKey = resultsByKey({ compiler: "mycc", results });
  assert.deepEqual(
    [...byKey].map(([key, { status }]) => [key, status]),
    [
      [`array-two-12 | ${MOVED}`, "failed"],
      [`string-read-8 | ${WHOLE}`, "failed"],
    ],
  );
  const later = [result("array-two-12", MOVED, "passed")];
  const [merged] = mergeRuns([results, later].map((each) => ({ compiler: "mycc", results: each })));
  assert.deepEqual(merged.results, [...results.slice(1), ...later]);
});

test("a move must leave its old name and lead to a scenario", () => {
  const feature = parseFeature("Feature: F\n@a-1\nRule: R\nScenario: One\nThen it should pass", "a.feature");
  assert.deepEqual(staleMoves([feature], new Map([["a-2 | One", "a-1 | One"]])), []);
  assert.deepEqual(staleMoves([feature], new Map([["a-1 | One", "a-1 | Two"]])), [
    'features/moved.json: "a-1 | One" is still a scenario',
    'features/moved.json: there is no scenario "a-1 | Two"',
  ]);
});
