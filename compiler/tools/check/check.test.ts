import assert from "node:assert/strict";
import { test } from "node:test";
import { renderDiagnostics } from "../../diagnostics/render";
import { PACKAGE_ROOT } from "../../project/installation";
import { sourceFilesAt } from "../paths";
import { checkFiles } from "./check";

test("the library, the examples and the benchmarks have no finding", () => {
  const files = sourceFilesAt(["compiler/library", "examples", "bench"], PACKAGE_ROOT);
  assert.ok(files.length > 100);
  assert.equal(renderDiagnostics(checkFiles(files, PACKAGE_ROOT, [], true)), "");
});
