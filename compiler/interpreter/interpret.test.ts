import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { readSpecification } from "../../support/spec/features";
import { decodeSource } from "../diagnostics/source";
import { libraryFiles, SearchPath } from "../project/search-path";
import { isIntrinsicSpelling } from "../semantics/intrinsics";
import { parseFile } from "../syntax/parse";
import { interpret, type InterpretOptions } from "./interpret";
import { isPrimitive } from "./primitives/externals";
import { formatReal } from "./primitives/real-format";
import { ClosedSystem } from "./primitives/system";

/** Runs a main prototype that is on no disk. */
function run(statements: string, slots = "", options: Partial<InterpretOptions> = {}) {
  const text = `Section Header + name := MAIN; Section Inherit - parent:OBJECT := OBJECT;
    Section Public ${slots} - main <- ( ${statements} );`;
  const main = parseFile(decodeSource("main.li", Buffer.from(text)));
  const library = new SearchPath([], __dirname);
  const provider = { find: (name: string) => (name === "MAIN" ? main : library.find(name)), names: () => [] };
  const system = new ClosedSystem();
  const ending = interpret(provider, "MAIN", { debugLevel: 15, isOptimized: false, ...options }, system);
  return { ending, output: system.output, errors: system.errors };
}

/** How many calls are on the stack where the program crashes. */
function depthOfCrash(statements: string, slots: string): number {
  const { errors } = run(statements, slots);
  assert.match(errors, /failure\[crash\]/);
  return errors.split("\n  at ").length - 1 + Number(/and (\d+) more/.exec(errors)?.[1] ?? 0);
}

test("each rule that the interpreter names exists", () => {
  const ids = new Set(readSpecification().flatMap(({ rules }) => rules.map(({ id }) => id)));
  const names = readdirSync(__dirname, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts"));
  const named = names.flatMap((name) =>
    [...readFileSync(join(__dirname, name), "utf8").matchAll(/ \[([a-z-]+-\d+)\]/g)].map(([, id]) => ({ name, id })),
  );
  assert.ok(named.length > 100);
  assert.deepEqual(
    named.filter(({ id }) => !ids.has(id)),
    [],
  );
});

test("each C external of the library has a primitive, except those for URLs", () => {
  const codes = libraryFiles().flatMap((path) => {
    const text = readFileSync(path, "utf8").replace(/\/\/.*|- (type|external|comment) :=.*/g, "");
    return [...text.matchAll(/`([^`\n]*)`/g)].map(([, code]) => code.replace(/@\w+/g, "@"));
  });
  assert.ok(codes.length > 100);
  assert.deepEqual(
    codes.filter((code) => !isIntrinsicSpelling(code) && !code.startsWith("li_url_") && !isPrimitive(code)),
    [],
  );
});

test("a while_do of a million turns runs in constant stack", () => {
  const { ending, output } = run("+ n:INTEGER; { n < 1_000_000 }.while_do { n := n + 1; }; n.print;");
  assert.deepEqual({ ending, output }, { ending: { kind: "exit", code: 0 }, output: "1000000" });
});

test("a method that ends by calling itself keeps the stack shallow, however it ends", () => {
  const loops = [
    "- down n:INTEGER <- ( (n = 0).if { crash; }; (n > 0).if { down (n - 1); }; );",
    "- down n:INTEGER <- (n > 0).if { down (n - 1); }.elseif { n = 0 } then { crash; } else {};",
    "- down n:INTEGER :INTEGER <- ( + r:INTEGER; (n > 0).if { r := down (n - 1); } else { crash; }; r );",
    "- down n:INTEGER <- (n > 0).if { up (n - 1); } else { crash; }; - up n:INTEGER <- down n;",
  ];
  for (const slots of loops) assert.ok(depthOfCrash("down 5000;", slots) < 300, slots);
});

test("work that follows a recursive call is kept, however deep the stack", () => {
  const kept = `- kept:{INTEGER};
    - down n:INTEGER :INTEGER <- ( + r:INTEGER;
      (n = 4000).if { kept := { r }; }; (n > 0).if { r := down (n - 1); } else { r := 7; }; r );`;
  assert.equal(run("down 5000; kept.value.print;", kept).output, "7");
  const swapped = `- down n:INTEGER :(INTEGER, INTEGER) <- ( + a, b:INTEGER;
    (n > 0).if { (b, a) := down (n - 1); } else { a := 1; }; a, b );`;
  assert.equal(run("+ a, b:INTEGER; (a, b) := down 5001; a.print; b.print;", swapped).output, "01");
  const promised = "- count:INTEGER; - down n:INTEGER <- ( (n > 0).if { down (n - 1); }; ) [ count := count + 1; ];";
  assert.equal(run("down 5000; count.print;", promised).output, "5001");
});

test("the limit on steps stops an endless loop, and keeps what it printed", () => {
  const { ending, output } = run('"a".print; {}.endless_loop;', "", { stepLimit: 10_000 });
  assert.deepEqual([ending.kind, output], ["step limit", "a"]);
});

test("a system with no files refuses a program that uses them", () => {
  assert.equal(run('ENVIRONMENT.execute_command "true";').ending.kind, "needs C");
});

test("a REAL_80 has 64 bits of mantissa", () => {
  const excess = (type: string) =>
    run(`+ x:${type}; x := 9007199254740992.0; ((x + 1 - x) * 3 / 4).to_real_64.print;`).output;
  assert.deepEqual([excess("REAL_80"), excess("REAL_64")], ["0.7500", "0"]);
});

test("reals are formatted as C's printf does", () => {
  const cases = [
    ["%.0f", 2.5, "2"],
    ["%.2f", 1e21, "1000000000000000000000.00"],
    ["%+08.2f", -3.14159, "-0003.14"],
    ["%-6.1f|", 0.25, "0.2   |"],
    ["%.2E", 9.999, "1.00E+01"],
    ["%g", 100000, "100000"],
    ["%g", 1e6, "1e+06"],
    ["%g", 0.0001, "0.0001"],
    ["%g", 0, "0"],
    ["%a", 0.75, "0x1.8p-1"],
    ["%5f%%", Infinity, "  inf%"],
  ] as const;
  for (const [pattern, value, text] of cases) assert.equal(formatReal(pattern, value), text, pattern);
});
