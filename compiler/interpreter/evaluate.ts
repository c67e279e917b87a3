/** The meaning of each kind of expression, and of a call. */
import type { Span } from "../diagnostics/source";
import { isOfEveryObject } from "../semantics/concurrency";
import { isData, type Prototype, type Slot } from "../semantics/prototype";
import type { Local, Method, Snapshot, Target, Typed, TypedOf } from "../semantics/typed-tree";
import { conforms, exactType, isExpanded, isIntegral, relaxed, showTypes, type Type } from "../semantics/types";
import { blockCall, type Call, type Evaluation, isMethodCall, methodCall } from "./activation";
import { Fault, NeedsC } from "./endings";
import { type Found, lookUp, lookUpAtOnce, lookUpOwn, Name, objectOf, type Receiver, resendStart } from "./lookup";
import { Message } from "./message";
import { type Calls, runBuiltIn, runSimpleBuiltIn } from "./primitives/built-ins";
import { runExternal } from "./primitives/externals";
import { inSizeOf, scalarOfType } from "./primitives/numbers";
import { realConstant } from "./primitives/reals";
import type { Program } from "./program";
import { masterValue } from "./store";
import { remembered } from "./tables";
import {
  Closure,
  type Content,
  type Frame,
  innerScope,
  Instance,
  isEmbedded,
  isObjectInPlace,
  isSame,
  type Scope,
  scopeOf,
  type Value,
} from "./values";

/** What each environment has of its own, besides its calls. */
export interface Progress {
  /** The place of the operation that is under way in the innermost call, for a failure to name. */
  place?: Span;
  isInInvariant: boolean;
}

export class Evaluator {
  progress: Progress = { isInInvariant: false };
  private readonly messages = new Map<Typed, Message>();
  private readonly assignedNames = new Map<object, Name>();

  constructor(
    private readonly program: Program,
    private readonly calls: Calls,
  ) {}

  /** Runs a call whose arguments are in its scope. */
  perform(call: Call): Evaluation {
    const { body, scope } = call;
    const { method } = scope.frame;
    const hasContract = isMethodCall(call) && (method.require || method.ensure || method.snapshots.length > 0);
    // With no contract to check and no result to copy, a call is just its body.
    if (!hasContract && !(isMethodCall(call) ? method.results : body.types).some(isObjectInPlace)) {
      return this.evaluate(body, scope, isMethodCall(call) ? method.results : body.types);
    }
    return isMethodCall(call) ? this.runMethod(scope) : this.runBlock(call);
  }

  /** [method-1] [method-6] [contract-1] [contract-3] [contract-4] [contract-7] */
  private *runMethod(entry: Scope): Evaluation {
    const { store } = this.program;
    const { require, snapshots, body, results, resultLocals, ensure, isInvariant } = entry.frame.method;
    if (require) yield* this.evaluate(require, innerScope(entry, [], [], "require"));
    const scope = snapshots.length > 0 && !isInvariant ? yield* this.withSnapshots(snapshots, entry) : entry;
    const given = this.immediate(body, scope) ?? (yield* this.evaluate(body, scope, results));
    // What is kept in a slot, an array or Self is answered in place. [expanded-6]
    const values = this.leaving(scope, this.leaving(entry, given, results), results).map((value, index) =>
      // Were the prototype itself answered, `POINT.make 1 + POINT.make 2` would add one point to itself.
      value instanceof Instance && value === store.master(value.prototype) ? store.copy(value, results[index]) : value,
    );
    if (ensure) {
      yield* this.evaluate(ensure, innerScope(scope, resultLocals, values, "ensure"));
    }
    return values;
  }

  /** A block's Expanded result is a copy. [braces-1] [braces-2] [expanded-7] */
  private *runBlock({ body, scope }: Call): Evaluation {
    return this.program.store.copies(yield* this.evaluate(body, scope), body.types);
  }

