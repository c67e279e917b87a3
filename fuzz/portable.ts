/** Random well-typed programs that end, and print numbers that depend on all that they did. */
import { Random } from "./random";
import { OBJECT_PARENT, prototypeText, SIZED } from "./text";
import type { Files } from "./workspace";

const METHODS = 3;

/** What an expression or a statement may use. */
interface Scope {
  readonly values: readonly string[];
  readonly variables: readonly string[];
  /** Sends that take one INTEGER and give one, with no effect. */
  readonly functions: readonly string[];
  readonly depth: number;
}

/** A portable program keeps clear of what the reference is known to get wrong. */
export function generateProgram(seed: number, isPortable: boolean): Files {
  return new Generator(new Random(seed), isPortable).program();
}

class Generator {
  private names = 0;

  constructor(
    private readonly random: Random,
    private readonly isPortable: boolean,
  ) {}

  program(): Files {
    const kinds = this.random.several(2, 5, (index) => `KIND_${index}`);
    const files: Record<string, string> = {
      "box.li": prototypeText("BOX(E)", OBJECT_PARENT, [
        "  + item:E;",
        "  - put new:E <- (item := new;);",
        "  - map b:{E; E} <- (item := b.value item;);",
      ]),
      "pair.li": prototypeText("Expanded PAIR", OBJECT_PARENT, [
        "  + x:INTEGER := 3;",
        "  + y:INTEGER;",
        "  - shift n:INTEGER <- (x := x + n; y := y ^ x;);",
      ]),
      "main.li": this.main(kinds),
    };
    kinds.forEach((name, index) => (files[`${name.toLowerCase()}.li`] = this.kind(name, index)));
    return files;
  }

  /** Each method calls only those before it, and its own older version, so that all of them end. */
  private kind(name: string, index: number): string {
    const { random } = this;
    const parent = `KIND_${random.below(Math.max(index, 1))}`;
    const forms = [`+ parent_${index}:Expanded ${parent};`, `- parent_${index}:${parent} := ${parent};`];
    const slots = [`  ${random.pick(["+", "-"])} state_${index}:INTEGER := ${random.below(50)};`];
    for (let method = 0; method < METHODS; method++) {
      if (index > 0 && random.chance(40)) continue;
      const functions = Array.from({ length: method }, (_, earlier) => `f_${earlier}`);
      if (index > 0) functions.push(`parent_${index}.f_${method}`);
      const scope = { values: ["n", "state_0", `state_${index}`], variables: [], functions, depth: 0 };
      slots.push(`  - f_${method} n:INTEGER :INTEGER <-\n${this.expression(scope)};`);
    }
    const resend = index > 0 ? `parent_${index}.touch (n + 1); ` : "";
    slots.push(`  - touch n:INTEGER <- (${resend}state_${index} := (state_${index} + f_0 n) & 1023;);`);
    return prototypeText(name, index === 0 ? OBJECT_PARENT : random.pick(forms), slots);
  }

  private main(kinds: readonly string[]): string {
    const variables = ["a", "b", "c"];
    const functions = ["it.f_0", "it.f_1", "it.f_2", "other.f_2"];
    const scope = {
      values: [...variables, "box.item", ...(this.isPortable ? [] : ["p.x", "q.y"])],
      variables,
      functions,
      depth: 0,
    };
    const choose = kinds.map(
      (kind, index) => `    ((n & 255) % ${kinds.length} = ${index}).if { result := ${kind}.clone; };`,
    );
    const rich = this.isPortable ? ["", ""] : ["+ p, q:PAIR; + kept:{INTEGER; INTEGER};", "kept := { n:INTEGER; n };"];
    return prototypeText("MAIN", OBJECT_PARENT, [
      `  - choose n:INTEGER :KIND_0 <-\n  ( + result:KIND_0;\n${choose.join("\n")}\n    result\n  );`,
      "  - twice b:{} <- (b.value; b.value;);",
      "  - count n:INTEGER down b:{INTEGER;} <- ((n > 0).if { b.value n; count (n - 1) down b; };);",
      "  - count n:INTEGER up b:{INTEGER;} <- ((n > 0).if { count (n - 1) up b; b.value n; };);",
      "  - swap (x, y:INTEGER) :(INTEGER, INTEGER) <- (y, x);",
      "  - mix (x, y:INTEGER) by n:INTEGER :INTEGER <-\n  ( + result:INTEGER;",
      "    (n = 0).if { result := x - y; } else { result := mix (y, x + n) by (n - 1); };\n    result\n  );",
      `  - main <-\n  ( + a, b, c:INTEGER; + it, other:KIND_0; + last:${kinds.at(-1)}; + box:BOX(INTEGER); ${rich[0]}`,
      `    it := choose 0; other := choose 1; box := BOX(INTEGER).clone; ${rich[1]}`,
      ...this.random.several(3, 6, () => this.statement(scope)),
      ...[...scope.values, "it.f_2 1", "other.f_1 2"].map((value) => this.show(value)),
      "  );",
    ]);
  }

