/** Makes an expression give the types that its place asks for, or says why it cannot. */
import { plural } from "../diagnostics/diagnostic";
import { checkScopes } from "./concurrency";
import { type Context, fault, read, temporaries, tuple, untyped } from "./context";
import { convert } from "./conversions";
import { filled, listTarget } from "./lists";
import { adaptLiteral } from "./literals";
import { type Typed, type TypedOf, unbracketed } from "./typed-tree";
import {
  type BlockType,
  conforms,
  exactType,
  hasUnknown,
  pairwise,
  sameType,
  showType,
  standsForSelf,
  type Type,
  UNKNOWN,
} from "./types";

/** `place` completes "... is expected for", as in "the argument `count`". */
export function coerce(context: Context, node: Typed, targets: readonly Type[], place: string): Typed {
  if (node.types.some((type) => type.kind === "unknown")) {
    return targets.length === 0 ? discarded(node) : untyped(context, node.span, [node], [...targets]);
  }
  const gap = node.types.length > 0 && targets.length > 0 && valuelessItem(node);
  if (gap) return fault(context, "VALUE_COUNT", gap.span, "this stands among a list's values, but gives none", [node]);
  const array = listTarget(node, targets);
  if (array) return filled(context, array, coerceItems(context, node, array.prototype.args[0], place));
  warnIfNotStrict(context, node, targets, place);
  checkScopes(context, node, targets, place);
  if (pairwise(node.types, targets, sameType)) return node;
  if (targets.length === 0 && endsWithAssignment(node)) return discarded(node);
  if (node.types.length !== targets.length) {
    const message = `${place} takes ${plural(targets.length, "value")}, but this gives ${plural(node.types.length, "value")}`;
    return convert(context, node, targets) ?? fault(context, "VALUE_COUNT", lastResult(node).span, message, [node]);
  }
  if (node.kind === "group") return coerceGroup(context, node, targets, place);
  if (node.kind === "let" && node.body.kind === "group" && node.body.syntax) {
    const body = coerceGroup(context, node.body, targets, place);
    return { ...node, body, types: body.types };
  }
  if (targets.length > 1) return coerceEach(context, node, targets, place);
  const [source = UNKNOWN] = node.types;
  const [target = UNKNOWN] = targets;
  const coerced = tryCoerce(context, node, target);
  if (coerced) return coerced;
  // The parent that could not be read may be just the one that is wanted.
  if (source.kind === "object" && source.prototype.isIncomplete) return untyped(context, node.span, [node], [target]);
  const wanted =
    target.kind === "object" && target.isSelf ? `SELF, which is ${showType(target)} here` : showType(target);
  const message = `${place} takes ${wanted}, but this is ${showType(source)}${advice(source, target)}`;
  return fault(context, "TYPE_MISMATCH", node.span, message, [node]);
}

/** The `( )` of `(1, ( ), 2)`. */
function valuelessItem(node: Typed): Typed | undefined {
  if (node.kind !== "group" || !node.syntax) return undefined;
  const values = node.items.filter((item) => item.isResult).map((item) => item.value);
  return values.find((value) => value.types.length === 0) ?? values.map(valuelessItem).find(Boolean);
}

function warnIfNotStrict({ diagnostics }: Context, node: Typed, targets: readonly Type[], place: string): void {
  targets.forEach((target, index) => {
    const source = node.types[index];
    if (target.kind !== "object" || !target.isSpeltStrict || source?.kind !== "object" || source.isSpeltStrict) return;
    if (conforms(source, target) && !conforms(source, exactType(target.prototype))) {
      const message = `${place} is declared Strict, but this is ${showType(source)}, which need not be exactly ${showType(target)}`;
      diagnostics.report("NOT_STRICT", lastResult(node).span, message);
    }
  });
}

