/** Reports the faults of the methods that a program reaches, and keeps the faulty ones from being lowered. */
import { atUserCall, type Diagnostic, Diagnostics } from "../diagnostics/diagnostic";
import type { Span } from "../diagnostics/source";
import type { Func } from "../ir/ir";
import type { Checker } from "../semantics/checker";
import { furtherFaults } from "../semantics/further-faults";
import type { Method } from "../semantics/typed-tree";
import { hasUnknown, relaxed, type Type } from "../semantics/types";
import { Memo } from "./memo";

export class Admission {
  readonly diagnostics = new Diagnostics();
  private readonly admitted = new Map<Method, Method | undefined>();
  private readonly faulty: Method[] = [];
  /** The functions that hold a method which waits for the results of a classic BLOCK. */
  private readonly waiting = new Memo<Method, Set<Func>>();
  private readonly outdated = new Set<Method>();

  constructor(
    private readonly checker: Checker,
    private readonly instrument: ((method: Method) => Method) | undefined,
  ) {}

  /** Answers the method to lower into `func`, or nothing if it has errors. */
  admit(given: Method, func: Func | undefined, userCall: Span | undefined): Method | undefined {
    const method = this.checker.latest(given);
    if (method.isProvisional && func) this.waiting.get(method, () => new Set()).add(func);
    if (!this.admitted.has(method)) {
      this.diagnostics.include(method.diagnostics.map((diagnostic) => explained(diagnostic, method, userCall)));
      const isSound = method.diagnostics.every((diagnostic) => diagnostic.severity !== "error");
      this.admitted.set(method, isSound ? (this.instrument?.(method) ?? method) : undefined);
      if (!isSound) this.faulty.push(method);
    }
    return this.admitted.get(method);
  }

  /** A block has reached a place in `method` that evaluates a classic BLOCK. */
  learnBlockResults(use: string, types: readonly Type[], method: Method): void {
    if (this.checker.blockResults.has(use) || hasUnknown(types)) return;
    this.checker.blockResults.set(use, types.map(relaxed));
    this.outdated.add(this.checker.latest(method));
  }

  /** Types anew the methods that have learnt something, and answers the functions that must be lowered again. */
  takeOutdated(): Func[] {
    const methods = [...this.outdated];
    this.outdated.clear();
    for (const method of methods) this.checker.forget(method);
    return methods.flatMap((method) => [...this.waiting.get(method, () => new Set())]);
  }

  /** A faulty method is not lowered, but one run should still show the faults of what it calls. */
  checkCalleesOfFaulty(): void {
    for (const method of this.faulty) {
      this.diagnostics.include(furtherFaults(this.checker, method).filter(({ span }) => !span.source.isLibrary));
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
