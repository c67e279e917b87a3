/** The types of a C file. */
import type { Func, Layout, Rep, Signature, Variable } from "../ir/ir";
import { Names } from "../layout/names";
import type { Plan } from "../layout/plan";
import type { Struct } from "../layout/structs";
import { declaration, pointerTo } from "./c-text";

export const FRAME = "const li_frame *";

/** The static variables of which each environment has a copy. */
export const OWN_TYPE = "struct li_own_variables";

export function cType(plan: Plan, rep: Rep): string {
  switch (rep.kind) {
    case "scalar":
      return rep.scalar.cType;
    case "struct":
      return structType(plan, rep.layout);
    case "array":
      return pointerTo(cType(plan, rep.element));
    case "version":
      return "int";
    case "reference":
      return "void *";
  }
}

export function structType(plan: Plan, layout: Layout): string {
  return layout.prototype.scalar?.cType ?? `struct ${plan.nameOf(layout)}`;
}

export function closureType(plan: Plan, code: Func): string {
  return `struct ${plan.nameOf(code, "closure")}`;
}

/** A closure holds the address of a local that it shares, and the value of anything else. */
export function capturedType(plan: Plan, { rep, role }: Variable): string {
  return role === "local" ? pointerTo(cType(plan, rep)) : cType(plan, rep);
}

export function capturedNames(captures: readonly Variable[]): string[] {
  const names = new Names("function");
  return captures.map((each) => names.of(each, each.name));
}

/** The first result is returned, and the others go through pointers. */
export function resultTypes(plan: Plan, [first, ...others]: readonly Rep[]): { returned: string; pointers: string[] } {
  return { returned: first ? cType(plan, first) : "void", pointers: others.map((rep) => pointerTo(cType(plan, rep))) };
}

export function cTypes(plan: Plan): string {
  const { survey } = plan;
  const structs = plan.structs.all().filter(({ layout }) => !layout.prototype.scalar);
  const items = [...survey.items.values()].flatMap((rep) => {
    const view = plan.viewOf(rep);
    const traits = view === "any" ? "LI_MAY_ALIAS " : "";
    return view === "plain"
      ? []
      : [`struct ${traits}${plan.itemName(rep)} { ${declaration(cType(plan, rep), "item")}; };`];
  });
  const closures = [...survey.closures].map(([code, { closure }]) => {
    const names = capturedNames(closure.captures);
    const members = closure.captures.map((each, index) => ` ${declaration(capturedType(plan, each), names[index])};`);
    return `${closureType(plan, code)} { ${blockHead(plan)} head;${members.join("")} };`;
  });
  return [
    ...structs.map(({ layout }) => `${structType(plan, layout)};`),
    ...structs.map((struct) => cStruct(plan, struct)),
    ...items,
    ...closures,
    ...[...survey.signatures].map((signature) => cCodeType(plan, signature)),
  ].join("\n");
}

export function blockHead(plan: Plan): string {
  return plan.structs.hasBlockTags ? "li_tagged_block" : "li_block";
}

function cStruct(plan: Plan, { layout, hasTag, members, mayAlias }: Struct): string {
  const lines = members.map(
    ({ field, isPacked }) =>
      declaration(cType(plan, field.rep), plan.memberName(field)) + (isPacked ? " __attribute__((packed))" : ""),
  );
  if (hasTag) lines.unshift("int tag");
  const body = (lines.length > 0 ? lines : ["char empty"]).map((line) => `  ${line};\n`).join("");
  return `struct ${mayAlias ? "LI_MAY_ALIAS " : ""}${plan.nameOf(layout)} {\n${body}};`;
}

function cCodeType(plan: Plan, signature: Signature): string {
  const { returned, pointers } = resultTypes(plan, signature.results);
  const parameters = [
    ...(plan.program.hasChecks ? [FRAME] : []),
    "void *",
    ...signature.parameters.map((rep) => cType(plan, rep)),
    ...pointers,
  ];
  return `typedef ${declaration(returned, `(*${plan.nameOf(signature)})`)}(${parameters.join(", ")});`;
}
