/** Orders the code that computes first values: as declared, except that a value comes before those that need it. */
import type { Diagnostics } from "../diagnostics/diagnostic";
import { scalarOf } from "../semantics/scalars";
import { showSlot } from "../semantics/prototype";
import {
  bodiesOf,
  type Expr,
  type Func,
  type Global,
  type Initialiser,
  type IrProgram,
  type Layout,
  type Site,
  type Stmt,
  type StmtOf,
} from "../specialize/ir";
import { TypeSet, Worklist } from "../specialize/type-sets";
import type { SourceFile } from "../syntax/tree";
import { components } from "./graph";
import { eachStatement } from "./traverse";

const STATE = scalarOf("int");
const WAITING = 0n;
const RUNNING = 1n;
const DONE = 2n;

/** Puts the initialisers at the start of `main`. `files` are in the order in which the program first names them. */
export function scheduleInitialisers(program: IrProgram, files: readonly SourceFile[], diagnostics: Diagnostics): void {
  const rank = new Map(files.map((file, index) => [file, index]));
  const rankOf = ({ slot }: Initialiser) => rank.get(slot.owner.file) ?? 0;
  const declared = [...program.initialisers].sort(
    (a, b) => rankOf(a) - rankOf(b) || a.slot.node.span.start - b.slot.node.span.start,
  );
  const bySlot = new Map(declared.map((initialiser) => [initialiser.slot, initialiser]));
  const byCode = new Map(declared.map((initialiser) => [initialiser.code, initialiser]));
  const neededBy = ({ what }: StmtOf<"need">): Initialiser[] =>
    ("fields" in what ? slotsIn(what) : [what]).flatMap((slot) => bySlot.get(slot) ?? []);
  // With `isCertain`, only what the function needs on every path through it.
  const successors = (func: Func, isCertain: boolean): Func[] => {
    const next: Func[] = [];
    (isCertain ? eachCertainStatement : eachStatement)(func.body, (stmt) => {
      if (stmt.kind === "call") next.push(stmt.callee);
      if (stmt.kind === "need" && (stmt.isRead || !isCertain)) next.push(...neededBy(stmt).map(({ code }) => code));
    });
    return next;
  };
  const groupsOf = (isCertain: boolean) =>
    components(byCode.keys(), (func) => successors(func, isCertain)).flatMap((component) => {
      const members = component.flatMap((func) => byCode.get(func) ?? []);
      const isCyclic = component.length > 1 || component.some((func) => successors(func, isCertain).includes(func));
      return members.length > 0 ? [{ members, isCyclic }] : [];
    });
  for (const { members, isCyclic } of groupsOf(true)) if (isCyclic) reportCycle(members, diagnostics);
  // Where values only may need one another, the program finds the order as it runs.
  const states = new Map<Initialiser, Global>();
  const prologue: Stmt[] = [];
  for (const { members, isCyclic } of groupsOf(false)) {
    for (const initialiser of members.sort((a, b) => declared.indexOf(a) - declared.indexOf(b))) {
      const site = { span: initialiser.code.span, method: "", caller: undefined };
      if (isCyclic) states.set(initialiser, stateOf(initialiser));
      prologue.push(run(initialiser, states.get(initialiser), site, false));
    }
  }
  const guards = (need: StmtOf<"need">) =>
    neededBy(need)
      .filter((each) => states.has(each))
      .map((each) => run(each, states.get(each), need.site, need.isRead && each.slot.node.isShared));
  if (states.size > 0) {
    const reached = components(byCode.keys(), (func) => successors(func, false)).flat();
    for (const func of reached) guardNeeds(func.body, guards);
  }
  program.main.body = [...prologue, ...program.main.body];
}

function slotsIn(layout: Layout): Initialiser["slot"][] {
  return layout.fields.flatMap(({ slot, rep }) => [slot, ...(rep.kind === "struct" ? slotsIn(rep.layout) : [])]);
}

/** The statements that run whenever the function does. */
function eachCertainStatement(body: readonly Stmt[], visit: (stmt: Stmt) => void): void {
  for (const stmt of body) {
    if (stmt.kind === "loop") eachCertainStatement(stmt.body, visit);
    else visit(stmt);
  }
}

function reportCycle(members: readonly Initialiser[], diagnostics: Diagnostics): void {
  const [first] = members;
  if (!first) return;
  const cycle = [...members, first].map(({ slot }) => showSlot(slot)).join(" -> ");
  diagnostics.report("CYCLIC_INITIALISATION", first.slot.node.nameSpan, `this initial value needs itself: ${cycle}`);
}

function stateOf({ code }: Initialiser): Global {
  return {
    id: code.id,
    name: `${code.name} state`,
    rep: { kind: "scalar", scalar: STATE },
    types: new TypeSet(new Worklist()),
  };
}

function guardNeeds(body: Stmt[], guards: (need: StmtOf<"need">) => Stmt[]): void {
  body.forEach((stmt, index) => {
    if (stmt.kind === "need") body[index] = { kind: "sequence", body: guards(stmt) };
    else for (const inner of bodiesOf(stmt)) guardNeeds(inner, guards);
  });
}

/** Calls an initialiser, unless its state in `global` says that it has started. */
function run({ code, slot }: Initialiser, global: Global | undefined, site: Site, mustBeDone: boolean): Stmt {
  const call: Stmt = { kind: "call", callee: code, args: [], results: [], site };
  if (!global) return call;
  const place = { kind: "global", global } as const;
  const state = (value: bigint): Expr => ({ kind: "integer", value, scalar: STATE });
  const is = (value: bigint): Expr => ({ kind: "operation", operator: "equal", operands: [place, state(value)] });
  const message: Expr = { kind: "text", bytes: `The initial value of ${showSlot(slot)} needs itself.` };
  const cycle: Stmt = {
    kind: "if",
    condition: is(RUNNING),
    then: [{ kind: "fail", failure: "initialisation", message, site }],
    otherwise: [],
  };
  const then: Stmt[] = [
    { kind: "assign", place, value: state(RUNNING) },
    call,
    { kind: "assign", place, value: state(DONE) },
  ];
  return { kind: "if", condition: is(WAITING), then, otherwise: mustBeDone ? [cycle] : [] };
}
