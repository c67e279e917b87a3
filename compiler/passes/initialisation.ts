/**
 * Orders the code that computes first values: as declared, except that a value comes before those that need it. What
 * a function needs is read from its statements, so no part of lowering can forget to say.
 */
import type { Diagnostics } from "../diagnostics/diagnostic";
import { assignment, C_INT, choice, failure, number, operation, repOfPlace, scalarRep } from "../ir/build";
import { components } from "../ir/components";
import type { Closure, Expr, Func, Global, Initialiser, Layout, Place, Program, Site, Stmt, Variable } from "../ir/ir";
import { allCodeOf } from "../ir/call-graph";
import { eachRead, eachStatement, rewritten } from "../ir/traverse";
import { showSlot, type Slot } from "../semantics/prototype";

const WAITING = number(0);
const RUNNING = number(1);
const DONE = number(2);

/** A statement needs a first value if it reads the slot, copies it with its object, or stores what it would replace. */
type Need = readonly [Initialiser, "read" | "copy" | "store"];

interface Group {
  readonly members: Initialiser[];
  readonly isCyclic: boolean;
}

export function scheduleInitialisers(program: Program, diagnostics: Diagnostics): void {
  const { initialisers, main } = program;
  if (initialisers.length === 0) return;
  const needs = new Needs(program);
  const mayNeed = groupsOf(initialisers, (func) => needs.successors(func));
  if (mayNeed.some(({ isCyclic }) => isCyclic)) reportCertainCycles(initialisers, needs, diagnostics);
  // Where values only may need one another, the program finds the order as it runs.
  const states = new Map<Initialiser, Global>();
  for (const initialiser of mayNeed.flatMap(({ members, isCyclic }) => (isCyclic ? members : []))) {
    states.set(initialiser, {
      kind: "global",
      id: program.nextId(),
      name: `${initialiser.code.name} state`,
      rep: scalarRep(C_INT),
    });
  }
  for (const func of states.size > 0 ? needs.reached() : []) {
    func.body = rewritten(func.body, (stmt) => guarded(stmt, needs.of(stmt), states));
  }
  const prologue = mayNeed.flatMap(({ members }) => members.map((each) => run(each, states.get(each))));
  main.body = [...prologue, ...main.body];
  program.initialisers = [];
}

/** Each comes after those that it needs. Those come as they are declared, however its code happens to meet them. */
function groupsOf(declared: readonly Initialiser[], successors: (func: Func) => readonly Func[]): Group[] {
  const ranks = new Map(declared.map(({ code }, index) => [code, index]));
  const ascending = (numbers: Iterable<number>) => [...numbers].sort((a, b) => a - b);
  const needed = declared.map(({ code }) => {
    const reached = new Set(successors(code));
    for (const func of reached) if (!ranks.has(func)) for (const next of successors(func)) reached.add(next);
    return ascending([...reached].flatMap((func) => ranks.get(func) ?? []));
  });
  return components(needed.keys(), (rank) => needed[rank]).map((component) => ({
    members: ascending(component).map((rank) => declared[rank]),
    isCyclic: component.length > 1 || needed[component[0]].includes(component[0]),
  }));
}

class Needs {
  private readonly bySlot: Map<Slot | undefined, Initialiser>;
  private readonly found = new Map<Func, Func[]>();
  private readonly inLayout = new Map<Layout, Initialiser[]>();
  /** The stores with which the initialisers end. */
  private readonly finalStores = new Set<Stmt>();
  /** All loops share one `while_do`, so a block that is given to a method counts where it is written instead. */
  private readonly given = new Set<Closure>();
  /** An environment starts with a copy of these, so they are computed before any does. */
  private readonly ofEnvironments: readonly Initialiser[] = [];

  constructor(private readonly program: Program) {
    this.bySlot = new Map(program.initialisers.map((each) => [each.slot, each]));
    for (const { slot, code } of program.initialisers) {
      const count = Math.max(1, slot.node.results.length);
      for (const stmt of code.body.slice(-count)) this.finalStores.add(stmt);
    }
    const closures = new Map<Expr, Closure>();
    const noteGiven = (stmt: Stmt) => {
      if (stmt.kind === "close" && stmt.closure.code) closures.set(stmt.target satisfies Variable, stmt.closure);
      if (stmt.kind !== "call" && stmt.kind !== "send") return;
      for (const closure of stmt.args.map((argument) => closures.get(argument))) if (closure) this.given.add(closure);
    };
    const all = allCodeOf(program);
    for (const code of all) eachStatement(code.body, noteGiven);
    const queued = all.filter(({ queue }) => queue);
    if (queued.length === 0) return;
    const reached = new Set(components(queued, (func) => this.successors(func)).flat());
    const inside = queued.flatMap(({ parameters: [{ pointsTo }] }) => (pointsTo ? this.inside(pointsTo) : []));
    this.ofEnvironments = program.initialisers.filter(
      (each) => reached.has(each.code) || each.slot.owner.isConcurrent || inside.includes(each),
    );
    this.found.clear();
  }

