/** The function that a method has for one receiver type, and calls of it. */
import type { Span } from "../diagnostics/source";
import { addressOf, pointee, REFERENCE } from "../ir/build";
import type { Expr, Func, Rep, Variable } from "../ir/ir";
import type { Prototype } from "../semantics/prototype";
import type { Local, Method } from "../semantics/typed-tree";
import { isBlock, type Type } from "../semantics/types";
import { KNOWN } from "../semantics/well-known";
import {
  type Call,
  type Context,
  type Contract,
  itemAt,
  type Receiver,
  type Runtime,
  userCallAt,
  type Value,
} from "./context";
import type { Lowering } from "./lowering";
import { Memo } from "./memo";
import { expandMethod } from "./methods";
import { addressFrom } from "./places";
import { profileOf } from "./profile";
import { atRunTime, contentOf, declared, deliver, load, newVariable, repOf, store, stored } from "./values";

/** What tells the functions of one method apart. */
interface Variant {
  readonly root: Prototype | undefined;
  readonly contract: Contract | undefined;
  readonly answersPlace: boolean;
}

export function callInstance(context: Context, method: Method, { self, root }: Receiver, call: Call): Value[] {
  const { lowering } = context;
  const spare = method.answersPlace ? call.spare : undefined;
  // Only an assertion cares, and it is a library slot that is given a block.
  const takesBlock = isBlock(method.self) || method.parameters.some(({ type }) => isBlock(type));
  const contract = takesBlock && method.span.source.isLibrary ? context.contract : undefined;
  const variant = { root: root?.prototype, contract, answersPlace: spare !== undefined };
  const callee = lowering.instances
    .get(method, () => new Memo())
    .get(`${variant.root?.name} ${contract} ${variant.answersPlace}`, () =>
      newInstance(lowering, method, variant, userCallAt(context, call.span)),
    );
  const byAddress = (value: Value, name: Local | "self", type: Type) =>
    isByAddress(lowering, method, name, type) ? addressOfOrigin(context, value) : value;
  const operands = [
    byAddress(self, "self", method.self),
    ...(root ? [root.value] : []),
    ...method.parameters.map((local, index) => byAddress(itemAt(call.args, index), local, local.type)),
    ...(spare ? [spare] : []),
  ];
  const args = callee.parameters.map(({ rep }, index) => stored(itemAt(operands, index), rep));
  const results = resultVariables(
    context,
    callee.results.map(({ rep }) => rep),
    spare,
    args,
  );
  context.out.push({ kind: "call", callee, args, results, site: context.frame.here });
  return results.map(contentOf);
}

/** Variables for what a call with these arguments answers. */
export function resultVariables(
  context: Context,
  reps: readonly Rep[],
  spare: Runtime | undefined,
  args: readonly Expr[],
): Variable[] {
  return spare?.exact ? [addressFrom(context, spare.exact, args)] : reps.map((rep) => declared(context, "t", rep));
}

/** The variables in which a function leaves its results. */
export function ownResults(lowering: Lowering, types: readonly Type[], answersPlace: boolean): Variable[] {
  return types.map((type) =>
    answersPlace ? operandVariable(lowering, "result", type) : newVariable(lowering, "result", repOf(lowering, type)),
  );
}

/** A variable that takes an Expanded value by its address, and any other as it is. */
export function operandVariable(lowering: Lowering, name: string, type: Type): Variable {
  const rep = repOf(lowering, type);
  return rep.kind === "struct"
    ? newVariable(lowering, name, REFERENCE, { pointsTo: rep.layout })
    : newVariable(lowering, name, rep);
}

export function selfVariable(lowering: Lowering, type: Type): Variable {
  const isReference = type.kind === "object" && repOf(lowering, type).kind === "reference";
  if (!isReference) return operandVariable(lowering, "self", type);
  return newVariable(lowering, "self", REFERENCE, { pointsTo: lowering.layoutOf(type.prototype) });
}

/** Is it a number or a native array whose address the method's C code takes? */
function isByAddress(lowering: Lowering, method: Method, name: Local | "self", type: Type): boolean {
  if (!profileOf(method).addressed.has(name)) return false;
  const { kind } = repOf(lowering, type);
  return kind === "scalar" || kind === "array";
}

function addressOfOrigin(context: Context, value: Value): Runtime {
  const { origin, rep } = atRunTime(value);
  const place = origin ?? declared(context, "t", rep, { role: "local" });
  if (!origin) store(context, place, value);
  return { kind: "runtime", expr: addressOf(place), rep: REFERENCE };
}

function newInstance(lowering: Lowering, method: Method, variant: Variant, userCall: Span | undefined): Func {
  const { addressed } = profileOf(method);
  const variableFor = (name: Local | "self", type: Type) => {
    if (isByAddress(lowering, method, name, type)) return newVariable(lowering, "address", REFERENCE);
    if (name === "self") return selfVariable(lowering, type);
    return addressed.has(name)
      ? operandVariable(lowering, name.name, type)
      : newVariable(lowering, name.name, repOf(lowering, type));
  };
  const self = variableFor("self", method.self);
  const holder =
    variant.root && newVariable(lowering, "holder", REFERENCE, { pointsTo: lowering.layoutOf(variant.root) });
  const args = method.parameters.map((local) => variableFor(local, local.type));
  const spare = variant.answersPlace ? operandVariable(lowering, "spare", itemAt(method.results, 0)) : undefined;
  const receiverName = method.self.kind === "object" ? method.self.prototype.name : KNOWN.block;
  const head = {
    name: receiverName + method.name.slice(method.owner.name.length),
    role: "method",
    span: method.span,
    parameters: [self, holder, ...args, spare].filter((each) => each !== undefined),
    results: ownResults(lowering, method.results, variant.answersPlace),
  } as const;
  return lowering.newFunction(head, (func) => {
    const start = lowering.start(func, { method, self: contentOf(self), args: [], role: "made up" });
    const context = { ...start, contract: variant.contract };
    const valueOf = (variable: Variable, name: Local | "self", type: Type) =>
      isByAddress(lowering, method, name, type)
        ? load(context, pointee(variable, repOf(lowering, type)))
        : contentOf(variable);
    const values = expandMethod(context, {
      method,
      self: valueOf(self, "self", method.self),
      root: holder && variant.root && { value: contentOf(holder), prototype: variant.root },
      args: method.parameters.map((local, index) => valueOf(args[index], local, local.type)),
      spare: spare && contentOf(spare),
      userCall,
      nesting: 0,
    });
    deliver(context, func.results, values);
    return context.out;
  });
}