  private show(value: string): string {
    // The reference cannot print the least INTEGER.
    return `((${value}) & 0FFF_FFFFh).println;`;
  }

  private statement(outer: Scope): string {
    const { random } = this;
    const scope = { ...outer, depth: outer.depth + 1 };
    const value = () => this.expression(scope);
    const variable = () => random.pick(scope.variables);
    const body = (inner = scope) => `\n${random.several(1, 2, () => this.statement(inner)).join("\n")}\n`;
    const name = `v_${this.names++}`;
    const withName = { ...scope, values: [...scope.values, name] };
    const simple = [
      () => `${variable()} := ${value()};`,
      () => this.show(value()),
      () => `it.touch ${value()};`,
      () => `${random.pick(["it", "other"])} := choose ${value()};`,
      () => "other := it.clone;",
      () => "(a, b) := swap (b, c);",
      () => `last ?= it; (last != NULL).if { c := last.f_1 a; };`,
      () => `box.map { ${name}:INTEGER; ${this.expression(withName)} };`,
    ];
    const nested = [
      () => `${this.condition(scope)}.if {${body()}} else {${body()}};`,
      () => `${this.condition(scope)}.if {${body()}}.elseif {${this.condition(scope)}} then {${body()}};`,
      () => `1.to ${1 + random.below(3)} do { ${name}:INTEGER;${body(withName)}};`,
      () => `count ${1 + random.below(3)} down { ${name}:INTEGER;${body(withName)}};`,
      () => `twice {${body()}};`,
      () => `( + ${name}:INTEGER; {${name} < 2}.while_do {${body(withName)}${name} := ${name} + 1; }; );`,
    ];
    if (!this.isPortable) {
      // A kept block never calls `kept`, so none can call itself.
      simple.push(
        () =>
          `kept := { ${name}:INTEGER; ${variable()} := ${this.expression(withName)}; ${this.expression(withName)} };`,
        () => `${variable()} := ${value()} + kept.value ${value()} + ${value()};`,
        () => `${random.pick(["p", "q"])}.shift ${value()};`,
        () => random.pick(["p := q;", "(p, q) := (q, p);"]),
      );
      nested.push(() => `count 2 up { ${name}:INTEGER;${body(withName)}};`);
    }
    return random.pick(scope.depth < 3 && random.chance(45) ? nested : simple)();
  }

  private condition(scope: Scope): string {
    const { random } = this;
    const comparison = () =>
      `(${this.expression(scope)} ${random.pick(["<", "<=", ">", "=", "!="])} ${this.expression(scope)})`;
    return random.pick([
      comparison,
      () => `(${comparison()} ${random.pick(["&&", "||"])} {${comparison()}})`,
      () => `(! ${comparison()})`,
    ])();
  }

  /** Always a primary, so that it can stand anywhere. Lines are kept short for the reference. */
  private expression(outer: Scope, size = 2): string {
    const { random } = this;
    const part = () => this.expression(outer, size - 1);
    if (size === 0 || random.chance(25)) {
      return random.chance(70) ? `(${random.pick(outer.values)})` : String(random.below(100));
    }
    const type = random.pick(SIZED);
    const sized = () => `${part()}.to_raw_${type.toLowerCase()}`;
    // The reference leaves overflow to C, and folds constants in 64 bits.
    const small = (text: string) => (this.isPortable ? `((${text}) & 1023)` : `(${text})`);
    const forms = [
      () => small(`${part()} ${random.pick(["+", "-", "*", "&", "|", "^"])}\n${part()}`),
      () =>
        `(${small(part())} ${random.pick(["/", "%"])} ${this.isPortable ? random.pick([3, 7, 8]) : `(${part()} | 1)`})`,
      () => small(`${part()} ${random.pick(["<<", ">>"])} ${this.isPortable ? random.below(8) : `(${part()} % 40)`}`),
      () => (outer.functions.length > 0 ? `(${random.pick(outer.functions)}\n${part()})` : part()),
      () => (outer.variables.length > 0 ? small(`mix (${part()},\n${part()}) by ${random.below(4)}`) : part()),
    ];
    if (!this.isPortable) {
      forms.push(() => `((${sized()} ${random.pick(["+", "-", "*", "^"])} ${sized()}).to_raw_integer)`);
    }
    return random.pick(forms)();
  }
}
