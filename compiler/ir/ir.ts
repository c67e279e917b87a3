/**
 * The intermediate form: C-like functions over plain data. docs/architecture.md describes it, and `-emit_ir` prints it.
 * Expressions have no effects, and are never changed in place.
 */
import type { Span } from "../diagnostics/source";
import type { BinaryIntrinsic } from "../semantics/intrinsics";
import type { Prototype, Slot } from "../semantics/prototype";
import type { Scalar } from "../semantics/scalars";
import type { Probe } from "../semantics/typed-tree";

/** How a value is held. */
export type Rep =
  | { readonly kind: "scalar"; readonly scalar: Scalar }
  /** A pointer to an object, a closure or a variable. */
  | { readonly kind: "reference" }
  /** The number of a Version. */
  | { readonly kind: "version" }
  | { readonly kind: "struct"; readonly layout: Layout }
  | { readonly kind: "array"; readonly element: Rep };

/** The data of a prototype's objects. If the header has a C `type`, that is all of it. */
export interface Layout {
  readonly kind: "object";
  readonly id: number;
  readonly prototype: Prototype;
  readonly fields: Field[];
  /** The program can see all of its bytes: through C, its size or a comparison. */
  isPinned: boolean;
  /** The embedded parent that lies at the object's own address, and holds its tag. */
  base?: Field;
}

/** One of the definitions that a slot which is given new code can hold. The one that it is declared with is 0. */
export interface Version {
  readonly kind: "version";
  readonly id: number;
}

/** What a block takes and gives. Equal signatures are one object. */
export interface Signature {
  readonly kind: "signature";
  readonly id: number;
  readonly parameters: readonly Rep[];
  readonly results: readonly Rep[];
}

/** What a `switch` can tell apart. */
export type Shape = Layout | Version | Signature;

/** A block literal. Its code belongs to the one `close` that makes it, and names the variables around that. */
export interface Closure {
  readonly kind: "closure";
  readonly signature: Signature;
  /** Absent if the block is never evaluated as a closure. */
  code?: Func;
  /** The variables of the functions around it that its code uses. The captures pass fills this. */
  captures: readonly Variable[];
  /** It may outlive the code that makes it, and so lives on the heap. The captures pass decides. */
  isKept?: boolean;
}

/** Where a pointer that C hands over may point: at these objects, or at one of this kind that C has seen. */
export interface Foreign {
  readonly layouts: readonly Layout[];
  readonly seen?: Prototype | "blocks";
}

export interface Variable {
  readonly kind: "variable";
  readonly id: number;
  readonly name: string;
  readonly rep: Rep;
  /**
   * A "local" starts its life at a `declare`, and closures share it. The others never change while a closure could
   * see them, so closures copy them. A "copy" is assigned by one `assign` only.
   */
  readonly role: "local" | "value" | "copy";
  /** It is never NULL, and points at an object of this very prototype: or, once functions are merged, a like one. */
  readonly pointsTo?: Layout;
  readonly foreign?: Foreign;
  /** It lives on the heap. The captures pass decides. */
  isBoxed?: boolean;
}

export interface Field {
  readonly kind: "member";
  readonly id: number;
  readonly name: string;
  readonly rep: Rep;
  readonly layout: Layout;
  readonly slot: Slot;
  /** Its value in every static object, if that is a constant. */
  initial?: Expr;
  /** It is kept even if nothing reads it, because its layout is pinned. */
  isPinned: boolean;
}

export interface Global {
  readonly kind: "global";
  readonly id: number;
  readonly name: string;
  readonly rep: Rep;
  readonly slot?: Slot;
  initial?: Expr;
  /** For a string literal: the fields in which it differs from the master object. */
  readonly overrides?: ReadonlyMap<Field, Expr>;
}

/** Stands for the items of all the arrays of one type. */
export interface Items {
  readonly kind: "items";
  readonly name: string;
}

