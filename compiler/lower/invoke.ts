/**
 * Runs a method. It is expanded in place if it is a built-in or is given a literal block, which is what turns `if` and
 * `&&` into C's own. Any other inlining is the work of a pass, so nothing here depends on `-inline`.
 */
import type { Method } from "../semantics/typed-tree";
import { callInstance } from "./calls";
import { constantResults } from "./constants";
import { type Call, type Context, isInside, type Receiver, userCallAt, type Value } from "./context";
import { expandMethod, frameFor } from "./methods";
import { profileOf } from "./profile";

const LARGEST_EXPANDED = 60;
/** A method with blocks of its own can expand several others, so each level could multiply the code. */
const MOST_NESTING = 2;
/** Deeper than this, even blocks are called, which bounds the compiler's own stack. */
export const MOST_DEPTH = 240;

export function invoke(context: Context, method: Method, receiver: Receiver, call: Call): readonly Value[] {
  if (isExpandedHere(context, method, [receiver.self, ...call.args])) {
    return expandMethod(context, frameFor(context, method, receiver, call));
  }
  const constants = constantResults(context.lowering, method, receiver, call.args, userCallAt(context, call.span));
  if (!constants) return callInstance(context, method, receiver, call);
  context.out.push(...constants.probes);
  return constants.values;
}

function isExpandedHere(context: Context, method: Method, operands: readonly Value[]): boolean {
  const { isBuiltIn, isLinear, size, hasLiteralBlocks } = profileOf(method);
  if (isBuiltIn) return true;
  if (!isLinear || size > LARGEST_EXPANDED || !operands.some(({ kind }) => kind === "literal")) return false;
  if (context.depth >= MOST_DEPTH || (hasLiteralBlocks && context.frame.nesting >= MOST_NESTING)) return false;
  return !isInside(context, (outer) => outer === method);
}
