/**
 * The order of evaluation: the receiver, then each operand, from left to right. Each has the value that it had when
 * its turn came, so an Expanded one is copied at once if a later one could change it.
 */
import type { Typed } from "./typed-tree";

export interface Operand {
  readonly value: Typed;
  readonly isCopiedAtOnce: boolean;
}

const EFFECTLESS: ReadonlySet<Typed["kind"]> = new Set(["integer", "real", "string", "self", "null", "local", "block"]);

export function inOrder(values: readonly Typed[]): Operand[] {
  const lastWithEffects = values.findLastIndex((value) => !EFFECTLESS.has(value.kind));
  return values.map((value, index) => ({ value, isCopiedAtOnce: index < lastWithEffects }));
}