  of(stmt: Stmt): Need[] {
    const needs: Need[] = [];
    const add = (place: Expr, how: Need[1]) => {
      const initialiser = this.bySlot.get(
        place.kind === "global" ? place.slot : place.kind === "field" ? place.field.slot : undefined,
      );
      if (initialiser) needs.push([initialiser, how]);
    };
    const addCopy = (layout: Layout) => needs.push(...this.inside(layout).map((each) => [each, "copy"] as const));
    const addressed = new Set<Expr>();
    eachRead(stmt, (expr) => {
      if (expr.kind === "address") addressed.add(expr.place);
      if (expr.kind === "sameData") addCopy(expr.layout);
      // C, or a native array, is about to see the object's bytes.
      if (expr.kind === "cast" && expr.to.kind === "array" && expr.to.element.kind === "struct") {
        addCopy(expr.to.element.layout);
      }
      if (!isInMemory(expr)) return;
      add(expr, "read");
      const rep = repOfPlace(expr);
      if (rep.kind === "struct" && !addressed.has(expr)) addCopy(rep.layout);
    });
    if (stmt.kind === "clone") addCopy(stmt.layout);
    if (stmt.kind === "external" && stmt.parts[0] === "li_deep_clone(" && stmt.result?.pointsTo) {
      addCopy(stmt.result.pointsTo);
    }
    if (startsEnvironment(stmt)) needs.push(...this.ofEnvironments.map((each) => [each, "copy"] as const));
    if (stmt.kind === "assign" && !this.finalStores.has(stmt)) {
      add(stmt.place, "store");
      const rep = repOfPlace(stmt.place);
      if (rep.kind === "struct" && isInMemory(stmt.place)) addCopy(rep.layout);
    }
    return needs;
  }

  /** What the function may run or need. */
  successors(func: Func): Func[] {
    const known = this.found.get(func);
    if (known) return known;
    const next = new Set<Func>();
    const addCode = ({ code }: Closure) => code && next.add(code);
    eachStatement(func.body, (stmt) => {
      for (const [{ code }] of this.of(stmt)) next.add(code);
      if (stmt.kind === "call") next.add(stmt.callee);
      else if (stmt.kind === "send") for (const { callee } of stmt.targets ?? []) next.add(callee);
      else if (stmt.kind === "close" && this.given.has(stmt.closure)) addCode(stmt.closure);
      else if (stmt.kind === "invoke") stmt.closures?.filter((each) => !this.given.has(each)).forEach(addCode);
    });
    this.found.set(func, [...next]);
    return [...next];
  }

  /** All the code that may run before `main`. */
  reached(): Func[] {
    return components(
      this.program.initialisers.map(({ code }) => code),
      (func) => this.successors(func),
    ).flat();
  }

  private inside(layout: Layout): Initialiser[] {
    let found = this.inLayout.get(layout);
    if (!found) {
      found = layout.fields.flatMap(({ slot, rep }) => [
        ...[this.bySlot.get(slot)].filter((each) => each !== undefined),
        ...(rep.kind === "struct" ? this.inside(rep.layout) : []),
      ]);
      this.inLayout.set(layout, found);
    }
    return found;
  }
}

function startsEnvironment(stmt: Stmt): boolean {
  return stmt.kind === "call"
    ? stmt.callee.queue !== undefined
    : stmt.kind === "clone" && stmt.layout.prototype.isConcurrent;
}

function isInMemory(expr: Expr): expr is Exclude<Place, Variable> {
  return expr.kind === "global" || expr.kind === "field" || expr.kind === "element" || expr.kind === "dereference";
}

/** A cycle is an error if every run must meet it, and nothing can have filled one of its slots by then. */
function reportCertainCycles(declared: readonly Initialiser[], needs: Needs, diagnostics: Diagnostics): void {
  const filled = new Set<Initialiser>();
  for (const func of needs.reached()) {
    eachStatement(func.body, (stmt) =>
      needs.of(stmt).forEach(([initialiser, how]) => how === "store" && filled.add(initialiser)),
    );
  }
  const certain = (func: Func) =>
    func.body.flatMap((stmt) => [
      ...needs
        .of(stmt)
        .flatMap(([initialiser, how]) => (how === "read" && !filled.has(initialiser) ? [initialiser.code] : [])),
      ...(stmt.kind === "call" ? [stmt.callee] : []),
    ]);
  for (const { members } of groupsOf(declared, certain).filter(({ isCyclic }) => isCyclic)) {
    const cycle = [...members, members[0]].map(({ slot }) => showSlot(slot)).join(" -> ");
    diagnostics.report(
      "CYCLIC_INITIALISATION",
      members[0].slot.node.nameSpan,
      `this initial value needs itself: ${cycle}`,
    );
  }
}

function guarded(stmt: Stmt, needs: readonly Need[], states: ReadonlyMap<Initialiser, Global>): Stmt[] | undefined {
  const guards = needs.flatMap(([initialiser, how]) => {
    const state = states.get(initialiser);
    if (!state) return [];
    const { slot } = initialiser;
    const message = `The initial value of ${showSlot(slot)} needs itself.`;
    const tooEarly = choice(operation("equal", state, RUNNING), [failure("initialisation", message, stmt.site)]);
    // A slot that its own initial value has filled can be read.
    const ifStarted =
      !slot.node.isShared || how === "copy" ? [] : [how === "read" ? tooEarly : assignment(state, DONE)];
    return [run(initialiser, state, stmt.site, ifStarted)];
  });
  return guards.length > 0 ? [...guards, stmt] : undefined;
}

/** Calls an initialiser, unless its `state` says that it has started. */
function run({ code }: Initialiser, state: Global | undefined, site?: Site, ifStarted: readonly Stmt[] = []): Stmt {
  const call: Stmt = { kind: "call", callee: code, args: [], results: [], site };
  if (!state) return call;
  return choice(
    operation("equal", state, WAITING),
    [assignment(state, RUNNING), call, assignment(state, DONE)],
    ifStarted,
  );
}
