import assert from "node:assert/strict";
import { test } from "node:test";
import { formatRun, mergeRuns, parseRun, type Result, type Status } from "./results";
import { matrixTable } from "./tables";

const result = (path: string, title: string, status: Status): Result => ({ path, rule: "a-1", title, status });
const LISTS = "language/05-lists/a.feature";
const NUMBERS = "library/numbers/a.feature";
const RUN = { compiler: 'my "cc"', results: [{ ...result(LISTS, "a | b\n", "failed"), reason: "Why." }] };

test("a result file reads back as it was written", () => {
  assert.deepEqual(parseRun(formatRun(RUN)), RUN);
});

const REFUSED: [text: string, cause: RegExp][] = [
  ["", /neither a result file nor/],
  [formatRun(RUN).replace('"version":1', '"version":2'), /of version 2/],
  [formatRun(RUN).replace('"failed"', '"green"'), /result number 1 is malformed/],
  [formatRun(RUN).replace('"results":', '"other":'), /lacks its compiler or its results/],
  [formatRun(RUN).slice(0, -5), /JSON/],
  ['{"meta":{}}\n', /did not finish/],
  ['{"meta":{}}\n{"testRunFinished":{}}', /no scenario of this specification/],
];

for (const [text, cause] of REFUSED) {
  test(`a file is refused: ${cause.source}`, () => assert.throws(() => parseRun(text), cause));
}

test("expected failures are counted by their kind, which a result file keeps", () => {
  const kinds = ["defect", "decision", "dialect", "defect", undefined] as const;
  const results = kinds.map((kind, index) => ({ ...result(LISTS, `${index}`, "expected failure"), kind }));
  const [, row] = matrixTable([parseRun(formatRun({ compiler: "cc", results }))]);
  assert.equal(row[1], "0 of 5 (2 defects, 1 of dialect, 1 decision, 1 expected failure)");
});

test("shards merge into one column, and a later verdict replaces an earlier one", () => {
  const runs = mergeRuns([
    { compiler: "one", results: [result(NUMBERS, "x", "failed"), result(NUMBERS, "y", "skipped")] },
    { compiler: "two", results: [result(NUMBERS, "x", "failed"), result(NUMBERS, "y", "expected failure")] },
    { compiler: "one", results: [result(NUMBERS, "x", "passed"), result(LISTS, "z", "passed")] },
  ]);
  assert.deepEqual(matrixTable(runs), [
    ["chapter", "one", "two"],
    ["language/05-lists", "1 of 1", "not run"],
    ["library/numbers", "1 of 2 (1 skipped)", "0 of 2 (1 failed, 1 expected failure)"],
    ["total", "2 of 3 (1 skipped)", "0 of 2 (1 failed, 1 expected failure)"],
  ]);
});
