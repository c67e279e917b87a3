/** The stack of calls of the running environment: it runs the innermost, and tells what a failure's report shows of the others. */
import { placeOf, type Span } from "../diagnostics/source";
import { PRINTING, reportsFailures } from "../semantics/well-known";
import { type Call, type Evaluation, PAUSE } from "./activation";
import { Fault } from "./endings";
import { Evaluator, type Progress } from "./evaluate";
import type { Calls } from "./primitives/built-ins";
import { isBoolean, type Program } from "./program";
import { withoutFinishedCalls } from "./tail-calls";
import type { Scope, Value } from "./values";

/** Methods and blocks that are running at once. A recursion through `if` takes three for each level. */
const DEEPEST = 400_000;
/** Up to this depth every call stays on the stack, for a failure to show. */
const SHALLOW = 300;
const MOST_SHOWN = 40;

interface Entry {
  call: Call;
  readonly evaluation: Evaluation;
}

/** How far one call from a queue has got. */
export interface Thread {
  /** It makes the outermost calls. */
  readonly task: Evaluation<unknown>;
  entries: Entry[];
  answer: Value[];
  nextSweep: number;
  readonly progress: Progress;
}

export class CallStack implements Calls {
  private readonly evaluator: Evaluator;
  private thread: Thread;

  constructor(private readonly program: Program) {
    this.evaluator = new Evaluator(program, this);
    this.thread = this.newThread(program.environments.current.queue[0]);
  }

  newThread(task: Evaluation<unknown>): Thread {
    return { task, entries: [], answer: [], nextSweep: SHALLOW, progress: { isInInvariant: false } };
  }

  switchTo(thread: Thread): void {
    this.thread = thread;
    this.evaluator.progress = thread.progress;
  }

  /** Is the library in the middle of a `print`? */
  isPrinting(): boolean {
    const { entries } = this.thread;
    const methodAt = (index: number) => entries[index].call.scope.frame.method;
    for (let index = entries.length - 1; index >= 0 && methodAt(index).span.source.isLibrary; index--) {
      if (PRINTING.some((selector) => methodAt(index).name.endsWith(`.${selector}`))) return true;
    }
    return false;
  }

  /** Goes on for at most this many steps, each a call or a return. Answers whether the task is done. */
  run(steps: number): boolean {
    const { thread } = this;
    for (let left = steps; left > 0; left--) {
      const depth = thread.entries.length;
      const next = (depth > 0 ? thread.entries[depth - 1].evaluation : thread.task).next(thread.answer);
      if (next.value === PAUSE) return false;
      if (!next.done) {
        this.push(next.value);
      } else if (thread.entries.pop()) {
        thread.answer = next.value as Value[];
      } else {
        return true;
      }
    }
    return false;
  }

  private push(call: Call): void {
    const { thread } = this;
    if (thread.entries.length >= thread.nextSweep) {
      thread.entries = withoutFinishedCalls(this.program, thread.entries);
      if (thread.entries.length > DEEPEST) throw new Fault("stack", "Stack overflow."); // [failure-6]
      thread.nextSweep = Math.min(SHALLOW + 2 * thread.entries.length, DEEPEST + DEEPEST / 8);
    }
    thread.entries.push({ call, evaluation: this.evaluator.perform(call) });
  }

  /** The innermost place in the program's own files. [failure-9] */
  userPlace(): Span | undefined {
    return this.places().find(({ span }) => !span.source.isLibrary)?.span;
  }

  /** One line for each method that is running, from the innermost. [failure-9] [object-18] */
  trace(): string {
    const places = this.places();
    const causes = places.slice(
      Math.max(
        0,
        places.findIndex(({ scope }) => !isReporter(scope)),
      ),
    );
    const shown = causes.filter(({ scope }) => !isControl(scope) && scope.frame.method.name !== "");
    const lines = shown
      .slice(0, MOST_SHOWN)
      .map(({ scope, span }) => `at ${scope.frame.method.name} (${placeOf(span)})`);
    if (shown.length > MOST_SHOWN) lines.push(`and ${shown.length - MOST_SHOWN} more`);
    return lines.map((line) => `  ${line}\n`).join("");
  }

  /** The code whose assertion, or whose `deferred`, is failing. */
  culprit(): Scope | undefined {
    const { thread } = this;
    const index = thread.entries.findLastIndex(({ call }) => !isReporter(call.scope));
    return index < 0 ? undefined : (thread.entries[index + 1]?.call.caller ?? thread.entries[index].call.scope);
  }

  /** Where each call has got to, from the innermost. */
  private places(): { scope: Scope; span: Span }[] {
    const { entries, progress } = this.thread;
    const placeIn = (index: number) => entries[index + 1]?.call.from ?? progress.place ?? entries[index].call.body.span;
    return entries.map(({ call }, index) => ({ scope: call.scope, span: placeIn(index) })).reverse();
  }
}

/** Conditionals, loops and assertions, which a reader of a call stack thinks of as statements. */
function isControl({ frame: { method } }: Scope): boolean {
  const { self, owner } = method;
  return owner.file.source.isLibrary && (self.kind !== "object" || isBoolean(self.prototype));
}

/** What reports a failure is no part of its cause. */
function isReporter({ frame: { method } }: Scope): boolean {
  return reportsFailures(method.span.source, method.name);
}
