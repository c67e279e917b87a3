/** Runs a method: inlined, as a turn of a loop, or as a call of its one copy for this receiver type. */
import type { Span } from "../diagnostics/source";
import type { Local, Method, Snapshot } from "../semantics/typed-tree";
import { materialize } from "./blocks";
import {
  type Context,
  findFrame,
  type Frame,
  itemAt,
  type Literal,
  type Loop,
  type Receiver,
  siteAt,
  userCallAt,
  type Value,
  withNames,
} from "./context";
import { deliver } from "./dispatch";
import { budgetFor, noteExpansion, profileOf, shouldInline } from "./inlining";
import type { Func, StmtOf, Variable } from "./ir";
import { emitProbe } from "./probes";
import { Memo, type Program } from "./program";
import { tailAfter } from "./tail-calls";
import { translate } from "./translate";
import { cellOf, contentOf, declared, newVariable, passed, repOf, store, stored, zeroOf } from "./values";

export function invoke(
  context: Context,
  method: Method,
  receiver: Receiver,
  args: readonly Value[],
  span: Span,
): readonly Value[] {
  const operands = operandsOf(receiver, args);
  const active = findFrame(context, (frame) => frame.method === method);
  if (active?.loop && active.func === context.func && canRestart(active, active.loop, receiver, operands)) {
    return callOrRestart(context, active.loop, method, receiver, args, span);
  }
  if (active || !shouldInline(context, method, operands)) return callInstance(context, method, receiver, args, span);
  const frame = frameFor(context, method, receiver, args, span);
  if (!profileOf(method).mayRecur) {
    const start = context.out.length;
    const values = inline(context, frame);
    if (frame.smallLevels > context.frame.smallLevels) noteExpansion(context, method, context.out.slice(start));
    return values;
  }
  const carried = variablesFor(context.program, context.func, frame).map((variable, index) => {
    const operand = itemAt(operands, index);
    if (operand.kind === "literal") return operand;
    if (variable.isShared) context.out.push({ kind: "declare", variable });
    store(context, cellOf(variable), operand);
    return variable;
  });
  const results = method.results.map((type) => declared(context, "result", repOf(context.program, type)));
  inlineAsLoop(context, frame, carried, results);
  return results.map((result) => contentOf(context.program, result));
}

export function frameFor(
  context: Context,
  method: Method,
  { self, root }: Receiver,
  args: readonly Value[],
  span: Span,
): Frame {
  const { func, frame: caller } = context;
  const takesBlock = self.kind === "literal" || args.some((argument) => argument.kind === "literal");
  const smallLevels = caller.smallLevels + Number(!takesBlock);
  return {
    method,
    self,
    root,
    args,
    func,
    caller,
    smallLevels,
    site: siteAt(context, span),
    userCall: userCallAt(context, span),
  };
}

/** The context in which a function's body starts. */
export function rootContext(
  program: Program,
  func: Func,
  method: Method,
  receiver: Receiver,
  userCall?: Span,
): Context {
  const frame = { ...receiver, method, args: [], func, smallLevels: 0, userCall };
  return {
    program,
    func,
    out: func.body,
    frame,
    scope: { names: new Map() },
    budget: budgetFor(program, method),
    depth: 0,
  };
}

/** Translates a method's contracts and body where the context stands. */
export function inline(outer: Context, frame: Frame): readonly Value[] {
  const { program } = outer;
  const method = program.admit(frame.method, frame.userCall);
  if (!method) return frame.method.results.map((type) => zeroOf(program, type));
  const names = new Map(
    method.parameters.map((local, index) => [local, passed(outer, itemAt(frame.args, index), local.type, local.name)]),
  );
  // An assertion is a library slot, and must still know in which kind of contract it stands.
  const contract = method.isInvariant ? "invariant" : method.span.source.isLibrary ? outer.contract : undefined;
  const context: Context = { ...outer, frame, scope: { names }, depth: outer.depth + 1, contract };
  const run = () => translateMethod(context, method);
  return program.observer ? program.observer.method(context, method.body, run) : run();
}

function translateMethod(context: Context, method: Method): Value[] {
  if (method.require) translate({ ...context, contract: "require" }, method.require);
  const olds = takeSnapshots(context, method.isInvariant ? [] : method.snapshots);
  const results = translate(withNames(context, olds), method.body).map((value, index) =>
    passed(context, value, itemAt(method.results, index), "result"),
  );
  if (method.ensure) {
    method.resultLocals.forEach((local, index) => olds.set(local, itemAt(results, index)));
    translate({ ...withNames(context, olds), contract: "ensure" }, method.ensure);
  }
  return results;
}

export function takeSnapshots(outer: Context, snapshots: readonly Snapshot[]): Map<Local, Value> {
  const names = new Map<Local, Value>();
  const context = { ...outer, scope: { names, outer: outer.scope } };
  for (const { locals, value } of snapshots) {
    const values = translate(context, value);
    locals.forEach((local, index) => names.set(local, passed(context, itemAt(values, index), local.type, "old")));
  }
  return names;
}

function operandsOf({ self, root }: Receiver, args: readonly Value[]): Value[] {
  return [self, ...(root ? [root.value] : []), ...args];
}

