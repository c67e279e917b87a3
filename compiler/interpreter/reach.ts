/**
 * What a program may run and read, from its text alone. Only the slots that it reads get their first values, and they
 * get them before `main` starts, so this has to be known in advance. [initialise-1] [method-10]
 *
 * A message may go to any prototype that the program names and that has the receiver's static type.
 */
import type { Checker } from "../semantics/checker";
import { hasArguments, lookupFor, type Use } from "../semantics/namesakes";
import { isData, type Parent, type Prototype, type Slot } from "../semantics/prototype";
import { type Method, type Recoding, type Typed, type TypedOf, walk } from "../semantics/typed-tree";
import { exactType, isExpanded, type Type } from "../semantics/types";
import { isBoolean } from "./program";
import { remembered } from "./tables";

/** A set that tells its watchers of each member, present or to come. */
class Growing<Item> {
  private readonly items = new Set<Item>();
  private readonly watchers: ((item: Item) => void)[] = [];

  add(item: Item): void {
    if (this.items.has(item)) return;
    this.items.add(item);
    for (const watcher of [...this.watchers]) watcher(item);
  }

  watch(watcher: (item: Item) => void): void {
    this.watchers.push(watcher);
    for (const item of [...this.items]) watcher(item);
  }
}

function growing<Key, Item>(table: Map<Key, Growing<Item>>, key: Key): Growing<Item> {
  return remembered(table, key, () => new Growing<Item>());
}

/** A name in one method, and what to do with each slot that it may mean for a receiver of type `self`. */
interface Search {
  readonly user: Method;
  readonly use: Use;
  readonly self: Type;
  readonly found: (slot: Slot) => void;
  readonly passed: Set<Prototype>;
}

export class Reach {
  /** For each method that may run, the methods that it may call and the data slots that it may read or assign. */
  readonly needs = new Map<Method, Set<Method | Slot>>();
  /** The data slots that may be read. */
  readonly read = new Set<Slot>();
  /** The methods that each send may run. */
  readonly callees = new Map<TypedOf<"send">, Set<Method>>();
  private readonly pending: Method[] = [];
  private readonly descendants = new Map<Prototype, Growing<Prototype>>();
  private readonly assignments = new Map<string, Growing<"assigned">>();
  private readonly recodings = new Map<string, Growing<Recoding>>();

  constructor(
    private readonly checker: Checker,
    start: Method,
  ) {
    this.need(undefined, start);
    this.noteType(start.self);
    for (const method of this.pending) this.visitMethod(method);
  }

  /** The code of a data slot's first value. */
  initialiser(slot: Slot): Method {
    return this.checker.method(slot, exactType(slot.owner), []);
  }

  private need(user: Method | undefined, method: Method | undefined): void {
    if (!method) return;
    if (user) this.needs.get(user)?.add(method);
    if (this.needs.has(method)) return;
    this.needs.set(method, new Set());
    this.pending.push(method);
  }

  private visitMethod(method: Method): void {
    for (const part of partsOf(method)) walk(part, (node) => this.visit(method, node));
  }

  private visit(user: Method, node: Typed): void {
    const types = node.kind === "group" ? node.locals.map((local) => local.type) : node.types;
    switch (node.kind) {
      case "send":
        return this.visitSend(user, node);
      case "master":
      case "string":
        return this.noteType(node.types[0]);
      case "group":
      case "default":
        return types.forEach((type) => this.noteDefault(user, type));
      case "recode":
        return growing(this.recodings, node.slot.node.selector).add(node.recoding);
      case "assign":
        for (const target of node.targets) {
          if (target.kind !== "slot") continue;
          const { selector } = target.slot.node;
          growing(this.assignments, selector).add("assigned");
          this.searchOwn(user, { selector, span: node.span }, (slot) => this.needs.get(user)?.add(slot));
        }
        return;
      case "intrinsic":
        return this.visitBuiltIn(user, node);
    }
  }

  private visitBuiltIn(user: Method, { name, types }: TypedOf<"intrinsic">): void {
    if (user.self.kind !== "object") return;
    const { slots, nativeElement } = user.self.prototype;
    const ownData = () => [...slots.values()].filter((slot) => !slot.node.isShared && isData(slot));
    if (name === "allocate" && nativeElement) this.noteDefault(user, nativeElement);
    if (name === "convert") this.noteType(types[0]);
    if (name === "clone" || name === "deep_clone") ownData().forEach((slot) => this.needs.get(user)?.add(slot));
    if (name === "for_all_data") ownData().forEach((slot) => this.noteRead(user, slot));
  }

