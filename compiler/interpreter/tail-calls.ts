/**
 * A method that ends by calling itself uses up no memory. [loop-6]
 *
 * Evaluation knows nothing of this. When the stack has grown deep, the calls between one call of a method and the next
 * are dropped if all that they have left to do is to hand the inner call's results back.
 */
import { isData } from "../semantics/prototype";
import { childrenOf, type Local, type Typed, type TypedOf, walk } from "../semantics/typed-tree";
import { type Call, isMethodCall } from "./activation";
import { isBoolean, type Program } from "./program";
import { remembered } from "./tables";
import { type Frame, isObjectInPlace } from "./values";

/** A value that is not computed yet: a known integer or boolean, the inner call's result with this index, or other. */
type Future = bigint | number | "other";

/** Undefined where there is work left that the program could notice. */
type Futures = readonly Future[] | undefined;

const parentTables = new WeakMap<Typed, Map<Typed, Typed>>();
const exposedLocals = new WeakMap<Typed, Set<Local>>();

export function withoutFinishedCalls<Entry extends { call: Call }>(program: Program, stack: readonly Entry[]): Entry[] {
  const kept: Entry[] = [];
  for (let index = stack.length - 1; index >= 0; index--) {
    const entry = stack[index];
    const first = firstTurn(program, stack, index);
    // The latest turn of the loop takes the place of its first.
    if (first < index) entry.call = { ...entry.call, from: stack[first].call.from, answers: stack[first].call.answers };
    kept.push(entry);
    index = first;
  }
  return kept.reverse();
}

function firstTurn(program: Program, stack: readonly { call: Call }[], latest: number): number {
  let first = latest;
  for (let outer = outerTurn(program, stack, first); outer !== undefined; outer = outerTurn(program, stack, first)) {
    const length = first - outer;
    first = outer;
    // A turn that made the very same calls has as little left to do.
    while (isRepeated(stack, first, length)) first -= length;
  }
  return first;
}

/** Are the `length` calls up to this one made from the same places, by the same callers, as those after it? */
function isRepeated(stack: readonly { call: Call }[], last: number, length: number): boolean {
  if (last < length || !isMethodCall(stack[last - length].call)) return false;
  for (let index = last; index > last - length; index--) {
    const { call } = stack[index];
    const later = stack[index + length].call;
    const isOwn = (each: Call, turn: number) => each.scope.frame === stack[turn].call.scope.frame;
    if (call.answers !== later.answers || isOwn(call, last - length) !== isOwn(later, last)) return false;
  }
  return stack[last - length].call.body === stack[last].call.body;
}

/** The nearest earlier call of the same method, if nothing is left to do from there to here. */
function outerTurn(program: Program, stack: readonly { call: Call }[], inner: number): number | undefined {
  const { call: turn } = stack[inner];
  if (!isMethodCall(turn)) return undefined;
  const rest = new Remainder(program);
  const results = turn.scope.frame.method.results.map((_, index) => index);
  let values: Futures = results;
  for (let index = inner - 1; index >= 0; index--) {
    const { call } = stack[index];
    const { answers } = stack[index + 1].call;
    values = answers && rest.finish(call, answers, values);
    if (!values) return undefined;
    if (call.body !== turn.body) continue;
    return rest.assignedFrames.size === 0 && values.every((value, each) => value === each) ? index : undefined;
  }
  return undefined;
}

/** Runs what calls have left to do, on values that are not computed yet. */
class Remainder {
  /** The calls, still running, whose locals have been assigned. */
  readonly assignedFrames = new Set<Frame>();
  private readonly locals = new Map<Local, Future>();

  constructor(private readonly program: Program) {}

  /** The results of `call`, once its expression `from` has these values. */
  finish(call: Call, from: Typed, given: readonly Future[]): Futures {
    const { frame } = call.scope;
    const parents = remembered(parentTables, call.body, () => parentsIn(call.body));
    let values: Futures = given;
    for (let node = from; values && node !== call.body;) {
      const parent = parents.get(node);
      if (!parent) return undefined;
      values = this.resume(parent, node, values, frame);
      node = parent;
    }
    if (!isMethodCall(call)) return call.body.types.some(isObjectInPlace) ? undefined : values;
    this.assignedFrames.delete(frame);
    return frame.method.ensure ? undefined : values;
  }

