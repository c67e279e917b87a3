/** Typed tree → IR, for one expression. Statements go to the context; the answer is the expression's values. */
import { placeOf } from "../diagnostics/source";
import { wholeOf } from "../ir/build";
import { inOrder } from "../semantics/order";
import { type Local, type Probe, type Typed, type TypedOf, walk } from "../semantics/typed-tree";
import { isExpanded, showType } from "../semantics/types";
import { declaredResults } from "../semantics/universe";
import { codeOf, evaluate, lowerBlock } from "./blocks";
import { type Cell, type Context, itemAt, meaningOf, moveTo, type Value, withNames } from "./context";
import { lowerExternal } from "./externals";
import { defaultOf, startStaticLocal } from "./first-values";
import { lowerAttempt, lowerIdentity } from "./identity";
import { lowerIntrinsic } from "./intrinsics";
import { changeSlot, lowerSend } from "./send";
import { masterOf, storageOf, stringLiteral } from "./storage";
import { allPassed, declared, integer, load, passed, repOf, runtime, store, zeroOf } from "./values";

export function translate(context: Context, node: Typed): readonly Value[] {
  const { lowering } = context;
  const { types, span } = node;
  lowering.limit.count(span);
  switch (node.kind) {
    case "integer":
      return [constant(context, node, node.value)];
    case "real":
      return [constant(context, node, node.digits)];
    case "string":
      return [stringLiteral(lowering, node.bytes, itemAt(types, 0))];
    case "null":
      return types.map((type) => zeroOf(lowering, type));
    case "default":
      return types.map((type) => defaultOf(context, type));
    case "self":
      return [context.frame.self];
    case "master":
      return [node.prototype.scalar ? defaultOf(context, itemAt(types, 0)) : masterOf(lowering, node.prototype)];
    case "local": {
      const meaning = meaningOf(context, node.local);
      return [meaning.kind === "cell" ? load(context, meaning.place) : meaning];
    }
    case "group":
      return translateGroup(context, node);
    case "let": {
      const values = translate(context, node.value);
      const names = new Map(node.locals.map((local, index) => [local, itemAt(values, index)]));
      return translate(withNames(context, names), node.body);
    }
    case "block":
      return [lowerBlock(context, node)];
    case "send":
    case "probed":
      return translateChain(context, node);
    case "evaluate": {
      const [block, ...args] = translateOperands(context, [node.block, ...node.args]);
      return evaluate(
        context,
        node,
        block,
        args,
        node.args.flatMap((each) => each.types),
      );
    }
    case "identity": {
      const [left, right] = translateOperands(context, [node.left, node.right]);
      return [lowerIdentity(context, node, left, right)];
    }
    case "attempt":
      return [lowerAttempt(context, node, itemAt(translate(context, node.value), 0))];
    case "assign":
      return translateAssignment(context, node);
    case "recode":
      changeSlot(context, node.slot, node.recoding, span);
      return [];
    case "external":
      return lowerExternal(context, node);
    case "intrinsic":
      return lowerIntrinsic(context, node);
    case "invalid":
      // Its blocks may hold what tells the types that it waits for.
      for (const value of translateOperands(context, node.parts)) {
        if (value.kind === "literal") lowering.atRest.push((demands) => demands.reach(codeOf(lowering, value.closure)));
      }
      return types.map((type) => zeroOf(lowering, type));
  }
}

/** `value` is an integer, or the digits of a real. */
function constant({ lowering }: Context, { types }: Typed, value: bigint | string): Value {
  const type = itemAt(types, 0);
  const rep = repOf(lowering, type);
  if (rep.kind !== "scalar") return zeroOf(lowering, type);
  const { scalar } = rep;
  return typeof value === "string" ? runtime({ kind: "real", digits: value, scalar }, rep) : integer(value, scalar);
}

function translateOperands(context: Context, nodes: readonly Typed[]): Value[] {
  return inOrder(nodes).flatMap(({ value, isCopiedAtOnce }) => {
    const values = translate(context, value);
    return isCopiedAtOnce ? allPassed(context, values, value.types, "t") : values;
  });
}

/** `value` is what the probe's expression gave, once it has run. */
function emitProbe({ out }: Context, probe: Probe | undefined, value?: Value): void {
  if (probe) out.push({ kind: "probe", probe, value: value?.kind === "runtime" ? value.expr : undefined });
}

