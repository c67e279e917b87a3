/** A message on its way to a slot, and how it is handed on where the way depends on a value. */
import type { Layout, Version } from "../ir/ir";
import type { Use } from "../semantics/namesakes";
import type { Parent, Prototype, Slot } from "../semantics/prototype";
import { isSpeltAsParameter, parametersOf } from "../semantics/signature";
import type { Recoding } from "../semantics/typed-tree";
import { showType, type Type } from "../semantics/types";
import { KNOWN } from "../semantics/well-known";
import type { Call, Context, Runtime, Value } from "./context";
import { dispatch } from "./dispatch";
import { atRunTime, repOf, runtime } from "./values";

export interface Message extends Use, Call {
  /** The slot that the receiver's static type has. */
  readonly slot: Slot;
  /** A "send" has a written receiver, and checks its invariant. An assignment's values are its arguments. */
  readonly action: "send" | "call" | "assign" | Recoding;
  readonly argumentTypes: readonly Type[];
  readonly resultTypes: readonly Type[];
  /** The parent that a resend has yet to pass. */
  readonly via?: Parent;
  /** The ancestor in which the slot must be taken, whatever hides it. */
  readonly owner?: Prototype;
  /** It goes through the receiver's queue, if the receiver turns out to be concurrent. */
  readonly entersQueue?: boolean;
  /** These two are set only in a program that has queues. Nothing waits for an unused result. */
  readonly isUnused?: boolean;
  /** If its result is wanted from the sender's own environment, it runs at once. */
  readonly mayRunAtOnce?: boolean;
}

export interface Detour {
  /** Tells it from the other detours that the same message could take. */
  readonly key: string;
  readonly subject: Runtime;
  /** The other values that the rest of the way needs. */
  readonly carried: readonly Runtime[];
  readonly onShape?: (shape: Layout | Version) => void;
}

/** The rest of the way, for one shape of the subject. */
export type Onward = (
  inside: Context,
  shape: Layout | Version,
  given: Pick<Detour, "subject" | "carried">,
  message: Message,
) => readonly Value[];

export function forward(context: Context, message: Message, detour: Detour, onward: Onward): Value[] {
  const { slot, selector, span, resultTypes, argumentTypes, spare } = message;
  const { subject, carried, onShape } = detour;
  // What is known of one send's arguments does not hold for the others that share its cases.
  const args = message.args.map((value, index) => {
    const given = atRunTime(value);
    return repOf(context.lowering, argumentTypes[index]).kind === "struct" ? given : runtime(given.expr, given.rep);
  });
  const key = `${detour.key} ${keyOf(message)}`;
  const question = { key, name: selector, origin: slot.node.nameSpan, span, subject, resultTypes, spare, onShape };
  return dispatch(context, { ...question, operands: [...carried, ...args] }, (inside, shape, given) => {
    const own = { ...message, args: given.operands.slice(carried.length), spare: given.spare };
    return onward(inside, shape, { subject: given.subject, carried: given.operands.slice(0, carried.length) }, own);
  });
}

export function keyOf(message: Message): string {
  const { slot, selector, span, action, via, owner, argumentTypes } = message;
  const doing = typeof action === "string" ? action : `recode ${action.writer.name} ${action.body.span.start}`;
  const way = `${via?.owner.name} ${via?.node.selector} ${owner?.name} ${message.entersQueue} ${message.isUnused} ${message.mayRunAtOnce}`;
  // The type of an argument matters only where it decides the slot's own.
  const isOpen = parametersOf(slot).some(
    ({ type }) =>
      type.kind === "block" || isSpeltAsParameter(type.name) || type.args.length > 0 || type.name === KNOWN.block,
  );
  const types = isOpen || action === "assign" ? argumentTypes.map(showType).join() : "";
  return `${doing} ${slot.owner.name} ${selector} ${span.source.isLibrary} ${way} ${types}`;
}
