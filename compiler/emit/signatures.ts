/** How a function and its variables are declared in C. */
import { eachStatement } from "../optimize/traverse";
import type { Func, Variable } from "../specialize/ir";
import { cName, declaration, pointerTo } from "./c-text";
import type { Unit } from "./unit";

const MOST_OPTIMISED_STATEMENTS = 2500;
const MOST_INLINED_STATEMENTS = 12;

export function cDeclaration(unit: Unit, variable: Variable): string {
  const cType = unit.cType(variable.rep);
  return declaration(unit.isBoxed(variable) ? pointerTo(cType) : cType, cName(variable));
}

/** The first result is returned, and the others go through pointers. */
export function cSignature(unit: Unit, func: Func): string {
  const [first, ...others] = func.results;
  const parameters = [
    ...(takesStack(unit, func) ? ["const li_frame *caller"] : []),
    ...func.parameters.map((each) =>
      declaration(unit.cType(each.rep), cName(each) + (unit.isBoxed(each) ? "_in" : "")),
    ),
    ...others.map((each) => declaration(pointerTo(unit.cType(each.rep)), `${cName(each)}_out`)),
  ];
  const head = declaration(first ? unit.cType(first.rep) : "void", func.exportedAs ?? cName(func));
  return `${qualifiers(unit, func)}${head}(${parameters.join(", ") || "void"})`;
}

export function takesStack(unit: Unit, func: Func): boolean {
  return unit.stackUsers.has(func) && !func.exportedAs && func !== unit.program.main;
}

function qualifiers({ program }: Unit, func: Func): string {
  let size = 0;
  let hasLoop = false;
  eachStatement(func.body, (stmt) => {
    size++;
    hasLoop ||= stmt.kind === "loop";
  });
  if (size > MOST_OPTIMISED_STATEMENTS) return func.exportedAs ? "LI_HUGE " : "static LI_HUGE ";
  if (func.exportedAs) return "";
  // Such as `item` with its bounds check: at -O1, a C compiler inlines only what it is asked to.
  return size <= MOST_INLINED_STATEMENTS && !hasLoop && !program.recursive.has(func) ? "static inline " : "static ";
}
