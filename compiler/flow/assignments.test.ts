// `Assignments` does not read the library's files that only the library names. This is why it need not.
import assert from "node:assert/strict";
import { test } from "node:test";
import { libraryFiles, parsePrototypeFile } from "../project/search-path";
import { isParentSlot } from "../semantics/prototype";

test("a file of the library changes no method or parent that only another file declares", () => {
  const files = libraryFiles().map((path) => parsePrototypeFile(path, "/"));
  const byName = new Map(files.map((file) => [file.header?.name.text, file]));
  const ancestry = (file: (typeof files)[number]): typeof files => [
    file,
    ...file.slots.filter(isParentSlot).flatMap(({ results: [type] }) => {
      const parent = type?.kind === "named" && byName.get(type.name);
      return parent ? ancestry(parent) : [];
    }),
  ];
  const faults = files.flatMap((file) => {
    const declares = (name: string) => file.slots.some(({ selector }) => selector === name);
    const isPlainData = (name: string) => {
      const slot = ancestry(file)
        .flatMap(({ slots }) => slots)
        .find(({ selector }) => selector === name);
      return !slot || (!isParentSlot(slot) && slot.definition !== "<-");
    };
    const changed = [...file.recodedNames, ...[...file.assignedNames].filter((name) => !isPlainData(name))];
    return changed.filter((name) => !declares(name)).map((name) => `${file.source.path}: ${name}`);
  });
  assert.deepEqual(faults, []);
});
