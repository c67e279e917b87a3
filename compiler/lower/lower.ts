/** The whole program: lowers what flow finds that `main` and the exported slots reach. */
import { Assignments } from "../flow/assignments";
import { type CodeSource, Flow } from "../flow/flow";
import type { Func, Initialiser, Program } from "../ir/ir";
import { Checker } from "../semantics/checker";
import type { Prototype, Slot } from "../semantics/prototype";
import { signatureOf } from "../semantics/signature";
import { exactType, hasUnknown } from "../semantics/types";
import type { Universe } from "../semantics/universe";
import { KNOWN } from "../semantics/well-known";
import { codeOf } from "./blocks";
import { ownResults } from "./calls";
import { emitModuleCall } from "./environments";
import { foreignOf } from "./externals";
import { initialiserOf } from "./first-values";
import { Lowering, type LoweringOptions } from "./lowering";
import { lowerSend } from "./send";
import { masterOf } from "./storage";
import { translate } from "./translate";
import { contentOf, deliver, newVariable, repOf } from "./values";

/** Faults go to the universe's diagnostics. If there are errors, the IR is not fit to use. */
export function lower(universe: Universe, prototype: Prototype, main: Slot, options: LoweringOptions): Program {
  const checker = new Checker(universe, options.debugLevel > 0);
  const lowering = new Lowering(checker, new Assignments(universe, prototype.file), options, translate);
  const initialisers: Initialiser[] = [];
  const flow = new Flow(sourceFor(lowering, initialisers));
  const entry = entryPoint(lowering, prototype, main);
  const exported = new Map<Slot, Func>();
  flow.reach(entry);
  do {
    exportSlots(lowering, exported);
    for (const func of exported.values()) flow.enter(func);
  } while (flow.solve() || resume(lowering, flow));
  lowering.admission.checkCalleesOfFaulty();
  const ownsMemory = universe.files.get(KNOWN.object)?.source.isLibrary === false;
  if (lowering.assignments.isConcurrent && (ownsMemory || options.isLibrary)) {
    const other = ownsMemory ? "have an OBJECT of its own" : "be built as a library";
    lowering.diagnostics.report(
      "NOT_SUPPORTED",
      main.node.nameSpan,
      `a program with concurrent prototypes cannot ${other}`,
    );
  }
  universe.diagnostics.include(lowering.diagnostics.all);
  entry.body = [...lowering.startProbes, ...entry.body];
  const { hasChecks, layoutCount, nextId } = lowering;
  return {
    main: entry,
    exported: [...exported.values()],
    initialisers: asDeclared(universe, initialisers),
    hasChecks,
    name: prototype.name,
    ownsMemory,
    layoutCount,
    tagged: new Set(),
    probes: new Set(),
    nextId,
  };
}

function sourceFor(lowering: Lowering, initialisers: Initialiser[]): CodeSource {
  return {
    fill: (func) => lowering.fill(func),
    caseOf(selector, shape, userCall) {
      const make = lowering.caseMakers.get(selector);
      if (!make) throw new Error(`nothing makes the cases of ${selector.name}`);
      return make(shape, userCall);
    },
    codeOf(closure, evaluation) {
      const open = lowering.openEvaluations.get(evaluation);
      const literal = lowering.literals.get(closure);
      if (open && literal) lowering.admission.learnBlockResults(open.use, literal.node.body.types, open.method);
      return codeOf(lowering, closure);
    },
    initialise(slot) {
      const code = initialiserOf(lowering, slot);
      if (code) initialisers.push({ slot, code });
      return code;
    },
  };
}

/** Gives flow the work that had to wait for it to rest. False if there is none. */
function resume(lowering: Lowering, flow: Flow): boolean {
  const outdated = lowering.admission.takeOutdated();
  const jobs = lowering.atRest.splice(0);
  for (const func of outdated) flow.revisit(func);
  for (const job of jobs) job(flow);
  return outdated.length + jobs.length > 0;
}

/** Files count in the order in which the program first uses them. */
function asDeclared({ files }: Universe, initialisers: readonly Initialiser[]): Initialiser[] {
  const ranks = new Map([...files.values()].map((file, index) => [file?.source, index]));
  const rankOf = ({ slot }: Initialiser) => ranks.get(slot.owner.file.source) ?? 0;
  return initialisers.toSorted((a, b) => rankOf(a) - rankOf(b) || a.slot.node.span.start - b.slot.node.span.start);
}

function exportSlots(lowering: Lowering, exported: Map<Slot, Func>): void {
  for (const prototype of lowering.universe.prototypes.values()) {
    if (prototype.file.source.isLibrary) continue;
    for (const slot of prototype.slots.values()) {
      if (slot.node.section.kind !== "External" || exported.has(slot)) continue;
      const func = entryPoint(lowering, prototype, slot);
      func.exportedAs = slot.node.selector;
      exported.set(slot, func);
    }
  }
}

/** A function that C can call, which sends a slot to its prototype's master object. */
function entryPoint(lowering: Lowering, prototype: Prototype, slot: Slot): Func {
  const self = exactType(prototype);
  const span = slot.node.nameSpan;
  const { parameters, results } = signatureOf(lowering.universe, slot, self, []);
  const variables = parameters.map((type) => {
    const rep = repOf(lowering, type);
    return newVariable(lowering, "argument", rep, {
      foreign: rep.kind === "reference" ? foreignOf(lowering, type, []) : undefined,
    });
  });
  const head = {
    name: `${prototype.name} entry`,
    span,
    parameters: variables,
    results: ownResults(lowering, results, false),
  };
  return lowering.newFunction({ ...head, role: "entry" }, (func) => {
    if (hasUnknown([...parameters, ...results])) return [];
    const method = lowering.checker.method(slot, self, parameters);
    const context = lowering.start(func, { method, self: masterOf(lowering, prototype), args: [], role: "made up" });
    const args = parameters.map((type) => ({ kind: "default", types: [type], span }) as const);
    const send = { kind: "send", receiver: { kind: "implicit" }, slot, args, types: results, span } as const;
    if (lowering.assignments.isConcurrent && slot.node.section.kind !== "External") {
      emitModuleCall(context, "environment", "li_start_environments");
    }
    // A concurrent prototype runs it in its own environment.
    const value = { kind: "master", prototype, types: [self], span } as const;
    const values = prototype.isConcurrent
      ? lowerSend(
          context,
          { ...send, receiver: { kind: "explicit", value } },
          context.frame.self,
          variables.map(contentOf),
        )
      : lowerSend(context, send, undefined, variables.map(contentOf));
    deliver(context, func.results, values);
    return context.out;
  });
}
