import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { BuildCache } from "./cache";
import { splitWords } from "./words";

const folder = mkdtempSync(join(tmpdir(), "lisc-cache-test-"));
const built = join(folder, "built");
const fetched = join(folder, "fetched");
writeFileSync(built, "x".repeat(1500));
after(() => rmSync(folder, { recursive: true }));

test("a full cache evicts what was used longest ago", () => {
  const cache = new BuildCache({ LISC_CACHE_DIR: "small", LISC_CACHE_LIMIT: "1" }, folder);
  for (const [age, name] of ["old", "new"].entries()) {
    cache.keep(`aa${name}`, built);
    utimesSync(join(folder, "small", "v1", "aa", name), age, age);
  }
  assert.ok(cache.fetch("aaold", fetched));
  cache.keep("aathird", built);
  assert.deepEqual(
    ["aaold", "aanew", "aathird"].map((key) => cache.fetch(key, fetched)),
    [true, false, true],
  );
  assert.equal(readFileSync(fetched, "utf8").length, 1500);
});

test("an entry that is lent outlives its eviction", () => {
  const cache = new BuildCache({ LISC_CACHE_DIR: "lending" }, folder);
  const lent = join(folder, "lent");
  assert.equal(cache.lend("aakey", lent), false);
  cache.keep("aakey", built);
  assert.ok(cache.lend("aakey", lent));
  rmSync(join(folder, "lending"), { recursive: true });
  assert.equal(readFileSync(lent, "utf8").length, 1500);
});

test("a cache that cannot be written holds nothing, and stops nothing", () => {
  const cache = new BuildCache({ LISC_CACHE_DIR: join(built, "below-a-file") }, folder);
  cache.keep("aakey", built);
  assert.equal(cache.fetch("aakey", fetched), false);
});

test("options are split at spaces outside quotes, and nothing is expanded", () => {
  assert.deepEqual(splitWords(` -O2 -I"a b" 'c  d' e\\ f $(g) `), ["-O2", "-Ia b", "c  d", "e f", "$(g)"]);
});
