/** One IR function → C: its variables, its entry, its body and its return. */
import { eachExpression, eachRead, eachStatement, variablesWrittenBy } from "../optimize/traverse";
import { type Expr, type Func, type Stmt, type Variable, variablePlace } from "../specialize/ir";
import { cLineDirective, cName } from "./c-text";
import { cVariable } from "./expressions";
import { cDeclaration, cSignature, takesStack } from "./signatures";
import { StatementWriter } from "./statements";
import type { Unit } from "./unit";

/** A function's statements, and what it returns after them. */
interface Code {
  readonly body: readonly Stmt[];
  readonly returned: Expr | undefined;
}

export function cFunction(unit: Unit, func: Func): string {
  const code = codeOf(func);
  const writer = new StatementWriter(unit);
  const checksStack = unit.options.hasChecks && unit.program.recursive.has(func);
  if (checksStack) writer.line("LI_CHECK_STACK(frame);");
  writeEntry(unit, func, writer);
  writer.statements(code.body);
  for (const result of func.results.slice(1)) {
    writer.line(`if (${cName(result)}_out) *${cName(result)}_out = ${cVariable(unit, result)};`);
  }
  if (code.returned) writer.line(`return ${writer.text(code.returned)};`);
  const lines = [
    ...(unit.stackUsers.has(func) && !takesStack(unit, func) ? ["  const li_frame *caller = 0;"] : []),
    ...(checksStack || writer.usesFrame ? ["  li_frame frame = {caller, 0};"] : []),
    ...declarations(unit, func, code),
    ...writer.lines,
  ];
  const place = unit.options.hasLines ? `${cLineDirective(func.span)}\n` : "";
  return `${place}${cSignature(unit, func)} {\n${lines.join("\n")}\n}\n`;
}

/** `result = x; return result;` is `return x;`. */
function codeOf({ body, results }: Func): Code {
  const [first] = results;
  const last = body.at(-1);
  if (
    results.length === 1 &&
    last?.kind === "assign" &&
    last.place.kind === "variable" &&
    last.place.variable === first
  ) {
    return { body: body.slice(0, -1), returned: last.value };
  }
  return { body, returned: first && variablePlace(first) };
}

/** Moves to the heap the parameters that closures share, and fetches what this function's own closure holds. */
function writeEntry(unit: Unit, { parameters, results, closure }: Func, writer: StatementWriter): void {
  writer.statements([...parameters, ...results].map((variable) => ({ kind: "declare", variable })));
  for (const each of parameters) if (unit.isBoxed(each)) writer.line(`*${cName(each)} = ${cName(each)}_in;`);
  if (!closure || closure.captures.size === 0) return;
  unit.closures.add(closure);
  const record = `((struct closure_${closure.id} *)${cName(parameters[0])})`;
  for (const each of closure.captures) writer.line(`${cName(each)} = ${record}->${cName(each)};`);
}

/** All at the top, since externals may open and close braces of their own. */
function declarations(unit: Unit, func: Func, { body, returned }: Code): string[] {
  const written = new Set(func.closure?.captures);
  const used = new Set([...func.results.slice(1), ...written]);
  const noteRead = (expr: Expr) => expr.kind === "variable" && used.add(expr.variable);
  const noteBox = (variable: Variable) => unit.isBoxed(variable) && used.add(variable);
  if (returned) eachExpression(returned, noteRead);
  eachStatement(body, (stmt) => {
    eachRead(stmt, noteRead);
    if (stmt.kind === "declare") noteBox(stmt.variable);
    if (stmt.kind === "close") for (const each of stmt.closure.captures) used.add(each);
    for (const each of variablesWrittenBy(stmt)) {
      used.add(each);
      written.add(each);
    }
  });
  for (const parameter of func.parameters) used.delete(parameter);
  [...func.parameters, ...func.results].forEach(noteBox);
  return [...used].map((each) => `  ${cDeclaration(unit, each)}${written.has(each) ? "" : " = {0}"};`);
}
