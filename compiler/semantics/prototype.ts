/** Prototypes, their slots, and the lookup of a slot through the parents. */
import type { Header, SlotNode, SourceFile } from "../syntax/tree";
import { type Scalar, scalarOf } from "./scalars";
import type { ObjectType, Type } from "./types";
import { NATIVE_ARRAYS } from "./well-known";

export interface Slot {
  readonly owner: Prototype;
  readonly node: SlotNode;
}

export interface Parent extends Slot {
  readonly type: ObjectType;
}

export interface Route {
  readonly slot: Slot;
  /** The parent that lookup goes on to, unless the slot is the prototype's own. */
  readonly firstParent: Parent | undefined;
}

/** A data slot holds values. Any other is code, which does nothing if it has no body. */
export function isData({ node }: Slot): boolean {
  if (node.definition === "<-" || node.parameters.length > 0 || node.receiverParameters.length > 0) return false;
  return node.results.length > 0 || isParentSlot(node);
}

export function isParentSlot({ section }: SlotNode): boolean {
  return section.kind === "Inherit" || section.kind === "Insert";
}

export function isParent(slot: Slot): slot is Parent {
  return "type" in slot;
}

export function showSlot(slot: Slot): string {
  return `${slot.owner.name}.${slot.node.selector}`;
}

/** One prototype of the program. Each instance of a generic one is a prototype of its own. */
export class Prototype {
  readonly slots = new Map<string, Slot>();
  readonly typeArguments: ReadonlyMap<string, Type>;
  readonly scalar: Scalar | undefined;
  private resolvedParents: readonly Parent[] | undefined;
  private readonly routes = new Map<string, Route | undefined>();
  private inheritedSet: Set<Prototype> | undefined;
  private ancestorNames: Set<string> | undefined;
  private invariantOwners: Prototype[] | undefined;
  private ancestorSet: Set<Prototype> | undefined;

  constructor(
    /** With its type arguments: `ARRAY(INTEGER)`. */
    readonly name: string,
    readonly file: SourceFile,
    readonly header: Header,
    readonly args: readonly Type[],
    private readonly resolveParents: (prototype: Prototype) => readonly Parent[],
  ) {
    for (const node of file.slots) {
      if (!this.slots.has(node.selector)) this.slots.set(node.selector, { owner: this, node });
    }
    this.typeArguments = new Map(args.map((type, index) => [header.typeParameters[index] ?? "", type]));
    const cType = header.slots.get("type");
    this.scalar = cType?.kind === "external" && this.isExpanded ? scalarOf(cType.code) : undefined;
  }

  get baseName(): string {
    return this.header.name.text;
  }

  get isConcurrent(): boolean {
    return this.header.isConcurrent;
  }

  get isExpanded(): boolean {
    return this.header.prefix === "Expanded";
  }

  /** The type of the items, if this is the bare C array that the library's collections rest on. */
  get nativeElement(): Type | undefined {
    return NATIVE_ARRAYS.includes(this.baseName) ? this.args[0] : undefined;
  }

  get parents(): readonly Parent[] {
    return (this.resolvedParents ??= this.resolveParents(this));
  }

  /** Depth first, in the order of declaration: the first slot found wins. */
  lookup(selector: string): Route | undefined {
    if (!this.routes.has(selector)) {
      // Resolving the parents is what gives a parent slot its type.
      const own = this.parents.find(({ node }) => node.selector === selector) ?? this.slots.get(selector);
      this.routes.set(selector, own ? { slot: own, firstParent: undefined } : this.lookupInParents(selector));
    }
    return this.routes.get(selector);
  }

  lookupInParents(selector: string): Route | undefined {
    for (const parent of this.parents) {
      const route = parent.type.prototype.lookup(selector);
      if (route) return { slot: route.slot, firstParent: parent };
    }
    return undefined;
  }

  /** The first parent that leads to an ancestor. */
  parentTowards(ancestor: Prototype): Parent | undefined {
    return this.parents.find((parent) => parent.type.prototype.ancestors.has(ancestor));
  }

  /** Is this a subtype of `other`? An inserted parent gives its slots, but not its type. */
  inherits(other: Prototype): boolean {
    return (this.inheritedSet ??= this.reach((parent) => parent.node.section.kind === "Inherit")).has(other);
  }

  /** This prototype, then every one that it takes slots from, in lookup order. */
  get ancestors(): ReadonlySet<Prototype> {
    return (this.ancestorSet ??= this.reach(() => true));
  }

  hasAncestorNamed(name: string): boolean {
    return (this.ancestorNames ??= new Set([...this.ancestors].map((ancestor) => ancestor.baseName))).has(name);
  }

  /** The prototype whose invariant holds for this one: itself, or the first ancestor that has one. */
  get invariantOwner(): Prototype | undefined {
    return this.file.invariant ? this : this.inheritedInvariantOwner;
  }

  get inheritedInvariantOwner(): Prototype | undefined {
    this.invariantOwners ??= [...this.ancestors].slice(1).filter((ancestor) => ancestor.file.invariant);
    return this.invariantOwners[0];
  }

  /** A parent that could not be read may hold any slot, so a missing one is not worth a message. */
  get isIncomplete(): boolean {
    return [...this.ancestors].some(
      ({ file, parents }) => file.slots.filter((node) => isParentSlot(node)).length > parents.length,
    );
  }

  private reach(follows: (parent: Parent) => boolean, found = new Set<Prototype>()): Set<Prototype> {
    if (found.has(this)) return found;
    found.add(this);
    for (const parent of this.parents) if (follows(parent)) parent.type.prototype.reach(follows, found);
    return found;
  }
}