  /** The values of `Old`. One may stand inside another, and comes first. [contract-4] */
  private *withSnapshots(snapshots: readonly Snapshot[], entry: Scope): Evaluation<Scope> {
    const locals = snapshots.flatMap((snapshot) => snapshot.locals);
    const scope = innerScope(entry, locals, []);
    for (const { value } of snapshots) {
      scope.values.push(...this.program.store.copies(yield* this.evaluate(value, scope), value.types));
    }
    return scope;
  }

  /** The values of an expression that runs no code of the program. Undefined for any other. */
  private immediate(node: Typed, scope: Scope): Value[] | undefined {
    switch (node.kind) {
      case "integer": // [sized-2]
        return [inSizeOf(scalarOfType(node.types[0]), node.value)];
      case "real":
        return [realConstant(node.digits, scalarOfType(node.types[0]).bits)];
      case "string":
        return [this.program.text(node.bytes, prototypeOf(node.types[0]))];
      case "null": // [conform-2] [pointer-1]
        return [isExpanded(node.types[0]) ? 0n : null];
      case "self":
        return [scope.frame.self];
      case "master": // [selftype-3]
        return [masterValue(this.program.store.master(node.prototype))];
      case "local":
        return [this.read(node.local, scope)];
      case "block": // [braces-1] [identity-6]
        return [new Closure(node, scope)];
      default:
        return undefined;
    }
  }

  /**
   * An Expanded object comes back in place: whoever keeps it makes the copy. `wanted` has the types of the variables
   * that will take the values.
   */
  private evaluate(node: Typed, scope: Scope, wanted = node.types): Evaluation {
    switch (node.kind) {
      case "group":
        return this.list(node, scope, wanted);
      case "send":
        return isResultReferredTo(node, wanted) ? this.copiedResults(node, scope) : this.send(node, scope);
      case "evaluate":
        return this.evaluateBlock(node, scope);
      case "assign":
        return this.assign(node, scope);
      case "identity":
        return this.identity(node, scope);
      default:
        return this.other(node, scope, wanted);
    }
  }

  private *other(node: Typed, scope: Scope, wanted: readonly Type[]): Evaluation {
    const { program } = this;
    this.progress.place = node.span;
    switch (node.kind) {
      case "default": {
        // [method-9] [data-1]
        const values = [];
        for (const type of node.types) values.push(yield* program.store.defaultOf(type, node.span));
        return values;
      }
      case "let": {
        // [state-2] [statements-6]
        const values = yield* this.evaluate(node.value, scope);
        return yield* this.evaluate(node.body, innerScope(scope, node.locals, values), wanted);
      }
      case "attempt": {
        // [conform-3] [conform-6]
        const [value] = yield* this.evaluate(node.value, scope);
        return [value instanceof Instance && conforms(exactType(value.prototype), node.types[0]) ? value : null];
      }
      case "recode": {
        // [recode-1]
        yield* this.change(node, node.slot, node.span, scope, { code: node.recoding });
        return [];
      }
      case "intrinsic": // [external-6]
        return yield* runBuiltIn(program, this.calls, node, argumentsScope(scope));
      case "external":
        return runExternal(program, node, scope);
      case "probed":
        return yield* this.evaluate(node.value, scope, wanted);
      case "invalid":
        // In a program that is accepted, this uses the result of a classic BLOCK that no block can reach. [classic-2]
        for (const part of node.parts) yield* this.evaluate(part, scope);
        throw new Fault("type", "The types of this expression are not known.");
      default: {
        const values = this.immediate(node, scope);
        if (!values) throw new Error(`no meaning is given to ${node.kind}`);
        return values;
      }
    }
  }

