/** The whole program: from `main`, finds the live code and the types that reach it, and turns it into IR. */
import { Checker } from "../semantics/checker";
import type { Prototype, Slot } from "../semantics/prototype";
import { signatureOf } from "../semantics/signature";
import type { Method } from "../semantics/typed-tree";
import { exactType, hasUnknown } from "../semantics/types";
import type { Universe } from "../semantics/universe";
import { Assumptions } from "./assumptions";
import { deliver } from "./dispatch";
import { foreignValue, leak } from "./externals";
import { rootContext } from "./instances";
import type { Func, IrProgram } from "./ir";
import { masterOf } from "./objects";
import { Program, type SpecializeOptions } from "./program";
import { translateSend } from "./send";
import { contentOf, newVariable, repOf } from "./values";

/** Faults go to the universe's diagnostics. If there are errors, the IR is not fit to use. */
export function specialize(
  universe: Universe,
  prototype: Prototype,
  main: Slot,
  options: SpecializeOptions,
): IrProgram {
  const checker = new Checker(universe, options.debugLevel > 0);
  const assumptions = new Assumptions();
  for (;;) {
    const program = new Program(checker, assumptions, options);
    const entry = entryPoint(program, prototype, main);
    const exported = new Set<Slot>();
    do exportSlots(program, exported);
    while (program.worklist.run() || program.lateWork.run());
    if (assumptions.settle()) {
      universe.diagnostics.include(program.diagnostics.all);
      entry.body = [...program.startProbes, ...entry.body];
      return {
        main: entry,
        functions: program.functions,
        initialisers: program.initialisers,
        globals: program.globals,
      };
    }
    checker.forgetProvisional();
  }
}

function exportSlots(program: Program, done: Set<Slot>): void {
  for (const prototype of program.universe.prototypes.values()) {
    if (prototype.file.source.isLibrary) continue;
    for (const slot of prototype.slots.values()) {
      if (slot.node.section.kind !== "External" || done.has(slot)) continue;
      done.add(slot);
      entryPoint(program, prototype, slot).exportedAs = slot.node.selector;
    }
  }
}

/** A function that C can call, which sends a slot to its prototype's master object. */
function entryPoint(program: Program, prototype: Prototype, slot: Slot): Func {
  const self = exactType(prototype);
  const span = slot.node.nameSpan;
  const { parameters, results } = signatureOf(program.universe, slot, self, []);
  const func = program.newFunction(`${prototype.name} entry`, span);
  if (hasUnknown([...parameters, ...results])) return func;
  const method: Method = { ...program.checker.method(slot, self, parameters), name: "" };
  const context = rootContext(program, func, method, { self: masterOf(program, prototype) });
  const args = parameters.map((type) => {
    const variable = newVariable(program, func, "argument", repOf(program, type));
    func.parameters.push(variable);
    const value = contentOf(program, variable);
    return variable.rep.kind === "reference" ? foreignValue(context, value.expr, type, []) : value;
  });
  func.results.push(...results.map((type) => newVariable(program, func, "result", repOf(program, type))));
  const written = parameters.map((type) => ({ kind: "default", types: [type], span }) as const);
  const send = { kind: "send", receiver: { kind: "implicit" }, slot, args: written, types: results, span } as const;
  deliver(context, func.results, translateSend(context, send, undefined, args));
  for (const result of func.results) leak(context, contentOf(program, result));
  return func;
}
