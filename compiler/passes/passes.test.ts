// What each pass does to one small function. The IR is checked after every pass, too.
import assert from "node:assert/strict";
import { test } from "node:test";
import { compile } from "../compile";
import { decodeSource } from "../diagnostics/source";
import { functionsOf } from "../ir/call-graph";
import { printFunction } from "../ir/print";
import { SearchPath } from "../project/search-path";
import { parseFile } from "../syntax/parse";
import { PASS_NAMES } from "./passes";

const library = new SearchPath([], "/");

const SHAPES = {
  SHAPE: "Section Public + size:INTEGER; - grow <- size := 1; - draw <- ();",
  DOT: "Section Inherit - parent:OBJECT := OBJECT; Section Public + size:INTEGER; - grow <- size := size + 1;",
  SQUARE: "Section Inherit + parent:Expanded SHAPE; Section Public - draw <- `square()`;",
  CIRCLE: "Section Inherit + parent:Expanded SHAPE; Section Public - draw <- `circle()`;",
};
const TWO_SHAPES = "- any:SHAPE; - choose <- ( any := SQUARE; any := CIRCLE; );";

/** The function as the pass finds it and as the pass leaves it, less its first line. */
function around(pass: string, name: string, slots: string, inlining?: "least" | "most") {
  const texts = new Map(Object.entries({ ...SHAPES, MAIN: `Section Public ${slots}` }));
  const find = (key: string) => {
    const text = texts.has(key) && `Section Header + name := ${key}; ${texts.get(key)}`;
    return text ? parseFile(decodeSource(`${key.toLowerCase()}.li`, Buffer.from(text))) : library.find(key);
  };
  const seen = new Map<string, string | undefined>();
  const { diagnostics } = compile({ find, names: () => [] }, "MAIN", {
    ...{ debugLevel: 0, isOptimized: true, isStrict: true, hasLines: false, verifies: true, inlining },
    afterPass(done, program) {
      const func = functionsOf(program).find((each) => each.name === name);
      seen.set(
        done,
        func &&
          printFunction(func)
            .replace(/^.*\n?/, "")
            .replace(/^ {2}/gm, ""),
      );
    },
  });
  assert.deepEqual(
    diagnostics.map(({ message }) => message),
    [],
  );
  return { before: seen.get(PASS_NAMES[PASS_NAMES.indexOf(pass) - 1]), after: seen.get(pass) };
}

const lines = (...each: string[]) => each.join("\n");

test("initialisation: a value that another needs is computed first", () => {
  const slots = "- a:INTEGER := b; - b:INTEGER := `rand()`:(INTEGER); - main <- (+ x:INTEGER; x := a;);";
  assert.deepEqual(around("initialisation", "MAIN entry", slots), {
    before: "call MAIN.main(&@MAIN master)",
    after: lines("call MAIN.b initialiser()", "call MAIN.a initialiser()", "call MAIN.main(&@MAIN master)"),
  });
});

test("dispatch: a send to two types calls a dispatcher", () => {
  const slots = `${TWO_SHAPES} - f <- any.draw; - main <- (choose; f;);`;
  assert.deepEqual(around("dispatch", "MAIN.f", slots), {
    before: lines("t: reference = @MAIN.any", "send draw(t) to {SQUARE, CIRCLE}"),
    after: lines("t: reference = @MAIN.any", "call Send draw(t)"),
  });
});

test("dispatch: a send that nothing reaches is a failure", () => {
  assert.equal(
    around("dispatch", "MAIN.main", "- any:SHAPE; - main <- any.draw;").after,
    'fail null "A message is sent to NULL."',
  );
});

test("tidy: temporaries, a store that is overwritten and a block that was expanded all go", () => {
  const slots = "- kept:INTEGER; - f n:INTEGER <- (+ x:INTEGER; x := n; (x > 0).if { kept := x; };); - main <- f 1;";
  const { before, after } = around("tidy", "MAIN.f", slots);
  assert.match(before ?? "", /x = 0\n[^]*block never evaluated/);
  assert.equal(after, lines("if greater(n, 0)", "  @MAIN.kept = n"));
});

