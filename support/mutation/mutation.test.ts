import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { withFile } from "tmp-promise";
import { decodeSource, lineText, positionAt } from "../../compiler/diagnostics/source";
import { LIBRARY_FOLDER } from "../../compiler/project/installation";
import { parsePrototypeFile } from "../../compiler/project/search-path";
import { parseFile } from "../../compiler/syntax/parse";
import { mutantsOf, showMutant } from "./mutants";
import { Trials } from "./trial";

test("comparisons, bounds and statements are changed, and contracts are not", () => {
  const text = `Section Header + name := STACK; Section Public
- pop <- [ -? {size > 0}; ] (
size := size - 1; ? {size >= 0};
(size <= 9).if { shrink; };
);`;
  assert.deepEqual(mutantsOf(parseFile(decodeSource("stack.li", Buffer.from(text)))).map(showMutant), [
    "stack.li:3:1: `size := size - 1` is dropped",
    "stack.li:3:16: `1` becomes `0`",
    "stack.li:4:1: `(size <= 9).if { shrink; }` is dropped",
    "stack.li:4:7: `<=` becomes `<`",
    "stack.li:4:18: `shrink` is dropped",
  ]);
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
