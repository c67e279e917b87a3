import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { renderDiagnostics } from "../../diagnostics/render";
import { PACKAGE_ROOT } from "../../project/installation";
import { libraryFiles } from "../../project/search-path";
import { HOOKS } from "./hooks";
import { printInterface } from "./print";
import { faultsOf, locate, prototypeNamed, select } from "./short";

test("each prototype of the library has an interface with a comment, and no warning", () => {
  assert.ok(libraryFiles().length > 100);
  for (const path of libraryFiles()) {
    const { workspace, name } = locate(path, PACKAGE_ROOT, []);
    const prototype = prototypeNamed(workspace, name);
    assert.ok(prototype, name);
    const shown = select(prototype, { client: undefined, hasAllClients: true, isOwnOnly: true, isSorted: false });
    assert.match(printInterface(shown, { escape: String, hooks: {} }, false), new RegExp(`interface ${name}.*\n  // `));
    assert.equal(renderDiagnostics(faultsOf(workspace, prototype)), "");
  }
});

test("the manual lists each hook with its default", () => {
  const rows = readFileSync(join(PACKAGE_ROOT, "docs", "short.md"), "utf8").split("\n");
  for (const { file, text } of Object.values(HOOKS)) {
    const row = rows.find((each) => each.includes(`\`${file}\``));
    assert.ok(row?.includes(text && JSON.stringify(text)), file);
  }
});
