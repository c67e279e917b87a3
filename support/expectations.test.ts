import assert from "node:assert/strict";
import { test } from "node:test";
import { findExpectation, parseExpectations } from "./expectations";

test("an entry is found by its rule and its title together", () => {
  const entries = parseExpectations("expectations 1\n# A comment\n\nloop-1 | No turn | It turns once.\n", "x.txt");
  assert.equal(findExpectation(entries, ["@loop-1"], "No turn")?.reason, "It turns once.");
  assert.equal(findExpectation(entries, ["@loop-10"], "No turn"), undefined);
  assert.equal(findExpectation(entries, ["@loop-1"], "No"), undefined);
});

test("a title may hold the separator", () => {
  const [entry] = parseExpectations("expectations 1\nor-1 | TRUE | FALSE | It crashes.", "x.txt");
  assert.deepEqual([entry.scenario, entry.reason], ["TRUE | FALSE", "It crashes."]);
});

test("a byte-order mark and CRLF change nothing", () => {
  const text = "expectations 1\nloop-1 | No turn | Why.\n";
  assert.deepEqual(parseExpectations(`\ufeff${text.replaceAll("\n", "\r\n")}`, "x"), parseExpectations(text, "x"));
});

test("a faulty file is refused with the place of the fault", () => {
  assert.throws(() => parseExpectations("expectations 2\n", "x.txt"), /x\.txt:1: the first line/);
  assert.throws(() => parseExpectations("expectations 1\nloop-1 | No reason", "x.txt"), /x\.txt:2: expected/);
  assert.throws(() => parseExpectations("expectations 1\na-1 | T | R\na-1 | T | S", "x.txt"), /:3: .* at x\.txt:2/);
});