  private resume(node: Typed, part: Typed, values: readonly Future[], frame: Frame): Futures {
    switch (node.kind) {
      case "group": {
        const index = node.items.findIndex((item) => item.value === part);
        const earlier = node.items.slice(0, index).flatMap((item) => (item.isResult ? item.value.types : []));
        const known = [...earlier.map(() => "other" as const), ...(node.items[index].isResult ? values : [])];
        return this.items(node, index + 1, known);
      }
      case "let":
        return part === node.body ? values : undefined;
      case "assign": {
        // `result := …` is no effect, unless a block that may outlive the call can read the local. [scope-5]
        const exposed = remembered(exposedLocals, frame.method.body, () => readInBlocks(frame.method.body));
        for (const [index, target] of node.targets.entries()) {
          if (target.kind !== "local" || target.local.kind === "static") return undefined;
          if (exposed.has(target.local) || isObjectInPlace(target.local.type)) return undefined;
          this.locals.set(target.local, values[index]);
        }
        this.assignedFrames.add(frame);
        return values;
      }
      case "send":
        return node.receiver.kind === "explicit" && node.receiver.value === part
          ? this.send(node, values[0])
          : undefined;
      default:
        return undefined;
    }
  }

  /** The values of an expression that has no effect. */
  private idle(node: Typed): Futures {
    switch (node.kind) {
      case "integer":
        return [node.value];
      case "local":
        return [this.locals.get(node.local) ?? "other"];
      case "block":
      case "self":
      case "null":
        return ["other"];
      case "default":
        return node.types.length === 0 ? [] : undefined;
      case "group":
        return node.locals.length === 0 ? this.items(node, 0, []) : undefined;
      default:
        return undefined;
    }
  }

  private items({ items }: TypedOf<"group">, start: number, results: Future[]): Futures {
    for (const { value, isResult } of items.slice(start)) {
      const values = this.idle(value);
      if (!values) return undefined;
      if (isResult) results.push(...values);
    }
    return results;
  }

  /** The rest of a chain such as `.elseif {…} then {…} else {…}` is sent to a boolean that is known by now. */
  private send(node: TypedOf<"send">, receiver: Future): Futures {
    if (typeof receiver !== "bigint" || node.receiver.kind !== "explicit" || !isToLibraryBoolean(node)) {
      return undefined;
    }
    const slot = this.program.prototypeOfTruth(receiver, node.span)?.lookup(node.slot.node.selector)?.slot;
    if (!slot || isData(slot) || !node.args.every((argument) => this.idle(argument))) return undefined;
    const given = node.args.flatMap((argument) => argument.types);
    const method = this.program.checker.method(slot, node.receiver.value.types[0], given);
    return method.require || method.ensure ? undefined : this.idle(method.body);
  }
}

function parentsIn(body: Typed): Map<Typed, Typed> {
  const parents = new Map<Typed, Typed>();
  walk(body, (node) => childrenOf(node).forEach((child) => parents.set(child, node)));
  return parents;
}

/** The locals that blocks read, apart from the blocks given straight to a boolean, which keeps none. */
function readInBlocks(body: Typed): Set<Local> {
  const branches = new Set<Typed>();
  const locals = new Set<Local>();
  walk(body, (node) => {
    if (node.kind === "send" && isToLibraryBoolean(node)) node.args.forEach((argument) => branches.add(argument));
    if (node.kind === "block" && !branches.has(node)) {
      walk(node, (each) => each.kind === "local" && locals.add(each.local));
    }
  });
  return locals;
}

function isToLibraryBoolean({ slot: { owner } }: TypedOf<"send">): boolean {
  return isBoolean(owner) && owner.file.source.isLibrary;
}
