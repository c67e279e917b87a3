/** An object's invariant holds before and after each message that is sent to it by name. */
import type { Span } from "../diagnostics/source";
import { type Context, emitIf, findFrame, type Receiver, siteAt, type Value } from "./context";
import { callInstance } from "./instances";
import { frameFor, takeSnapshots } from "./invoke";
import type { Expr, Place } from "./ir";
import { C_BOOLEAN, integer } from "./values";

export function withInvariant(
  context: Context,
  { self, type }: Receiver,
  span: Span,
  call: (context: Context) => readonly Value[],
): readonly Value[] {
  const { program } = context;
  const prototype = (self.kind === "runtime" && self.exact?.prototype) || (type?.kind === "object" && type.prototype);
  const invariant = prototype && program.checker.invariant(prototype);
  if (!invariant || findFrame(context, ({ method }) => method.isInvariant === true)) return call(context);
  const admitted = program.admit(invariant, span);
  if (!admitted) return call(context);
  const frame = { ...frameFor(context, invariant, { self }, [], span), site: siteAt(context, span) };
  const olds = [...takeSnapshots({ ...context, frame }, admitted.snapshots).values()];
  // An invariant may send messages to its own object, and those must not check it again.
  const rep = { kind: "scalar", scalar: C_BOOLEAN } as const;
  const global = program.namedGlobals.get("in invariant", () => program.newGlobal("in invariant", rep));
  const place: Place = { kind: "global", global };
  const isIdle: Expr = { kind: "operation", operator: "not", operands: [place] };
  const check = () =>
    emitIf(context, isIdle, (inside) => {
      inside.out.push({ kind: "assign", place, value: integer(true, C_BOOLEAN).expr });
      callInstance(inside, invariant, { self }, olds, span);
      inside.out.push({ kind: "assign", place, value: integer(false, C_BOOLEAN).expr });
    });
  check();
  const results = call(context);
  check();
  return results;
}
