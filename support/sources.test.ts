import assert from "node:assert/strict";
import { test } from "node:test";
import { mainPrototype, rowOutput, shortPrototype, wholePrototype } from "./sources";

test("a whole prototype is saved under its header's name, whatever its comments say", () => {
  assert.equal(wholePrototype("// name := WRONG\nSection Header\n + name := Expanded BOX_2(E);").path, "box_2.li");
  assert.throws(() => wholePrototype("Section Public"), /no `name :=`/);
});

test("the short form supplies OBJECT only to a prototype with no parents of its own", () => {
  assert.match(shortPrototype("DOG", "- bark;").text, /Section Inherit\n.*OBJECT;\nSection Public\n- bark;/);
  assert.match(shortPrototype("Expanded POINT", "").text, /Section Insert\n.*OBJECT;/);
  assert.doesNotMatch(shortPrototype("DOG", "Section Insert - pet:PET := PET;").text, /OBJECT|Public/);
});

test("evaluated text ends with exactly one semicolon, outside any comment", () => {
  const body = (text: string): string | undefined => /\(\n([^]*)\n\);/.exec(mainPrototype([], "", text).text)?.[1];
  assert.equal(body("a"), "a;");
  assert.equal(body("a;"), "a;");
  assert.equal(body("a; // done"), "a; // done");
  assert.equal(body("a // done"), "a // done\n;");
  assert.equal(body('"a; //".print'), '"a; //".print;');
});

test("only a value's outer quotes are dropped", () => {
  assert.equal(rowOutput({ expression: "", value: '" a "' }), " a ");
  assert.equal(rowOutput({ expression: "", value: '""a""' }), '"a"');
  assert.equal(rowOutput({ expression: "", value: '"' }), '"');
});
