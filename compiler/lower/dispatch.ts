/** Code that depends on what a value turns out to be. Flow asks for one case for each shape that arrives. */
import type { Span } from "../diagnostics/source";
import { choice, NULL, operation, REFERENCE, showRep } from "../ir/build";
import type { Func, Layout, Selector, Variable, Version } from "../ir/ir";
import { showType, type Type } from "../semantics/types";
import { ownResults, resultVariables } from "./calls";
import { branch, type Context, emitFailure, emitIf, itemAt, type Runtime, userCallAt, type Value } from "./context";
import { Memo } from "./memo";
import { answeredPlace } from "./places";
import { contentOf, declared, deliver, newVariable, repOf } from "./values";

export interface Question {
  /** Questions with the same key, and operands of the same kinds, share their cases. */
  readonly key: string;
  readonly name: string;
  /** The code that it stands for. */
  readonly origin: Span;
  /** Where it is asked. */
  readonly span: Span;
  readonly subject: Runtime;
  readonly operands: readonly Runtime[];
  readonly resultTypes: readonly Type[];
  readonly spare?: Runtime;
  /** Told of each shape as soon as it arrives. */
  readonly onShape?: (shape: Layout | Version) => void;
}

/** The question's own values, as one case is given them. */
export type Given = Pick<Question, "subject" | "operands" | "spare">;

/** Writes one case. It is a function of its own, so it can use no value of the place that asks. */
export type Answer = (inside: Context, shape: Layout | Version, given: Given) => readonly Value[];

export function dispatch(context: Context, question: Question, answer: Answer): Value[] {
  const { lowering } = context;
  const { subject, operands, resultTypes, spare, span } = question;
  const kinds = operands.map(({ rep, exact }) => exact?.id ?? showRep(rep));
  const key = `${question.key}(${kinds.join()})${resultTypes.map(showType).join()}${spare ? " place" : ""}`;
  const selector = lowering.selectors.get(key, () => newSelector(context, question, answer));
  const args = [subject, ...operands, ...(spare ? [spare] : [])].map(({ expr }) => expr);
  const results = resultVariables(
    context,
    resultTypes.map((type) => repOf(lowering, type)),
    spare,
    args,
  );
  context.out.push({
    kind: "send",
    selector,
    args,
    results,
    userCall: userCallAt(context, span),
    site: context.frame.here,
  });
  return results.map(contentOf);
}

function newSelector({ lowering, frame: { method } }: Context, question: Question, answer: Answer): Selector {
  const { name, origin, resultTypes } = question;
  const selector = { name, span: origin };
  const cases = new Memo<Layout | Version, Func>();
  const like = (role: string, { rep, exact }: Runtime) => newVariable(lowering, role, rep, { pointsTo: exact });
  const newCase = (shape: Layout | Version, userCall: Span | undefined): Func => {
    question.onShape?.(shape);
    const isObject = shape.kind === "object";
    const subject = newVariable(lowering, "self", isObject ? REFERENCE : { kind: "version" }, {
      pointsTo: isObject ? shape : undefined,
    });
    const operands = question.operands.map((operand) => like("argument", operand));
    const spare = question.spare && like("spare", question.spare);
    const head = {
      name: `${isObject ? shape.prototype.name : `version ${shape.id}`} ${name}`,
      role: "case",
      span: origin,
      parameters: [subject, ...operands, ...(spare ? [spare] : [])],
      results: ownResults(lowering, resultTypes, spare !== undefined),
    } as const;
    return lowering.newFunction(head, (func) => {
      const firstOwn = lowering.nextId();
      const given = {
        subject: contentOf(subject),
        operands: operands.map(contentOf),
        spare: spare && contentOf(spare),
      };
      const inside = lowering.start(func, { method, self: given.subject, args: [], role: "made up", userCall });
      const values = answer(inside, shape, given);
      deliver(
        inside,
        func.results,
        given.spare ? [answeredPlace(inside, itemAt(values, 0), given.spare, firstOwn)] : values,
      );
      return inside.out;
    });
  };
  lowering.caseMakers.set(selector, (shape, userCall) => cases.get(shape, () => newCase(shape, userCall)));
  return selector;
}

export function dispatchOnBoolean(
  context: Context,
  { expr }: Runtime,
  resultTypes: readonly Type[],
  lowerCase: (inside: Context, isTrue: boolean) => readonly Value[],
): readonly Value[] {
  if (expr.kind === "integer") return lowerCase(context, expr.value !== 0n);
  const { frame } = context;
  const { here } = frame;
  const results: Variable[] = resultTypes.map((type) => declared(context, "t", repOf(context.lowering, type)));
  const [then, otherwise] = [true, false].map((isTrue) => {
    const inside = branch(context);
    frame.here = here;
    deliver(inside, results, lowerCase(inside, isTrue));
    return inside.out;
  });
  context.out.push(choice(expr, then, otherwise, here));
  return results.map(contentOf);
}

export function checkNotNull(context: Context, value: Runtime, message: string): void {
  if (!context.lowering.hasChecks || value.exact) return;
  emitIf(context, operation("equal", value.expr, NULL), (inside) => emitFailure(inside, "null", message));
}
