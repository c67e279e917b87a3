import assert from "node:assert/strict";
import { test } from "node:test";
import { assignment, C_INT, choice, NULL, number, scalarRep } from "./build";
import type { Func, Stmt, Variable } from "./ir";
import { type Guarantee, verify } from "./verify";

const x: Variable = { kind: "variable", id: 1, name: "x", rep: scalarRep(C_INT), role: "value" };
const y: Variable = { ...x, id: 2, name: "y" };

function func(body: Stmt[], parameters: Variable[] = []): Func {
  return { kind: "func", name: "f", role: "method", span: undefined!, parameters, results: [], body };
}

function check(body: Stmt[], ...holds: Guarantee[]) {
  const rest = { exported: [], initialisers: [], hasChecks: false, tagged: new Set<never>(), probes: new Set<never>() };
  verify(
    { ...rest, name: "MAIN", ownsMemory: false, layoutCount: 0, main: func(body), nextId: () => 0 },
    new Set(holds),
    "this",
  );
}

const setX = assignment(x, number(1));

test("a variable must be assigned on every path to its use", () => {
  check([choice(number(1), [setX], [setX]), assignment(y, x)]);
  assert.throws(() => check([choice(number(1), [setX]), assignment(y, x)]), /pass "this", x is read before/);
});

test("a value must have the type of its place", () => {
  assert.throws(() => check([assignment(x, NULL)]), /gets another type/);
});

test("a call must fit its function, which has variables of its own", () => {
  const call = (callee: Func): Stmt => ({ kind: "call", callee, args: [], results: [] });
  assert.throws(() => check([call(func([], [y]))]), /does not fit f/);
  assert.throws(() => check([setX, call(func([setX]))]), /x is in two functions/);
});

test("a repeat must be inside its loop", () => {
  assert.throws(() => check([{ kind: "repeat", label: { kind: "label" } }]), /outside its loop/);
});

test("what a pass has removed must not come back", () => {
  const send: Stmt = { kind: "send", selector: undefined!, args: [NULL], results: [], userCall: undefined };
  const named = { ...send, selector: { name: "s", span: undefined! } };
  check([named]);
  assert.throws(() => check([named], "dispatched"), /a send is left/);
});
