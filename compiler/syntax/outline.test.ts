import assert from "node:assert/strict";
import { test } from "node:test";
import { libraryFiles, readSource } from "../project/search-path";
import { outlineOf, parseOutlined } from "./outline";
import { parseFile } from "./parse";

const spelt = (tree: unknown) =>
  JSON.stringify(tree, (key, value) =>
    key === "source" ? undefined : typeof value === "bigint" ? String(value) : value,
  );

test("each library file reads the same through its outline", () => {
  const files = libraryFiles().map((path) => parseFile(readSource(path, "/")));
  assert.ok(files.filter(outlineOf).length > 100);
  for (const whole of files) {
    const outline = outlineOf(whole);
    if (!outline) continue;
    const lazy = parseOutlined(whole.source, JSON.parse(JSON.stringify(outline)));
    const slots = whole.slots.map((slot, index) =>
      Object.keys(slot).map((key) => lazy.slots[index][key as keyof typeof slot]),
    );
    const expected = [
      whole.header,
      whole.slots.map((slot) => Object.values(slot)),
      whole.groups.length,
      whole.comments,
    ];
    assert.equal(spelt([lazy.header, slots, lazy.groups.length, lazy.comments]), spelt(expected), whole.source.path);
  }
});
