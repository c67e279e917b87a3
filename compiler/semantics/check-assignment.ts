/** `:=`, `?=` and `<-`. */
import { plural } from "../diagnostics/diagnostic";
import type { Span } from "../diagnostics/source";
import { missingSemicolonHint } from "../diagnostics/suggest";
import type { ExpressionOf, Name } from "../syntax/tree";
import { asKeywords } from "../syntax/uses";
import { implicitSlot } from "./check-send";
import { coerce } from "./coerce";
import { type Context, fault, findLocal, read, temporaries, tuple, untyped } from "./context";
import type { Slot } from "./prototype";
import { checkRedefinition } from "./redefinition";
import { parametersOf, signatureOf } from "./signature";
import type { Target, Typed } from "./typed-tree";
import {
  conforms,
  exactType,
  hasUnknown,
  isExpanded,
  NULL_TYPE,
  pairwise,
  sameType,
  showType,
  type Type,
  UNKNOWN,
} from "./types";
import { unknownSlot } from "./unknown-slot";

export function checkAssignment(context: Context, node: ExpressionOf<"assign">, value: Typed): Typed {
  const found = node.targets.map((name) => findTarget(context, name));
  const targets = found.filter((each) => each !== undefined);
  const types = targets.flatMap((target) => typesOf(context, target));
  if (targets.length < found.length || hasUnknown(types)) return untyped(context, node.span, [value]);
  const place = `\`${node.targets.map((name) => name.text).join(", ")}\``;
  const given = node.operator === ":=" ? coerce(context, value, types, place) : attempt(context, value, types, place);
  if (hasUnknown(given.types)) return untyped(context, node.span, [given]);
  return {
    kind: "assign",
    targets,
    value: asCopied(given, types),
    types: typesOfAssignment(value, given, types),
    span: node.span,
  };
}

/** A Strict reference that goes into an Expanded target is an Expanded value from here on, and is copied like one. */
function asCopied(given: Typed, targets: readonly Type[]): Typed {
  const types = given.types.map((type, index) => (isExpanded(targets[index]) ? targets[index] : type));
  return pairwise(types, given.types, sameType) ? given : { ...tuple([given], given.span), types };
}

/** An assignment has the type of its value, unless the value had to become something else to fit its target. */
function typesOfAssignment(written: Typed, given: Typed, targets: readonly Type[]): Type[] {
  return targets.map((target, index) => {
    const type = given.types[index] ?? target;
    if (isExpanded(target) || isExpanded(type) || target.kind !== "object") return target;
    return written.types[index]?.kind === "null" ? NULL_TYPE : type;
  });
}

function findTarget(context: Context, name: Name): Target | undefined {
  const local = findLocal(context, name.text);
  if (local?.kind === "argument") {
    fault(context, "BAD_ASSIGNMENT", name.span, `\`${name.text}\` is an argument, and arguments are read-only`);
    return undefined;
  }
  if (local) return { kind: "local", local };
  const slot = findSlot(context, name);
  return slot && { kind: "slot", slot };
}

function findSlot(context: Context, { text, span }: Name): Slot | undefined {
  const slot = implicitSlot(context, { selector: text, span });
  if (slot) checkRedefinition(context.universe, slot, context.diagnostics);
  else if (text.includes(" ")) fault(context, "BAD_ASSIGNMENT", span, keywordsProblem(text, span));
  else unknownSlot(context, { selector: text, args: [], span });
  return slot;
}

function keywordsProblem(selector: string, span: Span): string {
  const hint = missingSemicolonHint({ ...span, end: span.start }, { ...span, start: span.end });
  return `only a local or a slot of Self can be assigned, and there is no slot \`${selector}\`${hint}`;
}

function typesOf(context: Context, target: Target): readonly Type[] {
  if (target.kind === "local") return [target.local.type];
  return signatureOf(context.universe, target.slot, context.self, [], context.diagnostics).results;
}

/** What `?=` assigns: each value if it is of its target's type when the program runs, or else NULL. */
export function attempt(context: Context, value: Typed, targets: readonly Type[], place: string): Typed {
  const { span } = value;
  if (value.types.length !== targets.length || hasUnknown(value.types)) return coerce(context, value, targets, place);
  const locals = temporaries(value, "attempted");
  const parts = locals.map((local, index) => attemptOne(context, read(local, span), targets[index] ?? UNKNOWN, span));
  const body = tuple(parts, span);
  return { kind: "let", locals, value, body, types: body.types, span };
}

function attemptOne(context: Context, value: Typed, declared: Type, span: Span): Typed {
  const target = declared.kind === "object" && declared.isSpeltStrict ? exactType(declared.prototype) : declared;
  const [source = UNKNOWN] = value.types;
  if (source.kind !== "null" && conforms(source, target)) return value;
  // Generic code tries values of any type, so an attempt that must fail is no fault.
  if (!canBeReferenced(source) || !canBeReferenced(target)) {
    return { kind: isExpanded(target) ? "default" : "null", types: [target], span };
  }
  if (!isExpanded(target)) return { kind: "attempt", value, types: [target], span };
  return fault(context, "TYPE_MISMATCH", span, `\`?=\` may give NULL, which ${showType(target)} cannot hold`);
}

function canBeReferenced(type: Type): boolean {
  return type.kind === "object" && !type.prototype.isExpanded;
}

/** `put to <- code` gives code to the slot `put … to …` if there is one, and otherwise calls the argument of `put` `to`. */
function withKeywords(context: Context, node: ExpressionOf<"recode">): ExpressionOf<"recode"> | undefined {
  const { selector } = node;
  const text = asKeywords(node);
  if (text === undefined) return undefined;
  const isKnown = context.universe.prototypeOf(context.self, selector.span)?.lookup(text) ?? context.owner.lookup(text);
  return isKnown && { ...node, selector: { ...selector, text }, parameterNames: [] };
}

export function checkRecoding(context: Context, node: ExpressionOf<"recode">): Typed {
  const { selector, parameterNames, body, span } = withKeywords(context, node) ?? node;
  if (findLocal(context, selector.text) && !implicitSlot(context, { selector: selector.text, span: selector.span })) {
    const message = `\`${selector.text}\` is a local: only a slot can be given code`;
    return fault(context, "BAD_ASSIGNMENT", selector.span, message);
  }
  const slot = findSlot(context, selector);
  if (!slot) return untyped(context, span, []);
  const declared = parametersOf(slot).map(({ name }) => name);
  if (parameterNames.length > 0 && parameterNames.length !== declared.length) {
    const message = `\`${selector.text}\` has ${plural(declared.length, "argument")}`;
    return fault(context, "VALUE_COUNT", selector.span, message);
  }
  const recoding = {
    writer: context.owner,
    parameterNames: parameterNames.length > 0 ? parameterNames : declared,
    body,
  };
  return { kind: "recode", slot, recoding, types: [], span };
}
