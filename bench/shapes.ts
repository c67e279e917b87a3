/** Programs of the shapes that make a whole-program compiler's work explode, each at two sizes. */
import { mkdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { LISC, measure, printTable, scratch } from "./measure";

/** The text of each prototype, by its name. */
type Sources = Map<string, string>;

const range = (count: number) => Array.from({ length: count }, (_, index) => index);
const each = (count: number, line: (index: number) => string) => range(count).map(line).join("\n");

function prototype(name: string, parent: string, slots: string): [string, string] {
  return [name, `Section Header\n+ name := ${name};\nSection Inherit\n${parent};\nSection Public\n${slots}\n`];
}

const OBJECT = "- parent_object:OBJECT := OBJECT";

/** Kinds of node, each with methods that forward to its child, as in a syntax tree. Half are inherited. */
function nodes(kinds: number, methods = 20): Sources {
  const forwarding = (index: number, weight: number) => `- m${index}:INTEGER <- child.m${index} + ${weight};`;
  const own = (kind: number) => each(methods / 2, (index) => forwarding(index, kind));
  const main = `- main <- ( + node:NODE; node := LEAF;
${each(kinds, (kind) => `node := KIND_${kind}.clone.over node;`)}
${each(methods, (index) => `node.m${index}.println;`)} );`;
  return new Map([
    prototype(
      "NODE",
      OBJECT,
      `+ child:NODE;\n- over other:NODE :SELF <- (child := other; Self);\n${each(methods, (index) => forwarding(index, 1))}`,
    ),
    prototype(
      "LEAF",
      "+ parent:Expanded NODE",
      each(methods, (index) => `- m${index}:INTEGER <- 0;`),
    ),
    ...range(kinds).map((kind) => prototype(`KIND_${kind}`, "+ parent:Expanded NODE", own(kind))),
    prototype("MAIN", OBJECT, main),
  ]);
}

/** A parent declares flags, and its child sets each if the one before is set. */
function flags(count: number): Sources {
  const chain = each(count - 1, (index) => `f${index}.if { f${index + 1} := TRUE; };`);
  return new Map([
    prototype(
      "FLAGS",
      OBJECT,
      each(count, (index) => `- f${index}:BOOLEAN;`),
    ),
    prototype("MAIN", "- parent:FLAGS := FLAGS", `- main <- ( f0 := TRUE;\n${chain}\nf${count - 1}.println; );`),
  ]);
}

/** Every type reaches every send. With several `messages`, each is copied for each type. */
function sends(count: number, messages = 1): Sources {
  const main = `- any:BASE;
- main <- (
${each(count, (index) => `any := TYPE_${index}; use;`)} );
- use <- (
${each(count, (index) => `any.m${index % messages};`)} );`;
  return new Map([
    prototype(
      "BASE",
      OBJECT,
      `- total:INTEGER;\n- weight:INTEGER <- 0;\n${each(messages, (index) => `- m${index} <- (weight + ${index}).print;`)}`,
    ),
    ...range(count).map((index) =>
      prototype(`TYPE_${index}`, "- parent:BASE := BASE", `- weight:INTEGER <- ${index};`),
    ),
    prototype("MAIN", OBJECT, main),
  ]);
}

let folders = 0;

function saved(sources: Sources): string {
  const cwd = join(scratch, `shape-${folders++}`);
  mkdirSync(cwd);
  for (const [name, text] of sources) writeFileSync(join(cwd, `${name.toLowerCase()}.li`), text);
  return cwd;
}

function build(sources: Sources, isRefused = false): { seconds: number; kibibytes: number } {
  const cwd = saved(sources);
  const lisc = [...LISC, "main.li", "-emit_c"];
  const command = isRefused ? ["sh", "-c", '"$@" 2>&1 | grep LIMIT_EXCEEDED', "sh", ...lisc] : lisc;
  const { seconds } = measure({ command, cwd, env: { LISC_CACHE_DIR: join(scratch, "shapes-cache") } });
  return { seconds, kibibytes: isRefused ? 0 : statSync(join(cwd, "main.c")).size / 1024 };
}

/** As in a compiler: many kinds of node, whose methods loop over their children, test them and build text. */
function syntaxTree(kinds: number, methods: number): Sources {
  const method = (kind: number, index: number) => `- m${index} out:STRING :INTEGER <-
  ( + total:INTEGER;
    children.foreach { child:NODE;
      (child.weight % ${2 + (kind % 5)} = ${index % 2}).if {
        total := total + child.m${(index + 1) % methods} out;
      } else {
        out.append "kind ${kind}";
        total := total * ${kind + 2} + out.count;
      };
    };
    total
  );`;
  const node = `+ children:FAST_ARRAY(NODE) := FAST_ARRAY(NODE).create 0;
+ weight:INTEGER;
- over other:NODE :SELF <- ( children := FAST_ARRAY(NODE).create 0; children.add_last other; weight := other.weight + 1; Self );
${each(methods, (index) => `- m${index} out:STRING :INTEGER <- 1;`)}`;
  const main = `- main <- ( + node:NODE; node := NODE;
${each(kinds, (kind) => `node := KIND_${kind}.clone.over node;`)}
node.m0 (STRING.create 0).println; );`;
  return new Map([
    prototype("NODE", OBJECT, node),
    ...range(kinds).map((kind) =>
      prototype(
        `KIND_${kind}`,
        "+ parent:Expanded NODE",
        each(methods, (index) => method(kind, index)),
      ),
    ),
    prototype("MAIN", OBJECT, main),
  ]);
}

/** Elapsed time counts here, since the C is compiled on every core. */
export function benchLarge(): void {
  const sources = syntaxTree(125, 20);
  const cwd = saved(sources);
  const job = { command: [...LISC, "main.li", "-boost"], cwd, env: { LISC_CACHE_DIR: join(scratch, "large-cache") } };
  const full = measure(job);
  writeFileSync(join(cwd, "kind_7.li"), sources.get("KIND_7")?.replace("total * 9", "total * 11") ?? "");
  const again = measure(job);
  const lines = [...sources.values()].join("").split("\n").length;
  printTable(
    ["lines", "elapsed (s)", "CPU / elapsed", "peak (MiB)", "after a one-line edit / full"],
    [
      [
        String(lines),
        full.wallSeconds,
        full.seconds / full.wallSeconds,
        full.mebibytes.toFixed(0),
        again.wallSeconds / full.wallSeconds,
      ],
    ],
  );
}

export function benchShapes(): void {
  // The first build compiles the runtime, which every C file also holds.
  const empty = build(flags(1));
  const shapes: [string, number, (count: number) => Sources][] = [
    ["N kinds of node, 20 methods", 100, nodes],
    ["a chain of N flags", 800, flags],
    ["N types at each of N sends", 1000, sends],
  ];
  const rows = shapes.map(([name, count, make]) => {
    const [half, full] = [count / 2, count].map((size) => build(make(size)));
    const [halfSize, size] = [half, full].map(({ kibibytes }) => kibibytes - empty.kibibytes);
    return [name, String(count), full.seconds, size.toFixed(0), full.seconds / half.seconds, size / halfSize];
  });
  printTable(["program", "N", "build (s)", "C (KiB)", "time / that for N/2", "C / that for N/2"], rows);
  printTable(["refusing 1,000 methods for each of 1,000 types (s)"], [[build(sends(1000, 1000), true).seconds]]);
}
