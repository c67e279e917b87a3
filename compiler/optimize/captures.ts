/** Finds what each closure uses of the functions around it, and so which variables must live on the heap. */
import type { Func, Layout, Variable } from "../specialize/ir";
import { components } from "./graph";
import { eachRead, eachStatement, variablesWrittenBy } from "./traverse";

export interface Captures {
  isCaptured(variable: Variable): boolean;
  /** It is reached through a pointer to a heap cell. */
  isBoxed(variable: Variable): boolean;
}

export function findCaptures(functions: readonly Func[]): Captures {
  const captured = new Set<Variable>();
  const escaping = new Set<Layout>();
  // A closure must hold what the closures that it makes will capture, so those come first.
  for (const func of components(functions, closuresMadeBy).flat()) {
    const { closure } = func;
    if (!closure) continue;
    const use = (variable: Variable) => {
      if (variable.home === func) return;
      closure.captures.add(variable);
      captured.add(variable);
      if (variable.pointsTo) escaping.add(variable.pointsTo);
    };
    eachStatement(func.body, (stmt) => {
      eachRead(stmt, (expr) => expr.kind === "variable" && use(expr.variable));
      variablesWrittenBy(stmt).forEach(use);
      if (stmt.kind === "close") stmt.closure.captures.forEach(use);
    });
  }
  // Self of an ordinary prototype is a reference that any method may keep, even where the object is Expanded.
  const escapes = (layout: Layout): boolean =>
    !layout.prototype.isExpanded ||
    escaping.has(layout) ||
    layout.fields.some(({ rep }) => rep.kind === "struct" && escapes(rep.layout));
  return {
    isCaptured: (variable) => captured.has(variable),
    isBoxed: (variable) =>
      variable.isShared && (captured.has(variable) || (variable.rep.kind === "struct" && escapes(variable.rep.layout))),
  };
}

function closuresMadeBy(func: Func): Func[] {
  const made: Func[] = [];
  eachStatement(func.body, (stmt) => stmt.kind === "close" && made.push(stmt.closure.code));
  return made;
}
