/** What `lisc short` and `lisc doc` show of a prototype: everything but the bodies. */
import { type Span, textOf } from "../../diagnostics/source";
import { redefinedBy } from "../../semantics/namesakes";
import { isParentSlot, type Prototype, type Slot } from "../../semantics/prototype";
import { declaredResults } from "../../semantics/universe";
import { isVisible } from "../../semantics/visibility";
import type { Group, TypeNode } from "../../syntax/tree";
import { type Comment, commentsOf, NO_COMMENT } from "./comments";
import { type Excerpt, excerptOf } from "./excerpt";

export interface SlotInterface {
  readonly slot: Slot;
  readonly signature: Excerpt;
  /** Its own, or else that of the nearest slot that it redefines. */
  readonly comment: Comment;
  readonly heading: string | undefined;
  readonly isDeferred: boolean;
  readonly require: readonly Excerpt[];
  readonly ensure: readonly Excerpt[];
}

export interface PrototypeInterface {
  readonly prototype: Prototype;
  readonly comment: Comment;
  /** Some slot is left for an heir to write. */
  readonly isDeferred: boolean;
  /** The header's conversions and the parents, under the words that introduce them. Empty lists are left out. */
  readonly relations: readonly { readonly word: string; readonly types: readonly Excerpt[] }[];
  /** Every slot that lookup can find, except parents: the prototype's own, then each ancestor's, in lookup order. */
  readonly slots: readonly SlotInterface[];
  readonly invariant: readonly Excerpt[];
}

export function interfaceOf(prototype: Prototype): PrototypeInterface {
  const slots = [...prototype.ancestors]
    .flatMap((ancestor) => [...ancestor.slots.values()])
    .filter((slot) => !isParentSlot(slot.node) && prototype.lookup(slot.node.selector)?.slot === slot)
    .map(describeSlot);
  return {
    prototype,
    comment: commentsOf(prototype.file).header,
    // OBJECT defers `==`, which most prototypes never need.
    isDeferred: slots.some(({ isDeferred, slot }) => isDeferred && slot.owner.baseName !== "OBJECT"),
    relations: relationsOf(prototype),
    slots,
    invariant: invariantOf(prototype.invariantOwner),
  };
}

/** May this client send the slot to an object? With no client: may every prototype? */
export function isOfferedTo(slot: Slot, client: Prototype | undefined): boolean {
  if (client) return isVisible(slot, client, false);
  const { kind, clients } = slot.node.section;
  return kind === "Public" || kind === "External" || clients.some(({ name }) => name === "OBJECT");
}

/** The slot's first keyword, or its operator. */
export function shortName({ node: { selector } }: Slot): string {
  return /'(.*)'$/.exec(selector)?.[1] ?? selector.split(" ")[0];
}

// Every heir shows the same slots of OBJECT.
const described = new WeakMap<Slot, SlotInterface>();

function describeSlot(slot: Slot): SlotInterface {
  const { node, owner } = slot;
  const description = described.get(slot) ?? {
    slot,
    signature: excerptOf(node.signatureSpan, owner),
    comment: commentOf(slot),
    heading: commentsOf(owner.file).headings.get(node),
    isDeferred: node.body !== undefined && /^(\(\s*(\+[^;]*;\s*)*)?deferred\b/.test(textOf(node.body.span)),
    require: contractOf(slot, "require"),
    ensure: contractOf(slot, "ensure"),
  };
  described.set(slot, description);
  return description;
}

/** The description of the slot that this one redefines. */
function inheritedBy(slot: Slot): SlotInterface | undefined {
  const redefined = redefinedBy(slot);
  return redefined && describeSlot(redefined);
}

function commentOf(slot: Slot): Comment {
  return commentsOf(slot.owner.file).slots.get(slot.node) ?? inheritedBy(slot)?.comment ?? NO_COMMENT;
}

function contractOf(slot: Slot, clause: "require" | "ensure"): readonly Excerpt[] {
  const inherited = () => inheritedBy(slot)?.[clause] ?? [];
  const group = slot.node[clause];
  return group ? clausesOf(group, slot.owner, inherited) : inherited();
}

function invariantOf(owner: Prototype | undefined): Excerpt[] {
  const group = owner?.file.invariant;
  return group ? clausesOf(group, owner, () => invariantOf(owner.inheritedInvariantOwner)) : [];
}

/** The inherited clauses stand where `...` does, once however often it is written. */
function clausesOf({ items }: Group, owner: Prototype, inherited: () => readonly Excerpt[]): Excerpt[] {
  const first = items.findIndex(({ expression }) => expression.kind === "inherited");
  return items.flatMap(({ expression }, index) =>
    expression.kind !== "inherited" ? excerptOf(expression.span, owner) : index === first ? inherited() : [],
  );
}

function relationsOf(prototype: Prototype): PrototypeInterface["relations"] {
  const { header, file } = prototype;
  const parents = (kind: "Inherit" | "Insert") =>
    file.slots
      .filter(({ section }) => section.kind === kind)
      .map((node) => declaredResults({ owner: prototype, node }));
  const show = (types: readonly TypeNode[]): Excerpt => {
    const span: Span = { ...types[0].span, end: types[types.length - 1].span.end };
    const excerpt = excerptOf(span, prototype);
    return types.length === 1 ? excerpt : { ...excerpt, text: `(${excerpt.text})`, origins: new Map() };
  };
  return Object.entries({
    inherit: parents("Inherit"),
    insert: parents("Insert"),
    export: header.exports,
    import: header.imports,
  })
    .map(([word, lists]) => ({ word, types: lists.filter((types) => types.length > 0).map(show) }))
    .filter(({ types }) => types.length > 0);
}
