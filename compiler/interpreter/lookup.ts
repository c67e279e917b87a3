/** Finding the slot that a message names, from the receiver through its parents. */
import type { Span } from "../diagnostics/source";
import { isOfEveryObject } from "../semantics/concurrency";
import { lookupFor, type Use } from "../semantics/namesakes";
import { isData, isParent, type Parent, type Prototype, type Route, type Slot } from "../semantics/prototype";
import { sameType, type Type } from "../semantics/types";
import { type Evaluation, methodCall } from "./activation";
import { Fault } from "./endings";
import { isBoolean, type Program } from "./program";
import { type Frame, Instance, type Value } from "./values";

/** More parents than this in one lookup, and it is worth asking whether they form a cycle. */
const LONG_CHAIN = 100;
const ENDLESS_CHAIN = 1_000_000;

/** A slot's name at one place in the code, which remembers what each prototype declares under it. */
export class Name {
  private readonly routes = new Map<Prototype, Route | undefined>();

  /** `written` is the slot that the name means in the prototype whose code this is. */
  constructor(
    readonly use: Use,
    readonly written: Slot,
  ) {}

  /** A parent slot is redefined only by a parent slot of the same type. [reparent-7] [reparent-9] */
  isHiddenIn(prototype: Prototype): boolean {
    const seen = isParent(this.written) ? this.routeIn(prototype)?.slot : undefined;
    return seen !== undefined && isParent(this.written) && !(isParent(seen) && sameType(seen.type, this.written.type));
  }

  /** The prototype's own slot, or else the first parent that has one. [lookup-3] [lookup-5] [lookup-8] [reparent-8] */
  routeIn(prototype: Prototype): Route | undefined {
    let route = this.routes.get(prototype);
    if (!route && !this.routes.has(prototype)) this.routes.set(prototype, (route = lookupFor(prototype, this.use)));
    return route;
  }
}

export interface Found {
  readonly slot: Slot;
  readonly holder: Instance;
  /** The search has stopped at a concurrent parent, which is `holder`, and goes on in its environment. */
  readonly isElsewhere?: boolean;
}

/** The receiver of a message, with the type that it has now. */
export interface Receiver {
  readonly value: Value;
  readonly type: Type;
}

/** The object in which lookup starts. A number, a block or a native array uses its prototype's. [binding-1] */
export function objectOf(program: Program, value: Value, type: Type, span: Span): Instance {
  if (value instanceof Instance) return value;
  let prototype = program.universe.prototypeOf(type, span);
  if (prototype && isBoolean(prototype)) prototype = program.prototypeOfTruth(value, span);
  if (!prototype) throw new Error("a message is sent to a value with no prototype");
  return program.store.master(prototype);
}

/** [lookup-1] [reparent-1] [reparent-4] [reparent-5] [insert-1] */
export function* lookUp(program: Program, self: Receiver, start: Instance, name: Name): Evaluation<Found | undefined> {
  const passed = new Set<Instance>();
  for (let holder = start, count = 0; ; count++) {
    const route = name.routeIn(holder.prototype);
    if (!route) return undefined;
    const { slot, firstParent: parent } = route;
    if (!parent) return { slot, holder };
    // [failure-10]
    if (count > ENDLESS_CHAIN || (isData(parent) && count > LONG_CHAIN && passed.has(holder))) {
      throw new Fault("stack", `The parent \`${parent.node.selector}\` leads back to its own object.`);
    }
    passed.add(holder);
    // [concurrent-parent-1]
    if (parent.type.prototype.isConcurrent && isOfEveryObject(slot)) {
      return { slot, holder: program.store.master(slot.owner) };
    }
    holder = yield* parentOf(program, self, holder, parent, name.use.span);
    if (holder.prototype.isConcurrent) return { slot, holder, isElsewhere: true };
  }
}

