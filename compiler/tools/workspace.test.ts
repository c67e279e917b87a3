import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { PACKAGE_ROOT } from "../project/installation";
import { Reading, Workspace } from "./workspace";

test("a file that the workspaces of two folders both see is parsed once", () => {
  const reading = new Reading(PACKAGE_ROOT);
  const examples = { path: join(PACKAGE_ROOT, "examples"), isDeep: false };
  const [first, second] = ["examples", "docs"].map((folder) =>
    new Workspace(join(PACKAGE_ROOT, folder), [examples], reading).universe.load("WORD_COUNT"),
  );
  assert.ok(first);
  assert.equal(first, second);
});
