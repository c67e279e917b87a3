/** The rules that a prototype's file must follow whatever the types are. They are checked when it is first used. */
import type { Diagnostics } from "../diagnostics/diagnostic";
import type { Header, SlotNode, SourceFile, TypeNode } from "../syntax/tree";
import { isParentSlot } from "./prototype";
import { isBooleanValue } from "./well-known";

export function checkStructure(file: SourceFile, header: Header, diagnostics: Diagnostics): void {
  const declared = new Map<string, SlotNode>();
  let isPastParents = false;
  for (const slot of file.slots) {
    const first = declared.get(slot.selector);
    if (first) {
      const note = { span: first.nameSpan, message: "the first one is here" };
      diagnostics.report("DUPLICATE_SLOT", slot.nameSpan, `\`${slot.selector}\` is declared twice`, [note]);
    } else {
      declared.set(slot.selector, slot);
    }
    if (isParentSlot(slot) && isPastParents) {
      diagnostics.report("BAD_SECTION", slot.section.span, "Inherit and Insert sections come right after the header");
    }
    isPastParents ||= !isParentSlot(slot);
    const problem = sectionProblem(slot, header);
    if (slot.section.kind === "Mapping" && slot.definition === "<-") {
      diagnostics.report("METHOD_IN_MAPPING", slot.nameSpan, "a method belongs in another section than Mapping");
    }
    if (slot.selfType && !canTypeSelf(slot.selfType, header)) {
      diagnostics.report("BAD_TYPE", slot.selfType.span, "the type of `Self` is written SELF");
    }
    if (problem) diagnostics.report("BAD_SECTION", slot.nameSpan, problem);
    if (slot.section.kind === "Inherit" && header.prefix === "Expanded" && !isBooleanValue(header.name.text)) {
      diagnostics.report("EXPANDED_INHERITS", slot.section.span, "an Expanded prototype uses `Section Insert`");
    }
  }
}

/** Only a slot of BLOCK may say more of its receiver. The prototype's own name says no less. */
function canTypeSelf(type: TypeNode, header: Header): boolean {
  return type.kind === "block" || ["SELF", header.name.text].includes(type.name);
}

function sectionProblem(slot: SlotNode, header: Header): string | undefined {
  const hasArguments = slot.parameters.length > 0 || slot.receiverParameters.length > 0;
  const isData = slot.definition !== "<-" && !hasArguments && slot.results.length > 0;
  if (isParentSlot(slot)) return hasArguments ? "a parent slot takes no arguments" : undefined;
  if (slot.section.kind === "Mapping" && slot.definition !== "<-") {
    return isData && !slot.isShared ? undefined : "a Mapping section holds only `+` data slots";
  }
  if (isData && !slot.isShared && header.prefix === "Expanded" && header.slots.has("type")) {
    return "a prototype with a C `type` has no room for a `+` data slot";
  }
  if (slot.section.kind === "Interrupt") {
    return hasArguments || slot.results.length > 0
      ? "an interrupt handler takes no argument and has no result"
      : undefined;
  }
  if (slot.section.kind !== "External") return undefined;
  if (slot.selector.includes(" ")) return "a C function has one name: put the arguments of an External slot in a list";
  return header.typeParameters.length > 0 ? "a generic prototype has no External slots" : undefined;
}
