/** Concurrent objects: their queues, who waits for whom, and whose turn it is. Only one really runs at a time. */
import type { Span } from "../diagnostics/source";
import type { Prototype, Slot } from "../semantics/prototype";
import type { Type } from "../semantics/types";
import { type Evaluation, PAUSE } from "./activation";
import { Fault } from "./endings";
import { checkCrossing, Copier } from "./graph";
import type { Store } from "./store";
import { Instance, type Value } from "./values";

export interface Request {
  readonly work: () => Evaluation;
  readonly args: readonly Value[];
  readonly argumentTypes: readonly Type[];
  /** Empty if the sender does not wait. */
  readonly resultTypes: readonly Type[];
  /** Sent to the running environment, it does not go through the queue. */
  readonly mayRunAtOnce: boolean;
  readonly span: Span;
}

export interface Environment {
  readonly name: string;
  /** Its own `-` slots and prototypes. [environment-2] */
  readonly store: Store;
  /** The first is the one that is running. */
  readonly queue: Evaluation<unknown>[];
  awaited?: Environment;
}

const MOST_NAMED = 8;

export class Environments {
  current: Environment;
  /** Those that have a call to run, and do not wait. */
  readonly runnable = new Set<Environment>();
  private readonly byObject = new Map<Instance, Environment>();
  private isStarted = false;

  /** `needed` are the slots whose first values an environment starts with. */
  constructor(
    name: string,
    store: Store,
    private readonly concurrent: readonly Prototype[],
    private readonly needed: readonly Slot[],
  ) {
    this.current = { name, store, queue: [] };
  }

  get areSeveral(): boolean {
    return this.concurrent.length > 0;
  }

  /** Each concurrent prototype gets a copy of the first values. [environment-1] [environment-2] */
  *start(span: Span): Evaluation<void> {
    const { store } = this.current;
    for (const slot of this.isStarted ? [] : this.needed) {
      if (!store.isBeingComputed(slot)) yield* store.firstValuesOf(slot, span);
    }
    if (this.isStarted) return;
    this.isStarted = true;
    for (const prototype of this.concurrent) this.open(store.master(prototype), store.master(prototype));
  }

  /** [environment-3] */
  *clone(original: Instance, span: Span): Evaluation<Instance> {
    yield* this.start(span);
    return this.open(original, new Instance(original.prototype));
  }

  private open(original: Instance, object: Instance): Instance {
    const copier = new Copier(this.current.store, false);
    copier.object(original, object);
    this.byObject.set(object, { name: object.prototype.name, store: this.current.store.copied(copier), queue: [] });
    copier.finish();
    return object;
  }

  /** [queue-1] [queue-2] [queue-3] [queue-4] */
  *send(object: Instance, request: Request): Evaluation {
    yield* this.start(request.span);
    const sender = this.current;
    const receiver = this.byObject.get(object);
    if (!receiver) throw new Error(`${object.prototype.name} has no environment`);
    if (receiver === sender && request.mayRunAtOnce) return yield* request.work();
    if (receiver !== sender) checkCrossing(sender.store, request.args, request.argumentTypes, sender.name);
    if (request.resultTypes.length === 0) {
      this.post(receiver, request.work());
      return [];
    }
    this.checkDeadlock(receiver);
    const answer: { values: Value[]; fault?: unknown } = { values: [] };
    this.post(receiver, this.answering(request, sender, answer));
    sender.awaited = receiver;
    this.runnable.delete(sender);
    yield PAUSE;
    if (answer.fault) throw answer.fault;
    return answer.values;
  }

  post(receiver: Environment, task: Evaluation<unknown>): void {
    if (receiver.queue.push(task) === 1) this.runnable.add(receiver);
  }

  /** The running environment has finished a call. */
  takeNext(): void {
    this.current.queue.shift();
    if (this.current.queue.length === 0) this.runnable.delete(this.current);
  }

  private *answering(
    { work, resultTypes }: Request,
    sender: Environment,
    answer: { values: Value[]; fault?: unknown },
  ): Evaluation<void> {
    const { store, name } = this.current;
    answer.values = store.copies(yield* work(), resultTypes);
    try {
      checkCrossing(store, answer.values, resultTypes, name);
    } catch (fault) {
      // It is reported where the result was asked for.
      answer.fault = fault;
    }
    sender.awaited = undefined;
    this.runnable.add(sender);
  }

  /** [deadlock-1] */
  private checkDeadlock(receiver: Environment): void {
    const others: string[] = [];
    let each: Environment | undefined = receiver;
    for (; each && each !== this.current; each = each.awaited) others.push(each.name);
    if (!each) return;
    const last = others.length === 0 ? "itself" : others.length > MOST_NAMED ? "others" : each.name;
    const chain = others.slice(0, MOST_NAMED).map((name) => `${name}, which waits for `);
    throw new Fault("deadlock", `${each.name} waits for ${chain.join("")}${last}.`);
  }
}
