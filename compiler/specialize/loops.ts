/** A method that may call itself is translated inside a loop, which a call in tail position starts over. */
import type { Span } from "../diagnostics/source";
import type { Method } from "../semantics/typed-tree";
import { isExpanded } from "../semantics/types";
import { materialize } from "./blocks";
import { type Context, type Frame, itemAt, type Literal, type Loop, type Receiver, type Value } from "./context";
import { deliver } from "./dispatch";
import { callInstance, operandsOf, variablesFor } from "./instances";
import { inline } from "./invoke";
import type { StmtOf, Variable } from "./ir";
import { emitProbe } from "./probes";
import { tailAfter } from "./tail-calls";
import { cellOf, contentOf, declared, repOf, store, stored } from "./values";

/** The operands go into variables, which each turn can change. A literal block stays one, so that it can be inlined. */
export function inlineRecursive(context: Context, frame: Frame): Value[] {
  const { method } = frame;
  const operands = operandsOf(frame, frame.args);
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

export function inlineAsLoop(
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

export function canRestart(frame: Frame, { carried }: Loop, receiver: Receiver, operands: readonly Value[]): boolean {
  if (frame.root?.prototype !== receiver.root?.prototype) return false;
  // A new Expanded Self lies in a variable that the next turn would overwrite.
  const { self } = frame.method;
  if (isExpanded(self) && !self.prototype.scalar && receiver.self !== frame.self) return false;
  return carried.every((each, index) =>
    "rep" in each ? operands[index]?.kind === "runtime" : operands[index] === each,
  );
}

/** Whether anything follows the call is known only when the code around it is complete. */
export function callOrRestart(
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
    restart(inside, loop, operandsOf(receiver, args));
  });
  return results.map((result) => contentOf(program, result));
}

function restart(context: Context, loop: Loop, operands: readonly Value[]): void {
  // Every new value is computed before any variable changes, since one may be another's old value.
  const moves = loop.carried.flatMap((variable, index) => {
    if (!("rep" in variable)) return [];
    const next = declared(context, variable.name, variable.rep);
    const value = stored(context, itemAt(operands, index), next);
    if (value.kind === "variable" && value.variable === variable) return [];
    context.out.push({ kind: "assign", place: cellOf(next).place, value });
    return [{ variable, next }];
  });
  for (const { variable, next } of moves) store(context, cellOf(variable), contentOf(context.program, next));
  context.out.push({ kind: "repeat", loop: loop.id });
}
