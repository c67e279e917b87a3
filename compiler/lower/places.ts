/**
 * An Expanded result that is wanted where it lies (semantics/places.ts) is answered as an address. The caller gives a
 * spare variable, for a result that turns out to lie in a variable which ends with the call.
 */
import { addressOf, operation, REFERENCE, wholeOf } from "../ir/build";
import { folded } from "../ir/fold";
import type { Expr, Layout, Variable } from "../ir/ir";
import { type Context, emitIf, type Runtime, type Value } from "./context";
import type { Lowering } from "./lowering";
import { masterOf } from "./storage";
import { atRunTime, contentOf, declared, emitAssignment, stored } from "./values";

/** The Expanded variables that an address may lead into. */
export function homesOf(lowering: Lowering, address: Expr): readonly Variable[] {
  if (address.kind === "variable") return lowering.homes.get(address) ?? [];
  if (address.kind !== "address") return [];
  const whole = wholeOf(address.place);
  if (whole.kind === "variable") return [whole];
  return whole.kind === "field" ? homesOf(lowering, whole.object) : [];
}

/** A variable for the address that a call answers, which may lead into any of its operands. */
export function addressFrom(context: Context, layout: Layout, operands: readonly Expr[]): Variable {
  const { lowering } = context;
  const address = declared(context, "place", REFERENCE, { pointsTo: layout });
  lowering.homes.set(address, [...new Set(operands.flatMap((operand) => homesOf(lowering, operand)))]);
  return address;
}

/**
 * The address to answer. Variables from the id `firstOwn` on end with the call. With `isSelf`, the master gives a copy
 * too: in `POINT.make 1 + POINT.make 2` it serves to build two values.
 */
export function answeredPlace(
  context: Context,
  value: Value,
  spare: Runtime,
  firstOwn: number,
  isSelf = false,
): Runtime {
  const { lowering } = context;
  const { expr } = atRunTime(value);
  const layout = spare.exact;
  if (!layout) throw new Error("a spare variable is an Expanded object");
  const rep = { kind: "struct", layout } as const;
  const copy = (inside: Context) => {
    const target = stored(spare, rep);
    if (target.kind === "variable" || target.kind === "dereference") emitAssignment(inside, target, stored(value, rep));
  };
  const own = homesOf(lowering, expr).filter(({ id }) => id >= firstOwn);
  if (own.length > 0 && expr.kind === "address" && wholeOf(expr.place).kind === "variable") {
    copy(context);
    return spare;
  }
  const tests = own.flatMap((home): Expr[] =>
    home.rep.kind === "struct" ? [{ kind: "within", layout: home.rep.layout, operands: [expr, addressOf(home)] }] : [],
  );
  if (isSelf) tests.push(folded(operation("equal", expr, masterOf(lowering, layout.prototype).expr)));
  const address = addressFrom(context, layout, [expr, spare.expr]);
  emitAssignment(context, address, expr);
  for (const test of tests) {
    emitIf(context, test, (inside) => {
      copy(inside);
      emitAssignment(inside, address, spare.expr);
    });
  }
  // What it answers no longer leads into its own variables.
  lowering.homes.set(
    address,
    homesOf(lowering, address).filter(({ id }) => id < firstOwn),
  );
  return contentOf(address);
}
