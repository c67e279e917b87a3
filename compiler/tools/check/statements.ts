/** Rules about statements that do nothing. */
import { isData } from "../../semantics/prototype";
import { unbracketed } from "../../semantics/typed-tree";
import { ofKind, receiverOf, type Rule } from "./outline";

export const selfAssignments: Rule = ({ nodes, report }) => {
  for (const { targets, value: bracketed, span } of ofKind(nodes, "assign")) {
    const [target, other] = targets;
    const value = unbracketed(bracketed);
    if (!target || other) continue;
    const isOwnSlot =
      value.kind === "send" &&
      isData(value.slot) &&
      (value.receiver.kind === "implicit" || receiverOf(value)?.kind === "self");
    const isSame =
      target.kind === "local"
        ? value.kind === "local" && value.local === target.local
        : isOwnSlot && value.slot === target.slot;
    if (isSame) report("SELF_ASSIGNMENT", span, "this assigns a value to itself, which changes nothing");
  }
};

export const unusedBlocks: Rule = ({ nodes, report }) => {
  for (const { value, isResult } of ofKind(nodes, "group").flatMap(({ items }) => items)) {
    if (!isResult && unbracketed(value).kind === "block") {
      report("UNUSED_BLOCK", value.span, "this block is never evaluated: send it `value`, or write a list in `( )`");
    }
  }
};
