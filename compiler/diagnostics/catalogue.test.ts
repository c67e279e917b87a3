import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { CATALOGUE } from "./catalogue";
import { cataloguePage } from "./catalogue-page";

const root = join(__dirname, "..", "..");

test("the page of diagnostics is the catalogue's", () => {
  assert.equal(
    readFileSync(join(root, "docs", "diagnostics.md"), "utf8"),
    cataloguePage(),
    "run `npm run docs:diagnostics`",
  );
});

test("a scenario expects each code", () => {
  const paths = readdirSync(join(root, "features"), { recursive: true, encoding: "utf8" });
  const texts = paths
    .filter((path) => path.endsWith(".feature"))
    .map((path) => readFileSync(join(root, "features", path), "utf8"));
  const steps = texts.flatMap((text) => text.match(/^ *(Then|And) .*|^.*(error|warning)\[.*/gm) ?? []).join("\n");
  assert.deepEqual(
    Object.keys(CATALOGUE).filter((code) => !new RegExp(`\\b${code}\\b`).test(steps)),
    [],
  );
});
