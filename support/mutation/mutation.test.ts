import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { withFile } from "tmp-promise";
import { decodeSource, lineText, positionAt } from "../../compiler/diagnostics/source";
import { COMPILER_FOLDER, LIBRARY_FOLDER } from "../../compiler/project/installation";
import { libraryFiles, parsePrototypeFile } from "../../compiler/project/search-path";
import { parseFile } from "../../compiler/syntax/parse";
import { parseHarmless } from "./implementation/harmless";
import { showMutant } from "./implementation/mutant";
import { mutantsOf } from "./mutants";
import { Trials } from "./trial";

test("comparisons, bounds and statements are changed, and contracts are not", () => {
  const text = `Section Header + name := STACK; Section Public
- pop <- [ -? {size > 0}; ] (
size := size - 1; ? {size >= 0};
(size <= 9).if { shrink; };
);`;
  assert.deepEqual(mutantsOf(parseFile(decodeSource("stack.li", Buffer.from(text)))).map(showMutant), [
    "compiler/stack.li:3: pop: `size := size - 1` is dropped",
    "compiler/stack.li:3: pop: `1` becomes `0` in `size - 1`",
    "compiler/stack.li:4: pop: `(size <= 9).if { shrink; }` is dropped",
    "compiler/stack.li:4: pop: `<=` becomes `<` in `size <= 9`",
    "compiler/stack.li:4: pop: `shrink` is dropped",
  ]);
});

test("each mutant of the library that is listed as harmless still exists", () => {
  const listed = parseHarmless(readFileSync(join(__dirname, "harmless.txt"), "utf8"), "harmless.txt");
  const names = new Set(
    libraryFiles().flatMap((path) => mutantsOf(parsePrototypeFile(path, COMPILER_FOLDER)).map(({ name }) => name)),
  );
  const stale = [...listed.keys()].filter((name) => name.startsWith("library/") && !names.has(name));
  assert.deepEqual(stale, []);
});

test("a fault is caught only by a scenario that passes without it", async () => {
  const file = parsePrototypeFile(join(LIBRARY_FOLDER, "kernel", "boolean.li"), ".");
  const mutant = mutantsOf(file).find(({ span }) =>
    lineText(span.source, positionAt(span.source, span.start).line).includes("'^'"),
  );
  assert.ok(mutant);
  const scenario = (code: string, output: string) =>
    `Scenario:\nWhen I evaluate "${code}"\nThen it prints "${output}"\n`;
  await withFile(
    async ({ path }) => {
      const scenarios = [scenario("1.print", "1"), scenario("1.print", "2"), scenario("(TRUE ^ FALSE).print", "TRUE")];
      writeFileSync(path, `Feature:\n${scenarios.join("")}`);
      const [unrelated, broken, telling] = [2, 5, 8].map((line) => `${path}:${line}`);
      const trials = await Trials.start();
      assert.deepEqual(await trials.judge(mutant, [unrelated, broken]), { kind: "survived" });
      assert.deepEqual(await trials.judge(mutant, [unrelated, telling]), { kind: "caught", by: telling });
      assert.deepEqual(await trials.judge({ ...mutant, replacement: "<=>" }, [telling]), { kind: "invalid" });
    },
    { postfix: ".feature" },
  );
});