test("tidy: a read stays before a call that may change what it read", () => {
  const slots = "- a:INTEGER; - b:INTEGER; - g <- a := 2; - f <- (+ x:INTEGER; x := a; g; b := x;); - main <- f;";
  assert.equal(
    around("tidy", "MAIN.f", slots).after,
    lines("declare x: int", "x = @MAIN.a", "call MAIN.g(self)", "@MAIN.b = x"),
  );
});

test("tidy: a line of `elseif`s tests each condition once", () => {
  const slots =
    "- f (a, b:BOOLEAN) <- (a.if {`one()`;}.elseif {b} then {`two()`;} else {`three()`;};); - main <- f (TRUE, TRUE);";
  assert.equal(
    around("tidy", "MAIN.f", slots).after,
    lines("if a", '  external "one()"', "else", "  if b", '    external "two()"', "  else", '    external "three()"'),
  );
});

test("shared-parents: a slot of the first embedded parent is reached from the object itself", () => {
  assert.deepEqual(around("shared-parents", "SQUARE.grow", "- main <- SQUARE.grow;"), {
    before: "self.parent.size = 1",
    after: "self.size = 1",
  });
});

test("merging: copies that came out the same are one function, and need no switch", () => {
  assert.deepEqual(around("merging", "Send grow", `${TWO_SHAPES} - main <- (choose; any.grow;);`), {
    before: lines("switch self", "case SQUARE", "  call SQUARE grow(self)", "case CIRCLE", "  call CIRCLE grow(self)"),
    after: "call SQUARE grow(self)",
  });
});

test("cases: a dispatcher calls the methods themselves", () => {
  assert.equal(
    around("cases", "Send draw", `${TWO_SHAPES} - main <- (choose; any.draw;);`).after,
    lines("switch self", "case SQUARE", "  call SQUARE.draw(self)", "case CIRCLE", "  call CIRCLE.draw(self)"),
  );
});

test("tail-calls: the last call starts the method over, with all its new arguments at once", () => {
  const slots = "- f (a, b:INTEGER) <- (a > 0).if_true { f (b, a); }; - main <- f (1, 0);";
  assert.deepEqual(around("tail-calls", "MAIN.f", slots), {
    before: lines("if greater(a, 0)", "  call MAIN.f(self, b, a)"),
    after: lines(
      "loop again",
      "  if greater(a, 0)",
      "    b'2: int = a",
      "    a = b",
      "    b = b'2",
      "    repeat again",
    ),
  });
});

test("tail-calls: two methods that end by calling each other make one loop", () => {
  const slots = "- f <- (`one()`; g;); - g <- (`two()`; f;); - main <- f;";
  assert.deepEqual(around("tail-calls", "MAIN.f", slots), {
    before: lines('external "one()"', "call MAIN.g(self)"),
    after: lines("loop again", '  external "one()"', '  external "two()"', "  repeat again"),
  });
});

test("tail-calls: a call that a store follows stays a call", () => {
  const slots = "- done:INTEGER; - f a:INTEGER <- ((a > 0).if_true { f 0; }; done := a;); - main <- f 1;";
  const { before, after } = around("tail-calls", "MAIN.f", slots);
  assert.match(after ?? "", /call MAIN.f/);
  assert.equal(after, before);
});

test("blocks: a loop of the library becomes a loop of its caller, even with the least inlining", () => {
  assert.deepEqual(around("blocks", "MAIN.main", "- main <- { `turn()`; }.endless_loop;", "least"), {
    before: lines("block: reference = block()", '  external "turn()"', "call BLOCK.endless_loop(block)"),
    after: lines("loop again", '  external "turn()"', "  repeat again"),
  });
});

test("slots: a store that nothing reads goes", () => {
  assert.deepEqual(around("slots", "MAIN.main", "- unread:INTEGER; - main <- unread := 1;"), {
    before: "@MAIN.unread = 1",
    after: "",
  });
});

test("inlining: a small method takes the place of its call, unless the least is asked for", () => {
  const slots = "- f <- `work()`; - main <- (f; f;);";
  assert.equal(around("inlining", "MAIN.main", slots).after, lines('external "work()"', 'external "work()"'));
  assert.equal(around("inlining", "MAIN.main", slots, "least").after, lines("call MAIN.f(self)", "call MAIN.f(self)"));
});

