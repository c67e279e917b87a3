/** Require and ensure clauses and invariants, with those that they inherit. */
import { checkGroup } from "./check-expression";
import { type Context, withLocals } from "./context";
import { redefinedBy } from "./namesakes";
import type { Prototype, Slot } from "./prototype";
import { parametersOf } from "./signature";
import type { Local, Snapshot, Typed } from "./typed-tree";

/** A slot's own clause, or else that of the slot that it hides. `...` stands for the latter. */
export function checkClause(
  context: Context,
  slot: Slot | undefined,
  clause: "require" | "ensure",
  after?: { readonly snapshots: Snapshot[]; readonly results: readonly Local[] },
): Typed | undefined {
  if (!slot) return undefined;
  const names = parametersOf(slot).map(({ name }) => name);
  if (names.length !== context.parameters.length) return undefined;
  const inherited = () => checkClause(context, redefinedBy(slot), clause, after);
  const group = slot.node[clause];
  if (!group) return inherited();
  // An inherited clause knows the arguments by the names that its own prototype gives them.
  const inner = withLocals({ ...context, owner: slot.owner, scope: { locals: new Map() } }, context.parameters, names);
  const old = after && { snapshots: after.snapshots, scope: inner.scope };
  return checkGroup({ ...inner, old, contract: { inherited, results: after?.results } }, group);
}

export function checkInvariant(
  context: Context,
  owner: Prototype | undefined,
  snapshots: Snapshot[],
): Typed | undefined {
  if (!owner?.file.invariant) return undefined;
  const inherited = () => checkInvariant(context, owner.inheritedInvariantOwner, snapshots);
  const old = { snapshots, scope: context.scope };
  return checkGroup({ ...context, owner, old, contract: { inherited } }, owner.file.invariant);
}
