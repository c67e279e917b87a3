/** Lookup from an object whose prototype is known. It costs nothing, except at a parent that can change. */
import { C_INT, number, operation, scalarRep } from "../ir/build";
import { hasNoData, isOfEveryObject } from "../semantics/concurrency";
import { lookupFor } from "../semantics/namesakes";
import { isData, type Parent, type Prototype } from "../semantics/prototype";
import { plainType, showType } from "../semantics/types";
import { KNOWN } from "../semantics/well-known";
import { type Context, emitFailure, emitIf, itemAt, type Receiver, type Runtime, type Value } from "./context";
import { checkNotNull } from "./dispatch";
import { enqueue } from "./environments";
import type { Lowering } from "./lowering";
import { forward, type Message } from "./messages";
import { callSlot, type Found, useSlot } from "./slots";
import { type Holder, masterOf, placeIn, storageOf } from "./storage";
import { atRunTime, computed, hasLayout, integer, load, typeFailure } from "./values";

/** No chain of parents that fits in memory is longer, unless it is a circle. */
const MOST_TURNS = 1 << 28;

/** `turns` counts the changeable parents that this lookup has passed, if the program has checks. */
export function lookUp(
  context: Context,
  receiver: Receiver,
  start: Prototype,
  written: Message,
  turns?: Runtime,
): readonly Value[] {
  const { lowering } = context;
  if (written.entersQueue && start.isConcurrent) {
    return throughQueue(context, atRunTime(receiver.root?.value ?? receiver.self), start, written);
  }
  let prototype = start;
  let message = written.entersQueue ? { ...written, entersQueue: false } : written;
  let holder: Holder = () => receiver.root?.value ?? atRunTime(receiver.self);
  for (let parent = nextParent(prototype, message); parent; parent = nextParent(prototype, message)) {
    if (parent === message.via) message = { ...message, via: undefined };
    const fixed = fixedPrototype(lowering, parent);
    if (parent.type.prototype.isConcurrent) {
      const slot = lookupFor(parent.type.prototype, message)?.slot;
      if (slot && isOfEveryObject(slot)) return useSlot(context, { slot, receiver, holder }, message);
      // The parent answers it, in its own environment.
      message = { ...message, entersQueue: true };
      if (fixed) return throughQueue(context, masterOf(lowering, fixed), fixed, message);
    }
    if (!fixed) return throughChangeable(context, { slot: parent, receiver, holder }, parent, message, turns);
    if (fixed !== parent.type.prototype) {
      const root = { value: masterOf(lowering, fixed), prototype: fixed };
      return lookUp(context, { ...receiver, root }, fixed, message, turns);
    }
    holder = holderOfParent(context, parent, holder);
    prototype = fixed;
  }
  const slot = message.via ? undefined : prototype.slots.get(message.selector);
  if (slot) return useSlot(context, { slot, receiver, holder }, message);
  return typeFailure(context, `${start.name} has no slot \`${message.selector}\`.`, message.resultTypes);
}

function throughQueue(context: Context, object: Runtime, prototype: Prototype, message: Message): readonly Value[] {
  return enqueue(context, object, message, (inside, self, own) => lookUp(inside, { self }, prototype, own));
}

/** Undefined where the search ends. */
function nextParent(prototype: Prototype, message: Message): Parent | undefined {
  const goal = message.via?.owner ?? message.owner;
  if (!goal) return lookupFor(prototype, message)?.firstParent;
  return prototype === goal ? message.via : prototype.parentTowards(goal);
}

/** A parent that never changes is a part of its child, or else the master object of its type. */
function holderOfParent(context: Context, parent: Parent, child: Holder): Holder {
  const { lowering } = context;
  if (parent.type.mode !== "expanded") return () => masterOf(lowering, parent.type.prototype);
  return () => load(context, placeIn(itemAt(storageOf(lowering, parent).cells, 0), child));
}

