import assert from "node:assert/strict";
import { test } from "node:test";
import { compileToC } from "./index";

const request = (body: string) => ({
  sources: { "src/hello.li": `Section Header\n+ name := HELLO;\nSection Public\n- main <- ${body};` },
  main: "src/hello.li",
});

test("a valid program gives C with its runtime", () => {
  const { c, diagnostics } = compileToC(request('"hi".print'));
  assert.deepEqual(diagnostics, []);
  assert.match(c ?? "", /int main\([^]*void li_start\([^;]*\{/);
});

test("a faulty program gives its diagnostics as data, and no C", () => {
  const { c, diagnostics } = compileToC(request("1.prnt"));
  assert.equal(c, undefined);
  const [{ code, severity, file, line, column }] = diagnostics;
  assert.deepEqual([code, severity, file, line, column], ["UNKNOWN_SLOT", "error", "src/hello.li", 4, 13]);
});

test("a request that makes no sense is refused", () => {
  assert.throws(() => compileToC({ ...request("()"), main: "other.li" }), TypeError);
  assert.throws(() => compileToC({ ...request("()"), debugLevel: 21 }), RangeError);
});