  /** [statements-1] [statements-2] [statements-3] [local-1] [local-2] */
  private *list({ locals, items, span }: TypedOf<"group">, outer: Scope, wanted: readonly Type[]): Evaluation {
    const { store } = this.program;
    const scope = locals.length > 0 ? innerScope(outer, locals, []) : outer;
    for (const local of locals) {
      const kept = local.kind === "static" ? store.staticLocal(local, outer.frame.method.owner) : undefined;
      if (kept?.length === 0) kept.push(yield* store.defaultOf(local.type, span));
      scope.values.push(kept ? null : yield* store.defaultOf(local.type, span));
    }
    let results: Value[] = [];
    for (let index = 0; index < items.length; index++) {
      const { value: item, isResult } = items[index];
      const types = !isResult ? item.types : results.length > 0 ? wanted.slice(results.length) : wanted;
      const values = this.immediate(item, scope) ?? (yield* this.evaluate(item, scope, types));
      if (!isResult) continue;
      const isOnly = results.length === 0 && index === items.length - 1;
      // Neither a later item nor the assignment of another value changes this one. [send-6]
      results = isOnly ? values : [...results, ...store.copies(values, types)];
    }
    return scope === outer ? results : this.leaving(scope, results, wanted);
  }

  /** A local or an argument ends with its scope, so a result that is one, or a part of one, is a copy. [expanded-6] */
  private leaving(scope: Scope, values: Value[], types: readonly Type[]): Value[] {
    if (!values.some((value, index) => isEmbedded(value, types[index]))) return values;
    const { store } = this.program;
    const endsHere = (value: Value) =>
      scope.values.some((own, index) => isEmbedded(own, scope.locals[index].type) && store.contains(own, value));
    return values.map((value, index) => (endsHere(value) ? store.copy(value, types[index]) : value));
  }

  private read(local: Local, scope: Scope): Value {
    if (local.kind === "static") return this.program.store.staticLocal(local, scope.frame.method.owner)[0];
    const { locals, values } = scopeOf(local, scope);
    return values[locals.indexOf(local)];
  }

  /** All the values are computed before any target changes. [data-8] [data-9] [statements-3] [expanded-2] */
  private *assign({ targets, value, types, span }: TypedOf<"assign">, scope: Scope): Evaluation {
    const { store } = this.program;
    const values = store.copies(this.immediate(value, scope) ?? (yield* this.evaluate(value, scope, types)), types);
    let taken = 0;
    for (const target of targets) {
      if (target.kind === "local") {
        this.write(target.local, scope, values[taken++]);
      } else {
        const own = values.slice(taken, (taken += store.typesOf(target.slot).length));
        yield* this.change(target, target.slot, span, scope, { values: own });
      }
    }
    return values;
  }

  private write(local: Local, scope: Scope, value: Value): void {
    const { store } = this.program;
    const { locals, values } =
      local.kind === "static"
        ? { locals: [local], values: store.staticLocal(local, scope.frame.method.owner) }
        : scopeOf(local, scope);
    const index = locals.indexOf(local);
    values[index] = store.assigned(values[index], value, local.type);
  }

  /** A slot that is assigned is found as one that is sent. [data-8] [parent-1] [reparent-7] [recode-3] */
  private *change(key: Target | Typed, slot: Slot, span: Span, scope: Scope, content: Content): Evaluation {
    const name = remembered(this.assignedNames, key, () => new Name({ selector: slot.node.selector, span }, slot));
    this.progress.place = span;
    return yield* changeFound(
      this.program,
      existing(yield* lookUpOwn(this.program, scope.frame, name), name),
      name,
      content,
    );
  }

  /** [identity-1] [identity-2] [identity-6] [send-5] [send-6] */
  private *identity({ left, right, isNegated, span }: TypedOf<"identity">, scope: Scope): Evaluation {
    const { store } = this.program;
    const areExpanded = isExpanded(left.types[0]) && isExpanded(right.types[0]);
    const [first] = this.immediate(left, scope) ?? (yield* this.evaluate(left, scope));
    const a = areExpanded ? store.copy(first, left.types[0]) : first;
    const [b] = this.immediate(right, scope) ?? (yield* this.evaluate(right, scope));
    const isIdentical =
      areExpanded && a instanceof Instance && b instanceof Instance
        ? yield* store.haveSameData(a, b, span)
        : areComparable(left.types[0], right.types[0]) && isSame(asCompared(a, left), asCompared(b, right));
    return [isIdentical === isNegated ? 0n : 1n];
  }

