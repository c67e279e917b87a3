/** Runs a program by walking its typed tree. It reads through the provider, and acts only through the system. */
import { Diagnostics } from "../diagnostics/diagnostic";
import { placeOf, type Span } from "../diagnostics/source";
import type { BuildFacts } from "../semantics/build-facts";
import { Checker } from "../semantics/checker";
import type { Prototype, Slot } from "../semantics/prototype";
import type { Method, Typed } from "../semantics/typed-tree";
import { exactType } from "../semantics/types";
import { type SourceProvider, Universe } from "../semantics/universe";
import { type Evaluation, methodCall } from "./activation";
import { CallStack } from "./call-stack";
import { learnBlockResults } from "./classic-blocks";
import { Exit, Fault, NeedsC } from "./endings";
import { Environments } from "./environments";
import { initialisationOrder, slotsOfEnvironments } from "./first-values";
import { refuseCodeThatRunsByItself } from "./primitives/externals";
import { bytesOfText, STANDARD_ERROR, type System } from "./primitives/system";
import { Program, type Settings } from "./program";
import { Reach } from "./reach";
import { Scheduler } from "./scheduler";
import { masterValue, Store } from "./store";

export interface InterpretOptions extends Settings {
  /** The most calls and returns that the program may make. */
  readonly stepLimit?: number;
  /** Chooses among the orders in which environments may run. */
  readonly seed?: number;
  readonly facts?: BuildFacts;
  /** The keys of prototypes whose first values come in this order, where the language leaves it open. */
  readonly fileOrder?: readonly string[];
}

export type Ending =
  /** After a failure the code is 1, and the report is on the program's standard error. */
  | { readonly kind: "exit"; readonly code: number; readonly failure?: string; readonly place?: Span }
  /** `reason` completes "this program …". */
  | { readonly kind: "needs C"; readonly reason: string; readonly place: Span | undefined }
  | { readonly kind: "step limit"; readonly place: Span | undefined };

/** The system is given a turn after this many steps. */
const SLICE = 20_000;

/** `mainName` names the main prototype of a program that a build accepts. */
export function interpret(
  provider: SourceProvider,
  mainName: string,
  options: InterpretOptions,
  system: System,
): Ending {
  const universe = new Universe(provider, new Diagnostics(), options.facts);
  for (const name of [mainName, ...(options.fileOrder ?? [])]) universe.load(name);
  const checker = new Checker(universe, options.debugLevel > 0);
  const { prototype, slot } = mainOf(universe, mainName);
  const start = entryPoint(prototype, slot);
  let reach = new Reach(checker, start);
  while (learnBlockResults(checker, reach)) reach = new Reach(checker, start);

  const store = new Store(checker, (each) => reach.read.has(each));
  const order = initialisationOrder(reach, universe);
  const concurrent = [...universe.prototypes.values()].filter(({ isConcurrent }) => isConcurrent);
  const environments = new Environments(prototype.name, store, concurrent, slotsOfEnvironments(reach, order));
  const program = new Program(checker, environments, options, system);
  function* task(): Evaluation<void> {
    refuseCodeThatRunsByItself(universe);
    for (const each of order) yield* store.firstValuesOf(each, each.node.nameSpan);
    yield* environments.start(start.span);
    const master = store.master(prototype);
    yield methodCall(start, masterValue(master), master, [], start.span);
  }
  environments.post(environments.current, task());
  const stack = new CallStack(program);
  const scheduler = new Scheduler(environments, stack, options.seed ?? 0);
  try {
    try {
      for (let left = options.stepLimit ?? Infinity; left > 0; left -= SLICE) {
        if (scheduler.run(Math.min(left, SLICE))) return { kind: "exit", code: 0 };
        system.pause();
      }
      return { kind: "step limit", place: stack.userPlace() };
    } finally {
      system.flush();
    }
  } catch (error) {
    return endingOf(error, program, stack);
  }
}

function mainOf(universe: Universe, name: string): { prototype: Prototype; slot: Slot } {
  const span = universe.load(name)?.header?.name.span;
  const prototype = span && universe.instance(name, [], span, universe.diagnostics);
  const slot = prototype?.lookup("main")?.slot;
  if (!prototype || !slot) throw new Error(`${name} has no main slot`);
  return { prototype, slot };
}

/** A program starts by sending `main` to its main prototype, with no receiver written. [identity-1] [classic-7] */
function entryPoint(owner: Prototype, slot: Slot): Method {
  const span = slot.node.nameSpan;
  // A concurrent prototype runs it in its own environment. [environment-1]
  const value: Typed = { kind: "master", prototype: owner, types: [exactType(owner)], span };
  const receiver = owner.isConcurrent ? ({ kind: "explicit", value } as const) : ({ kind: "implicit" } as const);
  const body: Typed = { kind: "send", receiver, slot, args: [], types: [], span };
  const noContracts = { require: undefined, ensure: undefined, snapshots: [], resultLocals: [] };
  const signature = { name: "", owner, self: exactType(owner), span, parameters: [], results: [] };
  return { ...signature, ...noContracts, body, diagnostics: [], answersPlace: false, isProvisional: false };
}

function endingOf(error: unknown, { settings, system }: Program, stack: CallStack): Ending {
  if (error instanceof Exit) return { kind: "exit", code: error.code };
  if (error instanceof NeedsC) return { kind: "needs C", reason: error.message, place: stack.userPlace() };
  if (!(error instanceof Fault)) throw error;
  // A program without checks keeps no places. [failure-9]
  const place = settings.debugLevel > 0 ? stack.userPlace() : undefined;
  const heading = place ? bytesOfText(`${placeOf(place)}: `) : "";
  const trace = place ? bytesOfText(stack.trace()) : "";
  try {
    system.write(STANDARD_ERROR, `${heading}failure[${error.kind}]: ${error.message}\n${trace}`);
  } catch (unwritten) {
    // Standard error may be the very thing that fails.
    if (!(unwritten instanceof Fault)) throw unwritten;
  }
  return { kind: "exit", code: 1, failure: error.kind, place };
}
