/** The C function that a method has for one receiver type, and calls of it. */
import type { Span } from "../diagnostics/source";
import type { Method } from "../semantics/typed-tree";
import { type Context, type Frame, itemAt, type Receiver, siteAt, userCallAt, type Value } from "./context";
import { budgetFor } from "./inlining";
import type { Func, Variable } from "./ir";
import { inlineAsLoop } from "./loops";
import { Memo, type Program } from "./program";
import { contentOf, declared, newVariable, repOf, stored } from "./values";

export function callInstance(
  context: Context,
  method: Method,
  receiver: Receiver,
  args: readonly Value[],
  span: Span,
): Value[] {
  const callee = instanceOf(context.program, method, receiver.root, userCallAt(context, span));
  return emitCall(context, callee, operandsOf(receiver, args), span);
}

export function emitCall(context: Context, callee: Func, operands: readonly Value[], span: Span): Value[] {
  const args = callee.parameters.map((parameter, index) => stored(context, itemAt(operands, index), parameter));
  const results = callee.results.map(({ rep, types }) => declared(context, "t", rep, { types }));
  context.program.grow(span, 1 + args.length + results.length);
  context.out.push({ kind: "call", callee, args, results, site: siteAt(context, span) });
  return results.map((result) => contentOf(context.program, result));
}

function instanceOf(program: Program, method: Method, root: Receiver["root"], userCall: Span | undefined): Func {
  const byRoot = program.instances.get(method, () => new Memo());
  return byRoot.get(root?.prototype, () => {
    const receiverName = method.self.kind === "object" ? method.self.prototype.name : "BLOCK";
    const func = program.newFunction(receiverName + method.name.slice(method.owner.name.length), method.span);
    func.parameters.push(...variablesFor(program, func, { method, root }));
    func.results.push(...method.results.map((type) => newVariable(program, func, "result", repOf(program, type))));
    program.worklist.add(() => {
      const self = contentOf(program, itemAt(func.parameters, 0));
      const context = rootContext(program, func, method, { self, root }, userCall);
      inlineAsLoop(context, context.frame, func.parameters, func.results);
    });
    return func;
  });
}

/** The context in which a function's body starts. */
export function rootContext(
  program: Program,
  func: Func,
  method: Method,
  receiver: Receiver,
  userCall?: Span,
): Context {
  const frame = { ...receiver, method, args: [], func, smallLevels: 0, userCall };
  return {
    program,
    func,
    out: func.body,
    frame,
    scope: { names: new Map() },
    budget: budgetFor(program, method),
    depth: 0,
  };
}

export function operandsOf({ self, root }: Receiver, args: readonly Value[]): Value[] {
  return [self, ...(root ? [root.value] : []), ...args];
}

/** One variable for each operand of a method. Self and the root are passed by address. */
export function variablesFor(
  program: Program,
  func: Func,
  { method, root }: Pick<Frame, "method" | "root">,
): Variable[] {
  const selfRep = repOf(program, method.self);
  const isObject = method.self.kind === "object" && (selfRep.kind === "struct" || selfRep.kind === "reference");
  const pointer = (name: string, prototype: Method["owner"]) =>
    newVariable(program, func, name, { kind: "reference" }, { pointsTo: program.layoutOf(prototype) });
  return [
    isObject ? pointer("self", method.self.prototype) : newVariable(program, func, "self", selfRep),
    ...(root ? [pointer("holder", root.prototype)] : []),
    ...method.parameters.map(({ name, type }) => newVariable(program, func, name, repOf(program, type))),
  ];
}