/** The same for one value, with no message if it cannot be done. */
export function tryCoerce(context: Context, node: Typed, target: Type): Typed | undefined {
  const [source = UNKNOWN] = node.types;
  if (node.kind === "block" && source.kind === "block" && target.kind === "block") {
    return coerceBlock(context, node, source, target);
  }
  if (source.kind === "null" && conforms(source, target)) {
    const body: Typed = { kind: "null", types: [target], span: node.span };
    return node.kind === "null" ? body : { ...body, kind: "let", locals: [], value: node, body };
  }
  if (conforms(source, target) || (standsForSelf(source, target) && givesTypeArgument(node))) return node;
  if (source.kind === "object" && source.isSpeltStrict && sameType(exactType(source.prototype), target)) {
    return { kind: "attempt", value: node, types: [target], span: node.span };
  }
  return adaptLiteral(context, node, target) ?? convert(context, node, [target]);
}

/** A literal block's results adapt to the wanted ones, as a slot's do. */
function coerceBlock(
  context: Context,
  block: TypedOf<"block">,
  source: BlockType,
  target: BlockType,
): Typed | undefined {
  if (!conforms({ ...source, results: [] }, { ...target, results: [] })) return undefined;
  const isDiscarded = target.results.length === 0 && endsWithAssignment(block.body);
  if (source.results.length !== target.results.length && !hasUnknown(source.results) && !isDiscarded) return undefined;
  if (hasUnknown(target.results)) return block;
  const body = coerce(context, block.body, target.results, "this block's result");
  return { ...block, body, types: [{ ...source, results: target.results }] };
}

/** Is this a send to a generic prototype, whose slot answers one of its type parameters? */
function givesTypeArgument(node: Typed): boolean {
  if (node.kind !== "send") return false;
  const [result] = node.slot.node.results;
  return result?.kind === "named" && node.slot.owner.typeArguments.has(result.name);
}

/** An assignment has a value, but is taken for a statement where none is wanted. */
function endsWithAssignment(node: Typed): boolean {
  return unbracketed(lastResult(node)).kind === "assign";
}

function lastResult(node: Typed): Typed {
  if (node.kind === "let" && node.body.kind === "group" && node.body.syntax) return lastResult(node.body);
  const last = node.kind === "group" ? node.items.at(-1) : undefined;
  return last?.isResult ? last.value : node;
}

function discarded(node: Typed): Typed {
  return { kind: "group", locals: [], items: [{ value: node, isResult: false }], types: [], span: node.span };
}

/** Goes inside the brackets, so that constants and blocks there adapt, and a fault points at its own value. */
function coerceGroup(context: Context, group: TypedOf<"group">, targets: readonly Type[], place: string): Typed {
  let taken = 0;
  const items = group.items.map((item) => {
    if (!item.isResult) return item;
    const own = targets.slice(taken, (taken += item.value.types.length));
    return { ...item, value: coerce(context, item.value, own, place) };
  });
  return { ...group, items, types: items.flatMap((item) => (item.isResult ? item.value.types : [])) };
}

/** Each value that is written in the list is one item, even if it is a list itself. */
function coerceItems(context: Context, list: Typed, item: Type, place: string): Typed {
  const each = (value: Typed) => {
    const isOneItem = value.kind === "group" && listTarget(value, [item]);
    return coerce(context, value, isOneItem ? [item] : value.types.map(() => item), `an item of ${place}`);
  };
  if (list.kind !== "group") return each(list);
  const items = list.items.map((one) => (one.isResult ? { ...one, value: each(one.value) } : one));
  return { ...list, items, types: items.flatMap((one) => (one.isResult ? one.value.types : [])) };
}

function coerceEach(context: Context, value: Typed, targets: readonly Type[], place: string): Typed {
  const locals = temporaries(value, "value");
  const { span } = value;
  const parts = locals.map((local, index) => coerce(context, read(local, span), [targets[index] ?? UNKNOWN], place));
  const body = tuple(parts, span);
  return { kind: "let", locals, value, body, types: body.types, span };
}

function advice(source: Type, target: Type): string {
  if (source.kind !== "object" || target.kind !== "object" || target.mode === "expanded") return "";
  return source.mode === "reference" && target.prototype.inherits(source.prototype) ? "; `?=` can test it" : "";
}
