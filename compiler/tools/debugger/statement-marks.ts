/**
 * What `-c_lines` adds to a method. A statement that is folded away, or that only calls a slot which is inlined, leaves
 * no C of its own. A C debugger can stop only where there is an instruction, so each statement starts with an idle one.
 */
import type { Span } from "../../diagnostics/source";
import { type Method, type Typed, walk } from "../../semantics/typed-tree";
import { type Probes, withProbes } from "../coverage/rewrite";

export function withStatementMarks(method: Method): Method {
  const { body } = method;
  // A slot that is declared with no code has the default value for a body.
  if (body.span.source.isLibrary || body.kind === "default") return method;
  const marks = new Map<Typed, Probes[]>();
  const mark = (node: Typed, place: Span) =>
    marks.set(node, [{ before: { name: "LI_STATEMENT", args: [], early: "itself", place } }]);
  if (body.kind !== "group") mark(body, body.span);
  walk(body, (node) => {
    if (node.kind !== "group" || node.syntax?.items.length !== node.items.length) return;
    // Brackets around an operand hold no statement.
    if (node !== body && node.items.every(({ isResult }) => isResult)) return;
    node.syntax.items.forEach(({ expression }, index) => mark(node.items[index].value, expression.span));
  });
  return { ...method, body: withProbes(body, marks) };
}