  /** The receiver, then the arguments from left to right, then lookup. [send-5] [send-6] [method-2] */
  private *send(node: TypedOf<"send">, scope: Scope): Evaluation {
    const { program } = this;
    const { store } = program;
    const { receiver, span } = node;
    const { frame } = scope;
    const message = this.messages.get(node) ?? this.newMessage(node, scope);
    if (message.constant !== undefined) return [message.constant];

    let self: Receiver = { value: frame.self, type: frame.method.self };
    if (receiver.kind === "explicit") {
      // An Expanded receiver is not copied: the message works on it in place. [expanded-3]
      const [value] = this.immediate(receiver.value, scope) ?? (yield* this.evaluate(receiver.value, scope));
      self = { value, type: value instanceof Instance ? exactType(value.prototype) : receiver.value.types[0] };
    }
    const args: Value[] = [];
    for (let index = 0; index < node.args.length; index++) {
      const argument = node.args[index];
      const wanted = message.wanted[index];
      const values = this.immediate(argument, scope) ?? (yield* this.evaluate(argument, scope, wanted));
      for (let each = 0; each < values.length; each++) args.push(store.copy(values[each], wanted[each])); // [expanded-2]
    }

    this.progress.place = span;
    const { name } = message;
    if (self.value === null && receiver.kind === "explicit" && !isNativeArray(self.type)) {
      throw new Fault("null", `\`${name.use.selector}\` is sent to NULL.`); // [failure-1]
    }
    const object = objectOf(program, self.value, self.type, span);
    if (node.slot.node.section.kind === "Interrupt") throw new NeedsC("asks for the address of an interrupt handler");
    const found =
      receiver.kind === "explicit" && object.prototype.isConcurrent
        ? { slot: node.slot, holder: object, isElsewhere: true }
        : (receiver.kind !== "parent" && lookUpAtOnce(program, object, name)) ||
          existing(yield* this.find(node, self, object, name, frame), name);
    return yield* this.answer(node, message, self, found, args, scope);
  }

  private *copiedResults(node: TypedOf<"send">, scope: Scope): Evaluation {
    return this.program.store.copies(yield* this.send(node, scope), node.types);
  }

  /** A concurrent object looks the message up and answers it in its own environment. [queue-1] [queue-3] [queue-4] */
  private enqueue(node: TypedOf<"send">, message: Message, object: Instance, args: Value[], scope: Scope): Evaluation {
    const { receiver, span, types, isUnused } = node;
    const self = { value: object, type: exactType(object.prototype) };
    const resultTypes = isUnused ? [] : types;
    const isByName = receiver.kind === "explicit" && receiver.value.kind === "master";
    const mayRunAtOnce =
      span.source.isLibrary || (resultTypes.length > 0 && (isByName || !scope.frame.method.owner.isConcurrent));
    const work = () => this.deliver(node, message, self, object, args, scope);
    return this.program.environments.send(object, {
      work,
      args,
      argumentTypes: message.wanted.flat(),
      resultTypes,
      mayRunAtOnce,
      span,
    });
  }

  private *deliver(
    node: TypedOf<"send">,
    message: Message,
    self: Receiver,
    object: Instance,
    args: Value[],
    scope: Scope,
  ): Evaluation {
    const found = existing(yield* lookUp(this.program, self, object, message.name), message.name);
    return yield* this.answer(node, message, self, found, args, scope);
  }

