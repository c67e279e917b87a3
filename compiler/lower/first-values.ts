/** What a slot or a variable holds before it is assigned. */
import { C_BOOLEAN, isConstant, negation, number, scalarRep } from "../ir/build";
import type { Func, Global, Stmt } from "../ir/ir";
import { eachStatement } from "../ir/traverse";
import { isData, type Slot } from "../semantics/prototype";
import { exactType, isExpanded, type Type } from "../semantics/types";
import { tryForConstants } from "./constants";
import { branch, type Context, emitIf, isInside, itemAt, type Runtime, type Value } from "./context";
import type { Lowering } from "./lowering";
import { expandMethod, frameFor } from "./methods";
import { masterOf, staticObject, storageOf } from "./storage";
import { contentOf, declared, emitAssignment, repOf, store, stored, zeroOf } from "./values";

function firstValueFrame(lowering: Lowering, slot: Slot) {
  const method = lowering.checker.method(slot, exactType(slot.owner), []);
  return { method, self: masterOf(lowering, slot.owner), args: [], role: "first value" } as const;
}

/** The first values of a slot that is read, if they are constants. */
export function constantFirstValues(lowering: Lowering, slot: Slot): readonly Runtime[] | undefined {
  const storage = storageOf(lowering, slot);
  if (storage.cells.some(({ rep }) => rep.kind === "struct")) return undefined;
  const frame = firstValueFrame(lowering, slot);
  const constants = tryForConstants(lowering, "first value", () => frame, frame.method);
  if (constants && !storage.isRead) {
    storage.isRead = true;
    lowering.startProbes.push(...constants.probes);
    storage.cells.forEach((cell, index) => (cell.initial = constants.values[index].expr));
  }
  return constants?.values;
}

/** The code that gives a slot its first values, unless static data can. Only a slot that is read gets them. */
export function initialiserOf(lowering: Lowering, slot: Slot): Func | undefined {
  const storage = storageOf(lowering, slot);
  // An Expanded object with no value of its own is already what its prototype's slots make it.
  const isPlain = (type: Type) =>
    isExpanded(type) &&
    repOf(lowering, type).kind === "struct" &&
    !(type.prototype.isExpanded && type.prototype.header.slots.has("default"));
  const hasCode = isData(slot) && (slot.node.body !== undefined || !storage.types.every(isPlain));
  const isComputed = hasCode && !storage.isRead && !constantFirstValues(lowering, slot);
  storage.isRead = true;
  if (!isComputed) return undefined;
  const frame = firstValueFrame(lowering, slot);
  const head = { name: `${frame.method.name} initialiser`, span: frame.method.span, parameters: [], results: [] };
  return lowering.newFunction({ ...head, role: "method" }, (func) => {
    const context = lowering.start(func, frame);
    const values = expandMethod(context, context.frame);
    storage.cells.forEach((cell, index) => {
      const value = stored(itemAt(values, index), cell.rep);
      context.out.push(
        cell.kind === "member" ? { kind: "preset", field: cell, value } : { kind: "assign", place: cell, value },
      );
    });
    return context.out;
  });
}

export function flag(lowering: Lowering, key: string, name = key): Global {
  return lowering.globals.get(key, () => lowering.newGlobal(name, scalarRep(C_BOOLEAN)));
}

/** Runs the code unless the program is already inside code that is guarded by the same flag. */
export function emitUnlessBusy(context: Context, isBusy: Global, fill: (inside: Context) => void): void {
  emitIf(context, negation(isBusy), (inside) => {
    emitAssignment(inside, isBusy, number(true, C_BOOLEAN));
    fill(inside);
    emitAssignment(inside, isBusy, number(false, C_BOOLEAN));
  });
}

/** What a variable of this type holds before it is assigned. */
export function defaultOf(context: Context, type: Type): Value {
  const { lowering } = context;
  if (type.kind !== "object") return zeroOf(lowering, type);
  const { prototype } = type;
  const rep = repOf(lowering, type);
  const blank = () => (rep.kind === "struct" ? staticObject(lowering, prototype, "default") : zeroOf(lowering, type));
  const isEmbedded = type.mode === "expanded" && !prototype.isExpanded;
  const method = isEmbedded ? undefined : lowering.checker.defaultValue(type);
  if (!method || isInside(context, (outer) => outer === method)) return blank();
  const computing = branch(context);
  const frame = frameFor(computing, method, { self: masterOf(lowering, prototype) }, { args: [], span: method.span });
  const value = itemAt(expandMethod(computing, frame), 0);
  if (!callsAnything(computing.out)) {
    for (const stmt of computing.out) context.out.push(stmt);
    return value;
  }
  // What the header's `default` calls may declare a variable of this type, which then starts blank.
  const result = declared(context, "t", rep);
  store(context, result, blank());
  emitUnlessBusy(context, flag(lowering, `${prototype.name} in default`), (inside) => {
    for (const stmt of computing.out) inside.out.push(stmt);
    store(inside, result, value);
  });
  return contentOf(result);
}

function callsAnything(body: readonly Stmt[]): boolean {
  let calls = false;
  eachStatement(body, ({ kind }) => (calls ||= kind === "call" || kind === "send" || kind === "invoke"));
  return calls;
}

/** Gives a `-` local its first value: as static data if it can be, or else the first time that it is declared. */
export function startStaticLocal(context: Context, global: Global, key: string, type: Type): void {
  const first = branch(context);
  const value = stored(defaultOf(first, type), global.rep);
  if (first.out.length === 0 && isConstant(value)) {
    global.initial = value;
    return;
  }
  const isSet = flag(context.lowering, `${key} set`, `${global.name} set`);
  emitIf(context, negation(isSet), (inside) => {
    for (const stmt of first.out) inside.out.push(stmt);
    emitAssignment(inside, global, value);
    emitAssignment(inside, isSet, number(true, C_BOOLEAN));
  });
}
