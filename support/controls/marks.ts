/** The control of a run-time failure: the same program, which prints a mark before its last statement and one after. */
import { textOf } from "../../compiler/diagnostics/source";
import type { Expression } from "../../compiler/syntax/tree";
import { mainOf, type Program, withEdit } from "../programs/program";

export const MARK_BEFORE = "<before the last statement>";
export const MARK_AFTER = "<after the last statement>";

/** Undefined if the main file has no `main` of its own. */
export function marked(program: Program): Program | undefined {
  const body = mainOf(program);
  if (!body) return undefined;
  const { span } = lastStatement(body);
  return withEdit(program, span, `(\n${printing(MARK_BEFORE)}\n${textOf(span)};\n${printing(MARK_AFTER)}\n)`);
}

/** In two halves, so that a report that quotes the source does not print the mark. */
function printing(mark: string): string {
  return `"${mark.slice(0, 4)}".print; "${mark.slice(4)}".print;`;
}

/** A closing `"after".println` is only there to show that the program has stopped. */
function lastStatement(code: Expression): Expression {
  const last = code.kind === "list" && code.group.items.findLast(({ expression }) => !printsText(expression));
  return last ? lastStatement(last.expression) : code;
}

function printsText(code: Expression): boolean {
  return code.kind === "sends" && code.receiver.kind === "string" && /^print(ln)?$/.test(code.messages[0].selector);
}
