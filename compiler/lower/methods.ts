/** Lowers the contracts and the body of a method where the context stands. */
import { repOfPlace } from "../ir/build";
import { resultOf } from "../semantics/places";
import type { Local, Method, Snapshot } from "../semantics/typed-tree";
import {
  type Call,
  type Cell,
  type Context,
  type Frame,
  itemAt,
  moveTo,
  type Receiver,
  userCallAt,
  type Value,
  withNames,
} from "./context";
import { answeredPlace } from "./places";
import { profileOf } from "./profile";
import { allPassed, atRunTime, declared, passed, repOf, store, zeroOf } from "./values";

export function frameFor(
  context: Context,
  method: Method,
  { self, root }: Receiver,
  { args, span, spare }: Call,
): Frame {
  const caller = context.frame;
  const nesting = caller.nesting + Number(profileOf(method).hasLiteralBlocks);
  const userCall = userCallAt(context, span);
  return {
    method,
    self,
    root,
    args,
    spare: method.answersPlace ? spare : undefined,
    caller,
    nesting,
    site: caller.here,
    userCall,
  };
}

export function expandMethod(outer: Context, given: Frame): readonly Value[] {
  const { lowering } = outer;
  const method = lowering.admission.admit(given.method, outer.func, given.userCall);
  if (!method) return given.method.results.map((type) => zeroOf(lowering, type));
  const frame = { ...given, method: lowering.checker.latest(given.method) };
  const firstOwn = lowering.nextId();
  // An assertion is a library slot, and must still know in which kind of contract it stands.
  const contract = method.isInvariant ? "invariant" : method.span.source.isLibrary ? outer.contract : undefined;
  const names = new Map<Local, Value | Cell>();
  const context: Context = { ...outer, frame, scope: { names }, depth: outer.depth + 1, contract };
  moveTo(context, method.span);
  const { addressed } = profileOf(frame.method);
  method.parameters.forEach((local, index) => {
    const value = itemAt(frame.args, index);
    names.set(
      local,
      addressed.has(local) ? addressedArgument(context, local, value) : passed(context, value, local.type, local.name),
    );
  });
  const run = () => lowerParts(context, method, firstOwn);
  return lowering.observer ? lowering.observer.method(context, method.body, run) : run();
}

/** C code gets the address of the variable that the caller named, or else of one that holds the value. */
function addressedArgument(context: Context, { name, type }: Local, value: Value): Value | Cell {
  const rep = repOf(context.lowering, type);
  if (rep.kind === "struct") return value;
  const { origin } = atRunTime(value);
  if (origin && repOfPlace(origin).kind === rep.kind) return { kind: "cell", place: origin };
  const place = declared(context, name, rep, { role: "local" });
  store(context, place, value);
  return { kind: "cell", place };
}

function lowerParts(context: Context, method: Method, firstOwn: number): readonly Value[] {
  const { translate } = context.lowering;
  const { spare } = context.frame;
  if (method.require) translate({ ...context, contract: "require" }, method.require);
  const olds = takeSnapshots(context, method.isInvariant ? [] : method.snapshots);
  const values = translate(withNames(context, olds), method.body);
  const results = spare
    ? [answeredPlace(context, itemAt(values, 0), spare, firstOwn, resultOf(method.body).kind === "self")]
    : allPassed(context, values, method.results, "result");
  if (method.ensure) {
    const names = new Map([
      ...olds,
      ...method.resultLocals.map((local, index) => [local, itemAt(results, index)] as const),
    ]);
    translate({ ...withNames(context, names), contract: "ensure" }, method.ensure);
  }
  return results;
}

export function takeSnapshots(outer: Context, snapshots: readonly Snapshot[]): Map<Local, Value> {
  const names = new Map<Local, Value>();
  const context = { ...outer, scope: { names, outer: outer.scope } };
  for (const { locals, value } of snapshots) {
    const values = outer.lowering.translate(context, value);
    locals.forEach((local, index) => names.set(local, passed(context, itemAt(values, index), local.type, "old")));
  }
  return names;
}
