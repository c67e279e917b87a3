/** A list of any length, where a FIXED_ARRAY is wanted. It becomes sends that fill a new one. */
import type { Context } from "./context";
import type { Typed } from "./typed-tree";
import { conforms, exactType, type ObjectType, type Type } from "./types";
import { FIXED_ARRAY_SLOTS, KNOWN } from "./well-known";

/** The FIXED_ARRAY that these values are to fill, unless they are one already. */
export function listTarget({ types }: Typed, [target, extra]: readonly Type[]): ObjectType | undefined {
  if (extra || target?.kind !== "object" || target.prototype.baseName !== KNOWN.fixedArray) return undefined;
  const isOne = types.length === 1 && conforms(types[0], target);
  return target.prototype.file.source.isLibrary && !isOne ? target : undefined;
}

/** `items` gives values of the array's item type, and is evaluated first. */
export function filled({ universe }: Context, { prototype }: ObjectType, items: Typed): Typed {
  const { span } = items;
  const types = [exactType(prototype)];
  const send = (value: Typed, selector: string, argument: Typed): Typed => {
    const slot = prototype.slots.get(selector);
    if (!slot) throw new Error(`the library's ${prototype.name} has no slot ${selector}`);
    return { kind: "send", receiver: { kind: "explicit", value }, slot, args: [argument], types, span };
  };
  const locals = items.types.map((type) => ({ name: "item", type, kind: "argument", span }) as const);
  const count: Typed = {
    kind: "integer",
    value: BigInt(locals.length),
    isLiteral: false,
    types: [universe.builtIn(KNOWN.integer, span)],
    span,
  };
  let body = send({ kind: "master", prototype, types, span }, FIXED_ARRAY_SLOTS.create, count);
  for (const local of locals) {
    body = send(body, FIXED_ARRAY_SLOTS.add, { kind: "local", local, types: [local.type], span });
  }
  return { kind: "let", locals, value: items, body, types, span };
}
