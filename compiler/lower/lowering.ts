/** What the lowering of one program keeps from one function to the next. */
import { Diagnostics } from "../diagnostics/diagnostic";
import type { Span } from "../diagnostics/source";
import type { Assignments } from "../flow/assignments";
import { showRep } from "../ir/build";
import type {
  Closure,
  Field,
  Func,
  Global,
  Items,
  Layout,
  Rep,
  Selector,
  Signature,
  Stmt,
  Variable,
  Version,
} from "../ir/ir";
import type { Checker } from "../semantics/checker";
import type { Prototype, Slot } from "../semantics/prototype";
import type { Method, Recoding, Typed } from "../semantics/typed-tree";
import type { Type } from "../semantics/types";
import type { Universe } from "../semantics/universe";
import { Admission } from "./admission";
import type { Context, Frame, Literal, Runtime, Value } from "./context";
import { Memo } from "./memo";
import type { Observer } from "./observer";
import { SizeLimit } from "./size-limit";

export interface LoweringOptions {
  /** 0 drops contracts and run-time checks. */
  readonly debugLevel: number;
  readonly isOptimized: boolean;
  readonly isLibrary?: boolean;
  /** Changes a method before it is lowered, as coverage does. */
  readonly instrument?: (method: Method) => Method;
  readonly observe?: (lowering: Lowering) => Observer;
  /** Told now and then what the compiler is doing. */
  readonly onProgress?: (step: string) => void;
  /** Told of each slot that a send in the user's own code can reach. */
  readonly onSlotCalled?: (slot: Slot) => void;
}

/** The one way back to the top of lowering, by which its parts lower the expressions inside what they handle. */
export type Translate = (context: Context, node: Typed) => readonly Value[];

/** What lowering tells flow, besides what its statements say. */
export interface Demands {
  reach(func: Func): void;
  revisit(func: Func): void;
  read(cell: Field | Global): void;
}

export type Definition = Recoding | "original" | "value";

export interface Storage {
  readonly types: readonly Type[];
  readonly cells: readonly (Global | Field)[];
  isRead: boolean;
  /** For a slot that is given new code: the cell that holds its version, and what each version is. */
  versionCell?: Global | Field;
  readonly versions: Map<Version, Definition>;
}

/** Values that are known without running the program, and the probes that computing them would have passed. */
export interface Constants {
  readonly values: readonly Runtime[];
  readonly probes: readonly Stmt[];
}

export type CaseMaker = (shape: Layout | Version, userCall: Span | undefined) => Func;

const FUNCTIONS_BETWEEN_REPORTS = 200;

export class Lowering {
  readonly admission: Admission;
  readonly limit = new SizeLimit();
  readonly observer: Observer | undefined;
  /** For the faults of slots that are looked at but not used. */
  readonly ignored = new Diagnostics();
  /** Jobs that wait until flow has found all that it can. */
  readonly atRest: ((demands: Demands) => void)[] = [];
  /** The probes of first values that are constants, and so have no code of their own. */
  readonly startProbes: Stmt[] = [];
  readonly storage = new Memo<Slot, Storage>();
  readonly instances = new Memo<Method, Memo<string, Func>>();
  readonly queued = new Memo<string, Func>();
  readonly handlers = new Memo<Slot, Func>();
  readonly selectors = new Memo<string, Selector>();
  readonly caseMakers = new Map<Selector, CaseMaker>();
  readonly literals = new Map<Closure, Literal>();
  /** The evaluations of a classic BLOCK whose results are still unknown. */
  readonly openEvaluations = new Map<Stmt, { readonly use: string; readonly method: Method }>();
  /** By method and constant operands. Undefined for a method that has been tried, and gives no constants. */
  readonly constants = new Memo<Method, Map<string, Constants | undefined>>();
  /** For a pointer that a call answers, the Expanded variables of the caller that it may point into. */
  readonly homes = new Map<Variable, readonly Variable[]>();
  /** Masters, string literals, static locals and the like, each under a key that says which. */
  readonly globals = new Memo<string, Global>();
  /** How many methods are being tried for constants inside one another. */
  trialDepth = 0;
  layoutCount = 0;
  private readonly bodies = new Map<Func, () => readonly Stmt[]>();
  private readonly layouts = new Memo<Prototype, Layout>();
  private readonly items = new Memo<Prototype, Items>();
  private readonly signatures = new Memo<string, Signature>();
  private lastId = 0;
  private filledCount = 0;

  constructor(
    readonly checker: Checker,
    readonly assignments: Pick<Assignments, keyof Assignments>,
    readonly options: LoweringOptions,
    readonly translate: Translate,
  ) {
    this.admission = new Admission(checker, options.instrument);
    this.observer = options.observe?.(this);
  }

  get universe(): Universe {
    return this.checker.universe;
  }

  get diagnostics(): Diagnostics {
    return this.admission.diagnostics;
  }

  get hasChecks(): boolean {
    return this.options.debugLevel > 0;
  }

  readonly nextId = (): number => ++this.lastId;

  layoutOf(prototype: Prototype): Layout {
    return this.layouts.get(prototype, () => {
      return { kind: "object", id: ++this.layoutCount, prototype, fields: [], isPinned: false };
    });
  }

  itemsOf(array: Prototype): Items {
    return this.items.get(array, () => ({ kind: "items", name: array.name }));
  }

  signatureOf(parameters: readonly Rep[], results: readonly Rep[]): Signature {
    const key = `${parameters.map(showRep).join()}; ${results.map(showRep).join()}`;
    return this.signatures.get(key, () => ({ kind: "signature", id: this.nextId(), parameters, results }));
  }

  newGlobal(name: string, rep: Rep, traits: Pick<Global, "slot" | "overrides"> = {}): Global {
    return { kind: "global", id: this.nextId(), name, rep, ...traits };
  }

  /** A function whose body is written only if flow reaches it. */
  newFunction(head: Omit<Func, "kind" | "body">, write: (func: Func) => readonly Stmt[]): Func {
    const func: Func = { kind: "func", ...head, body: [] };
    this.bodies.set(func, () => write(func));
    return func;
  }

  fill(func: Func): void {
    if (++this.filledCount % FUNCTIONS_BETWEEN_REPORTS === 0) {
      this.options.onProgress?.(`checking, ${this.filledCount} functions so far`);
    }
    func.body = this.bodies.get(func)?.() ?? func.body;
  }

  /** The context in which a function's body starts. With no function, the code is only tried. */
  start(func: Func | undefined, frame: Omit<Frame, "nesting">): Context {
    return { lowering: this, func, out: [], frame: { ...frame, nesting: 0 }, scope: { names: new Map() }, depth: 0 };
  }
}
