/**
 * Which slots are ever assigned. Most parents, constants and methods never are, and code is far better for knowing it.
 * This is settled before any code is lowered, from the text of every file that the program names. So it may count an
 * assignment that never runs, and misses none.
 */
import { isData, isParentSlot, type Slot } from "../semantics/prototype";
import type { Universe } from "../semantics/universe";
import { ALWAYS_NAMED, DEEP_CLONE, KNOWN, TO_NON_MUTABLE } from "../semantics/well-known";
import type { SlotNode, SourceFile, TypeNode } from "../syntax/tree";
import { prototypesNamedIn } from "../syntax/uses";

/** A file, with those whose code its objects can run, and the other way round. */
interface Relative {
  readonly file: SourceFile;
  readonly slots: ReadonlyMap<string, SlotNode>;
  readonly parents: Set<Relative>;
  readonly children: Set<Relative>;
}

type Change = "assignedNames" | "recodedNames";

export class Assignments {
  /** The program names a concurrent prototype. */
  isConcurrent = false;
  /** It may make an object non-mutable. */
  freezes = false;
  /** It may copy or freeze all that an object leads to, its `+` parents included. */
  followsParents = false;
  private readonly relatives = new Map<SourceFile, Relative>();
  /** By the kind of change and the name. */
  private readonly changed = new Map<string, ReadonlySet<SlotNode>>();

  constructor(
    private readonly universe: Universe,
    main: SourceFile,
  ) {
    this.add(main);
    for (const name of ALWAYS_NAMED) this.add(this.ownFile(name));
    this.followNames();
    while (this.widen()) this.changed.clear();
    const own = [...this.relatives.keys()].filter(({ source }) => !source.isLibrary);
    const mentions = (selector: string) => own.some(({ source }) => source.text.includes(selector));
    this.isConcurrent ||= own.some(({ header }) => header?.isConcurrent);
    this.freezes = mentions(TO_NON_MUTABLE);
    this.followsParents = this.isConcurrent || this.freezes || mentions(DEEP_CLONE);
  }

  /** May the slot be given a value? */
  isAssigned(slot: Slot): boolean {
    return this.isChanged("assignedNames", slot.owner.file, slot.node);
  }

  /** May the slot change between code and data, or get other code? */
  isRecoded(slot: Slot): boolean {
    return this.isChanged("recodedNames", slot.owner.file, slot.node) || (this.isAssigned(slot) && !isData(slot));
  }

  /**
   * A file of the library that only the library names is not among the relatives. It changes no method, parent or
   * constant that another file declares, which a test checks.
   */
  private isChanged(change: Change, file: SourceFile, node: SlotNode): boolean {
    return file[change].has(node.selector) || this.slotsChanged(change, node.selector).has(node);
  }

  private ownFile(key: string): SourceFile | undefined {
    return this.universe.isOwn(key) ? this.universe.peek(key) : undefined;
  }

  private add(file: SourceFile | undefined): Relative | undefined {
    if (!file) return undefined;
    let relative = this.relatives.get(file);
    if (!relative) {
      const slots = new Map(file.slots.map((node) => [node.selector, node]));
      this.relatives.set(file, (relative = { file, slots, parents: new Set(), children: new Set() }));
    }
    return relative;
  }

  private named(type: TypeNode | undefined): Relative | undefined {
    return type?.kind === "named" ? this.add(this.universe.peek(this.universe.keyOf(type))) : undefined;
  }

  /** Adds the parents of every file, and the program's own files that its files name. */
  private followNames(): void {
    // The map grows as it is walked.
    for (const relative of this.relatives.values()) {
      const { file } = relative;
      for (const node of file.slots.filter(isParentSlot)) {
        for (const type of [node.results[0], firstPrototype(node)]) link(relative, this.named(type));
      }
      for (const type of file.source.isLibrary ? [] : prototypesNamedIn(file)) {
        const key = this.universe.keyOf(type);
        if (!this.add(this.ownFile(key))) this.isConcurrent ||= key === KNOWN.separate;
      }
    }
  }