/** One variable for each operand of a method. Self and the root are passed by address. */
function variablesFor(program: Program, func: Func, { method, root }: Pick<Frame, "method" | "root">): Variable[] {
  const selfRep = repOf(program, method.self);
  const isObject = method.self.kind === "object" && (selfRep.kind === "struct" || selfRep.kind === "reference");
  const pointer = (name: string, prototype: Method["owner"]) =>
    newVariable(program, func, name, { kind: "reference" }, { pointsTo: program.layoutOf(prototype) });
  return [
    isObject ? pointer("self", method.self.prototype) : newVariable(program, func, "self", selfRep),
    ...(root ? [pointer("holder", root.prototype)] : []),
    ...method.parameters.map(({ name, type }) => newVariable(program, func, name, repOf(program, type))),
  ];
}

function inlineAsLoop(
  context: Context,
  entry: Frame,
  carried: readonly (Variable | Literal)[],
  results: readonly Variable[],
): void {
  const { program } = context;
  const loop: Loop = { id: program.nextId(), body: [], carried, results };
  const values = carried.map((each) => ("rep" in each ? contentOf(program, each) : each));
  const root = entry.root && { ...entry.root, value: materialize(context, itemAt(values, 1)) };
  const frame = { ...entry, self: itemAt(values, 0), root, args: values.slice(root ? 2 : 1), loop };
  const inside = { ...context, out: loop.body };
  context.out.push({ kind: "loop", id: loop.id, body: loop.body });
  deliver(inside, results, inline(inside, frame));
}

function canRestart(frame: Frame, { carried }: Loop, receiver: Receiver, operands: readonly Value[]): boolean {
  if (frame.root?.prototype !== receiver.root?.prototype) return false;
  // A new Expanded Self lies in a variable that the next turn would overwrite.
  const { self } = frame.method;
  if (self.kind === "object" && self.mode === "expanded" && !self.prototype.scalar && receiver.self !== frame.self)
    return false;
  return carried.every((each, index) =>
    "rep" in each ? operands[index]?.kind === "runtime" : operands[index] === each,
  );
}

/** Whether anything follows the call is known only when the code around it is complete. */
function callOrRestart(
  context: Context,
  loop: Loop,
  method: Method,
  receiver: Receiver,
  args: readonly Value[],
  span: Span,
): Value[] {
  const { program } = context;
  const results = method.results.map((type) => declared(context, "t", repOf(program, type)));
  const call: StmtOf<"sequence"> = { kind: "sequence", body: [] };
  context.out.push(call);
  program.lateWork.add(() => {
    const inside = { ...context, out: call.body };
    const probes = tailAfter(loop, call, results);
    if (!probes) return deliver(inside, results, callInstance(inside, method, receiver, args, span));
    for (const probe of probes) {
      if (probe.early !== "nothing") emitProbe(inside, probe.early === "itself" ? probe : probe.early);
    }
    const operands = operandsOf(receiver, args);
    // Every new value is computed before any variable changes, since one may be another's old value.
    const moves = loop.carried.flatMap((variable, index) => {
      if (!("rep" in variable)) return [];
      const next = declared(inside, variable.name, variable.rep);
      const value = stored(inside, itemAt(operands, index), next);
      if (value.kind === "variable" && value.variable === variable) return [];
      inside.out.push({ kind: "assign", place: cellOf(next).place, value });
      return [{ variable, next }];
    });
    for (const { variable, next } of moves) store(inside, cellOf(variable), contentOf(program, next));
    inside.out.push({ kind: "repeat", loop: loop.id });
  });
  return results.map((result) => contentOf(program, result));
}

export function callInstance(
  context: Context,
  method: Method,
  receiver: Receiver,
  args: readonly Value[],
  span: Span,
): Value[] {
  const callee = instanceOf(context.program, method, receiver.root, userCallAt(context, span));
  return emitCall(context, callee, operandsOf(receiver, args), span);
}

export function emitCall(context: Context, callee: Func, operands: readonly Value[], span: Span): Value[] {
  const args = callee.parameters.map((parameter, index) => stored(context, itemAt(operands, index), parameter));
  const results = callee.results.map(({ rep, types }) => declared(context, "t", rep, { types }));
  context.out.push({ kind: "call", callee, args, results, site: siteAt(context, span) });
  return results.map((result) => contentOf(context.program, result));
}

function instanceOf(program: Program, method: Method, root: Receiver["root"], userCall: Span | undefined): Func {
  return program.instances
    .get(method, () => new Memo())
    .get(root?.prototype, () => {
      const receiverName = method.self.kind === "object" ? method.self.prototype.name : "BLOCK";
      const func = program.newFunction(receiverName + method.name.slice(method.owner.name.length), method.span);
      func.parameters.push(...variablesFor(program, func, { method, root }));
      func.results.push(...method.results.map((type) => newVariable(program, func, "result", repOf(program, type))));
      program.worklist.add(() => {
        const context = rootContext(
          program,
          func,
          method,
          { self: contentOf(program, itemAt(func.parameters, 0)), root },
          userCall,
        );
        inlineAsLoop(context, context.frame, func.parameters, func.results);
      });
      return func;
    });
}
