/**
 * A function that calls itself as the last thing that it does starts over instead. That is the only loop that the
 * language has. What follows a call is run on symbols, which sees through the results that `if` passes along.
 */
import { assignment, wholeOf } from "../ir/build";
import { calleesOf, functionsOf } from "../ir/call-graph";
import { components } from "../ir/components";
import type { Expr, Func, Label, Program, Stmt, StmtOf, Variable } from "../ir/ir";
import { bodiesOf, rewritten } from "../ir/traverse";
import { inlined, sizeOf, temporaryLike } from "./rewriting";
import { tidyFunction } from "./tidy";
import { Usage } from "./usage";

type Call = StmtOf<"call">;
type Probe = StmtOf<"probe">;

/** What a variable is known to hold: a constant, or the call's result of this number. */
type Known = Map<Variable, bigint | number>;

/** Statements still to run: the rest of one list, then those of the lists around it. */
interface Rest {
  readonly body: readonly Stmt[];
  readonly from: number;
  readonly outer: Rest | undefined;
}

/** Unknown conditions double the paths, and real tails have few. */
const MOST_STEPS = 4000;

/** Of a function that joins another's loop, and of that loop. */
const LARGEST_JOINED = 60;
const LARGEST_LOOP = 1500;

export function loopTailCalls(program: Program): void {
  for (const group of components(functionsOf(program), (func) => calleesOf(func))) {
    const members = new Set(group.filter(({ queue }) => !queue));
    const nextOf = (func: Func) =>
      [...tailCallsOf(func, (callee) => members.has(callee)).keys()].map(({ callee }) => callee);
    const next = new Map(group.map((func) => [func, new Set(nextOf(func))]));
    for (const ring of components(group, (func) => next.get(func) ?? [])) {
      if (ring.length > 1) joinRing(program, ring, next);
      else if (next.get(ring[0])?.has(ring[0])) makeLoop(program, ring[0]);
    }
  }
}

/**
 * Functions that end by calling one another. Each in turn is put in the place of those calls, until the last one only
 * calls itself. A dispatcher comes last, and so becomes the loop for all of its small methods.
 */
function joinRing(program: Program, ring: readonly Func[], next: ReadonlyMap<Func, Set<Func>>): void {
  const left = new Set(ring.toSorted((a, b) => Number(a.role === "dispatcher") - Number(b.role === "dispatcher")));
  for (const func of left) {
    left.delete(func);
    makeLoop(program, func);
    if (sizeOf(func) > LARGEST_JOINED) {
      takeOwnCases(program, func);
      continue;
    }
    for (const caller of left) {
      if (!next.get(caller)?.has(func) || sizeOf(caller) > LARGEST_LOOP) continue;
      const calls = tailCallsOf(caller, (callee) => callee === func);
      caller.body = rewritten(caller.body, (stmt) =>
        stmt.kind === "call" && calls.has(stmt) ? inlined(program, func, stmt) : undefined,
      );
      for (const callee of next.get(func) ?? []) next.get(caller)?.add(callee);
    }
  }
  ring.forEach(tidyFunction);
}

/** A large method still loops for as long as its last send comes back to the same code. */
function takeOwnCases(program: Program, func: Func): void {
  const sends = tailCallsOf(
    func,
    (callee) => callee !== func && callee.role === "dispatcher" && calleesOf(callee).has(func),
  );
  if (sends.size === 0) return;
  func.body = rewritten(func.body, (stmt) =>
    stmt.kind === "call" && sends.has(stmt) ? withOwnCase(program, stmt, func) : undefined,
  );
  makeLoop(program, func);
}

function makeLoop(program: Program, func: Func): void {
  tidyFunction(func);
  const calls = tailCallsOf(func, (callee) => callee === func);
  if (calls.size === 0) return;
  const label: Label = { kind: "label" };
  const body = rewritten(func.body, (stmt) => {
    const probes = stmt.kind === "call" && calls.get(stmt);
    return probes
      ? [...probes.flatMap(early), ...nextTurn(program, func, stmt), { kind: "repeat", label, site: stmt.site }]
      : undefined;
  });
  func.body = [{ kind: "loop", label, body }];
  tidyFunction(func);
}

/** Takes the cases that call `func` out of a dispatcher, which is still called for the others. */
function withOwnCase(program: Program, call: Call, func: Func): Stmt[] | undefined {
  const { callee } = call;
  const [choice] = callee.body;
  if (callee.body.length !== 1 || choice.kind !== "switch") return undefined;
  const own = choice.cases.filter(({ body }) => calleesOf({ ...callee, body }).has(func));
  const shapes = choice.cases.filter((each) => !own.includes(each)).flatMap((each) => each.shapes);
  const others = {
    shapes,
    body: [{ kind: "call", callee, args: callee.parameters, results: callee.results } as const],
  };
  const body = [{ ...choice, cases: shapes.length > 0 ? [...own, others] : own }];
  return inlined(program, { ...callee, body }, call);
}

