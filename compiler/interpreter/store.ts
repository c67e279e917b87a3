/** The objects of a running program: their slots, their first values, and how they are copied. */
import type { Span } from "../diagnostics/source";
import type { Checker } from "../semantics/checker";
import { hasNoData } from "../semantics/concurrency";
import { isData, type Prototype, showSlot, type Slot } from "../semantics/prototype";
import { signatureOf } from "../semantics/signature";
import type { Local } from "../semantics/typed-tree";
import { exactType, isExpanded, showType, type Type } from "../semantics/types";
import type { SlotNode } from "../syntax/tree";
import { type Evaluation, methodCall } from "./activation";
import { Fault } from "./endings";
import { checkMutable, type Copier } from "./graph";
import { remembered } from "./tables";
import { type Content, Instance, isEmbedded, isSame, type Value } from "./values";

const BEING_COMPUTED = Symbol();

export class Store {
  private readonly masters = new Map<Prototype, Instance>();
  /** For each prototype, an object that holds its `-` slots. */
  private readonly shared = new Map<Prototype, Instance>();
  private readonly firstValues = new Map<Slot, Value[] | typeof BEING_COMPUTED>();
  private readonly staticLocals = new Map<string, Value[]>();
  private readonly defaultsUnderWay = new Set<Prototype>();

  constructor(
    private readonly checker: Checker,
    /** Whether any code of the program reads this slot. */
    private readonly isRead: (slot: Slot) => boolean,
    /** These are the same in every environment. */
    private readonly common = { masters: new Map<Prototype, Instance>(), slotTypes: new Map<Slot, readonly Type[]>() },
  ) {}

  /** The store of a new environment. [environment-2] */
  copied(copier: Copier): Store {
    const copy = new Store(this.checker, this.isRead, this.common);
    for (const [prototype, master] of this.masters) copy.masters.set(prototype, copier.value(master) as Instance);
    for (const [prototype, slots] of this.shared) {
      copy.shared.set(prototype, copier.fill(slots, new Instance(prototype)));
    }
    for (const [key, values] of this.staticLocals) copy.staticLocals.set(key, values.map(copier.value));
    for (const [slot, values] of this.firstValues) {
      copy.firstValues.set(slot, values === BEING_COMPUTED ? values : values.map(copier.value));
    }
    return copy;
  }

  isBeingComputed(slot: Slot): boolean {
    return this.firstValues.get(slot) === BEING_COMPUTED;
  }

  dataOf(object: Instance): [Value[], readonly Type[]][] {
    return [...object.prototype.slots.values()].flatMap((slot): [Value[], readonly Type[]][] => {
      const first = slot.node.isShared || object.slots.has(slot.node) ? undefined : this.declared(slot);
      if (first && !first.code) {
        object.slots.set(slot.node, { values: [...this.copies(first.values, this.typesOf(slot))] });
      }
      const content = object.slots.get(slot.node);
      return content && !content.code ? [[content.values, this.typesOf(slot)]] : [];
    });
  }

  /** The object that a prototype's name stands for. [identity-1] */
  master(prototype: Prototype): Instance {
    const known = this.masters.get(prototype);
    if (known) return known;
    const make = () => new Instance(prototype);
    const isCommon = prototype.isConcurrent || hasNoData(prototype);
    return remembered(this.masters, prototype, () =>
      isCommon ? remembered(this.common.masters, prototype, make) : make(),
    );
  }

  /** What the slot holds, unless it is still as it was declared. */
  content(holder: Instance, slot: Slot): Content | undefined {
    return this.keeper(holder, slot).slots.get(slot.node);
  }

  /** The values of a data slot. An Expanded one is the object itself, in place. [state-1] [expanded-3] */
  *read(holder: Instance, slot: Slot, from: Span): Evaluation {
    const content = this.content(holder, slot);
    if (content && !content.code) return content.values;
    const values = this.copies(yield* this.firstValuesOf(slot, from), this.typesOf(slot));
    this.keeper(holder, slot).slots.set(slot.node, { values });
    return values;
  }

  /** [data-8] [recode-4] */
  *write(holder: Instance, slot: Slot, values: readonly Value[], from: Span): Evaluation<void> {
    // A first value comes before any assignment, and does not overwrite it later. [initialise-4]
    if (isData(slot) && !this.firstValues.has(slot) && this.isRead(slot)) yield* this.firstValuesOf(slot, from);
    this.recode(holder, slot, { values: [...values] });
  }

  /** [recode-1] [recode-3] */
  recode(holder: Instance, slot: Slot, content: Content): void {
    if (!slot.node.isShared) checkMutable(holder);
    this.put(this.keeper(holder, slot), slot, content);
  }

  /** Each is computed once, with the master object as Self. [data-1] [data-2] [initialise-3] [failure-7] */
  *firstValuesOf(slot: Slot, from: Span): Evaluation {
    const known = this.firstValues.get(slot);
    if (known === BEING_COMPUTED) {
      throw new Fault("initialisation", `${showSlot(slot)} is read while its first value is being computed.`);
    }
    if (known) return known;
    this.firstValues.set(slot, BEING_COMPUTED);
    const master = this.master(slot.owner);
    const method = this.checker.method(slot, exactType(slot.owner), []);
    const values = this.copies(yield methodCall(method, masterValue(master), master, [], from), method.results);
    this.firstValues.set(slot, values);
    // It replaces what its own code has put in the slot meanwhile. [initialise-own-1]
    const { slots } = this.keeper(master, slot);
    if (!slots.get(slot.node)?.code) slots.delete(slot.node);
    return values;
  }

