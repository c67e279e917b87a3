/** The prototypes of a program, with the few slots that all its random code counts on. */
import type { Random } from "../random";
import { OBJECT_PARENT } from "../text";
import { type Code, declaration, GUARD, MAIN, NODE, optional, POINT, type PrototypeCode, SUFFIX, text } from "./code";
import { descendsFrom, type Kind, type Trait, type World } from "./scope";

const LINE = `LINE${SUFFIX}`;
const INHERITS_OBJECT = `Section Inherit\n${OBJECT_PARENT}`;
const INSERTS_OBJECT = `Section Insert\n${OBJECT_PARENT}`;

/** Each slot is declared under the first name in it. */
function slots(...texts: string[]): Code[] {
  return texts.map((each) => {
    const name = /^[-+] (\w+)/.exec(each)?.[1];
    return name && name !== "Self" ? declaration(name)`${each}` : optional`${each}`;
  });
}

export interface Draft extends Omit<PrototypeCode, "slots"> {
  readonly slots: Code[];
}

function draft(name: string, parents: Code | string, own: Code[], invariant = ""): Draft {
  return { name, parents: text`${parents}`, slots: own, invariant: optional`${invariant}` };
}

export function randomKinds(random: Random, traits: ReadonlySet<Trait>): Kind[] {
  const kinds: Kind[] = [{ name: NODE, parent: undefined, link: "shared", adoptees: [] }];
  const count = !traits.has("nodes") ? 0 : random.chance(10) ? 5 + random.below(6) : 1 + random.below(4);
  for (let index = 1; index <= count; index++) {
    const parent = random.pick(kinds);
    const isDynamic = traits.has("dynamic parents") && random.chance(60);
    const link = random.pick<Kind["link"]>(
      isDynamic ? ["shared", "own", "own", "computed"] : ["shared", "own", "embedded", "embedded"],
    );
    const adoptees = isDynamic
      ? random.several(2, 2, () => random.pick(kinds.filter((kind) => descendsFrom(kind, parent))))
      : [];
    kinds.push({ name: `KIND${index}${SUFFIX}`, parent, link, adoptees });
  }
  return kinds;
}

export function kindDraft({ random, traits, sizes }: World, kind: Kind): Draft {
  const { name, parent, link, adoptees } = kind;
  const maker = `- of_${bare(name)} n:INTEGER :Expanded ${name} <- ( + made:Expanded ${name}; made.set_tag n; made );`;
  if (!parent) {
    const own = slots(
      `+ tag:INTEGER := ${random.below(9)};`,
      "- set_tag n:INTEGER <- ( tag := n; );",
      "- change n:INTEGER;",
      maker,
    );
    return draft(
      name,
      INHERITS_OBJECT,
      own,
      traits.has("contracts") && random.chance(30) ? "[ ? { tag = tag }; ]" : "",
    );
  }
  const own = slots(maker);
  const [one, other] = adoptees.map((each) => each.name);
  let slot: Code;
  if (link === "computed") {
    slot = text`- parent:${parent.name} <- ( + found:${parent.name}; is_${bare(name)}.if { found := ${one}; } else { found := ${other}; }; found );`;
    own.push(...slots(`+ is_${bare(name)}:BOOLEAN;`, `- change n:INTEGER <- ( is_${bare(name)} := n.is_odd; );`));
  } else if (link === "embedded") {
    const hasValue = traits.has("first values") && holdsItsData(parent) && random.chance(60);
    slot = text`+ parent:Expanded ${parent.name}${hasValue ? optional` := ${parent.name}.of_${bare(parent.name)} ${10 + random.below(9)}` : ""};`;
  } else {
    const first = text`${one && random.chance(30) ? one : parent.name}${random.chance(40) ? optional`.clone` : ""}`;
    slot = text`${link === "own" ? "+" : "-"} parent:${parent.name} := ${first};`;
    if (one) {
      own.push(...slots(`- change n:INTEGER <- n.is_odd.if { parent := ${one}; } else { parent := ${other}.clone; };`));
    }
  }
  // A first parent that only takes up room moves all the inherited data.
  const padding =
    sizes.length > 0 && random.chance(30) ? optional`Section Insert\n+ padding_${bare(name)}:${POINT};\n` : "";
  return draft(name, text`${traits.has("expanded") ? padding : ""}Section Inherit\n${slot}`, own);
}

function bare(name: string): string {
  return name.replace(SUFFIX, "").toLowerCase();
}

/** Can a value of this kind be changed without changing any other object? */
function holdsItsData({ parent, link }: Kind): boolean {
  return !parent || (link === "embedded" && holdsItsData(parent));
}

export function mainDraft({ random, kinds }: World): Draft {
  const nodes = Array.from(
    { length: 8 },
    (_, index) => `all.put ${kinds[(kinds.length - 1 + 7 * index) % kinds.length].name} to ${index};`,
  );
  const array = random.pick(["NATIVE_ARRAY", "NATIVE_ARRAY", "NATIVE_ARRAY", "FAST_ARRAY"]);
  return draft(
    MAIN,
    INHERITS_OBJECT,
    slots(
      `${random.pick(["+", "-"])} line:${LINE};`,
      `+ embedded:Expanded ${random.pick(kinds).name};`,
      `- points:${array}(${POINT}) := ${array}(${POINT}).create 2;`,
      `- nodes:NATIVE_ARRAY(${NODE}) := ( + all:NATIVE_ARRAY(${NODE}); all := NATIVE_ARRAY(${NODE}).create 8; ${nodes.join(" ")} all );`,
      "- mix (a, b:INTEGER) :INTEGER <- a * 31 + b;",
      "- count_down n:INTEGER run b:{INTEGER;} <- ( (n > 0).if { b.value n; count_down (n - 1) run b; }; );",
      "- count_up n:INTEGER run b:{INTEGER;} <- ( (n > 0).if { count_up (n - 1) run b; b.value n; }; );",
    ),
  );
}

export function helperDrafts({ random, sizes }: World): Draft[] {
  const point = slots(
    `+ x:INTEGER${random.pick(["", " := 3"])};`,
    `+ y:${random.pick(["INTEGER", ...sizes])};`,
    `- at n:INTEGER :${POINT} <- ( + made:${POINT}; made.move n; made );`,
    "- move n:INTEGER <- ( y := x; x := x + n + 1; );",
    `- moved n:INTEGER :${POINT} <- ( move n; Self );`,
    "- step n:INTEGER :INTEGER <- ( move n; x );",
    `- itself:${POINT} <- Self;`,
    "- sum:INTEGER <- x * 7 + y.to_raw_integer;",
    `- Self:SELF '+' Left 80 other:${POINT} :${POINT} <- at (x + other.x);`,
  );
  const line = slots(`+ start:${POINT};`, `+ stop:${POINT}${random.pick(["", ` := ${POINT}.at 2`])};`);
  const guard = slots(
    "+ total:INTEGER;",
    "- add n:INTEGER <- ( total := total + n; );",
    "- add_twice n:INTEGER <- ( add n; Self.add n; );",
  );
  return [
    draft(`Expanded ${POINT}`, INSERTS_OBJECT, point),
    draft(`Expanded ${LINE}`, INSERTS_OBJECT, line),
    draft(GUARD, INHERITS_OBJECT, guard, '[ (total - (Old total)).print; "?".println; ]'),
  ];
}