function early({ probe }: Probe): Stmt[] {
  return probe.early === "nothing" ? [] : [{ kind: "probe", probe: probe.early === "itself" ? probe : probe.early }];
}

/** Every new value is computed before any parameter changes, since one may be another's old value. */
function nextTurn(program: Program, { parameters }: Func, { args, site }: Call): Stmt[] {
  const moves = parameters.flatMap((parameter, index) =>
    args[index] === parameter ? [] : [{ parameter, next: temporaryLike(program, parameter), value: args[index] }],
  );
  return [
    ...moves.map(({ next, value }) => assignment(next, value, site)),
    ...moves.map(({ parameter, next }) => assignment(parameter, next, site)),
  ];
}

/** The calls after which the function does nothing more, each with the probes that are certain to follow it. */
function tailCallsOf(func: Func, isWanted: (callee: Func) => boolean): Map<Call, Probe[]> {
  const found = new Map<Call, Probe[]>();
  let usage: Usage | undefined;
  const isPinned = (variable: Variable) => (usage ??= new Usage(func)).isPinned(variable);
  const search = (body: readonly Stmt[], outer: Rest | undefined) =>
    body.forEach((stmt, index) => {
      const rest = { body, from: index + 1, outer };
      for (const inner of bodiesOf(stmt)) search(inner, rest);
      if (stmt.kind !== "call" || !isWanted(stmt.callee)) return;
      const probes = stmt.args.some((argument) => mayLeadIntoFrame(argument, func))
        ? undefined
        : quietTail(func, isPinned, stmt, rest);
      if (probes) found.set(stmt, probes);
    });
  search(func.body, undefined);
  return found;
}

/** The next turn would overwrite a variable of this one. */
function mayLeadIntoFrame(expr: Expr, func: Func): boolean {
  if (expr.kind === "variable") return expr.pointsTo?.prototype.isExpanded === true && !func.parameters.includes(expr);
  if (expr.kind !== "address") return false;
  const whole = wholeOf(expr.place);
  return whole.kind === "variable" || (whole.kind === "field" && mayLeadIntoFrame(whole.object, func));
}

function quietTail(
  func: Func,
  isPinned: (variable: Variable) => boolean,
  { results }: Call,
  start: Rest,
): Probe[] | undefined {
  let steps = 0;
  let certain: Probe[] | undefined;
  const valueOf = (expr: Expr, known: Known): bigint | number | undefined => {
    if (expr.kind === "integer") return expr.value;
    if (expr.kind === "variable") return known.get(expr);
    const operand = expr.kind === "operation" && expr.operator === "not" ? valueOf(expr.operands[0], known) : undefined;
    return typeof operand === "bigint" ? BigInt(operand === 0n) : undefined;
  };
  const endsQuietly = (from: Rest | undefined, known: Known, probes: Probe[]): boolean => {
    for (let rest = from; rest;) {
      const stmt: Stmt | undefined = rest.body[rest.from];
      rest = stmt ? { ...rest, from: rest.from + 1 } : rest.outer;
      if (stmt?.kind === "probe") probes.push(stmt);
      if (!stmt || stmt.kind === "probe" || stmt.kind === "declare") continue;
      if (++steps > MOST_STEPS) return false;
      if (stmt.kind === "if") {
        const condition = valueOf(stmt.condition, known);
        const into = (body: readonly Stmt[]): Rest => ({ body, from: 0, outer: rest });
        if (typeof condition !== "bigint") {
          return (
            endsQuietly(into(stmt.then), new Map(known), [...probes]) &&
            endsQuietly(into(stmt.otherwise), known, probes)
          );
        }
        rest = into(condition === 0n ? stmt.otherwise : stmt.then);
      } else if (stmt.kind === "assign" && stmt.place.kind === "variable" && !isPinned(stmt.place)) {
        const value = valueOf(stmt.value, known);
        if (value === undefined) known.delete(stmt.place);
        else known.set(stmt.place, value);
      } else {
        return false;
      }
    }
    certain = (certain ?? probes).filter((probe) => probes.includes(probe));
    return func.results.every((result, index) => known.get(result) === index);
  };
  const known: Known = new Map(results.flatMap((result, index) => (result ? [[result, index] as const] : [])));
  // A closure, or C, could see a result arrive.
  return endsQuietly(start, known, []) && !results.some((result) => result && isPinned(result)) ? certain : undefined;
}
