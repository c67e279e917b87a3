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
};

export const selfComparisons: Rule = ({ nodes, report }) => {
  for (const node of nodes.filter(isComparison)) {
    const [left, right] = childrenOf(node);
    const [type] = left?.types ?? [];
    // A real that differs from itself is how one finds that it is not a number.
    if (!left || !right || type?.kind !== "object" || type.prototype.scalar?.kind === "floating") continue;
    const key = pureKey(right);
    if (key !== undefined && key === pureKey(left)) {
      report("CONSTANT_CONDITION", node.span, "this compares a value with itself");
    }
  }
};

function isComparison(node: Typed): boolean {
  if (node.kind !== "send") return node.kind === "identity";
  return isPlainOperator(node) && COMPARISON.test(node.slot.node.selector);
}

/** Sends that are each the receiver of the next, with the conditions that they test. Both are listed last first. */
interface Chain {
  readonly links: Typed[];
  readonly conditions: Typed[];
}

export const repeatedConditions: Rule = (outline) => {
  // A chain's last send is met first, and stands for the shorter chains inside it.
  const seen = new Set<Typed>();
  for (const last of ofKind(outline.nodes, "send")) {
    if (seen.has(last) || !isSentTo(last, "BOOLEAN")) continue;
    const { links, conditions } = CONNECTIVE.test(last.slot.node.selector) ? operandChain(last) : branchChain(last);
    for (const link of links) seen.add(link);
    reportRepeats(outline, conditions.toReversed());
  }
};

/** `a && {b} && {c}` */
function operandChain(last: TypedOf<"send">): Chain {
  const chain: Chain = { links: [], conditions: [] };
  let link: Typed | undefined = last;
  while (link?.kind === "send" && link.slot === last.slot) {
    chain.links.push(link);
    chain.conditions.push(...link.args.map(bodyOf));
    link = receiverOf(link);
  }
  if (link) chain.conditions.push(link);
  return chain;
}

/** `a.if {…}.elseif {b} then {…}` */
function branchChain(last: TypedOf<"send">): Chain {
  const chain: Chain = { links: [], conditions: [] };
  let link: Typed | undefined = last;
  while (link?.kind === "send") {
    const condition = conditionOf(link);
    if (!condition) break;
    chain.links.push(link);
    chain.conditions.push(condition);
    link = ELSE_IF.test(link.slot.node.selector) ? receiverOf(link) : undefined;
  }
  return chain;
}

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
