/** What generated code may use at one place, so that every program is well typed, ends, and has only one meaning. */
import type { Random } from "../random";
import { SIZED } from "../text";
import { BOOLEAN, type Code, FUNCTION, INTEGER, NODE, POINT, type Sort, THUNK } from "./code";

/** Each program has a random half of these. Rare mixtures turn up far sooner than if every program had them all. */
export const TRAITS = [
  "closures",
  "recursion",
  "first values",
  "expanded",
  "sizes",
  "contracts",
  "identity",
  "new code",
  "dynamic parents",
  "nodes",
  "collections",
  "loops",
] as const;

export type Trait = (typeof TRAITS)[number];

/**
 * What code may do. First values and contracts are pure, since their order, and whether they run, is not the program's
 * to rely on. A block that is a value evaluates no stored block, so that none can come to evaluate itself.
 */
export enum Power {
  Pure,
  Effects,
  Blocks,
}

/** NODE, or one of its descendants. */
export interface Kind {
  readonly name: string;
  readonly parent: Kind | undefined;
  readonly link: "shared" | "own" | "embedded" | "computed";
  /** What its parent slot may come to hold. They are older than the kind, so that no cycle can form. */
  readonly adoptees: readonly Kind[];
}

export interface Variable {
  readonly name: string;
  readonly sort: Sort;
  readonly isAssignable: boolean;
}

/** A slot of MAIN, or of a kind and its descendants. */
export interface Member {
  readonly name: string;
  readonly owner: Kind | undefined;
  readonly isData: boolean;
  readonly parameters: readonly Variable[];
  /** STATEMENT if it has none. */
  readonly result: Sort;
  readonly power: Power;
  /** Its first argument counts down to zero. */
  readonly isRecursive: boolean;
  /** Roughly how many sends a call makes. */
  cost: number;
}

/** What all the code of one program shares. */
export interface World {
  readonly random: Random;
  readonly traits: ReadonlySet<Trait>;
  readonly kinds: readonly Kind[];
  /** Each uses only those before it. */
  readonly members: Member[];
  readonly sizes: readonly Sort[];
  /** A name that nothing else has. */
  fresh(stem: string): string;
}

export interface Scope {
  readonly world: World;
  /** Absent in MAIN. */
  readonly self: Kind | undefined;
  readonly members: readonly Member[];
  readonly variables: readonly Variable[];
  readonly power: Power;
  /** How much more the code may nest. */
  readonly depth: number;
  /** The sends that the method may still make, and how many times the code here runs for each call. */
  readonly budget: { left: number };
  readonly times: number;
  /** Calls that are allowed only here, with their results: the method itself, or the version that it redefines. */
  readonly specials: readonly { readonly result: Sort; readonly call: (scope: Scope) => Code }[];
  /** An object's own first values neither clone nor send to other nodes, whose first values could need them. */
  readonly isEarly?: boolean;
}

export function deeper(scope: Scope, changes: Partial<Scope> = {}): Scope {
  return { ...scope, depth: scope.depth - 1, ...changes };
}

export function descendsFrom(kind: Kind | undefined, ancestor: Kind | undefined): boolean {
  return kind === ancestor || (kind?.parent !== undefined && descendsFrom(kind.parent, ancestor));
}

export function isSized(sort: Sort): boolean {
  return SIZED.includes(sort);
}

/** A type for a variable, an argument or a result. */
export function anySort({ random, traits, sizes }: World): Sort {
  const sorts = [INTEGER, INTEGER, INTEGER, ...(random.chance(30) ? [BOOLEAN] : [])];
  if (traits.has("closures")) sorts.push(THUNK, THUNK, THUNK, FUNCTION);
  if (traits.has("expanded")) sorts.push(POINT, POINT, POINT);
  if (traits.has("nodes")) sorts.push(NODE);
  return random.pick([...sorts, ...sizes]);
}

/** A weight, and a way to write code, which may find that it cannot. */
export type Choice = readonly [weight: number | boolean, write: () => Code | undefined | false];

/** The last choice always can. */
export function choose(random: Random, choices: readonly Choice[]): Code {
  const open = choices.filter(([weight]) => weight);
  for (;;) {
    let drawn = random.below(open.reduce((sum, [weight]) => sum + Number(weight), 0));
    const [[, write]] = open.splice(
      open.findIndex(([weight]) => (drawn -= Number(weight)) < 0),
      1,
    );
    const written = write();
    if (written) return written;
  }
}
