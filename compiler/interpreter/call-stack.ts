/** One stack of calls: it runs the innermost, and tells what a failure's report shows of the others. */
import { placeOf, type Span } from "../diagnostics/source";
import type { Call, Evaluation } from "./activation";
import { Fault } from "./endings";
import { Evaluator } from "./evaluate";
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

export class CallStack implements Calls {
  private readonly evaluator: Evaluator;
  private entries: Entry[] = [];
  private answer: Value[] = [];
  private nextSweep = SHALLOW;

  /** `task` makes the outermost calls. */
  constructor(
    private readonly program: Program,
    private readonly task: Evaluation<unknown>,
  ) {
    this.evaluator = new Evaluator(program, this);
  }

  /** Goes on for at most this many steps, each a call or a return. Answers whether the task is done. */
  run(steps: number): boolean {
    for (let left = steps; left > 0; left--) {
      const depth = this.entries.length;
      const next = (depth > 0 ? this.entries[depth - 1].evaluation : this.task).next(this.answer);
      if (!next.done) {
        this.push(next.value);
      } else if (this.entries.pop()) {
        this.answer = next.value as Value[];
      } else {
        return true;
      }
    }
    return false;
  }

  private push(call: Call): void {
    if (this.entries.length >= this.nextSweep) {
      this.entries = withoutFinishedCalls(this.program, this.entries);
      if (this.entries.length > DEEPEST) throw new Fault("stack", "Stack overflow."); // [failure-6]
      this.nextSweep = Math.min(SHALLOW + 2 * this.entries.length, DEEPEST + DEEPEST / 8);
    }
    this.entries.push({ call, evaluation: this.evaluator.perform(call) });
  }

  /** The innermost place in the program's own files. [failure-9] */
  userPlace(): Span | undefined {
    return this.places().find(({ span }) => !span.source.isLibrary)?.span;
  }

  /** One line for each method that is running, from the innermost. [failure-9] [object-18] */
  trace(): string {
    const places = this.places();
    const causes = places.slice(Math.max(0, places.findIndex(({ scope }) => !reportsFailures(scope)))); // prettier-ignore
    const shown = causes.filter(({ scope }) => !isControl(scope) && scope.frame.method.name !== "");
    const lines = shown
      .slice(0, MOST_SHOWN)
      .map(({ scope, span }) => `at ${scope.frame.method.name} (${placeOf(span)})`);
    if (shown.length > MOST_SHOWN) lines.push(`and ${shown.length - MOST_SHOWN} more`);
    return lines.map((line) => `  ${line}\n`).join("");
  }

  /** The code whose assertion, or whose `deferred`, is failing. */
  culprit(): Scope | undefined {
    const index = this.entries.findLastIndex(({ call }) => !reportsFailures(call.scope));
    return index < 0 ? undefined : (this.entries[index + 1]?.call.caller ?? this.entries[index].call.scope);
  }

  /** Where each call has got to, from the innermost. */
  private places(): { scope: Scope; span: Span }[] {
    const { entries, evaluator } = this;
    const placeIn = (index: number) =>
      entries[index + 1]?.call.from ?? evaluator.place ?? entries[index].call.body.span;
    return entries.map(({ call }, index) => ({ scope: call.scope, span: placeIn(index) })).reverse();
  }
}

/** Conditionals, loops and assertions, which a reader of a call stack thinks of as statements. */
function isControl({ frame: { method } }: Scope): boolean {
  const { self, owner } = method;
  return owner.file.source.isLibrary && (self.kind !== "object" || isBoolean(self.prototype));
}

/** The library's kernel reports a failure, and is no part of its cause. */
function reportsFailures({ frame: { method } }: Scope): boolean {
  const { source } = method.span;
  return source.isLibrary && /[/\\](kernel[/\\]|string_constant\.li$)/.test(source.path);
}
