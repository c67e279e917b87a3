/** The rule about loops that cannot end. */
import { isData } from "../../semantics/prototype";
import { childrenOf, type Typed, type TypedOf } from "../../semantics/typed-tree";
import { livesIn } from "./locals";
import { contains, isPlainOperator, isSentTo, nodesIn, ofKind, type Outline, pureKey, type Rule } from "./outline";

const LOOP = /^((while|until)_do|do_(while|until))$/;

export const stuckLoops: Rule = (outline) => {
  for (const loop of outline.method.isProvisional ? [] : ofKind(outline.nodes, "send")) {
    const { selector } = loop.slot.node;
    if (!isSentTo(loop, "BLOCK") || !LOOP.test(selector)) continue;
    const [test, body] = selector.startsWith("do") ? childrenOf(loop).toReversed() : childrenOf(loop);
    if (test?.kind !== "block" || body?.kind !== "block" || pureKey(test) === undefined) continue;
    // A condition that reads nothing, such as {TRUE}, is meant to stay as it is.
    const inputs = nodesIn(test).filter((node) => node.kind === "local" || (node.kind === "send" && isData(node.slot)));
    const endsProgram = ofKind(nodesIn(body), "send").some(({ slot }) =>
      /^(die_with_code|crash|exit)/.test(slot.node.selector),
    );
    if (inputs.length > 0 && !endsProgram && !inputs.some((input) => mayChange(outline, input, body))) {
      outline.report("STUCK_LOOP", test.span, "nothing in this loop changes what its condition reads");
    }
  }
};

function mayChange(outline: Outline, input: Typed, body: TypedOf<"block">): boolean {
  const inside = nodesIn(body);
  const hasUnseenEffects = inside.some(mayDoAnything);
  if (input.kind !== "local") {
    return (
      hasUnseenEffects || ofKind(inside, "assign").some(({ targets }) => targets.some(({ kind }) => kind === "slot"))
    );
  }
  const life = livesIn(outline).find(({ local }) => local === input.local);
  if (!life) return false;
  // The loop may evaluate a block that was written elsewhere.
  const isInOtherBlock = (write: Typed) =>
    ofKind(outline.nodes, "block").some(({ span }) => contains(span, write.span) && !contains(span, body.span));
  const isWritten = life.writes.some(
    (write) => contains(body.span, write.span) || (hasUnseenEffects && isInOtherBlock(write)),
  );
  return isWritten || life.isObscure || life.local.kind === "static";
}

function mayDoAnything(node: Typed): boolean {
  if (node.kind !== "send") return node.kind === "evaluate" || node.kind === "external";
  const isPrinting = /^print(ln)?$/.test(node.slot.node.selector) && node.slot.owner.baseName !== "OBJECT";
  return !isData(node.slot) && !isPlainOperator(node) && !(isPrinting && node.slot.owner.file.source.isLibrary);
}
