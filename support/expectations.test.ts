import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { test } from "node:test";
import { fileSync } from "tmp-promise";
import { findExpectation, loadExpectations, parseExpectations } from "./expectations";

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

test("version 2 has a kind before the reason, also after a title that holds the separator", () => {
  const [entry] = parseExpectations("expectations 2\nor-1 | TRUE | defect | dialect | It has no such slot.", "x.txt");
  assert.deepEqual([entry.scenario, entry.kind, entry.reason], ["TRUE | defect", "dialect", "It has no such slot."]);
  assert.throws(
    () => parseExpectations("expectations 2\nor-1 | T | bug | R", "x.txt"),
    /x\.txt:2: .*defect, dialect or/,
  );
});

test("version 1 has no kind, even where a title ends like one", () => {
  const [entry] = parseExpectations("expectations 1\nor-1 | A | defect | Why.", "x.txt");
  assert.deepEqual([entry.scenario, entry.kind], ["A | defect", undefined]);
});

const LINES = ["expectations 1", "# Café", "loop-1 | Déjà vu | Why."];
const SAVED: [string, Buffer][] = [
  ["a byte-order mark and CRLF", Buffer.from(`\ufeff${LINES.join("\r\n")}\r\n`)],
  ["CR and no last line end", Buffer.from(LINES.join("\r"))],
  ["UTF-16", Buffer.from(`\ufeff${LINES.join("\n")}`, "utf16le")],
  ["Latin-1", Buffer.from(LINES.join("\n"), "latin1")],
  [
    "Latin-1 in a comment only",
    Buffer.concat([Buffer.from(`${LINES[0]}\n${LINES[1]}\n`, "latin1"), Buffer.from(LINES[2])]),
  ],
  ["tabs around the separators", Buffer.from(LINES.join("\n").replaceAll(" | ", "\t\t|\t"))],
];

for (const [how, bytes] of SAVED) {
  test(`a file saved with ${how} has the same entries`, (context) => {
    const file = fileSync();
    context.after(() => file.removeCallback());
    writeFileSync(file.name, bytes);
    const entry = { rule: "loop-1", scenario: "Déjà vu", reason: "Why.", place: `${file.name}:3` };
    assert.deepEqual(loadExpectations("any", file.name), [entry]);
  });
}

test("a faulty file is refused with the place of the fault", () => {
  assert.throws(() => parseExpectations("expectations 3\n", "x.txt"), /x\.txt:1: the first line/);
  assert.throws(() => parseExpectations("expectations 1\nloop-1 | No reason", "x.txt"), /x\.txt:2: expected/);
  assert.throws(() => parseExpectations("expectations 1\na-1 | T | R\na-1 | T | S", "x.txt"), /:3: .* at x\.txt:2/);
});
