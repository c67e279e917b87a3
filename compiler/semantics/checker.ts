/** Types the code of a slot for one receiver, on demand, and remembers it. */
import { Diagnostics } from "../diagnostics/diagnostic";
import type { Span } from "../diagnostics/source";
import type { Expression, Name } from "../syntax/tree";
import { attempt } from "./check-assignment";
import { checkClause, checkInvariant } from "./check-contracts";
import { checkExpression } from "./check-expression";
import { coerce } from "./coerce";
import { type Context, withLocals } from "./context";
import { answersPlace, inPlace } from "./places";
import { isData, type Prototype, showSlot, type Slot } from "./prototype";
import { checkRedefinition } from "./redefinition";
import { parametersOf, type Signature, signatureOf } from "./signature";
import type { Local, Method, Recoding, Snapshot, Typed, TypedOf } from "./typed-tree";
import { exactType, showType, type Type, UNKNOWN } from "./types";
import type { Universe } from "./universe";

const NO_SIGNATURE: Signature = { parameters: [], results: [], bindings: new Map() };
const NO_CONTRACTS = { require: undefined, ensure: undefined, snapshots: [], resultLocals: [] };

export class Checker {
  /** What each classic BLOCK was found to give, by the place that evaluates it. */
  readonly blockResults = new Map<string, readonly Type[]>();
  private readonly methods = new Map<object, Map<string, Method>>();
  /** How each provisional method was typed. */
  private readonly checks = new Map<Method, () => Method>();
  private readonly successors = new Map<Method, Method | undefined>();

  constructor(
    readonly universe: Universe,
    private readonly keepsContracts: boolean,
  ) {}

  /** The code of a slot, or the code that `recoding` gives it. For a data slot, that is its initial value. */
  method(slot: Slot, self: Type, argumentTypes: readonly Type[], recoding?: Recoding): Method {
    const code = recoding?.body ?? slot.node;
    const keyOf = (types: readonly Type[]) => `${slot.owner.name} ${showType(self)} ${types.map(showType).join("|")}`;
    // Many lists of argument types give one signature. The first key spares resolving it again.
    return this.remember(code, `given ${keyOf(argumentTypes)}`, () => {
      const signature = signatureOf(this.universe, slot, self, argumentTypes);
      const key = keyOf(signature.parameters);
      return this.remember(code, key, () => this.checkSlot(slot, self, signature, key, recoding));
    });
  }

  /** The method that a send calls if its receiver is of its static type. */
  staticTarget(send: TypedOf<"send">, self: Type): Method {
    const [receiver = UNKNOWN] = send.receiver.kind === "explicit" ? send.receiver.value.types : [self];
    const argumentTypes = send.args.flatMap((argument) => argument.types);
    return this.method(send.slot, receiver.kind === "object" ? exactType(receiver.prototype) : receiver, argumentTypes);
  }

  invariant(prototype: Prototype): Method | undefined {
    const owner = this.keepsContracts ? prototype.invariantOwner : undefined;
    const span = owner?.file.invariant?.span;
    if (!owner || !span) return undefined;
    return this.remember(prototype, "invariant", () => {
      const context = this.context(owner, exactType(prototype), NO_SIGNATURE, `${prototype.name} invariant`);
      const snapshots: Snapshot[] = [];
      const body = checkInvariant(context, owner, snapshots) ?? nothing([], span);
      const parameters = snapshots.flatMap((snapshot) => snapshot.locals);
      return { ...finish(context, `${owner.name} invariant`, span, body), parameters, snapshots, isInvariant: true };
    });
  }

  /** The header's `default`. */
  defaultValue(type: Type): Method | undefined {
    const value = type.kind === "object" && type.prototype.header.slots.get("default");
    if (!value) return undefined;
    const { prototype } = type;
    return this.remember(prototype, "default", () => {
      const self = exactType(prototype);
      const own = prototype.isExpanded ? self : { ...self, mode: "reference" as const };
      // TRUE and FALSE are the two values of one type.
      const isTruth = ["TRUE", "FALSE"].includes(prototype.baseName);
      const results = [isTruth ? this.universe.builtIn("BOOLEAN", value.span) : own];
      const context = this.context(prototype, self, { ...NO_SIGNATURE, results }, `${prototype.name} default`);
      const body = coerce(context, checkExpression(context, value), results, "the header's `default`");
      return finish(context, `${prototype.name} default`, value.span, body);
    });
  }

  /** Forgets the methods that were typed before the results of a classic BLOCK were known. */
  forgetProvisional(): void {
    for (const methods of this.methods.values()) {
      for (const [key, method] of methods) if (method.isProvisional) methods.delete(key);
    }
  }

