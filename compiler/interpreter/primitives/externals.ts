/** C code between backquotes. The library's calls into its runtime are written again here; any other C is refused. */
import type { Typed, TypedOf } from "../../semantics/typed-tree";
import type { Universe } from "../../semantics/universe";
import { NeedsC } from "../endings";
import type { Program } from "../program";
import { remembered } from "../tables";
import { type Scope, scopeOf, type Value } from "../values";
import { FIELDS } from "./calendar";
import { textArray } from "./memory";
import { cast, scalarOfType } from "./numbers";
import { NO_INSTANT, Operands, RUNTIME } from "./runtime";

/** The C that is no call. */
const CONSTANTS = new Map<string, bigint>([
  ...FIELDS.map((name, index) => [`li_${name}`, BigInt(index)] as const),
  ["LI_NO_INSTANT", NO_INSTANT],
  ["CLOCKS_PER_SEC", 1_000_000n],
  // The order of bytes in a native array, which is always little-endian here.
  ["*(const char *)&(const int){1}", 1n],
]);

const codes = new WeakMap<Typed, string>();

/** [external-1] [external-2] */
export function runExternal(program: Program, node: TypedOf<"external">, scope: Scope): Value[] {
  if (!node.span.source.isLibrary) throw new NeedsC("runs C code of its own");
  const code = remembered(codes, node, () =>
    node.parts.map((part) => (typeof part === "string" ? part : "@")).join(""),
  );
  if (code.startsWith("li_url_")) throw new NeedsC("opens a URL");
  const { name, words } = parseCall(code);
  const variables = node.parts.filter((part) => typeof part !== "string");
  const operands = words.map((word) => operand(word, () => variableOf(variables.shift(), scope)));
  const run = RUNTIME.get(name);
  const result = run ? run(new Operands(program, operands)) : CONSTANTS.get(code);
  if (!run && result === undefined) throw new NeedsC(`reaches the library's C code \`${name}\``);
  const [type] = node.types;
  if (!type) return [];
  if (typeof result === "string") return [textArray(result)];
  if (result === undefined) return [null];
  const isWhole = typeof result === "boolean" || (typeof result === "number" && scalarOfType(type).kind !== "floating");
  return [cast(isWhole ? BigInt(result) : result, scalarOfType(type))];
}

/** Can the interpreter run this C of the library, in which each `@name` is a bare `@`? */
export function isPrimitive(code: string): boolean {
  return CONSTANTS.has(code) || RUNTIME.has(parseCall(code).name);
}

/** A header's C only declares, unless it asks the linker to run something. [external-5] */
export function refuseCodeThatRunsByItself({ files }: Universe): void {
  for (const file of files.values()) {
    const declarations = file?.source.isLibrary ? undefined : file?.header?.slots.get("external");
    if (declarations?.kind === "external" && /__attribute__.*(con|de)structor/s.test(declarations.code)) {
      throw new NeedsC("has C code of its own that runs before or after `main`");
    }
  }
}

/** `name(a, b)`, `name[a]` or a bare name. */
function parseCall(code: string): { name: string; words: string[] } {
  const [, name = code, list = ""] = /^(\w+)(?:[([](.*)[)\]])?$/.exec(code) ?? [];
  return { name, words: list === "" ? [] : list.split(", ") };
}

interface Variable {
  value: Value;
}

function operand(word: string, next: () => Variable): Variable {
  if (word === "@" || word === "&@") return next();
  if (word === "@ + 1") return { value: (next().value as bigint) + 1n };
  if (word.startsWith('"')) return { value: textArray(word.slice(1, -1)) };
  return { value: CONSTANTS.get(word) ?? BigInt(word) };
}

function variableOf(node: Typed | undefined, scope: Scope): Variable {
  if (node?.kind !== "local") return { value: scope.frame.self };
  const { locals, values } = scopeOf(node.local, scope);
  const index = locals.indexOf(node.local);
  return {
    get value() {
      return values[index];
    },
    set value(value) {
      values[index] = value;
    },
  };
}