  /** Adds the code that an object can come to run as the program changes it. False if there was none to add. */
  private widen(): boolean {
    let isWider = false;
    for (const relative of [...this.relatives.values()]) {
      const { file } = relative;
      for (const node of file.slots.filter(isParentSlot)) {
        for (const other of this.otherParents(file, node)) isWider = link(relative, other) || isWider;
      }
      // New code for a shared slot runs for any receiver that has the slot.
      for (const name of file.recodedNames) {
        const recoded = this.slotsChanged("recodedNames", name);
        for (const other of this.relatives.values()) {
          const node = other.slots.get(name);
          if (node?.isShared && recoded.has(node)) isWider = link(other, relative) || isWider;
        }
      }
    }
    return isWider;
  }

  /** What a parent slot can hold besides the prototypes that it names. */
  private otherParents(file: SourceFile, node: SlotNode): Relative[] {
    const type = node.results[0] ?? firstPrototype(node);
    if (type?.kind !== "named") return [];
    const isOpen = file.header?.typeParameters.includes(type.name) === true;
    const isComputed = node.definition === "<-" || (node.body !== undefined && !firstPrototype(node));
    const isChanged = this.isChanged("assignedNames", file, node) || this.isChanged("recodedNames", file, node);
    if (!isOpen && (type.prefix === "Expanded" || (!isComputed && !isChanged))) return [];
    const declared = this.named(type);
    if (isOpen || declared?.file.source.isLibrary) {
      for (const key of this.universe.libraryKeys()) this.add(this.universe.peek(key));
      this.followNames();
    }
    return isOpen ? [...this.relatives.values()] : declared ? [...descendantsOf([declared])] : [];
  }

  /** Code changes the slot that lookup finds from Self, which can be any descendant of the file that holds the code. */
  private slotsChanged(change: Change, name: string): ReadonlySet<SlotNode> {
    const key = `${change} ${name}`;
    const known = this.changed.get(key);
    if (known) return known;
    const writers = [...this.relatives.values()].filter(({ file }) => file[change].has(name));
    const hasLibraryWriter = writers.some(({ file }) => file.source.isLibrary);
    const found = new Set<SlotNode>();
    const searched = descendantsOf(writers);
    for (const { file, slots, parents } of searched) {
      const node = slots.get(name);
      if (node && !isOtherParent(node, writers)) found.add(node);
      // Lookup passes over a namesake that takes an argument, and one that hides a helper of the library.
      const mayBePassed = node && (node.parameters.length > 0 || (hasLibraryWriter && !file.source.isLibrary));
      if (!node || mayBePassed || change === "recodedNames") for (const parent of parents) searched.add(parent);
    }
    this.changed.set(key, found);
    return found;
  }
}

function firstPrototype({ body }: SlotNode): TypeNode | undefined {
  return body?.kind === "prototype" ? body.type : undefined;
}

/** Every prototype may call its own parent `parent`. Only a slot of the same type redefines the writer's. */
function isOtherParent(node: SlotNode, writers: readonly Relative[]): boolean {
  const typeName = (parent: SlotNode) => {
    const type = parent.results[0] ?? firstPrototype(parent);
    return type?.kind === "named" ? type.name : undefined;
  };
  const isOther = ({ file, slots }: Relative) => {
    const own = slots.get(node.selector);
    const name = own && isParentSlot(own) ? typeName(own) : undefined;
    // A type parameter may stand for any type.
    return name !== undefined && name !== typeName(node) && !file.header?.typeParameters.includes(name);
  };
  return isParentSlot(node) && writers.every(isOther);
}

/** False if they were linked already. */
function link(child: Relative, parent: Relative | undefined): boolean {
  if (!parent || child.parents.has(parent)) return false;
  child.parents.add(parent);
  parent.children.add(child);
  return true;
}

function descendantsOf(roots: readonly Relative[]): Set<Relative> {
  const found = new Set(roots);
  for (const relative of found) for (const child of relative.children) found.add(child);
  return found;
}