  private *answer(
    node: TypedOf<"send">,
    message: Message,
    self: Receiver,
    found: Found,
    args: Value[],
    scope: Scope,
  ): Evaluation {
    const { store } = this.program;
    const { receiver, span } = node;
    const { slot, holder } = found;
    if (found.isElsewhere) return yield* this.enqueue(node, message, holder, args, scope);

    // A slot that holds values answers them, even if it was declared with code. [data-2] [recode-4]
    const content = store.content(holder, slot);
    if (content && !content.code) return content.values;
    if (!content && isData(slot)) return yield* store.read(holder, slot, span);

    const method = message.method(slot, self.type, content?.code);
    if (slot !== node.slot) checkArguments(method, args, message.given, slot);
    const invariant = receiver.kind === "explicit" && this.invariantOf(self.type);
    if (invariant) return yield* this.surround(invariant, methodCall(method, self.value, holder, args, span));
    return (
      runSimpleBuiltIn(method, self.value, args) ??
      (yield methodCall(method, self.value, holder, args, span, node, scope))
    );
  }

  private *find(
    send: TypedOf<"send">,
    self: Receiver,
    object: Instance,
    name: Name,
    frame: Frame,
  ): Evaluation<Found | undefined> {
    const { program } = this;
    const { receiver, span } = send;
    if (receiver.kind === "implicit") return yield* lookUpOwn(program, frame, name);
    const start = receiver.kind === "parent" ? yield* resendStart(program, frame, receiver.parent, span) : object;
    const slot = start !== object && start.prototype.isConcurrent ? name.routeIn(start.prototype)?.slot : undefined;
    // [concurrent-parent-1]
    if (slot && !isOfEveryObject(slot)) return { slot, holder: start, isElsewhere: true };
    return yield* lookUp(program, self, start, name);
  }

  private newMessage(node: TypedOf<"send">, { frame }: Scope): Message {
    return remembered(this.messages, node, () => new Message(this.program.checker, node, frame.method.self));
  }

  /** While an invariant runs, none is checked, so that it can send messages. [invariant-3] [invariant-5] */
  private invariantOf(type: Type): Method | undefined {
    return type.kind === "object" && !this.progress.isInInvariant
      ? this.program.checker.invariant(type.prototype)
      : undefined;
  }

  /** [invariant-1] [invariant-2] [invariant-4] */
  private *surround(invariant: Method, call: Call): Evaluation {
    const { self } = call.scope.frame;
    const object = objectOf(this.program, self, invariant.self, call.from);
    const check = (olds: Value[]) => methodCall(invariant, self, object, olds, call.from);
    this.progress.isInInvariant = true;
    const olds = (yield* this.withSnapshots(invariant.snapshots, check([]).scope)).values;
    yield check(olds);
    this.progress.isInInvariant = false;
    const values = yield call;
    this.progress.isInInvariant = true;
    yield check(olds);
    this.progress.isInInvariant = false;
    return values;
  }

  /** [braces-1] [braces-3] [classic-2] [failure-1] */
  private *evaluateBlock(node: TypedOf<"evaluate">, scope: Scope): Evaluation {
    const { block, span, types } = node;
    const [closure] = this.immediate(block, scope) ?? (yield* this.evaluate(block, scope));
    const wanted = closure instanceof Closure ? closure.literal.parameters.map(({ type }) => type) : [];
    const [argument] = node.args;
    const given = argument ? (this.immediate(argument, scope) ?? (yield* this.evaluate(argument, scope, wanted))) : [];
    this.progress.place = span;
    if (!(closure instanceof Closure)) throw new Fault("null", "`value` is sent to NULL.");

    // Only through a classic BLOCK can a block arrive that does not fit. One with no argument ignores any.
    const { body } = closure.literal;
    const isResultUsed = types.length > 0 && types[0].kind !== "unknown";
    const takesThem = wanted.length === 0 || allFit(given, argument?.types ?? [], wanted);
    if (!takesThem || (isResultUsed && body.types.length !== types.length)) throw misfit(closure);
    const args = wanted.map((type, index) => this.program.store.copy(given[index], type));
    const values = yield blockCall(closure, args, span, body.types.length === types.length ? node : undefined);
    this.progress.place = span;
    if (isResultUsed && !allFit(values, body.types, types)) throw misfit(closure);
    return isResultUsed ? values : [];
  }
}

