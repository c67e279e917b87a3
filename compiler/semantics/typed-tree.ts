/** The typed tree: every name is resolved, every operator is a send, and every conversion is written out. */
import type { Diagnostic } from "../diagnostics/diagnostic";
import type { Span } from "../diagnostics/source";
import type { Expression, Group, Name } from "../syntax/tree";
import type { Intrinsic } from "./intrinsics";
import type { Parent, Prototype, Slot } from "./prototype";
import type { Type } from "./types";

export interface Local {
  readonly name: string;
  readonly type: Type;
  /** An "argument" never changes. A "static" local keeps its value between calls. */
  readonly kind: "argument" | "variable" | "static";
  readonly span: Span;
}

/** A message whose arguments are typed, before its slot is found. */
export interface Call {
  readonly selector: string;
  /** One for each keyword. */
  readonly args: readonly Typed[];
  readonly span: Span;
}

/** Where the lookup of a send starts. */
export type Receiver =
  | { readonly kind: "explicit"; readonly value: Typed }
  | { readonly kind: "implicit" }
  /** A resend: lookup starts at this parent, and Self stays. */
  | { readonly kind: "parent"; readonly parent: Parent };

export type Target = { readonly kind: "local"; readonly local: Local } | { readonly kind: "slot"; readonly slot: Slot };

/** New code for a slot, as `slot <- (...)` gives it. */
export interface Recoding {
  readonly writer: Prototype;
  readonly parameterNames: readonly Name[];
  readonly body: Expression;
}

export interface TypedItem {
  readonly value: Typed;
  readonly isResult: boolean;
}

/** A call into the runtime, by which a tool observes the program. */
export interface Probe {
  readonly name: string;
  readonly args: readonly number[];
  /** If it follows a call that becomes a turn of a loop, it is run before the turn, or this is run in its place. */
  readonly early: "itself" | "nothing" | Probe;
  /** The line that it stands for, in C that has `#line` directives. */
  readonly place?: Span;
}

export type Typed = { readonly types: readonly Type[]; readonly span: Span } & (
  | { readonly kind: "integer"; readonly value: bigint; readonly isLiteral: boolean }
  | { readonly kind: "real"; readonly digits: string }
  | { readonly kind: "string"; readonly bytes: string }
  | { readonly kind: "self" }
  /** The object that a prototype's name stands for. */
  | { readonly kind: "master"; readonly prototype: Prototype }
  | { readonly kind: "null" }
  /** The default values of the node's types. */
  | { readonly kind: "default" }
  | { readonly kind: "local"; readonly local: Local }
  | {
      readonly kind: "group";
      readonly locals: readonly Local[];
      readonly items: readonly TypedItem[];
      /** Absent if the checker made the group up. */
      readonly syntax?: Group;
    }
  /** Names the values of one expression, for another to use. */
  | { readonly kind: "let"; readonly locals: readonly Local[]; readonly value: Typed; readonly body: Typed }
  | { readonly kind: "block"; readonly parameters: readonly Local[]; readonly body: Typed }
  | {
      readonly kind: "send";
      readonly receiver: Receiver;
      /** What lookup finds in the receiver's static type. Its dynamic type may redefine it. */
      readonly slot: Slot;
      readonly args: readonly Typed[];
      /** Its Expanded result is wanted where it lies: "always", or if that is asked of the method around it. */
      readonly place?: "always" | "if asked";
      /** It is a statement, so a sender to another environment does not wait for its result. */
      readonly isUnused?: boolean;
      /** The exact value of an operator on constants. */
      readonly constant?: bigint;
    }
  /** `block.value`. `use` names this place while the results of a classic BLOCK are still to be found. */
  | { readonly kind: "evaluate"; readonly block: Typed; readonly args: readonly Typed[]; readonly use?: string }
  | { readonly kind: "identity"; readonly left: Typed; readonly right: Typed; readonly isNegated: boolean }
  /** The value if it is of the node's type when the program runs, or else NULL. */
  | { readonly kind: "attempt"; readonly value: Typed }
  /** Each target takes as many values as it has types: more than one for a slot with several results. */
  | { readonly kind: "assign"; readonly targets: readonly Target[]; readonly value: Typed }
  | { readonly kind: "recode"; readonly slot: Slot; readonly recoding: Recoding }
  | {
      readonly kind: "external";
      /** C text, and the values that `@name` puts between it. */
      readonly parts: readonly (string | Typed)[];
      readonly dynamicTypes: readonly Prototype[];
      readonly isPersistent: boolean;
    }
  | { readonly kind: "intrinsic"; readonly name: Intrinsic }
  /** Gives the values of `value`. `after` gets the first of them as its last argument. Only tools make these. */
  | { readonly kind: "probed"; readonly before?: Probe; readonly value: Typed; readonly after?: Probe }
  /** Stands for something faulty, or not yet typed. Its parts are still code that may run. */
  | { readonly kind: "invalid"; readonly parts: readonly Typed[] }
);

export type TypedOf<Kind extends Typed["kind"]> = Extract<Typed, { kind: Kind }>;

/** The value of `Old value`, taken before the body runs. */
export interface Snapshot {
  readonly locals: readonly Local[];
  readonly value: Typed;
}

/** A slot's code, typed for one receiver. An initial value and an invariant are methods too. */
export interface Method {
  /** `PROTOTYPE.slot`, as a call stack shows it. */
  readonly name: string;
  /** The prototype in which the code is written. */
  readonly owner: Prototype;
  readonly self: Type;
  readonly span: Span;
  readonly parameters: readonly Local[];
  readonly results: readonly Type[];
  readonly require: Typed | undefined;
  readonly snapshots: readonly Snapshot[];
  readonly body: Typed;
  /** Its Expanded result may lie in a place that outlives the call. */
  readonly answersPlace: boolean;
  /** What `Result` means in `ensure`. */
  readonly resultLocals: readonly Local[];
  readonly ensure: Typed | undefined;
  readonly diagnostics: readonly Diagnostic[];
  /** Then its arguments are the values of its snapshots, which the caller takes. */
  readonly isInvariant?: boolean;
  /** It waits for the result types of a classic BLOCK. */
  readonly isProvisional: boolean;
}

/** The expressions directly inside one, in the order in which they are written. */
export function childrenOf(node: Typed): readonly Typed[] {
  switch (node.kind) {
    case "group":
      return node.items.map((item) => item.value);
    case "let":
      return [node.value, node.body];
    case "block":
      return [node.body];
    case "send":
      return node.receiver.kind === "explicit" ? [node.receiver.value, ...node.args] : node.args;
    case "evaluate":
      return [node.block, ...node.args];
    case "identity":
      return [node.left, node.right];
    case "attempt":
    case "assign":
    case "probed":
      return [node.value];
    case "external":
      return node.parts.filter((part) => typeof part !== "string");
    case "invalid":
      return node.parts;
    default:
      return [];
  }
}

/** Visits an expression and all that is inside it, without recursion: a chain of sends can be very long. */
export function walk(root: Typed, visit: (node: Typed) => void): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node);
    for (const child of [...childrenOf(node)].reverse()) pending.push(child);
  }
}

/** The expression inside any brackets that hold nothing else. */
export function unbracketed(node: Typed): Typed {
  const only = node.kind === "group" && node.locals.length === 0 && node.items.length === 1 ? node.items[0] : undefined;
  return only?.isResult ? unbracketed(only.value) : node;
}
