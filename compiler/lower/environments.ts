/** Messages to concurrent objects, and the operations on all that an object leads to. */
import { C_BOOLEAN, REFERENCE, scalarRep, wholeOf } from "../ir/build";
import type { Expr, Func, Variable } from "../ir/ir";
import { showType } from "../semantics/types";
import { ownResults } from "./calls";
import { type Context, emitFailure, emitIf, type Runtime, userCallAt, type Value } from "./context";
import { keyOf, type Message } from "./messages";
import { staticObject } from "./storage";
import { contentOf, declared, deliver, newVariable, repOf, stored, zeroOf } from "./values";

/** What the receiver's environment does with the message, when its turn comes. */
type Delivery = (inside: Context, receiver: Runtime, message: Message) => readonly Value[];

/** The message goes through the receiver's queue. The call is of a function that the emitter wraps in a queue's entry. */
export function enqueue(context: Context, receiver: Runtime, message: Message, delivery: Delivery): Value[] {
  const { lowering } = context;
  const { resultTypes, argumentTypes, span } = message;
  const isAwaited = resultTypes.length > 0 && !message.isUnused;
  const queue = { isAwaited, mayRunAtOnce: span.source.isLibrary || (isAwaited && message.mayRunAtOnce === true) };
  const key = `${receiver.exact?.id} ${keyOf(message)} ${[...argumentTypes, ...resultTypes].map(showType).join()}`;
  const callee = lowering.queued.get(key, () => newQueued(context, receiver, message, queue, delivery));
  const args = [receiver, ...message.args].map((value, index) => stored(value, callee.parameters[index].rep));
  const results = callee.results.map(({ rep }) => declared(context, "t", rep));
  context.out.push({ kind: "call", callee, args, results, site: context.frame.here });
  if (isAwaited) return results.map(contentOf);
  return resultTypes.map((type) => {
    const rep = repOf(lowering, type);
    return rep.kind === "struct" ? staticObject(lowering, rep.layout.prototype, "default") : zeroOf(lowering, type);
  });
}

function newQueued(
  context: Context,
  { exact }: Runtime,
  message: Message,
  queue: NonNullable<Func["queue"]>,
  delivery: Delivery,
): Func {
  const { lowering, frame } = context;
  const userCall = userCallAt(context, message.span);
  const self = newVariable(lowering, "self", REFERENCE, { pointsTo: exact });
  const args = message.argumentTypes.map((type) => newVariable(lowering, "argument", repOf(lowering, type)));
  const head = {
    name: `${exact?.prototype.name} queued ${message.selector}`,
    role: "queued",
    queue,
    span: message.slot.node.nameSpan,
    parameters: [self, ...args],
    results: ownResults(lowering, queue.isAwaited ? message.resultTypes : [], false),
  } as const;
  return lowering.newFunction(head, (func) => {
    const inside = lowering.start(func, {
      method: frame.method,
      self: contentOf(self),
      args: [],
      role: "made up",
      userCall,
    });
    const own = { ...message, args: args.map(contentOf), spare: undefined, entersQueue: false };
    deliver(inside, func.results, delivery(inside, contentOf(self), own));
    return inside.out;
  });
}

/** Calls a function of a module of the runtime that only some programs link. */
export function emitModuleCall(
  context: Context,
  runtimeModule: string,
  name: string,
  args: readonly Expr[] = [],
  result?: Variable,
): void {
  const parts = [`${name}(`, ...args.flatMap((each, index) => (index > 0 ? [", ", each] : [each])), ")"];
  context.out.push({ kind: "external", parts, result, isPersistent: true, runtimeModule, site: context.frame.here });
}

export function frozenTest(context: Context, address: Expr): Runtime {
  const result = declared(context, "t", scalarRep(C_BOOLEAN));
  emitModuleCall(context, "graph", "li_is_frozen", [address], result);
  return contentOf(result);
}

/** Comes before each store into an object or an array, in a program that makes any non-mutable. */
export function checkMutable(context: Context, address: Expr): void {
  if (!context.lowering.assignments.freezes) return;
  const whole = address.kind === "address" ? wholeOf(address.place) : undefined;
  if (whole?.kind === "variable") return;
  const { expr } = frozenTest(context, whole?.kind === "field" ? whole.object : address);
  emitIf(context, expr, (inside) => emitFailure(inside, "mutation", "A non-mutable object cannot be changed."));
}