/** Follows a chain of receivers with a loop, since a sum or a line of `elseif`s can be thousands long. */
function translateChain(context: Context, last: TypedOf<"send" | "probed">): readonly Value[] {
  const chain: TypedOf<"send" | "probed">[] = [];
  let first: Typed | undefined = last;
  while (first?.kind === "probed" || (first?.kind === "send" && first.constant === undefined)) {
    chain.push(first);
    if (first.kind === "probed") emitProbe(context, first.before);
    first =
      first.kind === "probed" ? first.value : first.receiver.kind === "explicit" ? first.receiver.value : undefined;
  }
  let values = first?.kind === "send" ? translateConstant(context, first) : first ? translate(context, first) : [];
  for (const link of chain.reverse()) {
    if (link.kind === "probed") {
      emitProbe(context, link.after, values[0]);
    } else {
      if (link !== last) context.lowering.limit.count(link.span);
      values = lowerSend(context, link, values[0], translateOperands(context, link.args));
    }
  }
  return values;
}

function translateConstant(context: Context, node: TypedOf<"send">): readonly Value[] {
  walk(node, (part) => {
    if (part.kind === "probed") emitProbe(context, part.before);
    if (part.kind === "send" && !part.span.source.isLibrary) context.lowering.options.onSlotCalled?.(part.slot);
  });
  return [constant(context, node, node.constant ?? 0n)];
}

function translateGroup(outer: Context, group: TypedOf<"group">): readonly Value[] {
  const cells = group.locals.map(
    (local) => [local, local.kind === "static" ? staticCell(outer, local) : freshCell(outer, local)] as const,
  );
  const context = withNames(outer, new Map(cells));
  const { observer } = outer.lowering;
  const run = () => translateItems(context, group);
  const values = observer ? observer.group(context, group, run) : run();
  if (cells.length === 0) return values;
  // A value that lies in one of the list's own locals leaves the list as a copy.
  return values.map((value, index) => {
    const whole = value.kind === "runtime" && value.expr.kind === "address" ? wholeOf(value.expr.place) : undefined;
    const isOwn = whole?.kind === "variable" && cells.some(([, { place }]) => place === whole);
    return isOwn ? passed(outer, value, itemAt(group.types, index), "t") : value;
  });
}

function translateItems(context: Context, group: TypedOf<"group">): Value[] {
  const results: Value[] = [];
  inOrder(group.items.map((item) => item.value)).forEach(({ value, isCopiedAtOnce }, position) => {
    context.lowering.observer?.item(context, group, position);
    if (!group.items[position].isResult) moveTo(context, value.span);
    const values = translate(context, value);
    if (group.items[position].isResult) {
      results.push(...(isCopiedAtOnce ? allPassed(context, values, value.types, "t") : values));
    }
  });
  return results;
}

function freshCell(context: Context, { name, type, span }: Local): Cell {
  moveTo(context, span);
  const place = declared(context, name, repOf(context.lowering, type), { role: "local" });
  store(context, place, defaultOf(context, type));
  return { kind: "cell", place };
}

/** One for the whole program, whatever the receiver; each instance of a generic prototype has its own. */
function staticCell(context: Context, { name, type, span }: Local): Cell {
  const { lowering, frame } = context;
  const key = `${placeOf(span)} ${frame.method.owner.name} ${showType(type)}`;
  const place = lowering.globals.get(key, () =>
    lowering.newGlobal(`${frame.method.name} ${name}`, repOf(lowering, type)),
  );
  startStaticLocal(context, place, key, type);
  return { kind: "cell", place };
}

function translateAssignment(context: Context, { targets, value, span }: TypedOf<"assign">): readonly Value[] {
  // An Expanded value is copied first: it may lie in one of the targets, and the assignment's own value is no place.
  const given = translate(context, value);
  const copies = allPassed(context, given, value.types, "t");
  const targetTypes = targets.flatMap((target) =>
    target.kind === "slot" ? storageOf(context.lowering, target.slot).types : [target.local.type],
  );
  // A reference is to the object itself.
  const values = copies.map((copy, index) =>
    targetTypes[index] && isExpanded(targetTypes[index]) ? copy : given[index],
  );
  let taken = 0;
  for (const target of targets) {
    if (target.kind === "slot") {
      const range = [taken, (taken += declaredResults(target.slot).length)] as const;
      changeSlot(context, target.slot, { values: values.slice(...range), types: value.types.slice(...range) }, span);
    } else {
      const cell = meaningOf(context, target.local);
      if (cell.kind !== "cell") throw new Error("the checker allows no assignment to an argument");
      moveTo(context, span);
      store(context, cell.place, itemAt(values, taken++));
    }
  }
  return copies;
}