/** The same, only faster, in the usual case that each parent on the way is at hand. Undefined in any other. */
export function lookUpAtOnce(program: Program, start: Instance, name: Name): Found | undefined {
  let holder: Instance | undefined = isParent(name.written) ? undefined : start;
  for (let count = 0; holder && count < LONG_CHAIN; count++) {
    const route = name.routeIn(holder.prototype);
    if (!route?.firstParent) return route && { slot: route.slot, holder };
    holder = route.firstParent.type.prototype.isConcurrent
      ? undefined
      : storedParent(program, holder, route.firstParent);
  }
  return undefined;
}

/**
 * A message with no receiver is Self's. A method of a parent that was assigned may name a slot that Self's declared
 * parents lack: that one is looked for where the method was found. [method-7] [reparent-1] [reparent-7]
 */
export function* lookUpOwn(program: Program, frame: Frame, name: Name): Evaluation<Found | undefined> {
  const { span } = name.use;
  const self = { value: frame.self, type: frame.method.self };
  const start = objectOf(program, self.value, self.type, span);
  if (name.isHiddenIn(start.prototype)) {
    return { slot: name.written, holder: yield* ownerObject(program, frame, span, name.written.owner) };
  }
  if (name.routeIn(start.prototype)) return yield* lookUp(program, self, start, name);
  return (
    (yield* lookUpInPresentParents(program, self, start, frame, name, new Set())) ??
    (yield* lookUp(program, self, yield* ownerObject(program, frame, span), name))
  );
}

/** Finds the parent that brought the running method, and starts there, since it may redefine the slot. */
function* lookUpInPresentParents(
  program: Program,
  self: Receiver,
  object: Instance,
  frame: Frame,
  name: Name,
  passed: Set<Instance>,
): Evaluation<Found | undefined> {
  if (object.prototype.ancestors.has(frame.method.owner)) return yield* lookUp(program, self, object, name);
  passed.add(object);
  for (const parent of object.prototype.parents) {
    const next = storedParent(program, object, parent);
    const found =
      next && !passed.has(next) && (yield* lookUpInPresentParents(program, self, next, frame, name, passed));
    if (found) return found;
  }
  return undefined;
}

/** Where a resend starts: at a parent of the object whose prototype has the running code. [resend-1] [resend-2] */
export function* resendStart(program: Program, frame: Frame, parent: Parent, span: Span): Evaluation<Instance> {
  const self = { value: frame.self, type: frame.method.self };
  return yield* parentOf(program, self, yield* ownerObject(program, frame, span, parent.owner), parent, span);
}

/** The holder, unless the code was written elsewhere, as an inherited contract or a slot's new code is. */
function* ownerObject(program: Program, frame: Frame, span: Span, owner = frame.method.owner): Evaluation<Instance> {
  const self = { value: frame.self, type: frame.method.self };
  const leadsThere = frame.holder.prototype.ancestors.has(owner);
  let object = leadsThere ? frame.holder : objectOf(program, self.value, self.type, span);
  for (let count = 0; object.prototype !== owner; count++) {
    const parent = object.prototype.parentTowards(owner);
    if (!parent || count > ENDLESS_CHAIN) return program.store.master(owner);
    object = yield* parentOf(program, self, object, parent, span);
  }
  return object;
}

/** The parent, if its slot already holds an object, so that no code has to run. */
function storedParent({ store }: Program, holder: Instance, parent: Parent): Instance | undefined {
  const content = store.content(holder, parent);
  const value = content && !content.code ? content.values[0] : undefined;
  return value instanceof Instance ? value : undefined;
}

/** [reparent-2] [reparent-6] [failure-2] */
function* parentOf(
  program: Program,
  self: Receiver,
  holder: Instance,
  parent: Parent,
  span: Span,
): Evaluation<Instance> {
  const { store, checker } = program;
  const content = store.content(holder, parent);
  const isComputed = content ? content.code !== undefined : !isData(parent);
  const [value] = isComputed
    ? yield methodCall(checker.method(parent, self.type, [], content?.code), self.value, holder, [], span)
    : yield* store.read(holder, parent, span);
  if (value instanceof Instance) return value;
  const { prototype } = parent.type;
  if (prototype.scalar || prototype.nativeElement) return store.master(prototype);
  throw new Fault("null", `The parent \`${parent.node.selector}\` is NULL.`);
}