  private visitSend(user: Method, node: TypedOf<"send">): void {
    const { receiver, slot, span } = node;
    const use = { selector: slot.node.selector, span, hasArguments: hasArguments(slot) };
    const given = node.args.flatMap((argument) => argument.types);
    const callees = remembered(this.callees, node, () => new Set<Method>());
    const call = (self: Type) => (found: Slot) => this.noteSend(user, found, self, given, callees);
    if (receiver.kind === "implicit") return this.searchOwn(user, use, call(user.self));
    if (receiver.kind === "parent") {
      const { self } = user;
      return this.searchParent(receiver.parent, { user, use, self, found: call(self), passed: new Set() });
    }
    const sendTo = (self: Type) => {
      if (self.kind === "object") this.need(user, this.checker.invariant(self.prototype));
      const search = { user, use, self, found: call(self), passed: new Set<Prototype>() };
      for (const prototype of this.prototypesOf(self, use)) this.search(prototype, search);
    };
    const [type] = receiver.value.types;
    const isExact = ["self", "master", "string"].includes(receiver.value.kind);
    if (type.kind !== "object") sendTo(type);
    else if (isExact || isExpanded(type) || type.prototype.nativeElement) sendTo(exactType(type.prototype));
    else growing(this.descendants, type.prototype).watch((prototype) => sendTo(exactType(prototype)));
  }

  private noteSend(user: Method, slot: Slot, self: Type, given: readonly Type[], callees?: Set<Method>): void {
    const run = (recoding?: Recoding) => {
      const method = this.checker.method(slot, self, given, recoding);
      callees?.add(method);
      this.need(user, method);
    };
    if (isData(slot)) this.noteRead(user, slot);
    else run();
    growing(this.recodings, slot.node.selector).watch((recoding) => {
      if (recoding.writer.ancestors.has(slot.owner) || slot.owner.ancestors.has(recoding.writer)) run(recoding);
    });
  }

  private noteRead(user: Method, slot: Slot): void {
    this.needs.get(user)?.add(slot);
    if (this.read.has(slot)) return;
    this.read.add(slot);
    this.need(undefined, this.initialiser(slot));
  }

  private noteDefault(user: Method, type: Type): void {
    this.need(user, this.checker.defaultValue(type));
    if (isExpanded(type)) this.noteType(type);
  }

  private noteType(type: Type): void {
    if (type.kind !== "object" || type.prototype.isExpanded) return;
    const { prototype } = type;
    for (const ancestor of prototype.ancestors) {
      if (prototype.inherits(ancestor)) growing(this.descendants, ancestor).add(prototype);
    }
  }

  private searchOwn(user: Method, use: Use, found: (slot: Slot) => void): void {
    const search = { user, use, self: user.self, found, passed: new Set<Prototype>() };
    for (const prototype of this.prototypesOf(user.self, use)) {
      if (lookupFor(prototype, use)) this.search(prototype, search);
      else growing(this.descendants, user.owner).watch((each) => this.search(each, search));
    }
  }

  private search(prototype: Prototype, search: Search): void {
    if (search.passed.has(prototype)) return;
    search.passed.add(prototype);
    const route = lookupFor(prototype, search.use);
    if (route?.firstParent) this.searchParent(route.firstParent, search);
    else if (route) search.found(route.slot);
  }

  private searchParent(parent: Parent, search: Search): void {
    const { type, node } = parent;
    this.noteSend(search.user, parent, search.self, []);
    this.search(type.prototype, search);
    if (isExpanded(type)) return;
    const searchAny = () => growing(this.descendants, type.prototype).watch((each) => this.search(each, search));
    const isItsType =
      isData(parent) && node.body?.kind === "prototype" && node.body.type.name === type.prototype.baseName;
    if (!isItsType) return searchAny();
    growing(this.assignments, node.selector).watch(searchAny);
  }

  private prototypesOf(type: Type, { span }: Use): Prototype[] {
    const { universe } = this.checker;
    const prototype = universe.prototypeOf(type, span);
    if (!prototype || !isBoolean(prototype)) return prototype ? [prototype] : [];
    return ["TRUE", "FALSE"].flatMap((name) => universe.instance(name, [], span, universe.diagnostics) ?? []);
  }
}

export function partsOf({ require, snapshots, body, ensure }: Method): Typed[] {
  return [require, ...snapshots.map(({ value }) => value), body, ensure].filter((part) => part !== undefined);
}
