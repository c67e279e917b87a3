/** A random program: well typed, sure to end, and printing numbers that depend on all that it did. */
import { Random } from "../random";
import { SIZED } from "../text";
import { code, type Code, INTEGER, joined, MAIN, POINT, type ProgramCode, STATEMENT, statement, THUNK } from "./code";
import { sendOf } from "./expressions";
import { type Draft, helperDrafts, kindDraft, mainDraft, randomKinds } from "./prototypes";
import { deeper, descendsFrom, type Kind, type Member, Power, type Trait, TRAITS, type World } from "./scope";
import { dataSlot, methodSlot, newData, newMethod, scopeIn } from "./slots";
import { anyStatement, show, withLocals } from "./statements";

export const USUAL_SIZE = 3;
const MAIN_BUDGET = 150;

export interface Shape {
  /** About how many methods a program has, not counting redefinitions. */
  readonly size?: number;
  /** Traits that no program has, so that a known fault does not hide the others. */
  readonly without?: readonly Trait[];
}

export function generate(seed: number, { size = USUAL_SIZE, without = [] }: Shape = {}): ProgramCode {
  const world = newWorld(new Random(seed), without);
  const { random, kinds, traits, members } = world;
  const drafts = new Map<Kind | undefined, Draft>([[undefined, mainDraft(world)]]);
  for (const kind of kinds) drafts.set(kind, kindDraft(world, kind));
  // A slot goes anywhere in its file, so that it may come before those that it needs.
  const declare = (owner: Kind | undefined, slot: Code) => {
    const slots = drafts.get(owner)?.slots ?? [];
    slots.splice(random.below(slots.length + 1), 0, slot);
  };
  const anyOwner = () =>
    !traits.has("nodes") || random.chance(35) ? undefined : random.chance(75) ? kinds[0] : random.pick(kinds);
  const addData = (member: Member, isEarly: boolean) => {
    declare(member.owner, dataSlot(world, member, isEarly));
    members.push(member);
  };

  const sorts = [INTEGER, ...(traits.has("closures") ? [THUNK] : []), ...(traits.has("expanded") ? [POINT] : [])];
  for (const sort of sorts) addData(newData(world, anyOwner(), sort), true);
  for (let count = Math.max(1, size - 1 + random.below(3)); count > 0; count--) {
    if (random.chance(traits.has("first values") ? 70 : 20)) addData(newData(world, anyOwner()), false);
    const method = newMethod(world, anyOwner());
    const heirs = method.owner ? kinds.filter((kind) => kind !== method.owner && descendsFrom(kind, method.owner)) : [];
    for (const self of [method.owner, ...heirs.filter(() => random.chance(40))]) {
      declare(self, methodSlot(world, method, self, !traits.has("new code") || random.chance(60)));
    }
    members.push(method);
  }
  const prototypes = [...drafts.values(), ...helperDrafts(world)];
  return {
    prototypes: prototypes.map((each) => ({ ...each, slots: joined(each.slots, "\n") })),
    main: mainBody(world),
  };
}

function newWorld(random: Random, without: readonly Trait[]): World {
  const traits = new Set<Trait>(TRAITS.filter((trait) => random.chance(50) && !without.includes(trait)));
  if (without.includes("nodes")) traits.delete("dynamic parents");
  if (traits.has("dynamic parents")) traits.add("nodes");
  const sizes = traits.has("sizes") ? random.several(2, 2, () => random.pick(SIZED)) : [];
  let names = 0;
  const fresh = (stem: string) => `${stem}${++names}`;
  return { random, traits, sizes, kinds: randomKinds(random, traits), members: [], fresh };
}

/** It calls every method, among other statements, and then prints every data slot. */
function mainBody(world: World): Code {
  const { random, members, traits } = world;
  const start = scopeIn(world, undefined, Power.Blocks, MAIN_BUDGET);
  const { declarations, starts, inner } = withLocals(start, [INTEGER]);
  const use = (member: Member) => {
    const sent = sendOf(deeper(inner, { budget: { left: 20 } }), member);
    if (member.result === POINT && !member.isData && random.chance(60)) return statement`${sent}.move 1;`;
    return (member.result !== STATEMENT && show(inner, member.result, sent)) || statement`${sent};`;
  };
  const work = members
    .filter(({ isData }) => !isData)
    .flatMap((member) => [...random.several(0, 1, () => anyStatement(inner)), use(member)]);
  const embedded = traits.has("expanded") ? [show(inner, POINT, code(POINT)`${MAIN}.line.stop`) ?? ""] : [];
  return joined(
    [...declarations, ...starts, ...work, ...members.filter(({ isData }) => isData).map(use), ...embedded],
    "\n",
  );
}
