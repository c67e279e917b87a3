import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { defectsPage, kernelPage, stepsPage } from "./doc-pages";

for (const generate of [stepsPage, kernelPage, defectsPage]) {
  test(`the page of ${generate.name} is up to date`, async () => {
    const { path, text } = await generate();
    assert.ok(readFileSync(path, "utf8") === text, `${path} is out of date: run \`npm run docs:spec\`.`);
  });
}
