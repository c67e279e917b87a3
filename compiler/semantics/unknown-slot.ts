/** The message for a slot that is not there, with the likeliest cause. */
import type { Span } from "../diagnostics/source";
import { didYouMean, missingSemicolonHint } from "../diagnostics/suggest";
import { type Context, fault, findLocal, localNames, untyped } from "./context";
import type { Prototype } from "./prototype";
import type { Call, Typed } from "./typed-tree";
import { showType, UNKNOWN } from "./types";
import { KNOWN } from "./well-known";

/** The manual prints these in small capitals. */
const WORDS = ["Self", "Result", KNOWN.null, KNOWN.true, KNOWN.false];

/** With no `receiver`, the message is to Self. */
export function unknownSlot(context: Context, call: Call, receiver?: Typed): Typed {
  const { selector, args, span } = call;
  const type = receiver ? (receiver.types[0] ?? UNKNOWN) : context.self;
  const prototype = context.universe.prototypeOf(type, span);
  const parts = receiver ? [receiver, ...args] : args;
  if (prototype?.isIncomplete) return untyped(context, span, parts);
  const owner = prototype?.name ?? showType(type);
  const [, fixity, operator] = /^(\w+) ('.*')$/.exec(selector) ?? [];
  if (operator) return fault(context, "UNKNOWN_SLOT", span, `${owner} has no ${fixity} operator ${operator}`, parts);
  const hint =
    (args[0] ? missingSemicolonHint(span, args[0].span) : "") ||
    (receiver ? receiverHint(context, selector, span) : wordHint(context, selector)) ||
    nearestSlotHint(prototype, selector, receiver ? [] : localNames(context)) ||
    parentHint(context, prototype, selector, span);
  return fault(context, "UNKNOWN_SLOT", span, `${owner} has no slot \`${selector}\`${hint}`, parts);
}

function wordHint(context: Context, selector: string): string {
  const word = WORDS.find((each) => each.toLowerCase() === selector);
  if (word) return `; did you mean \`${word}\`?`;
  if (selector === "else") return "; no `;` stands between `if { … }` and its `else`";
  return findLocal(context, firstKeyword(selector)) ? "; the local of that name takes no argument" : "";
}

/** Conditions and loops are messages too, and are often sent to the wrong part of what is written. */
function receiverHint({ universe }: Context, selector: string, span: Span): string {
  const declares = (name: string) =>
    universe.prototypeOf(universe.builtIn(name, span), span)?.slots.get(selector)?.node.parameters[0]?.[0]?.type
      .kind === "block";
  if (declares(KNOWN.boolean)) return "; it is a slot of BOOLEAN, so put the whole condition in parentheses";
  return declares(KNOWN.block) ? "; it is a slot of blocks, so put what comes before it in braces" : "";
}

function nearestSlotHint(prototype: Prototype | undefined, selector: string, locals: readonly string[]): string {
  const selectors = [...(prototype?.ancestors ?? [])].flatMap((ancestor) => [...ancestor.slots.keys()]);
  const related = selectors.find((each) => firstKeyword(each) === firstKeyword(selector));
  return didYouMean(selector, [...locals, ...selectors]) || (related ? `; did you mean \`${related}\`?` : "");
}

function parentHint({ universe }: Context, prototype: Prototype | undefined, selector: string, span: Span): string {
  if (!prototype || prototype.hasAncestorNamed(KNOWN.object)) return "";
  const object = universe.prototypeOf(universe.builtIn(KNOWN.object, span), span);
  return object?.lookup(selector) ? "; OBJECT has it, but is not among its parents" : "";
}

function firstKeyword(selector: string): string {
  return selector.split(" ")[0];
}
