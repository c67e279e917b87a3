/** One IR function → C: its signature, its variables, its body and its return. */
import type { Expr, Func, Site, Stmt } from "../ir/ir";
import { eachStatement, goesOn, variablesWrittenBy } from "../ir/traverse";
import type { Effort, Plan } from "../layout/plan";
import { cLineDirective, declaration, OWN_LINES, pointerTo } from "./c-text";
import { cQueued } from "./queued";
import type { Shapes } from "./shapes";
import { Scope } from "./scope";
import { StatementWriter } from "./statements";
import { capturedNames, closureType, cType, FRAME, resultTypes } from "./types";

const QUALIFIERS: Record<Effort, string> = { inline: "inline ", usual: "", none: "LI_HUGE " };

export interface CFunction {
  readonly signature: string;
  readonly definition: string;
}

export function cFunction(plan: Plan, shapes: Shapes, func: Func, hasLines: boolean): CFunction {
  const scope = new Scope(plan, func);
  const { signature, wrapper } = cSignature(plan, shapes, scope, func);
  const writer = new StatementWriter(plan, shapes, scope, hasLines ? func.span : undefined);
  const checksStack = plan.program.hasChecks && plan.calls.recursive.has(func);
  if (checksStack) writer.line("LI_CHECK_STACK(frame);");
  capturedNames(scope.captures).forEach((member, index) => {
    writer.line(`${scope.nameOf(scope.captures[index])} = ((${closureType(plan, func)} *)closure)->${member};`);
  });
  writeBody(func, scope, writer);
  writer.endFunction();
  const start = [
    ...(plan.usesStack(func) && !plan.takesStack(func) ? [`${FRAME}caller = 0;`] : []),
    ...(checksStack || scope.usesFrame ? ["li_frame frame = {caller, 0};"] : []),
    ...declarations(plan, scope, func),
    ...writer.records,
  ];
  const head = [`${signature} {`, ...start.map((line) => `  ${line}`)];
  const placed = hasLines ? head.flatMap((line) => [cLineDirective(func.span), line]) : head;
  const definition = [...placed, ...writer.lines].join("\n");
  if (!wrapper) return { signature, definition };
  const after = hasLines ? `\n${OWN_LINES}` : "";
  return { signature: wrapper.signature, definition: `${definition}${after}\n\n${wrapper.definition}` };
}

/** An `inline` function with no `static` would have no definition for other files to call. */
function effortOf(plan: Plan, func: Func): Effort {
  const effort = plan.effortFor(func);
  return effort === "inline" && plan.parts?.isShared(func) ? "usual" : effort;
}

function cSignature(plan: Plan, shapes: Shapes, scope: Scope, func: Func): { signature: string; wrapper?: CFunction } {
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
  const named = (name: string) => `${declaration(returned, name)}(${parameters.join(", ") || "void"})`;
  if (func.queue) {
    return { signature: `static ${named(plan.nameOf(func, "body"))}`, wrapper: cQueued(plan, shapes, func) };
  }
  if (!func.exportedAs) {
    return {
      signature: `${plan.parts?.isShared(func) ? "LI_SHARED" : "static"} ${QUALIFIERS[effortOf(plan, func)]}${plan.isPure(func) ? "LI_PURE " : ""}${named(plan.nameOf(func))}`,
    };
  }
  // The collector reads the stack from the exported function's frame down, so the work is in a frame below that.
  const body = plan.nameOf(func, "body");
  const args = [...func.parameters.map((each) => scope.nameOf(each)), ...pointers.map((_, index) => `out${index + 1}`)];
  const call = `${body}(${args.join(", ")});`;
  const lines =
    returned === "void"
      ? entered(call)
      : [...entered(`${declaration(returned, "li_result")} = ${call}`), "  return li_result;"];
  const signature = named(func.exportedAs);
  return {
    signature: `static LI_NO_INLINE ${named(body)}`,
    wrapper: { signature, definition: [`${signature} {`, ...lines, "}"].join("\n") },
  };
}

/** The lines that run a statement as a call from C, which may come from any thread. */
export function entered(statement: string): string[] {
  return [
    "  li_entry li_call;",
    "  li_enter(&li_call, LI_STACK_AT(li_call));",
    `  ${statement}`,
    "  li_leave(&li_call);",
  ];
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
