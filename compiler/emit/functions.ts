/** One IR function → C: its signature, its variables, its body and its return. */
import type { Expr, Func, Site, Stmt } from "../ir/ir";
import { eachStatement, goesOn, variablesWrittenBy } from "../ir/traverse";
import type { Effort, Plan } from "../layout/plan";
import { cLineDirective, declaration, pointerTo } from "./c-text";
import { Scope } from "./scope";
import { StatementWriter } from "./statements";
import { capturedNames, closureType, cType, FRAME, resultTypes } from "./types";

const QUALIFIERS: Record<Effort, string> = { inline: "inline ", usual: "", none: "LI_HUGE " };

export interface CFunction {
  readonly signature: string;
  readonly definition: string;
}

export function cFunction(plan: Plan, func: Func, hasLines: boolean): CFunction {
  const scope = new Scope(plan, func);
  const signature = cSignature(plan, scope, func);
  const writer = new StatementWriter(plan, scope, hasLines ? func.span : undefined);
  const checksStack = plan.program.hasChecks && plan.calls.recursive.has(func);
  if (checksStack) writer.line("LI_CHECK_STACK(frame);");
  capturedNames(scope.captures).forEach((member, index) => {
    writer.line(`${scope.nameOf(scope.captures[index])} = ((${closureType(plan, func)} *)closure)->${member};`);
  });
  writeBody(func, scope, writer);
  const start = [
    ...(plan.usesStack(func) && !plan.takesStack(func) ? [`${FRAME}caller = 0;`] : []),
    ...(checksStack || scope.usesFrame ? ["li_frame frame = {caller, 0};"] : []),
    ...declarations(plan, scope, func),
    ...writer.records,
  ];
  const head = [`${signature} {`, ...start.map((line) => `  ${line}`)];
  const placed = hasLines ? head.flatMap((line) => [cLineDirective(func.span), line]) : head;
  return { signature, definition: `${[...placed, ...writer.lines].join("\n")}${hasLines ? " " : "\n"}}` };
}

function cSignature(plan: Plan, scope: Scope, func: Func): string {
  const { returned, pointers } = resultTypes(
    plan,
    func.results.map(({ rep }) => rep),
  );
  const parameters = [
    ...(plan.takesStack(func) ? [`${FRAME}caller`] : []),
    ...(func.role === "block" ? ["void *closure"] : []),
    ...func.parameters.map((each) => declaration(cType(plan, each.rep), scope.nameOf(each))),
    ...pointers.map((type, index) => declaration(type, `out${index + 1}`)),
  ];
  const qualifiers = (func.exportedAs ? "" : "static ") + QUALIFIERS[plan.effortFor(func)];
  return `${qualifiers}${declaration(returned, plan.nameOf(func))}(${parameters.join(", ") || "void"})`;
}

function writeBody(func: Func, scope: Scope, writer: StatementWriter): void {
  const { body, returned, site } = withReturn(func);
  writer.statements(body);
  if (!goesOn(body)) return;
  writer.moveTo(site);
  func.results
    .slice(1)
    .forEach((result, index) => writer.line(`if (out${index + 1}) *out${index + 1} = ${scope.variable(result).text};`));
  if (returned) writer.line(`return ${writer.text(returned)};`);
}

/** `result = x; return result;` is `return x;`. */
function withReturn({ body, results }: Func): { body: readonly Stmt[]; returned: Expr | undefined; site?: Site } {
  const last = body.at(-1);
  const isDirect = results.length === 1 && last?.kind === "assign" && last.place === results[0];
  return isDirect ? { body: body.slice(0, -1), returned: last.value, site: last.site } : { body, returned: results[0] };
}

/** All at the top, since externals may open and close braces of their own. */
function declarations(plan: Plan, scope: Scope, func: Func): string[] {
  const assigned = new Set([...func.parameters, ...scope.captures]);
  eachStatement(func.body, (stmt) => variablesWrittenBy(stmt).forEach((variable) => assigned.add(variable)));
  return [...scope.named]
    .filter((variable) => !func.parameters.includes(variable))
    .map((variable) => {
      const type = cType(plan, variable.rep);
      const isIndirect = scope.isIndirect(variable);
      return `${declaration(isIndirect ? pointerTo(type) : type, scope.nameOf(variable))}${isIndirect || assigned.has(variable) ? "" : " = {0}"};`;
    });
}
