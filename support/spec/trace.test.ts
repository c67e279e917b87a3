import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { COMPILER_FOLDER } from "../../compiler/project/installation";
import { parseFeature } from "./features";
import { productions } from "./grammar";
import { gapsIn, rulesOf, trace } from "./trace";

const traces = trace([
  parseFeature(
    `Feature: Traced
  @plain-1 @manual-3.10.1
  Rule: Plain
    Scenario: No literal but a string
      When I evaluate '"a".print'
      Then the output should not contain "NO_MAIN"
  @rich-1 @reference
  Rule: Rich
    Scenario: A contract, and a block in a table
      Given the slots:
        """
        - one:INTEGER <- [ ] 1;
        """
      Then these expressions have these values:
        | expression    | value |
        | { one }.value | 1     |
  @broken-1 @reference
  Rule: Broken
    Scenario: A block that is never closed
      When I evaluate "{ 1"
      Then it is rejected with the syntax error UNEXPECTED_TOKEN
    Scenario: A table with no heading, which must not stop the trace
      Then these expressions have these values:
        | 1 | 1 |`,
    "language/a.feature",
  ),
]);

const rulesAt = (name: string) =>
  traces.flatMap(({ items }) => items.filter((item) => item.name === name)).map(rulesOf);

test("a citation counts for its section and those above it, and for no other", () => {
  assert.deepEqual(["3.10.1", "3.10", "3.1", "3.10.2"].flatMap(rulesAt), [["plain-1"], ["plain-1"], [], []]);
});

test("a diagnostic counts where it is demanded", () => {
  assert.deepEqual(["UNEXPECTED_TOKEN", "NO_MAIN"].flatMap(rulesAt), [["broken-1"], []]);
});

test("a production counts for the programs that parse and contain it", () => {
  for (const name of ["contract", "block", "integer"]) assert.deepEqual(rulesAt(name), [["rich-1"]], name);
  assert.deepEqual(["message", "locals"].flatMap(rulesAt), [["plain-1", "rich-1"], []]);
});

test("what has no scenario is a gap", () => {
  const gaps = gapsIn(traces).join("\n");
  for (const name of ["3.10.2", "3.14.2", "NO_MAIN", "locals"]) assert.ok(gaps.includes(`: ${name} (`), name);
  for (const name of ["3.10.1", "block"]) assert.ok(!gaps.includes(`: ${name} (`), name);
});

test("every production in the parser's comments is found", () => {
  const folder = join(COMPILER_FOLDER, "syntax");
  const sources = readdirSync(folder).map((file) => readFileSync(join(folder, file), "utf8"));
  assert.equal(productions().length, sources.join("").match(/\* [a-z-]+ → /g)?.length);
});
