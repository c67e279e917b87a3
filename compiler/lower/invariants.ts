/** An object's invariant holds before and after each message that is sent to it by name. */
import type { Span } from "../diagnostics/source";
import { callInstance } from "./calls";
import { type Context, isInside, moveTo, type Receiver, type Value } from "./context";
import { emitUnlessBusy, flag } from "./first-values";
import { frameFor, takeSnapshots } from "./methods";
import { contentOf, declared, deliver, repOf, store, zeroOf } from "./values";

export function withInvariant(
  context: Context,
  { self, type }: Receiver,
  span: Span,
  call: () => readonly Value[],
): readonly Value[] {
  const { lowering } = context;
  const prototype = (self.kind === "runtime" && self.exact?.prototype) || (type?.kind === "object" && type.prototype);
  const invariant = prototype && lowering.checker.invariant(prototype);
  if (!invariant || isInside(context, (method) => method.isInvariant === true)) return call();
  const admitted = lowering.admission.admit(invariant, context.func, span);
  if (!admitted) return call();
  // An invariant may send messages to its own object, and those must not check it again.
  const isBusy = flag(lowering, "in invariant");
  const olds = admitted.parameters.map((local) => {
    const old = declared(context, "old", repOf(lowering, local.type));
    if (old.rep.kind !== "struct") store(context, old, zeroOf(lowering, local.type));
    return old;
  });
  const check = (inside: Context) => callInstance(inside, invariant, { self }, { args: olds.map(contentOf), span });
  emitUnlessBusy(context, isBusy, (inside) => {
    const frame = frameFor(inside, invariant, { self }, { args: [], span });
    deliver(inside, olds, [...takeSnapshots({ ...inside, frame }, admitted.snapshots).values()]);
    check(inside);
  });
  const results = call();
  moveTo(context, span);
  emitUnlessBusy(context, isBusy, check);
  return results;
}
