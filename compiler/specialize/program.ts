/** All that one attempt at specialisation has found so far. */
import { atUserCall, type Diagnostic, Diagnostics } from "../diagnostics/diagnostic";
import { LIMITS } from "../diagnostics/limits";
import type { Span } from "../diagnostics/source";
import type { Checker } from "../semantics/checker";
import type { Prototype, Slot } from "../semantics/prototype";
import { type Method, type TypedOf, walk } from "../semantics/typed-tree";
import { hasUnknown, relaxed, type Type } from "../semantics/types";
import type { Universe } from "../semantics/universe";
import type { Assumptions } from "./assumptions";
import type { Closure, Func, Global, Initialiser, Layout, Rep, Shape, Stmt } from "./ir";
import type { Observer } from "./observer";
import type { Storage } from "./storage";
import { TypeSet, Worklist } from "./type-sets";

export interface SpecializeOptions {
  /** 0 drops contracts and run-time checks. */
  readonly debugLevel: number;
  readonly isOptimized: boolean;
  /** Changes a method before it is translated, as coverage and the debugger do. */
  readonly instrument?: (method: Method) => Method;
  readonly observe?: (program: Program) => Observer;
  /** Told of each slot that a send in the user's own code can reach. */
  readonly onSlotCalled?: (slot: Slot) => void;
}

/** Ends the compilation of a program that would exhaust the compiler's memory. */
export class TooLarge extends Error {
  constructor(readonly span: Span) {
    super(`a program is limited to ${LIMITS.expressions} expressions, once each method is copied for its receivers`);
  }
}

/** A map that makes what it lacks. */
export class Memo<Key, Item> {
  private readonly items = new Map<Key, Item>();

  get(key: Key, make: () => Item): Item {
    let item = this.items.get(key);
    if (item === undefined) this.items.set(key, (item = make()));
    return item;
  }
}

export class Program {
  readonly diagnostics = new Diagnostics();
  /** For the faults of slots that are looked at but not used. */
  readonly ignored = new Diagnostics();
  readonly worklist = new Worklist();
  /** Jobs that need the code around them to be complete. */
  readonly lateWork = new Worklist();
  readonly functions: Func[] = [];
  readonly globals: Global[] = [];
  readonly initialisers: Initialiser[] = [];
  /** The probes of first values that are constants, and so have no code of their own. */
  readonly startProbes: Stmt[] = [];
  readonly storage = new Memo<Slot, Storage>();
  readonly instances = new Memo<Method, Memo<Prototype | undefined, Func>>();
  /** Masters, string literals, static locals and the like, each under a key that says which. */
  readonly namedGlobals = new Memo<string, Global>();
  /** The objects that C code or a raw pointer has seen, and so may hand back. */
  readonly leaked = new TypeSet(this.worklist);
  readonly literals = new Map<Closure, TypedOf<"block">>();
  readonly spentBudgets = new Set<object>();
  readonly observer: Observer | undefined;
  readonly provedLarge = new Set<Method>();
  /** How many initial values are being translated inside one another. */
  initialiserDepth = 0;
  private readonly layouts = new Memo<Prototype, Layout>();
  private readonly typeSets = new Memo<Shape | Prototype, TypeSet>();
  private readonly admitted = new Map<Method, Method | undefined>();
  private lastId = 0;
  private size = 0;

  constructor(
    readonly checker: Checker,
    readonly assumptions: Assumptions,
    readonly options: SpecializeOptions,
  ) {
    this.observer = options.observe?.(this);
  }

  get universe(): Universe {
    return this.checker.universe;
  }

  get hasChecks(): boolean {
    return this.options.debugLevel > 0;
  }

  nextId(): number {
    return ++this.lastId;
  }

  /** Counts more expressions or cases. */
  grow(span: Span, count = 1): void {
    this.size += count;
    if (this.size > LIMITS.expressions) throw new TooLarge(span);
  }

  newTypeSet(): TypeSet {
    return new TypeSet(this.worklist);
  }

  layoutOf(prototype: Prototype): Layout {
    return this.layouts.get(prototype, () => ({ kind: "object", id: this.nextId(), prototype, fields: [] }));
  }

  /** The set that holds this shape alone. */
  only(shape: Shape): TypeSet {
    const types = this.typeSets.get(shape, () => this.newTypeSet());
    types.add(shape);
    return types;
  }

  /** What the items of a NATIVE_ARRAY of one type can be. */
  itemsOf(array: Prototype): TypeSet {
    return this.typeSets.get(array, () => this.newTypeSet());
  }

  newGlobal(name: string, rep: Rep, overrides?: Global["overrides"]): Global {
    const global = { id: this.nextId(), name, rep, types: this.newTypeSet(), overrides };
    this.globals.push(global);
    return global;
  }

  newFunction(name: string, span: Span): Func {
    const func = { id: this.nextId(), name, span, parameters: [], results: [], body: [] };
    this.functions.push(func);
    return func;
  }

  /** A block has reached a place that evaluates a classic BLOCK. A method that waited for its types is typed anew. */
  learnBlockResults(use: string, types: readonly Type[], method: Method): void {
    if (!method.isProvisional || this.checker.blockResults.has(use) || hasUnknown(types)) return;
    this.checker.blockResults.set(use, types.map(relaxed));
    this.assumptions.refute();
  }

  /** Reports a method's faults. Answers the method to translate, or nothing if it has errors. */
  admit(method: Method, userCall: Span | undefined): Method | undefined {
    if (!this.admitted.has(method)) {
      this.diagnostics.include(method.diagnostics.map((diagnostic) => explained(diagnostic, method, userCall)));
      const isSound = method.diagnostics.every((diagnostic) => diagnostic.severity !== "error");
      this.admitted.set(method, isSound ? (this.options.instrument?.(method) ?? method) : undefined);
      if (!isSound) this.lateWork.add(() => this.checkCallees(method, new Set()));
    }
    return this.admitted.get(method);
  }

  /** A faulty method is not translated, but one run should still show the faults of what it calls. */
  private checkCallees(faulty: Method, seen: Set<Method>): void {
    const pending = [faulty];
    for (let method = pending.pop(); method; method = pending.pop()) {
      if (seen.has(method)) continue;
      seen.add(method);
      if (method !== faulty) this.diagnostics.include(method.diagnostics);
      const { self, body } = method;
      walk(body, (node) => {
        if (node.kind === "send" && !node.slot.owner.file.source.isLibrary) {
          pending.push(this.checker.staticTarget(node, self));
        }
      });
    }
  }
}

/** A fault in generic code may come from its type arguments, which are chosen where it is used. */
function explained(diagnostic: Diagnostic, { owner }: Method, userCall: Span | undefined): Diagnostic {
  const isOwnGeneric = owner.args.length > 0 && !diagnostic.span.source.isLibrary;
  if (!isOwnGeneric || !userCall) return atUserCall(diagnostic, userCall);
  const note = { span: userCall, message: `this is in ${owner.name}, which is used here` };
  return { ...diagnostic, notes: [...diagnostic.notes, note] };
}
