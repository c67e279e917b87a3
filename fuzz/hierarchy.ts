/**
 * A random family of prototypes, as Lisaac and as a model that says what they do. Their parents are embedded, shared or
 * own, and their data is of several sizes, so that one inherited slot lies at a different place in each.
 */
import type { Random } from "./random";
import { OBJECT_PARENT, prototypeText, SIZED } from "./text";

const LINKS = ["embedded", "embedded", "shared", "own"] as const;

export interface Kind {
  readonly index: number;
  readonly name: string;
  readonly parent?: Kind;
  readonly link: (typeof LINKS)[number];
  /** `adopt` makes a clone of this one the parent. It is older than the kind, so no cycle can form. */
  readonly adoptee?: Kind;
  /** The type of its number, and that of the data in a first parent that only takes up room. */
  readonly type: string;
  readonly padding?: string;
  readonly initial: number;
}

export function randomKinds(random: Random): Kind[] {
  const kinds: Kind[] = [];
  for (let index = 0, count = 4 + random.below(4); index < count; index++) {
    const parent = index > 0 ? random.pick(kinds) : undefined;
    const link = random.pick(LINKS);
    const canAdopt = parent && link !== "embedded" && random.chance(70);
    kinds.push({
      index,
      name: `KIND_${index}`,
      parent,
      link,
      adoptee: canAdopt ? random.pick(kinds.filter((kind) => descendsFrom(kind, parent))) : undefined,
      type: random.pick(SIZED),
      padding: parent && random.chance(50) ? random.pick(SIZED) : undefined,
      initial: random.below(100),
    });
  }
  return kinds;
}

function descendsFrom(kind: Kind | undefined, ancestor: Kind): boolean {
  return kind !== undefined && (kind === ancestor || descendsFrom(kind.parent, ancestor));
}

export function kindFiles(kind: Kind): Record<string, string> {
  const { index, name, parent, type, padding, initial, adoptee } = kind;
  const number = `number_${index}`;
  const inherited = `parent_${index}`;
  const count = `${number} := ((${number}.to_raw_integer + n + own) & 127).to_raw_${type.toLowerCase()};`;
  const slots = [`  + ${number}:${type} := ${initial};`, `  - own:INTEGER <- ${number}.to_raw_integer;`];
  if (parent) {
    slots.push(`  - step n:INTEGER <- (${inherited}.step (n + 1); ${count});`);
    slots.push(`  - digest:INTEGER <- (${inherited}.digest * 31 + ${number}.to_raw_integer) % 10007;`);
    if (adoptee) slots.push(`  - adopt <- (${inherited} := ${adoptee.name}.clone;);`);
  } else {
    slots.push(`  - step n:INTEGER <- (${count});`, `  - digest:INTEGER <- ${number}.to_raw_integer;`);
    slots.push("  + pair:PAIR;", "  - set_pair new:PAIR <- (pair := new;);", "  - adopt <- ();");
  }
  const files = { [`kind_${index}.li`]: prototypeText(name, parentSlots(kind), slots) };
  if (padding) files[`pad_${index}.li`] = prototypeText(`PAD_${index}`, "", [`  + room_${index}:${padding} := 99;`]);
  return files;
}

function parentSlots({ index, parent, link, padding }: Kind): string {
  if (!parent) return OBJECT_PARENT;
  const declarations = {
    embedded: `+ parent_${index}:Expanded ${parent.name};`,
    shared: `- parent_${index}:${parent.name} := ${parent.name};`,
    own: `+ parent_${index}:${parent.name} := ${parent.name};`,
  };
  return (padding ? `+ pad_${index}:Expanded PAD_${index};\n  ` : "") + declarations[link];
}

export interface Pair {
  x: number;
  y: number;
}

/** The slots that one kind declares. An object is the part of its own kind. */
export interface Part {
  readonly kind: Kind;
  number: number;
  pair: Pair;
  /** For a shared parent, all the parts of a kind have the same holder. */
  readonly link: { parent?: Part };
}

export class Model {
  readonly masters: Part[] = [];

  constructor(kinds: readonly Kind[]) {
    for (const kind of kinds) {
      const master = kind.parent && this.masters[kind.parent.index];
      const parent = master && kind.link === "embedded" ? this.clone(master) : master;
      this.masters.push({ kind, number: kind.initial, pair: { x: 0, y: 0 }, link: { parent } });
    }
  }

  clone({ kind, number, pair, link }: Part): Part {
    const parent = link.parent && kind.link === "embedded" ? this.clone(link.parent) : link.parent;
    return { kind, number, pair: { ...pair }, link: kind.link === "shared" ? link : { parent } };
  }

  /** In the order of lookup. */
  parts(object: Part): Part[] {
    return object.link.parent ? [object, ...this.parts(object.link.parent)] : [object];
  }

  root(object: Part): Part {
    return object.link.parent ? this.root(object.link.parent) : object;
  }

  step(self: Part, n: number, part = self): void {
    if (part.link.parent) this.step(self, n + 1, part.link.parent);
    part.number = (part.number + n + self.number) & 127;
  }

  digest(object: Part): number {
    return this.parts(object).reduceRight((digest, { number }) => (digest * 31 + number) % 10007, 0);
  }

  adopt(object: Part): void {
    const { kind, link } = this.parts(object).find((part) => part.kind.adoptee) ?? object;
    if (kind.adoptee) link.parent = this.clone(this.masters[kind.adoptee.index]);
  }
}
