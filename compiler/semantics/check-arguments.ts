/** Fits what a message is given to what its slot, or the block that it evaluates, takes. */
import { plural } from "../diagnostics/diagnostic";
import { genericLimitPassedBy } from "../diagnostics/limits";
import { placeOf } from "../diagnostics/source";
import { missingSemicolonHint } from "../diagnostics/suggest";
import { coerce } from "./coerce";
import { checkCrossing } from "./concurrency";
import { type Context, fault, read, temporaries, tuple, untyped } from "./context";
import { resized } from "./conversions";
import type { Slot } from "./prototype";
import { checkRedefinition } from "./redefinition";
import { isBareName, parametersOf, signatureOf } from "./signature";
import type { Call, Receiver, Typed } from "./typed-tree";
import {
  conforms,
  exactType,
  hasUnknown,
  isExpanded,
  pairwise,
  plainType,
  relaxed,
  showTypes,
  type Type,
  UNKNOWN,
} from "./types";
import { KNOWN } from "./well-known";

/** A message whose slot is found. */
export interface Resolved {
  readonly receiver: Receiver;
  readonly receiverType: Type;
  readonly slot: Slot;
  /** The arguments that stand in a list with the receiver. */
  readonly leading: readonly Typed[];
}

export function checkArguments(context: Context, resolved: Resolved, call: Call): Typed {
  const { universe, diagnostics } = context;
  const { receiver, receiverType, slot, leading } = resolved;
  const { span } = call;
  const receiverParts = receiver.kind === "explicit" ? [receiver.value] : [];
  const written = [...leading, ...call.args];
  checkRedefinition(universe, slot, diagnostics);
  const miscount = countProblem(resolved, call);
  if (miscount) return fault(context, "VALUE_COUNT", span, miscount, [...receiverParts, ...written]);

  // Inside its methods, an embedded object is an ordinary one.
  const self = isExpanded(receiverType) ? exactType(receiverType.prototype) : receiverType;
  // How many values each written argument has to give: a keyword may take a list.
  const sizes = [...leading.map(() => 1), ...slot.node.parameters.map((list) => list.length)];
  const actual = written.flatMap(({ types }, index) =>
    types.length === sizes[index] ? types : Array<Type>(sizes[index]).fill(UNKNOWN),
  );
  const { parameters, results, bindings } = signatureOf(universe, slot, self, actual, diagnostics);
  const limit = bindings.size > 0 && genericLimitPassedBy(showTypes(parameters));
  if (limit) return fault(context, "LIMIT_EXCEEDED", span, limit, [...receiverParts, ...written]);

  const wanted = parametersOf(slot).map(({ name, type }, index) => ({
    name: name.text,
    type: isBareName(type, "SELF") ? selfArgumentType(slot, parameters[index], actual[index]) : parameters[index],
  }));
  const args = written.map((argument, index) => {
    const own = wanted.splice(0, sizes[index]);
    const types = own.map(({ type }) => type);
    const given = slot.owner.file.source.isLibrary ? asClassicBlock(context, argument, types) : argument;
    const place = `the argument \`${own.map(({ name }) => name).join(", ")}\` of \`${call.selector}\``;
    return coerce(context, given, types, place);
  });
  const [unset] = [...bindings].find(([, type]) => type === UNKNOWN) ?? [];
  if (unset && !hasUnknown(actual) && args.every(({ kind }) => kind !== "invalid")) {
    const message = `\`${call.selector}\` is given ${showTypes(actual)}, which does not tell what its ${unset} stands for`;
    return fault(context, "TYPE_MISMATCH", span, message, [...receiverParts, ...args]);
  }
  if (hasUnknown([...parameters, ...results, ...args.flatMap((each) => each.types)])) {
    return untyped(context, span, [...receiverParts, ...args], [...results]);
  }
  // Naming an interrupt handler does not run it, but gives its address.
  const types = slot.node.section.kind === "Interrupt" ? [universe.builtIn(KNOWN.pointer, span)] : results;
  const send = { kind: "send", receiver, slot, args, types, span } as const;
  checkCrossing(context, send);
  return send;
}

function countProblem({ slot: { node }, leading }: Resolved, { selector, args, span }: Call): string | undefined {
  if (leading.length !== node.receiverParameters.length) {
    return `\`${selector}\` is sent to ${plural(leading.length + 1, "value")}, but takes ${node.receiverParameters.length + 1}`;
  }
  if (args.length === node.parameters.length) return undefined;
  return args[0]
    ? `\`${selector}\` takes no argument${missingSemicolonHint(span, args[0].span)}`
    : `\`${selector}\` takes an argument`;
}

/**
 * The classic library took plain BLOCKs. So its users write `1.to 3 do { "ho".print; }`, with no argument, and give a
 * counter whichever integer type they like.
 */
function asClassicBlock(context: Context, block: Typed, [wanted]: readonly Type[]): Typed {
  if (block.kind !== "block" || wanted?.kind !== "block") return block;
  const { span } = block;
  const parameters = temporaries({ ...block, types: wanted.args }, block.parameters.length > 0 ? "counter" : "ignored");
  const types = [{ ...wanted, results: block.body.types }];
  if (block.parameters.length === 0) return { ...block, parameters, types };
  const declared = block.parameters.map(({ type }) => type);
  const isInteger = (type: Type) => isExpanded(type) && type.prototype.hasAncestorNamed(KNOWN.integer);
  const isConvertible = (from: Type, to: Type) => conforms(from, to) || (isInteger(from) && isInteger(to));
  if (pairwise(wanted.args, declared, conforms) || !pairwise(wanted.args, declared, isConvertible)) return block;
  const values = parameters.map((local, index) => resized(context, read(local, span), declared[index]));
  if (values.includes(undefined)) return block;
  const value = tuple(
    values.filter((each) => each !== undefined),
    span,
  );
  const body: Typed = {
    kind: "let",
    locals: block.parameters,
    value,
    body: block.body,
    types: block.body.types,
    span: block.body.span,
  };
  return { ...block, parameters, body, types };
}

/** A SELF argument is of the receiver's type, or at least of the prototype that declares the slot. */
function selfArgumentType(slot: Slot, self: Type, actual: Type): Type {
  const declaring = plainType(slot.owner);
  const isOnlyRelated = !conforms(actual, relaxed(self)) && conforms(actual, declaring) && conforms(self, declaring);
  return isOnlyRelated ? declaring : relaxed(self);
}

/** `block.value arguments` */
export function checkEvaluation(context: Context, block: Typed, { args, span }: Call): Typed {
  const [type = UNKNOWN] = block.types;
  const [argument] = args;
  if (type.kind !== "block") {
    if (argument && hasUnknown(argument.types)) return untyped(context, span, [block, argument]);
    const use = `${placeOf(span)} ${context.state.key}`;
    return { kind: "evaluate", block, args, use, types: context.blockResults.get(use) ?? [UNKNOWN], span };
  }
  if (!argument && type.args.length > 0) {
    return fault(context, "VALUE_COUNT", span, `this block takes ${plural(type.args.length, "argument")}`, [block]);
  }
  const given = type.ignoresArguments ? args : args.map((each) => coerce(context, each, type.args, "this block"));
  if (hasUnknown([type, ...given.flatMap((each) => each.types)])) return untyped(context, span, [block, ...given]);
  return { kind: "evaluate", block, args: given, types: type.results, span };
}