test("stack-objects: a clone that ends with its function is a variable of it", () => {
  const slots = "- f <- (+ s:DOT; s := DOT.clone; s.grow; s.size.print;); - main <- (f; f;);";
  const { before, after } = around("stack-objects", "MAIN.f", slots, "least");
  assert.match(before ?? "", /= clone\b/);
  assert.doesNotMatch(after ?? "", /= clone\b/);
  assert.match(after ?? "", /= &object$/m);
});

for (const [fate, use] of Object.entries({
  "stored in a slot": "any := s;",
  "given to C": "`keep(@s)`;",
  "given to a method that stores it": "keep s;",
  "kept by a block": "later := { s.size.print; };",
})) {
  test(`stack-objects: a clone that is ${fate} stays on the heap`, () => {
    const slots = `- any:DOT := DOT; - later:{} := {}; - keep s:DOT <- any := s;
      - f <- (+ s:DOT; s := DOT.clone; s.grow; ${use}); - main <- (f; later.value; any.size.print;);`;
    assert.match(around("stack-objects", "MAIN.f", slots, "least").after ?? "", /= clone\b/);
  });
}

test("proved-checks: a counter is not compared with a bound at or below its start", () => {
  const conditionIn = (start: string) => {
    const body = "((i >= 1) && {i <= n}).if_false { `fail()`; };";
    const slots = `- f n:INTEGER <- ${start}.to 9 do { i:INTEGER; ${body} }; - main <- (f 1; f 2;);`;
    return /if (.*)\n *(else\n *)?external "fail/.exec(
      around("proved-checks", "MAIN.f", slots, "least").after ?? "",
    )?.[1];
  };
  assert.doesNotMatch(conditionIn("1") ?? assert.fail(), /greater_equal/);
  for (const start of ["0", "n"]) assert.match(conditionIn(start) ?? "", /greater_equal/);
});

test("loop-shapes: an outer loop between constants steps before it tests", () => {
  const loops = (limit: string) =>
    `- f n:INTEGER <- 1.to ${limit} do { i:INTEGER; 1.to 5 do { j:INTEGER; \`use(@i, @j)\`; }; }; - main <- (f 1; f 2;);`;
  const stepsFirst = /^ *(\S+) = \w*add\(\1, 1\)\n *if less_equal\(\1, /m;
  assert.match(around("loop-shapes", "MAIN.f", loops("9"), "least").after ?? "", stepsFirst);
  assert.doesNotMatch(around("loop-shapes", "MAIN.f", loops("7FFFFFFFh"), "least").after ?? "", stepsFirst);
  assert.doesNotMatch(around("loop-shapes", "MAIN.f", loops("n"), "least").after ?? "", stepsFirst);
});

test("loop-shapes: a conditional count needs no branch", () => {
  const slots =
    "- f :INTEGER <- (+ n:INTEGER; { `more()`:(BOOLEAN) }.while_do { `odd()`:(BOOLEAN).if_true { n := n + 1; }; }; n); - main <- f.print;";
  const { before, after } = around("loop-shapes", "MAIN.f", slots, "least");
  assert.match(before ?? "", /if t\n +n = add\(n, 1\)/);
  assert.match(after ?? "", /^ +n = add\(n, int\(t\)\)$/m);
});

test("loop-shapes: an index cannot wrap if one of its terms counts up from 0", () => {
  const loop = (first: string) =>
    `- f (a:NATIVE_ARRAY(INTEGER), row:INTEGER) <- ${first}.to 9 do { i:INTEGER; a.put 0 to (row + i); }; - main <- (f (NULL, 0); f (NULL, 1););`;
  assert.match(around("loop-shapes", "MAIN.f", loop("0")).after ?? "", /\[exact_add\(row, /);
  assert.match(around("loop-shapes", "MAIN.f", loop("row")).after ?? "", /\[add\(row, /);
});

test("captures: a local is boxed only if its block can outlive it", () => {
  const local = "+ n:INTEGER; n := `rand()`:(INTEGER);";
  const stored = `- kept:{}; - main <- (${local} kept := { n := n + 1; }; kept.value;);`;
  const lent = `- deep b:{} <- (b.value; deep b; b.value;); - main <- (${local} deep { n := n + 1; };);`;
  assert.match(around("captures", "MAIN.main", stored).after ?? "", /^declare n: int boxed$/m);
  assert.match(around("captures", "MAIN.main", lent).after ?? "", /^declare n: int$/m);
});
