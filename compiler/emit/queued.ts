/** A call through a queue: a struct for its arguments and results, a function that runs it, and one that sends it. */
import type { Func } from "../ir/ir";
import type { Plan } from "../layout/plan";
import { declaration } from "./c-text";
import type { Part, Shapes } from "./shapes";
import { cType, FRAME, resultTypes } from "./types";

/** The sending function takes the name of `func`, whose own code is printed before this under the role "body". */
export function cQueued(plan: Plan, shapes: Shapes, func: Func): { signature: string; definition: string } {
  const { hasChecks } = plan.program;
  const args = func.parameters.map(({ rep }, index): Part => [`argument${index}`, rep]);
  const results = func.results.map(({ rep }, index): Part => [`result${index}`, rep]);
  const declare = ([name, rep]: Part) => declaration(cType(plan, rep), name);
  const struct = `struct ${plan.nameOf(func, "call")}`;
  const { returned, pointers } = resultTypes(
    plan,
    func.results.map(({ rep }) => rep),
  );
  const outs = pointers.map((type, index) => declaration(type, `out${index + 1}`));
  const signature = `static ${declaration(returned, plan.nameOf(func))}(${[...(hasChecks ? [`${FRAME}caller`] : []), ...args.map(declare), ...outs].join(", ")})`;
  const operands = [
    ...(hasChecks ? ["0"] : []),
    ...args.map(([name]) => `call->${name}`),
    ...results.slice(1).map(([name]) => `&call->${name}`),
  ];
  shapes.declare(`${struct} { li_call head; ${[...args, ...results].map((part) => `${declare(part)};`).join(" ")} };`);
  const shapeOf = (role: string, parts: readonly Part[]) =>
    shapes.of(plan.nameOf(func, role), struct, "call", "ordinary", parts, true);
  const message = [
    plan.nameOf(func, "run"),
    Number(func.queue?.isAwaited),
    Number(func.queue?.mayRunAtOnce),
    shapeOf("arguments", args),
    shapeOf("results", results),
  ];
  const lines = [
    `static void ${plan.nameOf(func, "run")}(li_call *head) {`,
    `  ${struct} *call = (${struct} *)head;`,
    `  ${results.length > 0 ? "call->result0 = " : ""}${plan.nameOf(func, "body")}(${operands.join(", ")});`,
    "}",
    "",
    `${signature} {`,
    `  static const li_message message = {${message.join(", ")}};`,
    `  ${struct} *call = li_new(sizeof *call, 1);`,
    ...args.map(([name]) => `  call->${name} = ${name};`),
    `  li_send(${hasChecks ? "caller" : "0"}, argument0, &call->head, &message);`,
    ...results.slice(1).map(([name], index) => `  if (out${index + 1}) *out${index + 1} = call->${name};`),
    ...(results.length > 0 ? ["  return call->result0;"] : []),
    "}",
  ];
  return { signature, definition: lines.join("\n") };
}