/** A place in a method, as a call stack shows it. `caller` is the place where that method was inlined. */
export interface Site {
  readonly span: Span;
  readonly method: string;
  readonly caller: Site | undefined;
}

export type Operator =
  BinaryIntrinsic | "negate" | "complement" | "equal" | "not_equal" | "not" | "and_then" | "or_else";

export type Place =
  | Variable
  | Global
  | { readonly kind: "field"; readonly object: Expr; readonly field: Field }
  | {
      readonly kind: "element";
      readonly array: Expr;
      readonly index: Expr;
      readonly rep: Rep;
      readonly items: Items | Global;
    }
  | { readonly kind: "dereference"; readonly pointer: Expr; readonly rep: Rep };

export type Expr =
  | Place
  | Version
  | { readonly kind: "integer"; readonly value: bigint; readonly scalar: Scalar }
  | { readonly kind: "real"; readonly digits: string; readonly scalar: Scalar }
  | { readonly kind: "text"; readonly bytes: string }
  | { readonly kind: "null" }
  | { readonly kind: "address"; readonly place: Place }
  | {
      readonly kind: "operation";
      readonly operator: Operator;
      readonly operands: readonly Expr[];
      /** The type of the operands, if they are numbers. */
      readonly scalar?: Scalar;
      /** It is known not to overflow. */
      readonly isExact?: boolean;
    }
  | { readonly kind: "cast"; readonly from: Rep; readonly to: Rep; readonly value: Expr }
  | { readonly kind: "size"; readonly rep: Rep }
  /** Do two Expanded values, given by address, hold the same data? */
  | { readonly kind: "sameData"; readonly layout: Layout; readonly operands: readonly Expr[] }
  /** Does the first address lie inside the object at the second? */
  | { readonly kind: "within"; readonly layout: Layout; readonly operands: readonly Expr[] }
  /** The call stack at this statement, for the runtime to print. */
  | { readonly kind: "stack" }
  /** The address of a function that C calls. */
  | { readonly kind: "function"; readonly func: Func };

export type ExprOf<Kind extends Expr["kind"]> = Extract<Expr, { kind: Kind }>;

/** What a message does, for any receiver. Sends that mean the same share one. */
export interface Selector {
  readonly name: string;
  readonly span: Span;
}

/** The function that answers a send for one shape. It takes all the arguments of the send. */
export interface Target {
  readonly shape: Layout | Version;
  readonly callee: Func;
}

export interface Case {
  readonly shapes: readonly Shape[];
  readonly body: readonly Stmt[];
}

/** Names a loop. */
export interface Label {
  readonly kind: "label";
}

/** A result that nothing reads is left out. */
export type Results = readonly (Variable | undefined)[];

