/** All that a value leads to: copying it, making it non-mutable, and asking whether it may leave its environment. */
import { hasNoData } from "../semantics/concurrency";
import type { Type } from "../semantics/types";
import { Fault } from "./endings";
import { type Memory, NativeArray } from "./primitives/memory";
import { Closure, Instance, isEmbedded, type Scope, type Value } from "./values";

/** What these need of the running environment's objects. */
export interface Objects {
  /** The values of the object's `+` data slots, in place, each with its type. */
  dataOf(object: Instance): [values: Value[], types: readonly Type[]][];
}

/** The objects, and the memories of arrays, that have been made non-mutable. */
const frozen = new WeakSet<object>();
/** String constants and their characters. They are never copied, and every environment may have them. [crossing-1] */
export const constants = new WeakSet<object>();

function cellOf(value: Value): object | undefined {
  if (value instanceof NativeArray) return value.memory;
  return value instanceof Instance || value instanceof Closure ? value : undefined;
}

export function isFrozen(value: Value): boolean {
  const cell = cellOf(value);
  return cell !== undefined && frozen.has(cell);
}

/** [non-mutable-1] */
export function checkMutable(value: Value): void {
  if (isFrozen(value)) throw new Fault("mutation", "A non-mutable object cannot be changed.");
}

function isShared(value: Value): boolean {
  const cell = cellOf(value);
  return (
    !cell ||
    constants.has(cell) ||
    (value instanceof Instance && (value.prototype.isConcurrent || hasNoData(value.prototype)))
  );
}

/** [non-mutable-1] [non-mutable-2] */
export function freeze(objects: Objects, root: Value): void {
  const pending = [root];
  for (let value = pending.pop(); value !== undefined; value = pending.pop()) {
    const cell = cellOf(value);
    if (!cell || isShared(value) || frozen.has(cell)) continue;
    if (value instanceof Closure) {
      throw new Fault("mutation", "An object that holds a block cannot be made non-mutable.");
    }
    frozen.add(cell);
    const inner =
      value instanceof Instance
        ? objects.dataOf(value).flatMap(([values]) => values)
        : Array.isArray(cell)
          ? (cell as Value[])
          : [];
    inner.forEach((each) => pending.push(each));
  }
}

/** Fails unless every one of the values may go to another environment. [crossing-1] [crossing-2] */
export function checkCrossing(objects: Objects, values: readonly Value[], types: readonly Type[], from: string): void {
  values.forEach((value, index) => {
    if (isEmbedded(value, types[index])) {
      for (const [inner, innerTypes] of objects.dataOf(value)) checkCrossing(objects, inner, innerTypes, from);
    } else if (!isShared(value) && !isFrozen(value)) {
      const name = value instanceof Instance ? value.prototype.name : "native array";
      throw new Fault(
        "crossing",
        `A ${value instanceof Closure ? "block" : `mutable ${name}`} cannot leave the environment of ${from}.`,
      );
    }
  });
}

/** [deep-clone-1] */
export function deepClone(objects: Objects, original: Instance): Instance {
  if (constants.has(original)) return original;
  const copier = new Copier(objects, true);
  const copy = copier.object(original);
  copier.finish();
  return copy;
}

/** Copies each thing once, so that two references to one object lead to one copy. [deep-clone-1] */
export class Copier {
  private readonly copies = new Map<object, object>();
  /** A chain of objects can be longer than JavaScript's stack, so each copy is filled later. */
  private readonly unfilled: (() => void)[] = [];

  constructor(
    private readonly objects: Objects,
    private readonly copiesFrozen: boolean,
  ) {}

  readonly value = (value: Value): Value => {
    if (value instanceof Instance && value.prototype.isConcurrent) return value;
    if (value instanceof Instance && this.copies.has(value)) return this.copies.get(value) as Instance;
    if (isShared(value) || (isFrozen(value) && !this.copiesFrozen)) return value;
    if (value instanceof Instance) return this.object(value);
    if (value instanceof Closure) return this.once(value, () => new Closure(value.literal, this.scope(value.scope)));
    return value instanceof NativeArray ? new NativeArray(this.memory(value.memory), value.offset) : value;
  };

  /** `copy` may be the original itself, which then gets copies of what it refers to. */
  object(original: Instance, copy = new Instance(original.prototype)): Instance {
    this.copies.set(original, copy);
    this.unfilled.push(() => {
      this.objects.dataOf(original);
      this.fill(original, copy);
    });
    return copy;
  }

  fill(original: Instance, copy: Instance): Instance {
    for (const [node, content] of [...original.slots]) {
      copy.slots.set(node, content.code ? content : { values: content.values.map(this.value) });
    }
    return copy;
  }

  finish(): void {
    for (let job = this.unfilled.pop(); job; job = this.unfilled.pop()) job();
  }

  private once<Thing extends object>(original: Thing, make: () => Thing): Thing {
    if (!this.copies.has(original)) this.copies.set(original, make());
    return this.copies.get(original) as Thing;
  }

  private later(values: readonly Value[]): Value[] {
    const copies = new Array<Value>(values.length);
    this.unfilled.push(() => values.forEach((value, index) => (copies[index] = this.value(value))));
    return copies;
  }

  private memory(memory: Memory<Value>): Memory<Value> {
    return this.once(memory, () =>
      memory instanceof DataView ? new DataView(memory.buffer.slice(0)) : this.later(memory),
    );
  }

  /** A block of a concurrent object that is being cloned must work on the clone's slots. [environment-3] */
  private selfOfBlock(self: Value): Value {
    return self instanceof Instance && this.copies.has(self) ? (this.copies.get(self) as Instance) : this.value(self);
  }

  private scope(scope: Scope): Scope {
    const { frame, values, outer } = scope;
    return this.once(scope, () => ({
      ...scope,
      frame: this.once(frame, () => ({
        ...frame,
        self: this.selfOfBlock(frame.self),
        holder: this.selfOfBlock(frame.holder) as Instance,
      })),
      values: this.later(values),
      outer: outer && this.scope(outer),
    }));
  }
}
