/** The rule about loops that cannot end. */
import type { Span } from "../../diagnostics/source";
import { isData } from "../../semantics/prototype";
import { childrenOf, type Local, type Typed } from "../../semantics/typed-tree";
import type { Type } from "../../semantics/types";
import { type Life, livesIn } from "./locals";
import { contains, isPlainOperator, isSentTo, nodesIn, ofKind, pureKey, type Rule } from "./outline";

const LOOP = /^((while|until)_do|do_(while|until))$/;
const ENDING = /^(die_with_code|crash|exit)/;

export const stuckLoops: Rule = (outline) => {
  const { method, nodes, report } = outline;
  const loops = ofKind(nodes, "send").filter((send) => isSentTo(send, "BLOCK") && LOOP.test(send.slot.node.selector));
  if (method.isProvisional || loops.length === 0) return;
  const lives = new Map(livesIn(outline).map((life) => [life.local, life]));
  const blocks = ofKind(nodes, "block").map(({ span }) => span);
  for (const loop of loops) {
    const isBodyFirst = loop.slot.node.selector.startsWith("do");
    const [test, body] = isBodyFirst ? childrenOf(loop).toReversed() : childrenOf(loop);
    if (test?.kind !== "block" || body?.kind !== "block" || pureKey(test) === undefined) continue;
    if (ofKind(nodesIn(body), "send").some(({ slot }) => ENDING.test(slot.node.selector))) continue;
    const inputs = nodesIn(test).filter(isInput);
    const mayChange = (input: Typed) =>
      (input.kind === "local" && mayChangeLocal(body, input.local, lives.get(input.local), blocks)) ||
      ((input.kind !== "local" || input.types.some(changesInPlace)) && mayChangeSlots(body));
    // A condition that reads nothing, such as {TRUE}, is meant to stay as it is.
    if (inputs.length > 0 && !inputs.some(mayChange)) {
      report("STUCK_LOOP", test.span, "nothing in this loop changes what its condition reads");
    }
  }
};

function isInput(node: Typed): boolean {
  if (node.kind === "self") return node.types.some(changesInPlace);
  return node.kind === "local" || (node.kind === "send" && isData(node.slot));
}

/** A message changes an Expanded value where it is, with no assignment. The library's numbers have no such message. */
function changesInPlace(type: Type): boolean {
  if (type.kind !== "object") return type.kind === "unknown";
  const { scalar, file, nativeElement } = type.prototype;
  return type.mode === "expanded" && !nativeElement && !(scalar && file.source.isLibrary);
}

function mayChangeSlots(body: Typed): boolean {
  const assignsSlot = (node: Typed) => node.kind === "assign" && node.targets.some(({ kind }) => kind === "slot");
  return nodesIn(body).some((node) => mayDoAnything(node) || assignsSlot(node));
}

/** An argument has no life, and only C can assign it. `blocks` are all those of the method. */
function mayChangeLocal(body: Typed, local: Local, life: Life | undefined, blocks: readonly Span[]): boolean {
  const isRead = (part: Typed) => part.kind === "local" && part.local === local;
  if (!life) return ofKind(nodesIn(body), "external").some((external) => childrenOf(external).some(isRead));
  const { isObscure, writes } = life;
  if (isObscure || local.kind === "static" || writes.some(({ span }) => contains(body.span, span))) return true;
  // The loop may evaluate a block that was written elsewhere.
  const isInOtherBlock = ({ span }: Typed) =>
    blocks.some((block) => contains(block, span) && !contains(block, body.span));
  return nodesIn(body).some(mayDoAnything) && writes.some(isInOtherBlock);
}

function mayDoAnything(node: Typed): boolean {
  if (node.kind !== "send") return node.kind === "evaluate" || node.kind === "external";
  const isPrinting = /^print(ln)?$/.test(node.slot.node.selector) && node.slot.owner.baseName !== "OBJECT";
  return !isData(node.slot) && !isPlainOperator(node) && !(isPrinting && node.slot.owner.file.source.isLibrary);
}