  /** What a variable of this type starts with. [data-1] [local-1] [header-5] [expanded-1] [embed-1] [embed-4] */
  *defaultOf(type: Type, from: Span): Evaluation<Value> {
    if (type.kind !== "object") return null;
    const { prototype } = type;
    const method = isExpanded(type) === prototype.isExpanded ? this.checker.defaultValue(type) : undefined;
    // The header's `default` may itself use a variable of the type, which then starts blank.
    if (!method || this.defaultsUnderWay.has(prototype)) {
      return isExpanded(type) ? masterValue(new Instance(prototype)) : null;
    }
    const master = this.master(prototype);
    this.defaultsUnderWay.add(prototype);
    const [value] = yield methodCall(method, masterValue(master), master, [], from);
    this.defaultsUnderWay.delete(prototype);
    return this.copy(value, type);
  }

  /** A `-` local is one variable for all calls, whatever their receiver. It is empty until it starts. [local-2] */
  staticLocal({ span, type }: Local, owner: Prototype): Value[] {
    return remembered(this.staticLocals, `${owner.name} ${span.source.path} ${span.start} ${showType(type)}`, () => []);
  }

  /** The value as a new variable of this type takes it. [expanded-2] [embed-2] [embed-3] */
  copy(value: Value, type: Type | undefined): Value {
    return isEmbedded(value, type) ? this.clone(value) : value;
  }

  copies(values: Value[], types: readonly Type[]): Value[] {
    return values.some((value, index) => isEmbedded(value, types[index]))
      ? values.map((value, index) => this.copy(value, types[index]))
      : values;
  }

  /** What a variable holds once it is assigned. An Expanded object stays where it is, and changes. [embed-3] */
  assigned(old: Value, value: Value, type: Type | undefined): Value {
    if (!isEmbedded(value, type) || !(old instanceof Instance)) return this.copy(value, type);
    this.overwrite(old, value);
    return old;
  }

  /** [object-1] [data-3] [data-5] [expanded-4] [parent-2] [parent-3] */
  clone(source: Instance): Instance {
    const clone = new Instance(source.prototype);
    this.overwrite(clone, source);
    return clone;
  }

  /** Copies the `+` slots. [object-2] */
  overwrite(target: Instance, source: Instance): void {
    for (const slot of source.prototype.slots.values()) {
      if (slot.node.isShared) continue;
      const content = source.slots.get(slot.node) ?? (target.slots.has(slot.node) ? this.declared(slot) : undefined);
      if (content) this.put(target, slot, content.code ? content : { values: [...content.values] });
      else target.slots.delete(slot.node);
    }
  }

  /** Is `part` this object, or embedded in it? */
  contains(whole: Instance, part: Value): boolean {
    const embedded = (node: SlotNode, values: Value[]) =>
      values.filter((value, index) => isEmbedded(value, this.typesOf(slotOf(whole, node))[index]));
    return (
      whole === part ||
      [...whole.slots].some(
        ([node, content]) =>
          !content.code && embedded(node, content.values).some((each) => this.contains(each as Instance, part)),
      )
    );
  }

  /** Two Expanded objects are identical while all their data is. [expanded-8] */
  *haveSameData(a: Instance, b: Instance, from: Span): Evaluation<boolean> {
    if (a.prototype !== b.prototype) return false;
    for (const slot of a.prototype.slots.values()) {
      if (slot.node.isShared || !isData(slot) || !(a.slots.has(slot.node) || b.slots.has(slot.node))) continue;
      const left = yield* this.read(a, slot, from);
      const right = yield* this.read(b, slot, from);
      for (const [index, type] of this.typesOf(slot).entries()) {
        const value = left[index];
        const other = right[index];
        const areEmbedded = isEmbedded(value, type) && isEmbedded(other, type);
        if (!(areEmbedded ? yield* this.haveSameData(value, other, from) : isSame(value, other))) return false;
      }
    }
    return true;
  }

  typesOf(slot: Slot): readonly Type[] {
    const resolve = () => signatureOf(this.checker.universe, slot, exactType(slot.owner), []).results;
    return remembered(this.common.slotTypes, slot, resolve);
  }

  /** [data-3] [data-4] [parent-1] [parent-5] */
  private keeper(holder: Instance, { node, owner }: Slot): Instance {
    if (!node.isShared) return holder;
    return this.shared.get(owner) ?? remembered(this.shared, owner, () => new Instance(owner));
  }

  private declared(slot: Slot): Content | undefined {
    const values = this.firstValues.get(slot);
    return values && values !== BEING_COMPUTED ? { values } : undefined;
  }

  /** Takes `content` over. */
  private put(object: Instance, slot: Slot, content: Content): void {
    if (!content.code && content.values.some((value) => value instanceof Instance)) {
      const old = object.slots.get(slot.node);
      const types = this.typesOf(slot);
      content.values.forEach((value, index, values) => {
        values[index] = this.assigned(old && !old.code ? old.values[index] : null, value, types[index]);
      });
    }
    object.slots.set(slot.node, content);
  }
}

/** A number or a native array has no object behind it: its prototype's name stands for zero, or for NULL. */
export function masterValue(master: Instance): Value {
  const { scalar, nativeElement } = master.prototype;
  if (scalar) return scalar.kind === "floating" ? 0 : 0n;
  return nativeElement ? null : master;
}

function slotOf({ prototype }: Instance, { selector }: SlotNode): Slot {
  const slot = prototype.slots.get(selector);
  if (!slot) throw new Error(`${prototype.name} has no slot ${selector}`);
  return slot;
}
