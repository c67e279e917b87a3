/** Rules about the conditions of decisions. */
import { childrenOf, type Typed, type TypedOf, unbracketed } from "../../semantics/typed-tree";
import { constantValue } from "./constants";
import { isPlainOperator, isSentTo, ofKind, type Outline, pureKey, receiverOf, type Rule } from "./outline";

const CONNECTIVE = /^infix '(&&?|\|\|?)'$/;
const COMPARISON = /^infix '([<>]=?|!?==)'$/;
const ELSE_IF = /^else_?if /;

function bodyOf(node: Typed): Typed {
  const inner = unbracketed(node);
  return inner.kind === "block" ? unbracketed(inner.body) : inner;
}

/** What a branch tests: the receiver of an `if`, or the first block of an `elseif`. */
function conditionOf(send: TypedOf<"send">): Typed | undefined {
  if (!isSentTo(send, "BOOLEAN")) return undefined;
  const { selector } = send.slot.node;
  return ELSE_IF.test(selector) ? send.args.map(bodyOf)[0] : selector.startsWith("if") ? receiverOf(send) : undefined;
}

export const constantConditions: Rule = (outline) => {
  for (const send of ofKind(outline.nodes, "send")) {
    const condition = conditionOf(send);
    const value = condition && constantValue(outline, condition);
    if (condition && value !== undefined) {
      outline.report("CONSTANT_CONDITION", condition.span, `this condition is always ${value ? "TRUE" : "FALSE"}`);
    }
  }
  for (const node of outline.nodes) {
    if (
      node.kind !== "identity" &&
      !(node.kind === "send" && isPlainOperator(node) && COMPARISON.test(node.slot.node.selector))
    )
      continue;
    const [left, right] = childrenOf(node);
    const [type] = left?.types ?? [];
    // A real that differs from itself is how one finds that it is not a number.
    if (!left || !right || type?.kind !== "object" || type.prototype.scalar?.kind === "floating") continue;
    const key = pureKey(right);
    if (key !== undefined && key === pureKey(left))
      outline.report("CONSTANT_CONDITION", node.span, "this compares a value with itself");
  }
};

export const repeatedConditions: Rule = (outline) => {
  const seen = new Set<Typed>();
  for (const last of ofKind(outline.nodes, "send")) {
    const { selector } = last.slot.node;
    const isConnective = CONNECTIVE.test(selector) && isSentTo(last, "BOOLEAN");
    if (seen.has(last) || !(isConnective || ELSE_IF.test(selector))) continue;
    const conditions: Typed[] = [];
    let link: Typed | undefined = last;
    for (
      ;
      link?.kind === "send" && (isConnective ? link.slot === last.slot : conditionOf(link));
      link = receiverOf(link)
    ) {
      seen.add(link);
      conditions.push(
        ...[isConnective ? link.args.map(bodyOf)[0] : conditionOf(link)].filter((each) => each !== undefined),
      );
      if (!isConnective && !ELSE_IF.test(link.slot.node.selector)) break;
    }
    reportRepeats(outline, [...conditions, ...(isConnective && link ? [link] : [])].reverse());
  }
};

function reportRepeats({ report }: Outline, conditions: readonly Typed[]): void {
  const earlier = new Set<string>();
  for (const condition of conditions) {
    const key = pureKey(condition);
    // A condition with an effect may change what the earlier ones read.
    if (key === undefined) earlier.clear();
    else if (earlier.has(key)) report("REPEATED_CONDITION", condition.span, "this condition has already been tested");
    else earlier.add(key);
  }
}
