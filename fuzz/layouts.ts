/**
 * Random programs about where data lies and when it is copied: Expanded values in locals, slots and arrays, and the
 * parents of hierarchy.ts. Every way of building shares one layout, so a model says what they must print.
 */
import { type Kind, kindFiles, Model, type Pair, type Part, randomKinds } from "./hierarchy";
import { Random } from "./random";
import { OBJECT_PARENT, prototypeText } from "./text";
import type { Files } from "./workspace";

const ARRAY_SIZE = 2;

interface Statement {
  readonly text: string;
  run(): void;
}

/** Somewhere that holds a value. A message to `text` reaches the value itself, and no copy. */
interface Place<Value> {
  readonly text: string;
  assignment(source: string): string;
  get(): Value;
  set(value: Value): void;
}

interface Frame {
  pair: Pair;
}

function place<Value>(text: string, assignment: (source: string) => string, value: Value): Place<Value> {
  return { text, assignment, get: () => value, set: (next) => (value = next) };
}

function variable<Value>(name: string, value: Value): Place<Value> {
  return place(name, (source) => `${name} := ${source};`, value);
}

function items<Value>(array: string, make: () => Value): Place<Value>[] {
  return Array.from({ length: ARRAY_SIZE }, (_, index) =>
    place(`${array}.item ${index}`, (source) => `${array}.put (${source}) to ${index};`, make()),
  );
}

function pairSlot(owner: string, holder: () => Frame): Place<Pair> {
  return {
    text: `${owner}.pair`,
    assignment: (source) => `${owner}.set_pair (${source});`,
    get: () => holder().pair,
    set: (pair) => (holder().pair = pair),
  };
}

const VALUE_FILES = {
  "pair.li": prototypeText("Expanded PAIR", OBJECT_PARENT, [
    "  + x:INTEGER;",
    "  + y:INTEGER_64;",
    "  - shift n:INTEGER <- (x := (x + n) & 1023; y := y ^ x.to_raw_integer_64;);",
    "  - digest:INTEGER <- x * 1024 + y.to_raw_integer;",
  ]),
  "frame.li": prototypeText("Expanded FRAME", OBJECT_PARENT, [
    "  + room:UINTEGER_8;",
    "  + pair:PAIR;",
    "  - set_pair new:PAIR <- (pair := new;);",
  ]),
};

export function layoutProgram(seed: number): { files: Files; expected: string } {
  return new Generator(new Random(seed)).program();
}

class Generator {
  private readonly printed: number[] = [];
  private readonly kinds: readonly Kind[];
  private readonly model: Model;
  private readonly objects: readonly Place<Part>[];
  private readonly frames: readonly Place<Frame>[];
  private readonly pairs: readonly Place<Pair>[];

  constructor(private readonly random: Random) {
    const pair = () => ({ x: 0, y: 0 });
    const frame = () => ({ pair: pair() });
    this.kinds = randomKinds(random);
    this.model = new Model(this.kinds);
    const [first] = this.model.masters;
    this.objects = [variable("it", first), variable("other", first), ...items("objects", () => first)];
    this.frames = [variable("frame", frame()), ...items("frames", frame)];
    this.pairs = [
      ...["local", "own", "shared"].map((name) => variable(name, pair())),
      ...items("pairs", pair),
      ...this.frames.map(({ text, get }) => pairSlot(text, get)),
      ...this.objects.map(({ text, get }) => pairSlot(text, () => this.model.root(get()))),
    ];
  }

  program(): { files: Files; expected: string } {
    const statements = [
      ...this.objects.map((object) => this.renew(object)),
      ...this.random.several(20, 40, () => this.statement(0)),
      ...this.objects.map((object) => this.showObject(object)),
      ...this.pairs.map((pair) => this.showPair(pair)),
    ];
    statements.forEach((statement) => statement.run());
    const arrays = Object.entries({ objects: "KIND_0", frames: "FRAME", pairs: "PAIR" });
    const main = prototypeText("MAIN", OBJECT_PARENT, [
      "  + own:PAIR;\n  - shared:PAIR;",
      "  - twice b:{} <- (b.value; b.value;);",
      "  - shifted pair:PAIR :PAIR <- (pair.shift 1; pair);",
      "  - main <-\n  ( + it, other:KIND_0; + local:PAIR; + frame:FRAME; + kept:{};",
      ...arrays.map(([name, type]) => `    + ${name}:FAST_ARRAY(${type});`),
      ...arrays.map(([name, type]) => `    ${name} := FAST_ARRAY(${type}).create ${ARRAY_SIZE};`),
      ...statements.map(({ text }) => `    ${text}`),
      "  );",
    ]);
    const kinds = Object.fromEntries(this.kinds.flatMap((kind) => Object.entries(kindFiles(kind))));
    const expected = this.printed.map((number) => `${number}\n`).join("");
    return { files: { ...VALUE_FILES, ...kinds, "main.li": main }, expected };
  }

  private statement(depth: number): Statement {
    if (depth < 2 && this.random.chance(15)) return this.repeated(depth);
    return this.random.chance(50) ? this.onObjects() : this.onValues();
  }

  /** A block that is inlined, or one that becomes a closure. */
  private repeated(depth: number): Statement {
    const body = this.random.several(1, 3, () => this.statement(depth + 1));
    const block = `{ ${body.map(({ text }) => text).join(" ")} }`;
    const text = this.random.pick([`twice ${block};`, `1.to 2 do ${block};`, `kept := ${block}; twice kept;`]);
    return { text, run: () => [...body, ...body].forEach((statement) => statement.run()) };
  }

  private onObjects(): Statement {
    const { random, model } = this;
    const object = random.pick(this.objects);
    const source = random.pick(this.objects);
    const n = random.below(50);
    return random.pick<Statement>([
      { text: `${object.text}.step ${n};`, run: () => model.step(object.get(), n) },
      { text: `${object.text}.adopt;`, run: () => model.adopt(object.get()) },
      { text: object.assignment(source.text), run: () => object.set(source.get()) },
      { text: object.assignment(`${source.text}.clone`), run: () => object.set(model.clone(source.get())) },
      this.renew(object),
      this.showObject(object),
    ]);
  }

  private onValues(): Statement {
    const { random } = this;
    const pair = random.pick(this.pairs);
    const source = random.pick(this.pairs);
    const frame = random.pick(this.frames);
    const sourceFrame = random.pick(this.frames);
    const n = random.below(1000);
    return random.pick<Statement>([
      { text: `${pair.text}.shift ${n};`, run: () => pair.set(shifted(pair.get(), n)) },
      { text: pair.assignment(source.text), run: () => pair.set({ ...source.get() }) },
      { text: pair.assignment(`shifted (${source.text})`), run: () => pair.set(shifted(source.get(), 1)) },
      { text: frame.assignment(sourceFrame.text), run: () => frame.set(structuredClone(sourceFrame.get())) },
      this.showPair(pair),
    ]);
  }

  private renew(object: Place<Part>): Statement {
    const master = this.random.pick(this.model.masters);
    return { text: object.assignment(`${master.kind.name}.clone`), run: () => object.set(this.model.clone(master)) };
  }

  private showObject({ text, get }: Place<Part>): Statement {
    return { text: `${text}.digest.println;`, run: () => this.printed.push(this.model.digest(get())) };
  }

  private showPair({ text, get }: Place<Pair>): Statement {
    return { text: `${text}.digest.println;`, run: () => this.printed.push(get().x * 1024 + get().y) };
  }
}

function shifted(pair: Pair, n: number): Pair {
  const x = (pair.x + n) & 1023;
  return { x, y: pair.y ^ x };
}
