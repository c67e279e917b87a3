/**
 * The results of a classic BLOCK are those of the blocks that are stored in it. The checker cannot type the code that
 * uses them until it is told, so this follows each such value back to a block literal. [classic-2] [classic-10]
 */
import type { Checker } from "../semantics/checker";
import { type Method, type Typed, walk } from "../semantics/typed-tree";
import { type BlockType, hasUnknown } from "../semantics/types";
import { partsOf, type Reach } from "./reach";
import { remembered } from "./tables";

/** An expression, a local, the name of a slot, the Self of a method, or the items of a kind of native array. */
type Holder = object | string;

const BLOCK_ARGUMENTS = "the arguments of blocks";
const BLOCK_RESULTS = "the results of blocks";

/** Tells the checker what it can. Answers whether that was anything new. */
export function learnBlockResults(checker: Checker, reach: Reach): boolean {
  const methods = [...reach.needs.keys()];
  const open: { use: string; block: Typed; count: number }[] = [];
  eachNode(methods, (node) => {
    if (node.kind !== "evaluate" || node.use === undefined || checker.blockResults.has(node.use)) return;
    open.push({ use: node.use, block: node.block, count: node.args[0]?.types.length ?? 0 });
  });
  if (open.length === 0) return false;

  const sources = sourcesIn(methods, reach);
  const known = checker.blockResults.size;
  for (const { use, block, count } of open) {
    const blocks = blocksReaching(block, sources).filter(({ results }) => !hasUnknown(results));
    const fitting = blocks.filter(({ args }) => args.length === 0 || args.length === count);
    // If one of them gives nothing, the place can use no result.
    const chosen = fitting.find(({ results }) => results.length === 0) ?? fitting[0] ?? blocks[0];
    if (chosen) checker.blockResults.set(use, chosen.results);
  }
  checker.forgetProvisional();
  return checker.blockResults.size > known;
}

function eachNode(methods: readonly Method[], visit: (node: Typed, method: Method) => void): void {
  for (const method of methods) for (const part of partsOf(method)) walk(part, (node) => visit(node, method));
}

/** For each holder, those from which it gets its values. */
function sourcesIn(methods: readonly Method[], reach: Reach): Map<Holder, Holder[]> {
  const sources = new Map<Holder, Holder[]>();
  const flow = (to: Holder, ...from: Holder[]) => remembered(sources, to, () => []).push(...from);
  for (const slot of reach.read) flow(slot.node.selector, reach.initialiser(slot).body);
  eachNode(methods, (node, method) => {
    switch (node.kind) {
      case "local":
        return flow(node, node.local);
      case "self":
        return flow(node, method);
      case "group":
        return flow(node, ...node.items.filter((item) => item.isResult).map((item) => item.value));
      case "let":
        node.locals.forEach((local) => flow(local, node.value));
        return flow(node, node.body);
      case "assign":
        node.targets.forEach((to) => flow(to.kind === "local" ? to.local : to.slot.node.selector, node.value));
        return flow(node, node.value);
      case "block":
        node.parameters.forEach((parameter) => flow(parameter, BLOCK_ARGUMENTS));
        return flow(BLOCK_RESULTS, node.body);
      case "evaluate":
        flow(BLOCK_ARGUMENTS, ...node.args);
        return flow(node, BLOCK_RESULTS);
      case "send": {
        const given = node.args.flatMap((argument) => argument.types.map(() => argument));
        for (const callee of reach.callees.get(node) ?? []) {
          callee.parameters.forEach((parameter, index) => given[index] && flow(parameter, given[index]));
          flow(callee, node.receiver.kind === "explicit" ? node.receiver.value : method);
          flow(node, callee.body);
        }
        return flow(node, node.slot.node.selector);
      }
      case "intrinsic":
        if (method.self.kind !== "object") return;
        flow(method.self.prototype, ...method.parameters);
        return flow(node, method.self.prototype);
    }
  });
  return sources;
}

function blocksReaching(start: Typed, sources: ReadonlyMap<Holder, Holder[]>): BlockType[] {
  const blocks: BlockType[] = [];
  const holders = new Set<Holder>([start]);
  for (const holder of holders) {
    const types = typeof holder === "object" && "types" in holder ? (holder as Typed).types : undefined;
    blocks.push(...(types ?? []).filter((type) => type.kind === "block"));
    if (types?.some((type) => type.kind === "anyBlock") ?? true) {
      sources.get(holder)?.forEach((each) => holders.add(each));
    }
  }
  return blocks;
}
