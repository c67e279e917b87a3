import assert from "node:assert/strict";
import { test } from "node:test";
import { decodeSource, positionAt } from "../diagnostics/source";
import { parseFile } from "./parse";

const parse = (text: string | Buffer) => parseFile(decodeSource("a.li", Buffer.from(text)));

function shape(text: string | Buffer) {
  const { header, slots, invariant, diagnostics } = parse(text);
  assert.deepEqual(diagnostics, []);
  const withoutPlaces = (key: string, value: unknown) =>
    /span$/i.test(key) || key === "selfType" ? undefined : typeof value === "bigint" ? String(value) : value;
  return JSON.stringify({ header, slots, invariant }, withoutPlaces);
}

test("the classic spelling gives the tree of the 0.39 one", () => {
  const classic = `Section Header + name := A[E] -> B, C <- D;
    Section Public
    - '+' Left 80 other:ARRAY[ARRAY[E]] :E <- E;
    - '-' :E <- E;
    [ ? {TRUE}; ];`;
  const modern = `Section Header + name := A(E); - export := B, C; - import := D;
    Section Public
    - Self:SELF '+' Left 80 other:ARRAY(ARRAY(E)) :E <- E;
    - '-' Self:SELF :E <- E;
    [ ? {TRUE}; ]`;
  assert.equal(shape(classic), shape(modern));
});

test("a file gives one tree however it was saved", () => {
  const text = 'Section Header\n+ name := A; // café\nSection Public\n- f <- "a\\\n  \\b".print;\n';
  const utf16 = Buffer.from(`\ufeff${text}`, "utf16le");
  const saved = [
    `\ufeff${text}`,
    text.replaceAll("\n", "\r\n"),
    text.replaceAll("\n", "\r"),
    text.replaceAll(" ", "\t").trimEnd(),
    Buffer.from(text, "latin1"),
    utf16,
    utf16.subarray(2),
    Buffer.from(utf16).swap16(),
  ];
  for (const each of saved) assert.equal(shape(each), shape(text));
});

test("the parser goes on after a faulty statement and after a faulty slot", () => {
  const { diagnostics, slots } = parse(`Section Header + name := A;
Section Public
  - first <- ( 1.; a := ; b := := 2; );
  - 7 <- 1;
  - last <- 3;`);
  assert.deepEqual(
    diagnostics.map(({ span }) => positionAt(span.source, span.start).line),
    [3, 3, 4],
  );
  assert.deepEqual(
    slots.map(({ selector }) => selector),
    ["first", "last"],
  );
});
