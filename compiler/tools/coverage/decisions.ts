/**
 * Finds the decisions in a typed method. The language has none: they are the uses of the library's slots that choose.
 */
import { showSlot } from "../../semantics/prototype";
import { type Typed, type TypedOf, unbracketed, walk } from "../../semantics/typed-tree";
import type { Formula } from "./logic";

export interface Decision {
  /** Its value is the outcome. */
  readonly root: Typed;
  readonly formula: Formula;
  readonly conditions: readonly Typed[];
}

export interface Findings {
  readonly decisions: Decision[];
  /** The sends of `when … then`, each with its block. They give no boolean: the outcome is whether the block runs. */
  readonly cases: { readonly send: TypedOf<"send">; readonly block: TypedOf<"block"> }[];
  /** The blocks of `?`, `-?` and `+?`. They hold no decisions, since a correct program never makes one FALSE. */
  readonly assertions: TypedOf<"block">[];
}

/** The runtime keeps one evaluation's conditions in a 64-bit word. */
const MOST_CONDITIONS = 64;

const ASSERTION = /^(prefix|infix) '([-+]?\?|\?#)'$/;
const CONDITIONAL = /^if(_true|_false)?( then)?( else)?$/;
const LOOP_KEYWORD = /\b(while|until|only_if)\b/;
const CASE = /^when( or| to)? then$/;
const CONNECTIVES: ReadonlyMap<string, "&&" | "||" | "&" | "|"> = new Map([
  ["infix '&&'", "&&"],
  ["infix '||'", "||"],
  ["infix '&'", "&"],
  ["infix '|'", "|"],
  ["infix '->>'", "||"],
  ["infix '->'", "|"],
]);

/** `methodName` is as `showSlot` gives it. */
export function findDecisions(code: Typed, methodName: string): Findings {
  const findings: Findings = { decisions: [], cases: [], assertions: [] };
  const taken = new Set<Typed>();
  const add = (root: Typed, isTest: boolean): void => {
    const parsed = parse(root);
    if (!parsed && !isTest) return;
    const { formula, conditions, connectives } = parsed ?? { formula: 0, conditions: [root], connectives: [] };
    const last = conditions.at(-1);
    if (!isTest && last && isRecursion(last, methodName)) return addLoopTests(root);
    for (const node of connectives) taken.add(node);
    findings.decisions.push({ root, formula, conditions });
  };
  // `done || { recurse }` is a loop, whose turns have no outcome of their own. What it decides is whether to go on.
  const addLoopTests = (root: Typed): void => {
    const [left] = connectiveOf(root)?.operands ?? [];
    if (left) add(left, true);
  };
  walk(code, (node) => {
    if (node.kind !== "send" || taken.has(node) || !node.slot.owner.file.source.isLibrary) return;
    const { selector } = node.slot.node;
    const blocks = operandsOf(node).flatMap((operand) => literalBlock(operand) ?? []);
    if (ASSERTION.test(selector)) {
      findings.assertions.push(...blocks);
      for (const block of blocks) walk(block, (inner) => taken.add(inner));
    } else if (CASE.test(selector)) {
      findings.cases.push(...blocks.map((block) => ({ send: node, block })));
    } else if (connectiveOf(node)) {
      add(node, false);
    } else {
      for (const test of testsOf(node, blocks)) add(test, true);
    }
  });
  return findings;
}

function testsOf(send: TypedOf<"send">, blocks: readonly TypedOf<"block">[]): Typed[] {
  const { selector } = send.slot.node;
  if (CONDITIONAL.test(selector)) {
    const given = send.args.find(isBoolean) ?? operandsOf(send).find(isBoolean);
    return given ? [given] : [];
  }
  // A block with arguments, like that of `for_all`, is a question about an item unless it ends a loop.
  const tests = blocks.filter(({ parameters }) => parameters.length === 0 || LOOP_KEYWORD.test(selector));
  return selector.endsWith("'") ? [] : tests.map(({ body }) => resultOf(body)).filter(isBoolean);
}

/** Undefined if it has too many conditions. */
function parse(root: Typed): (Omit<Decision, "root"> & { connectives: Typed[] }) | undefined {
  const conditions = new Array<Typed>();
  const connectives = new Array<Typed>();
  let binaries = 0;
  const read = (bracketed: Typed): Formula => {
    const node = resultOf(bracketed);
    if (node.kind === "send" && node.slot.node.selector === "prefix '!'" && node.receiver.kind === "explicit") {
      if (isOfBooleans(node) && isBoolean(node)) return ["!", read(node.receiver.value)];
    }
    const connective = connectiveOf(node);
    if (!connective || ++binaries >= MOST_CONDITIONS) return conditions.push(node) - 1;
    connectives.push(node);
    const left = read(connective.operands[0]);
    const right = read(connective.operands[1]);
    return [connective.operator, connective.isImplication ? ["!", left] : left, right];
  };
  const formula = read(root);
  return binaries < MOST_CONDITIONS ? { formula, conditions, connectives } : undefined;
}

function connectiveOf(bracketed: Typed) {
  const node = resultOf(bracketed);
  if (node.kind !== "send" || !isOfBooleans(node)) return undefined;
  const { selector } = node.slot.node;
  const operator = CONNECTIVES.get(selector);
  // A block that is not written here cannot be seen to run, so the whole operation is then one condition.
  const [left, right] = operandsOf(node).map((operand) => literalBlock(operand)?.body ?? operand);
  if (!operator || !left || !right || !isBoolean(left) || !isBoolean(right)) return undefined;
  return { operator, operands: [left, right] as const, isImplication: selector.includes("->") };
}

function isOfBooleans({ slot: { owner } }: TypedOf<"send">): boolean {
  return owner.file.source.isLibrary && ["BOOLEAN", "TRUE", "FALSE", "BLOCK"].includes(owner.baseName);
}

function isRecursion(node: Typed, methodName: string): boolean {
  return node.kind === "send" && showSlot(node.slot) === methodName;
}

function operandsOf({ receiver, args }: TypedOf<"send">): readonly Typed[] {
  return receiver.kind === "explicit" ? [receiver.value, ...args] : args;
}

function literalBlock(bracketed: Typed): TypedOf<"block"> | undefined {
  const node = unbracketed(bracketed);
  return node.kind === "block" ? node : undefined;
}

/** The expression that gives a list its one value, after any statements. */
function resultOf(node: Typed): Typed {
  const last = node.kind === "group" && node.types.length === 1 ? node.items.at(-1) : undefined;
  return last?.isResult && last.value.types.length === 1 ? resultOf(last.value) : node;
}

function isBoolean({ types: [type, other] }: Typed): boolean {
  return !other && type?.kind === "object" && type.prototype.hasAncestorNamed("BOOLEAN");
}
