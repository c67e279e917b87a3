/** The conversions that headers declare with `export` and `import`. They are neither inherited nor chained. */
import type { TypeNode } from "../syntax/tree";
import { type Context, fault } from "./context";
import type { Prototype, Slot } from "./prototype";
import { signatureOf } from "./signature";
import type { Typed } from "./typed-tree";
import { conforms, exactType, pairwise, plainType, relaxed, showTypes, type Type } from "./types";
import { exportSelector, importSelector } from "./well-known";

export function convert(context: Context, value: Typed, targets: readonly Type[]): Typed | undefined {
  return exported(context, value, targets) ?? imported(context, value, targets);
}

/** An integer as one of another size, even where no header lists that conversion. */
export function resized(context: Context, value: Typed, target: Type): Typed | undefined {
  const [source] = value.types;
  if (conforms(source, target)) return value;
  if (source.kind !== "object" || target.kind !== "object") return undefined;
  const slot = source.prototype.lookup(exportSelector(target.prototype.baseName.toLowerCase()))?.slot;
  const isRight = slot && pairwise(signatureOf(context.universe, slot, source, []).results, [target], gives);
  if (!isRight) return convert(context, value, [target]);
  return { kind: "send", receiver: { kind: "explicit", value }, slot, args: [], types: [target], span: value.span };
}

function exported(context: Context, value: Typed, targets: readonly Type[]): Typed | undefined {
  const [source, extra] = value.types;
  if (source?.kind !== "object" || extra) return undefined;
  const { prototype } = source;
  const listed = prototype.header.exports.find((nodes) => lists(context, prototype, nodes, targets));
  if (!listed) return undefined;
  const selector = exportSelector(spell(listed));
  const slot = prototype.lookup(selector)?.slot;
  const signature = slot && signatureOf(context.universe, slot, source, []);
  if (!slot || signature?.parameters.length !== 0 || !pairwise(signature.results, targets, gives)) {
    return missing(context, value, prototype, `${selector}:${showTypes(targets)}`);
  }
  return { kind: "send", receiver: { kind: "explicit", value }, slot, args: [], types: targets, span: value.span };
}

function imported(context: Context, value: Typed, targets: readonly Type[]): Typed | undefined {
  const [target, extra] = targets;
  if (target?.kind !== "object" || extra) return undefined;
  const { prototype } = target;
  const listed = prototype.header.imports.find((nodes) => lists(context, prototype, nodes, value.types));
  if (!listed) return undefined;
  const selector = importSelector(spell(listed));
  const slot: Slot | undefined = prototype.lookup(selector)?.slot;
  const self = exactType(prototype);
  const signature = slot && signatureOf(context.universe, slot, self, value.types);
  const isRight = signature && pairwise(value.types, signature.parameters, conforms);
  if (!slot || !isRight || !pairwise(signature.results, targets, gives)) {
    return missing(context, value, prototype, `${selector} value:${showTypes(value.types)} :SELF`);
  }
  const { span } = value;
  const master: Typed = { kind: "master", prototype, types: [self], span };
  return { kind: "send", receiver: { kind: "explicit", value: master }, slot, args: [value], types: targets, span };
}

function gives(result: Type, target: Type): boolean {
  return conforms(result, target);
}

/** Does this entry of the header name these types? Names are compared first, so that no other file is read. */
function lists(context: Context, owner: Prototype, nodes: readonly TypeNode[], types: readonly Type[]): boolean {
  const mayName = (node: TypeNode, type: Type | undefined) =>
    node.kind === "block" ||
    owner.typeArguments.has(node.name) ||
    (type?.kind === "object" && type.prototype.baseName === node.name);
  if (nodes.length !== types.length || !nodes.every((node, index) => mayName(node, types[index]))) return false;
  const listed = context.universe.resolveAll(nodes, { owner, self: plainType(owner) });
  return pairwise(listed, types, (a, b) => conforms(relaxed(a), relaxed(b)) && conforms(relaxed(b), relaxed(a)));
}

/** `ARRAY(V)` gives `array_of_v`, and a list of types joins their names. */
function spell(nodes: readonly TypeNode[], separator = "_"): string {
  const one = (node: TypeNode): string => {
    if (node.kind === "block") return "block";
    return node.name.toLowerCase() + (node.args.length > 0 ? `_of_${spell(node.args, "_and_")}` : "");
  };
  return nodes.map(one).join(separator);
}

function missing(context: Context, value: Typed, prototype: Prototype, signature: string): Typed {
  const message = `the header of ${prototype.name} lists this conversion, which needs the slot \`${signature}\``;
  return fault(context, "BAD_CONVERSION", value.span, message, [value]);
}
