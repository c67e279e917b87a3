// What the generated C looks like, which no program can observe.
import assert from "node:assert/strict";
import { test } from "node:test";
import { compile } from "./compile";
import { decodeSource } from "./diagnostics/source";
import { SearchPath } from "./project/search-path";
import { parseFile } from "./syntax/parse";

const library = new SearchPath([], "/");

function cOf(main: string, slots = "", more = new Map<string, string>()) {
  const prototype = (name: string, parent: string, body: string) =>
    `Section Header + name := ${name}; Section Inherit - parent:${parent} := ${parent}; Section Public ${body}`;
  const texts = new Map([
    ["ANIMAL", prototype("ANIMAL", "OBJECT", "- speak <- deferred;")],
    ["DOG", prototype("DOG", "ANIMAL", '- speak <- "woof".print;')],
    ["CAT", prototype("CAT", "ANIMAL", '- speak <- "meow".print;')],
    ["SHAPE", prototype("SHAPE", "OBJECT", "+ size:INTEGER; - grow <- size := size + 1;")],
    ["SQUARE", "Section Header + name := SQUARE; Section Inherit + parent:Expanded SHAPE;"],
    [
      "CIRCLE",
      "Section Header + name := CIRCLE; Section Inherit + parent:Expanded SHAPE; Section Public + id:CHARACTER;",
    ],
    ["COUNTER", "Section Header + name := COUNTER; Section Inherit - parent:INTEGER <- 42;"],
    ["MAIN", prototype("MAIN", "OBJECT", `${slots} - main <- (${main});`)],
  ]);
  const find = (name: string) => {
    const text = texts.get(name) ?? more.get(name);
    return text ? parseFile(decodeSource(`${name.toLowerCase()}.li`, Buffer.from(text))) : library.find(name);
  };
  const options = { debugLevel: 0, isOptimized: true, isStrict: true, hasLines: false };
  const { program, diagnostics } = compile({ find, names: () => [] }, "MAIN", options);
  assert.deepEqual(
    diagnostics.map(({ message }) => message),
    [],
  );
  return program?.text ?? "";
}

const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

test("a receiver with two live types gets a switch with a case for each", () => {
  const c = cOf("+ pet:ANIMAL; pet := DOG; (COMMAND_LINE.upper > 0).if { pet := CAT; }; pet.speak;");
  assert.deepEqual([count(c, /switch/g), count(c, /case /g)], [1, 2]);
});

test("a receiver with one live type gets no switch, whatever else is alive", () => {
  const c = cOf("+ pet:ANIMAL; pet := DOG; pet.speak; CAT.speak;");
  assert.doesNotMatch(c, /switch|tag/);
  assert.match(c, /woof/);
});

test("a slot that every live type embeds in the same place is reached with no switch", () => {
  const c = cOf(
    "+ shape:SHAPE; shape := SQUARE; (COMMAND_LINE.upper > 0).if { shape := CIRCLE; }; CIRCLE.id.print; shape.grow; shape.size.print;",
  );
  assert.doesNotMatch(c, /switch/);
});

test("a computed parent that is a number is not taken for a pointer", () => {
  const c = cOf('COUNTER.is_expanded_type.if_false { "looked up".print; };');
  assert.match(c, /looked up/);
  assert.doesNotMatch(c, /NULL/);
});

test("a receiver with no live type gets no code", () => {
  assert.doesNotMatch(cOf("+ pet:DOG; pet.speak;"), /woof/);
});

test("a user's own recursive control structure is a loop that allocates nothing", () => {
  const slots =
    "- count n:INTEGER down b:{INTEGER;} <- ((n = 0).if {}.elseif {n > 0} then { b.value n; count (n - 1) down b; };);";
  const c = cOf("+ sum:INTEGER; count 9 down { i:INTEGER; sum := sum + i; }; sum.print;", slots);
  assert.match(c, /for \(;;\)/);
  assert.doesNotMatch(c, /li_new|closure/);
});

test("only a block that escapes is a closure", () => {
  assert.match(
    cOf("+ n:INTEGER; kept := { n := n + 1; }; kept.value; n.print;", "- kept:{};"),
    /li_new\(sizeof\(struct \w+_closure/,
  );
});

test("blocks that are each evaluated twice do not double the code at every level", () => {
  const nested = (depth: number) =>
    cOf(`${"twice {".repeat(depth)} "x".print; ${"};".repeat(depth)}`, "- twice b:{} <- (b.value; b.value;);").length;
  assert.ok(nested(40) < 8 * nested(20));
});

test("a method that forwards to its own kind of object is not copied into each case of its own send", () => {
  const sizeFor = (count: number) => {
    const kinds = Array.from({ length: count }, (_, n) => `LAYER${n}`);
    const more = new Map(
      kinds.map((kind, n) => [
        kind,
        `Section Header + name := ${kind}; Section Inherit + parent:Expanded LAYER; Section Public - depth:INTEGER <- inner.depth + ${n};`,
      ]),
    );
    more.set(
      "LAYER",
      "Section Header + name := LAYER; Section Inherit - parent:OBJECT := OBJECT; Section Public + inner:LAYER; - depth:INTEGER <- 0; - around other:LAYER :SELF <- (inner := other; Self);",
    );
    return cOf(
      `+ top:LAYER; top := LAYER; ${kinds.map((kind) => `top := ${kind}.around top;`).join("")} top.depth.print;`,
      "",
      more,
    ).length;
  };
  assert.ok(sizeFor(32) < 2.2 * sizeFor(16));
});

test("long flat code needs no deep recursion", () => {
  const branches = Array.from({ length: 500 }, (_, n) => `.elseif {a = ${n}} then { "${n}".print; }`).join("");
  const sum = Array(5000).fill("a").join(" + ");
  const c = cOf(`+ a:INTEGER; ${"a := a + 1;".repeat(10_000)} a := ${sum}; (a < 0).if {}${branches};`);
  assert.match(c, /"499"/);
});

test("the same sources give the same C", () => {
  const main = "+ s:HASHED_SET(INTEGER); s := HASHED_SET(INTEGER).create; s.add 1; s.count.println;";
  assert.equal(cOf(main), cOf(main));
});
