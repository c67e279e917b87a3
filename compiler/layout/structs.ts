/** What lies where in an object. */
import type { Field, Layout, Program, Rep, Shape } from "../ir/ir";
import type { Survey } from "./survey";

export interface Member {
  readonly field: Field;
  /** No padding comes before it. */
  readonly isPacked: boolean;
}

export interface Struct {
  readonly layout: Layout;
  /** It starts with a tag of its own. One with a base has its tag there. */
  readonly hasTag: boolean;
  readonly members: readonly Member[];
  /** The collector must look inside. */
  readonly holdsPointers: boolean;
  /** It may be laid over memory of another type. */
  readonly mayAlias: boolean;
}

export class Structs {
  /** Each after those that it contains. */
  private readonly structs = new Map<Layout, Struct>();
  private readonly tags = new Map<Shape, number>();
  private readonly roots = new Set<Layout>();
  /** Closures start with the number of their signature. */
  readonly hasBlockTags: boolean;

  constructor(
    private readonly survey: Survey,
    readonly program: Pick<Program, "tagged" | "ownsMemory">,
  ) {
    for (const shape of survey.shapes) this.tagOf(shape);
    for (const layout of program.tagged) this.roots.add(rootOf(layout));
    this.hasBlockTags = [...survey.shapes].some(({ kind }) => kind === "signature");
  }

  all(): Struct[] {
    // The set grows as it is walked.
    for (const layout of this.survey.layouts) this.of(layout);
    return [...this.structs.values()];
  }

  tagOf(shape: Shape): number {
    if (shape.kind === "version") return shape.id;
    if (!this.tags.has(shape)) this.tags.set(shape, this.tags.size + 1);
    return this.tags.get(shape) ?? 0;
  }

  of(layout: Layout): Struct {
    const known = this.structs.get(layout);
    if (known) return known;
    const { base } = layout;
    const isUsed = (field: Field) => field !== base && (field.isPinned || this.survey.fields.has(field));
    // Mapped slots come first, so that the object's address is theirs.
    const own = layout.fields
      .filter((field) => isUsed(field) && !this.takesNoRoom(field))
      .sort((a, b) => Number(isMapped(b)) - Number(isMapped(a)) || a.slot.node.span.start - b.slot.node.span.start);
    const fields = base && !this.isEmpty(base.rep) ? [base, ...own] : own;
    for (const { rep } of fields) this.noteArrays(rep);
    const struct = {
      layout,
      // In a concurrent object, it also keeps an embedded one from having the same address.
      hasTag: !base && (this.roots.has(layout) || layout.prototype.isConcurrent),
      // The collector sees only aligned pointers, and gcc warns of an attempt to drop an alignment that is not there.
      members: fields.map((field) => ({
        field,
        isPacked: isMapped(field) && !this.holdsObjects(field.rep) && this.isAligned(field.rep),
      })),
      holdsPointers:
        layout.prototype.scalar !== undefined || fields.map(({ rep }) => this.holdsPointers(rep)).includes(true),
      mayAlias: this.program.ownsMemory || fields.some(isMapped),
    };
    this.structs.set(layout, struct);
    return struct;
  }

  /** C gives every member a byte, which would put a gap between the mapped objects of an array. [mapping-6] */
  takesNoRoom(field: Field): boolean {
    return field.layout.fields.some(isMapped) && this.holdsNothing(field.rep);
  }

  holdsNothing(rep: Rep): boolean {
    if (rep.kind !== "struct" || rep.layout.prototype.scalar) return false;
    const { hasTag, members } = this.of(rep.layout);
    return !hasTag && members.every(({ field }) => this.holdsNothing(field.rep));
  }

  holdsPointers(rep: Rep): boolean {
    if (rep.kind === "struct") return this.of(rep.layout).holdsPointers;
    return rep.kind === "scalar" ? rep.scalar.kind === "pointer" : rep.kind !== "version";
  }

  private noteArrays(rep: Rep): void {
    if (rep.kind === "array") this.noteArrays(rep.element);
    if (rep.kind === "struct") this.survey.layouts.add(rep.layout);
  }

  private isEmpty(rep: Rep): boolean {
    const struct = rep.kind === "struct" ? this.of(rep.layout) : undefined;
    return struct !== undefined && !struct.hasTag && struct.members.length === 0;
  }

  private holdsObjects(rep: Rep): boolean {
    if (rep.kind === "struct") return this.of(rep.layout).members.some(({ field }) => this.holdsObjects(field.rep));
    return rep.kind !== "scalar";
  }

  /** Must it lie at a multiple of more than one byte? */
  private isAligned(rep: Rep): boolean {
    if (rep.kind !== "struct") return rep.kind !== "scalar" || ![1, 8].includes(rep.scalar.bits);
    const { hasTag, members, layout } = this.of(rep.layout);
    return (
      hasTag ||
      layout.prototype.scalar !== undefined ||
      members.some(({ field, isPacked }) => !isPacked && this.isAligned(field.rep))
    );
  }
}

function isMapped({ slot }: Field): boolean {
  return slot.node.section.kind === "Mapping";
}

function rootOf(layout: Layout): Layout {
  const rep = layout.base?.rep;
  return rep?.kind === "struct" ? rootOf(rep.layout) : layout;
}
