/** Runs a method: inlined, as a turn of a loop, or as a call of its one copy for this receiver type. */
import type { Span } from "../diagnostics/source";
import type { Local, Method, Snapshot } from "../semantics/typed-tree";
import {
  type Context,
  findFrame,
  type Frame,
  itemAt,
  type Receiver,
  siteAt,
  userCallAt,
  type Value,
  withNames,
} from "./context";
import { canInline, noteExpansion, profileOf, shouldInline } from "./inlining";
import { callInstance, operandsOf } from "./instances";
import { callOrRestart, canRestart, inlineRecursive } from "./loops";
import { mayAnswerPlace, resultOf } from "./places";
import { translate } from "./translate";
import { passed, zeroOf } from "./values";

export function invoke(
  context: Context,
  method: Method,
  receiver: Receiver,
  args: readonly Value[],
  span: Span,
): readonly Value[] {
  const operands = operandsOf(receiver, args);
  const active = findFrame(context, (frame) => frame.method === method);
  if (active?.loop && active.func === context.func && canRestart(active, active.loop, receiver, operands)) {
    return callOrRestart(context, active.loop, method, receiver, args, span);
  }
  if (!active && context.wantsPlace && mayAnswerPlace(context, method, receiver) && canInline(context, method)) {
    return inline(context, frameFor(context, method, receiver, args, span), true);
  }
  if (active || !shouldInline(context, method, operands)) return callInstance(context, method, receiver, args, span);
  const frame = frameFor(context, method, receiver, args, span);
  if (profileOf(method).mayRecur) return inlineRecursive(context, frame);
  const start = context.out.length;
  const values = inline(context, frame);
  if (frame.smallLevels > context.frame.smallLevels) noteExpansion(context, method, context.out.slice(start));
  return values;
}

export function frameFor(
  context: Context,
  method: Method,
  { self, root }: Receiver,
  args: readonly Value[],
  span: Span,
): Frame {
  const { func, frame: caller } = context;
  const takesBlock = self.kind === "literal" || args.some((argument) => argument.kind === "literal");
  const smallLevels = caller.smallLevels + Number(!takesBlock);
  const site = siteAt(context, span);
  return { method, self, root, args, func, caller, smallLevels, site, userCall: userCallAt(context, span) };
}

/** Translates a method's contracts and body where the context stands. */
export function inline(outer: Context, frame: Frame, givesPlace = false): readonly Value[] {
  const { program } = outer;
  const method = program.admit(frame.method, frame.userCall);
  if (!method) return frame.method.results.map((type) => zeroOf(program, type));
  const names = new Map(
    method.parameters.map((local, index) => [local, passed(outer, itemAt(frame.args, index), local.type, local.name)]),
  );
  // An assertion is a library slot, and must still know in which kind of contract it stands.
  const contract = method.isInvariant ? "invariant" : method.span.source.isLibrary ? outer.contract : undefined;
  const placeResult = givesPlace ? resultOf(method.body) : undefined;
  const depth = outer.depth + 1;
  const context: Context = { ...outer, frame, scope: { names }, depth, contract, placeResult, wantsPlace: false };
  const run = () => translateMethod(context, method);
  return program.observer ? program.observer.method(context, method.body, run) : run();
}

function translateMethod(context: Context, method: Method): Value[] {
  if (method.require) translate({ ...context, contract: "require" }, method.require);
  const olds = takeSnapshots(context, method.isInvariant ? [] : method.snapshots);
  const results = translate(withNames(context, olds), method.body).map((value, index) =>
    context.placeResult ? value : passed(context, value, itemAt(method.results, index), "result"),
  );
  if (method.ensure) {
    method.resultLocals.forEach((local, index) => olds.set(local, itemAt(results, index)));
    translate({ ...withNames(context, olds), contract: "ensure" }, method.ensure);
  }
  return results;
}

export function takeSnapshots(outer: Context, snapshots: readonly Snapshot[]): Map<Local, Value> {
  const names = new Map<Local, Value>();
  const context = { ...outer, scope: { names, outer: outer.scope } };
  for (const { locals, value } of snapshots) {
    const values = translate(context, value);
    locals.forEach((local, index) => names.set(local, passed(context, itemAt(values, index), local.type, "old")));
  }
  return names;
}