/** `site` is absent from code that the compiler made up, which a call stack shows as its caller's. */
export type Stmt = { readonly site?: Site } & (
  | { readonly kind: "declare"; readonly variable: Variable }
  | { readonly kind: "assign"; readonly place: Place; readonly value: Expr }
  | { readonly kind: "call"; readonly callee: Func; readonly args: readonly Expr[]; readonly results: Results }
  /** Calls what the first argument's shape selects. Flow fills `targets`, and the dispatch pass removes it. */
  | {
      readonly kind: "send";
      readonly selector: Selector;
      readonly args: readonly Expr[];
      readonly results: readonly Variable[];
      /** The user's call that led here, for messages about the code that it reaches. */
      readonly userCall: Span | undefined;
      targets?: readonly Target[];
    }
  /** `?=`. Flow fills `layouts` with what the value can be, and the dispatch pass removes it. */
  | {
      readonly kind: "attempt";
      readonly target: Variable;
      readonly value: Expr;
      readonly wanted: Prototype;
      readonly isStrict: boolean;
      layouts?: readonly Layout[];
    }
  | { readonly kind: "close"; readonly target: Variable; readonly closure: Closure }
  /** Evaluates a block. Flow fills `closures`; the dispatch pass sees to it that all have this signature. */
  | {
      readonly kind: "invoke";
      readonly block: Expr;
      readonly signature: Signature;
      readonly args: readonly Expr[];
      readonly results: Results;
      closures?: readonly Closure[];
    }
  | {
      readonly kind: "if";
      readonly condition: Expr;
      readonly then: readonly Stmt[];
      readonly otherwise: readonly Stmt[];
    }
  /** On an object's tag, a closure's signature or a version. One case always applies. */
  | { readonly kind: "switch"; readonly on: Expr; readonly cases: readonly Case[] }
  /** Runs its body once, and again at each `repeat`. */
  | { readonly kind: "loop"; readonly label: Label; readonly body: readonly Stmt[] }
  | { readonly kind: "repeat"; readonly label: Label }
  | { readonly kind: "clone"; readonly target: Variable; readonly layout: Layout; readonly source: Expr }
  | {
      readonly kind: "allocate";
      readonly target: Variable;
      readonly element: Rep;
      readonly items: Items;
      readonly count: Expr;
      /** Absent if the items start as zeros. */
      readonly fill?: Expr;
    }
  | {
      readonly kind: "external";
      readonly parts: readonly (string | Expr)[];
      readonly result?: Variable;
      /** It runs even if nothing reads its result. */
      readonly isPersistent: boolean;
      /** It has a value, which nothing reads. */
      readonly isDiscarded?: boolean;
      /** Where it is written. Absent if the compiler wrote it, and C then keeps nothing that it is given. */
      readonly span?: Span;
      /** The C file of the runtime that it calls, if a tool made it. */
      readonly runtimeModule?: string;
    }
  /** Observes the program for a tool. No choice of the compiler depends on one. */
  | { readonly kind: "probe"; readonly probe: Probe; readonly value?: Expr }
  | { readonly kind: "fail"; readonly failure: string; readonly message: Expr }
  /** Gives a field its first value in every static object. */
  | { readonly kind: "preset"; readonly field: Field; readonly value: Expr }
);

export type StmtOf<Kind extends Stmt["kind"]> = Extract<Stmt, { kind: Kind }>;

export interface Func {
  readonly kind: "func";
  readonly name: string;
  /** A "case" does what a send means for one shape, and a "dispatcher" chooses among cases. */
  readonly role: "method" | "block" | "case" | "dispatcher" | "queued" | "entry";
  /** Of a "queued" function: a call of it goes through the queue of its first argument, so it is never inlined. */
  readonly queue?: { readonly isAwaited: boolean; readonly mayRunAtOnce: boolean };
  /** An entry that may start between any two steps of other code. */
  readonly isInterrupt?: boolean;
  /** Copies of one piece of code, for different receivers, have the same span. */
  readonly span: Span;
  readonly parameters: readonly Variable[];
  /** The variables that hold the results when the body ends. */
  readonly results: readonly Variable[];
  body: readonly Stmt[];
  /** The name by which C calls it. */
  exportedAs?: string;
}

/** Computes the first value of a slot. */
export interface Initialiser {
  readonly slot: Slot;
  readonly code: Func;
}

/** The functions of a program are those that its entries reach: see `functionsOf`. */
export interface Program {
  /** That of the main prototype. */
  readonly name: string;
  readonly main: Func;
  /** The other functions that C calls. */
  readonly exported: readonly Func[];
  /** In the order of their declaration. The initialisation pass moves them into `main`. */
  initialisers: readonly Initialiser[];
  readonly hasChecks: boolean;
  /** It brings its own OBJECT, whose `clone` may put objects where the collector cannot see them. */
  readonly ownsMemory: boolean;
  /** No layout's id is greater. */
  readonly layoutCount: number;
  /** The objects that a `switch` has to tell from others. No other spends memory on a tag. */
  readonly tagged: Set<Layout>;
  /** Those that flow reaches, whatever later passes find to be dead. The dispatch pass fills this. */
  readonly probes: Set<Probe>;
  /** Numbers new variables, fields and globals. */
  readonly nextId: () => number;
}