  /** Has the method typed anew when it is next asked for, since more is known of its blocks. */
  forget(method: Method): void {
    this.successors.set(method, undefined);
  }

  /** The method itself, or what has taken its place since it was forgotten. */
  latest(method: Method): Method {
    if (!this.successors.has(method)) return method;
    const successor = this.successors.get(method) ?? this.checks.get(method)?.() ?? method;
    this.successors.set(method, successor);
    return successor === method ? method : this.latest(successor);
  }

  private remember(code: object, key: string, check: () => Method): Method {
    const methods = this.methods.get(code) ?? new Map<string, Method>();
    this.methods.set(code, methods);
    const checkAnew = (): Method => {
      const method = check();
      if (method.isProvisional && !this.checks.has(method)) this.checks.set(method, checkAnew);
      return method;
    };
    const method = this.latest(methods.get(key) ?? checkAnew());
    methods.set(key, method);
    return method;
  }

  private context(owner: Prototype, self: Type, { results, bindings }: Signature, key: string): Context {
    const { universe, blockResults } = this;
    const diagnostics = new Diagnostics();
    const scope = { locals: new Map() };
    const state = { key, isProvisional: false };
    return { universe, blockResults, owner, self, bindings, results, parameters: [], diagnostics, scope, state };
  }

  private checkSlot(slot: Slot, self: Type, signature: Signature, key: string, recoding?: Recoding): Method {
    const { node } = slot;
    const names: readonly Name[] = recoding?.parameterNames ?? parametersOf(slot).map(({ name }) => name);
    const parameters = signature.parameters.map((type, index) => argument(names[index], type, node.nameSpan));
    const outer = { ...this.context(recoding?.writer ?? slot.owner, self, signature, key), parameters };
    const context = withLocals(outer, parameters);
    checkRedefinition(this.universe, slot, context.diagnostics);
    const snapshots: Snapshot[] = [];
    const resultLocals = signature.results.map((type) => argument(undefined, type, node.nameSpan));
    const hasContracts = this.keepsContracts && (recoding !== undefined || !isData(slot));
    const require = hasContracts ? checkClause(outer, slot, "require") : undefined;
    const inBody = { ...context, old: { snapshots, scope: context.scope } };
    const body = this.checkBody(inBody, slot, recoding?.body ?? node.body, !recoding && node.definition === "?=");
    const ensure = hasContracts ? checkClause(outer, slot, "ensure", { snapshots, results: resultLocals }) : undefined;
    const span = recoding?.body.span ?? node.nameSpan;
    return { ...finish(context, showSlot(slot), span, body), require, ensure, snapshots, resultLocals };
  }

  private checkBody(context: Context, slot: Slot, code: Expression | undefined, isAttempt: boolean): Typed {
    const { results } = context;
    if (!code) return nothing(results, slot.node.nameSpan);
    const body = checkExpression(context, code);
    const name = `\`${slot.node.selector}\``;
    const result = isData(slot) ? name : `the result of ${name}`;
    const place = results.length > 0 ? result : `${name} declares no result type, so it`;
    if (isAttempt) return attempt(context, body, results, place);
    if (body.types.length > 0 || results.length === 0 || !this.neverReturns(body, context.self, [slot])) {
      return coerce(context, body, results, place);
    }
    return { kind: "let", locals: [], value: body, body: nothing(results, body.span), types: results, span: body.span };
  }

  /** A body that ends the program, as `deferred` does, owes no result. */
  private neverReturns(node: Typed, self: Type, visited: readonly Slot[]): boolean {
    if (node.kind === "intrinsic") return node.name === "fail" || node.name === "exit";
    if (node.kind === "group") return node.items.some((item) => this.neverReturns(item.value, self, visited));
    if (node.kind !== "send" || node.types.length > 0 || visited.includes(node.slot)) return false;
    const callee = this.staticTarget(node, self);
    return this.neverReturns(callee.body, callee.self, [...visited, node.slot]);
  }
}

function argument(name: Name | undefined, type: Type, fallback: Span): Local {
  return { name: name?.text ?? "result", span: name?.span ?? fallback, type, kind: "argument" };
}

function nothing(types: readonly Type[], span: Span): Typed {
  return { kind: "default", types, span };
}

function finish(context: Context, name: string, span: Span, body: Typed): Method {
  const { owner, self, parameters, results, diagnostics, state } = context;
  const { isProvisional } = state;
  return {
    ...NO_CONTRACTS,
    name,
    owner,
    self,
    span,
    parameters,
    results,
    body: inPlace(body, "if asked"),
    answersPlace: answersPlace(body),
    isProvisional,
    diagnostics: diagnostics.all,
  };
}