/** A slot of a concurrent parent is changed by that parent, in its turn. [concurrent-parent-1] */
function* changeFound(
  program: Program,
  { slot, holder, isElsewhere }: Found,
  name: Name,
  content: Content,
): Evaluation {
  const { span } = name.use;
  if (isElsewhere) {
    const self = { value: holder, type: exactType(holder.prototype) };
    const work = function* (): Evaluation {
      return yield* changeFound(program, existing(yield* lookUp(program, self, holder, name), name), name, content);
    };
    const given = { args: content.code ? [] : content.values, argumentTypes: program.store.typesOf(slot) };
    return yield* program.environments.send(holder, { work, ...given, resultTypes: [], mayRunAtOnce: false, span });
  }
  if (content.code) program.store.recode(holder, slot, content);
  else yield* program.store.write(holder, slot, content.values, span);
  return [];
}

/** A method's Expanded result is copied even for a reference, which a data slot is not. [expanded-6] [embed-3] */
function isResultReferredTo({ slot, types }: TypedOf<"send">, wanted: readonly Type[]): boolean {
  if (wanted === types || isData(slot)) return false;
  return types.some((type, index) => isObjectInPlace(type) && index < wanted.length && !isExpanded(wanted[index]));
}

/** The static types promised a slot, unless an argument of type SELF was of another type. [failure-7] */
function existing(found: Found | undefined, { use }: Name): Found {
  if (!found) throw new Fault("type", `\`${use.selector}\` is sent to an object that has no such slot.`);
  return found;
}

/** A redefinition may name a type where the slot that it hides takes any. [failure-7] [generic-7] */
function checkArguments({ parameters }: Method, args: Value[], given: readonly Type[], { node }: Slot): void {
  const fitsParameter = ({ type }: Local, index: number) =>
    (type.kind === "object" && type.isSelf && !isExpanded(type)) || fits(args[index], given[index], type);
  if (parameters.length !== args.length || !parameters.every(fitsParameter)) {
    throw new Fault("type", `\`${node.selector}\` is redefined with another type.`);
  }
}

function allFit(values: Value[], types: readonly Type[], wanted: readonly Type[]): boolean {
  return values.length === wanted.length && values.every((value, index) => fits(value, types[index], wanted[index]));
}

function fits(value: Value, type: Type, wanted: Type): boolean {
  if (value instanceof Instance) return conforms(exactType(value.prototype), relaxed(wanted));
  return conforms(type, wanted) || (value === null && !isExpanded(wanted));
}

function misfit({ literal }: Closure): Fault {
  return new Fault("type", `A block of type ${showTypes(literal.types)} does not fit here.`);
}

/** Values of unrelated types are never the same, even if their bits are. [identity-2] */
function areComparable(a: Type, b: Type): boolean {
  if (!isExpanded(a) || !isExpanded(b) || a.prototype === b.prototype) return true;
  return isIntegral(a) && isIntegral(b);
}

/** The null address is NULL. */
function asCompared(value: Value, { types: [type] }: Typed): Value {
  return value === 0n && isExpanded(type) && type.prototype.scalar?.kind === "pointer" ? null : value;
}

/** Its slots work on NULL too. [native-array-1] */
function isNativeArray(type: Type): boolean {
  return type.kind === "object" && type.prototype.nativeElement !== undefined;
}

function argumentsScope(scope: Scope): Scope {
  return scope.outer ? argumentsScope(scope.outer) : scope;
}

function prototypeOf(type: Type): Prototype {
  if (type.kind !== "object") throw new Error("a constant has no prototype");
  return type.prototype;
}