/** The prototype of a parent that is always the same one. */
function fixedPrototype(lowering: Lowering, parent: Parent): Prototype | undefined {
  const { assignments, universe } = lowering;
  const { body } = parent.node;
  // A number or a native array is no object, so whatever its value, lookup goes on in its type.
  if (!hasLayout(parent.type.prototype) || parent.type.prototype.scalar) return parent.type.prototype;
  if (!isData(parent) || assignments.isRecoded(parent)) return undefined;
  if (parent.type.mode === "expanded") return parent.type.prototype;
  // A copy of the child may get a copy of its parent.
  const { prototype } = parent.type;
  if (assignments.followsParents && !parent.node.isShared && !prototype.isConcurrent && !hasNoData(prototype)) {
    return undefined;
  }
  if (body?.kind !== "prototype" || body.type.name === KNOWN.null || assignments.isAssigned(parent)) return undefined;
  const type = universe.resolve(body.type, { owner: parent.owner, self: plainType(parent.owner) });
  // A value of the wrong type is left to the slot's initialiser, which reports it.
  if (type.kind !== "object" || !type.prototype.inherits(parent.type.prototype)) return undefined;
  if (type.prototype === parent.type.prototype || !leadsBack(lowering, type.prototype, parent.owner)) {
    return type.prototype;
  }
  const members = [...new Set([parent.owner, type.prototype]), parent.owner];
  const cycle = members.map(({ name }) => name).join(" -> ");
  lowering.diagnostics.report("CYCLIC_INHERITANCE", body.span, `Cyclic inheritance: ${cycle}`);
  return undefined;
}

/** Do the objects that the parents start as lead from `start` to `goal`? */
function leadsBack({ universe }: Lowering, start: Prototype, goal: Prototype): boolean {
  const reached = new Set([start]);
  for (const owner of reached) {
    for (const { node, type } of owner.parents) {
      const first = node.body?.kind === "prototype" && node.body.type.name !== KNOWN.null ? node.body.type : undefined;
      const object = first ? universe.resolve(first, { owner, self: plainType(owner) }) : type;
      if (object.kind === "object") reached.add(object.prototype);
    }
  }
  return reached.has(goal);
}

/** Lookup goes on in the object that the parent holds. A chain of such objects is a tail call, and so a loop. */
function throughChangeable(
  context: Context,
  at: Found,
  parent: Parent,
  message: Message,
  turns?: Runtime,
): readonly Value[] {
  const { self, type } = at.receiver;
  const reading = {
    ...message,
    slot: parent,
    selector: parent.node.selector,
    action: "call",
    spare: undefined,
  } as const;
  const [object] = callSlot(context, at, { ...reading, args: [], argumentTypes: [], resultTypes: [parent.type] });
  const subject = atRunTime(object);
  checkNotNull(context, subject, `The parent \`${parent.node.selector}\` is NULL.`);
  const carried = [atRunTime(self), ...(context.lowering.hasChecks ? [nextTurn(context, parent, turns)] : [])];
  const key = `parent of ${self.kind === "runtime" && self.exact ? "" : type && showType(type)}`;
  return forward(context, message, { key, subject, carried }, (inside, shape, given, own) => {
    if (shape.kind !== "object") throw new Error("a parent is an object");
    const root = { value: given.subject, prototype: shape.prototype };
    return lookUp(inside, { self: given.carried[0], type, root }, shape.prototype, own, given.carried[1]);
  });
}

function nextTurn(context: Context, parent: Parent, turns: Runtime | undefined): Runtime {
  if (!turns) return integer(0, C_INT);
  emitIf(context, operation("equal", turns.expr, number(MOST_TURNS)), (inside) =>
    emitFailure(inside, "stack", `The parent \`${parent.node.selector}\` leads back to its own object.`),
  );
  const sum = {
    kind: "operation",
    operator: "add",
    operands: [turns.expr, number(1)],
    scalar: C_INT,
    isExact: true,
  } as const;
  return computed(context, sum, scalarRep(C_INT));
}
