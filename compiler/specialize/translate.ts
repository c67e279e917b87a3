/** Typed tree → IR, for one expression. Statements go to the context; the answer is the expression's values. */
import { placeOf } from "../diagnostics/source";
import type { Local, Typed, TypedOf } from "../semantics/typed-tree";
import { showType } from "../semantics/types";
import { declaredResults } from "../semantics/universe";
import { evaluate, materialize } from "./blocks";
import { type Cell, type Context, itemAt, meaningOf, type Value, withNames } from "./context";
import { translateExternal } from "./externals";
import { translateAttempt, translateIdentity } from "./identity";
import { translateIntrinsic } from "./intrinsics";
import { isConstant } from "./ir";
import { defaultOf, masterOf, stringLiteral } from "./objects";
import { isExpandedObject } from "./places";
import { emitProbe, unprobed } from "./probes";
import { assignSlot, recodeSlot, translateSend } from "./send";
import { C_BOOLEAN, cellOf, declared, integer, load, passed, repOf, runtime, store, stored, zeroOf } from "./values";

const EFFECTLESS: ReadonlySet<Typed["kind"]> = new Set(["integer", "real", "string", "self", "null", "local", "block"]);

export function translate(context: Context, node: Typed): readonly Value[] {
  const { program } = context;
  const { types, span } = node;
  program.grow(span);
  // A probe is free. A send inside it starts a chain, which is paid for here.
  if (node.kind !== "probed" || unprobed(node).kind === "send") context.budget.left--;
  switch (node.kind) {
    case "integer":
    case "real": {
      const rep = repOf(program, itemAt(types, 0));
      if (rep.kind !== "scalar") return [zeroOf(program, itemAt(types, 0))];
      const { scalar } = rep;
      return [
        node.kind === "real"
          ? runtime({ kind: "real", digits: node.digits, scalar }, rep)
          : integer(node.value, scalar),
      ];
    }
    case "string":
      return [stringLiteral(program, node.bytes, itemAt(types, 0))];
    case "null":
      return types.map((type) => zeroOf(program, type));
    case "default":
      return types.map((type) => defaultOf(context, type, span));
    case "self":
      return [context.frame.self];
    case "master":
      return [node.prototype.scalar ? defaultOf(context, itemAt(types, 0), span) : masterOf(program, node.prototype)];
    case "local": {
      const meaning = meaningOf(context, node.local);
      return [meaning.kind === "cell" ? load(context, meaning) : meaning];
    }
    case "group":
      return translateGroup(context, node);
    case "let": {
      const values = translate(context, node.value);
      return translate(
        withNames(context, new Map(node.locals.map((local, index) => [local, itemAt(values, index)]))),
        node.body,
      );
    }
    case "block":
      return [{ kind: "literal", node, home: context, expansions: 0 }];
    case "send":
    case "probed":
      return translateChain(context, node);
    case "evaluate": {
      const block = translateOne(context, node.block);
      const argumentTypes = node.args.flatMap((each) => each.types);
      return evaluate(context, node, block, translateAll(context, node.args), argumentTypes);
    }
    case "identity":
      return [translateIdentity(context, node, translateOne(context, node.left), translateOne(context, node.right))];
    case "attempt":
      return [translateAttempt(context, node, translateOne(context, node.value))];
    case "assign":
      return translateAssignment(context, node);
    case "recode":
      recodeSlot(context, node.slot, node.recoding, span);
      return [];
    case "external":
      return translateExternal(context, node);
    case "intrinsic":
      return translateIntrinsic(context, node);
    case "invalid":
      // Its blocks may hold what tells the types that it waits for.
      for (const value of translateAll(context, node.parts)) materialize(context, value);
      return types.map((type) => zeroOf(program, type));
  }
}

function translateOne(context: Context, node: Typed): Value {
  return itemAt(translate(context, node), 0);
}

function translateAll(context: Context, nodes: readonly Typed[]): Value[] {
  // An Expanded value is only an address so far, and a later expression may change what lies there.
  const lastWithEffects = nodes.findLastIndex((node) => !EFFECTLESS.has(node.kind));
  return nodes.flatMap((node, position) => {
    const values = translate(context, node);
    return position < lastWithEffects ? copies(context, values, node) : values;
  });
}

function copies(context: Context, values: readonly Value[], { types }: Typed): Value[] {
  return values.map((value, index) => passed(context, value, itemAt(types, index), "t"));
}

/** Follows a chain of receivers with a loop, since a sum or a line of `elseif`s can be thousands long. */
function translateChain(context: Context, last: TypedOf<"send" | "probed">): readonly Value[] {
  const chain: TypedOf<"send" | "probed">[] = [];
  let first: Typed | undefined = last;
  while (first?.kind === "send" || first?.kind === "probed") {
    chain.push(first);
    if (first.kind === "probed") {
      emitProbe(context, first.before);
      first = first.value;
    } else {
      first = first.receiver.kind === "explicit" ? first.receiver.value : undefined;
    }
  }
  const lastSend = chain.find((link) => link.kind === "send");
  let values = first ? translate(context, first) : [];
  for (const link of chain.reverse()) {
    if (link.kind === "probed") {
      emitProbe(context, link.after, values[0]);
    } else {
      if (link !== last) context.program.grow(link.span);
      const args = translateAll(context, link.args);
      const wantsPlace = (link !== lastSend || link === context.placeResult) && isExpandedObject(link);
      values = translateSend(wantsPlace ? { ...context, wantsPlace } : context, link, values[0], args);
    }
  }
  return values;
}

function translateGroup(outer: Context, group: TypedOf<"group">): Value[] {
  const cells = group.locals.map(
    (local) => [local, local.kind === "static" ? staticCell(outer, local) : freshCell(outer, local)] as const,
  );
  const context = withNames(outer, new Map(cells));
  const { observer } = outer.program;
  return observer
    ? observer.group(context, group, () => translateItems(context, group))
    : translateItems(context, group);
}

function translateItems(context: Context, group: TypedOf<"group">): Value[] {
  const { items } = group;
  const results: Value[] = [];
  for (const [position, { value, isResult }] of items.entries()) {
    context.program.observer?.item(context, group, position);
    const values = translate(context, value);
    if (!isResult) continue;
    // Later code may change an Expanded result where it lies.
    results.push(...(position === items.length - 1 ? values : copies(context, values, value)));
  }
  return results;
}

function freshCell(context: Context, { name, type, span }: Local): Cell {
  const cell = cellOf(declared(context, name, repOf(context.program, type), { isShared: true }));
  store(context, cell, defaultOf(context, type, span));
  return cell;
}

/** One for the whole program, whatever the receiver; each instance of a generic prototype has its own. */
function staticCell(context: Context, { name, type, span }: Local): Cell {
  const { program, frame } = context;
  const key = `${placeOf(span)} ${frame.method.owner.name} ${showType(type)}`;
  const global = program.namedGlobals.get(key, () => program.newGlobal(name, repOf(program, type)));
  const cell: Cell = { kind: "cell", place: { kind: "global", global }, rep: global.rep, types: global.types };
  const first = { ...context, out: [] as Context["out"] };
  const value = stored(first, defaultOf(first, type, span), cell);
  if (first.out.length === 0 && isConstant(value)) {
    global.initial = value;
  } else {
    const isSet = program.namedGlobals.get(`${key} set`, () =>
      program.newGlobal(`${name} set`, { kind: "scalar", scalar: C_BOOLEAN }),
    );
    const place = { kind: "global", global: isSet } as const;
    first.out.push(
      { kind: "assign", place: cell.place, value },
      { kind: "assign", place, value: integer(true, C_BOOLEAN).expr },
    );
    context.out.push({ kind: "if", condition: place, then: [], otherwise: first.out });
  }
  return cell;
}

function translateAssignment(context: Context, { targets, value, types, span }: TypedOf<"assign">): readonly Value[] {
  // With several targets, an Expanded value is copied first: it may be one of them.
  const values = translate(context, value).map((each, index) =>
    materialize(context, types.length > 1 ? passed(context, each, itemAt(types, index), "t") : each),
  );
  let taken = 0;
  for (const target of targets) {
    if (target.kind === "slot") {
      const count = declaredResults(target.slot).length;
      assignSlot(context, target.slot, values.slice(taken, (taken += count)), span);
    } else {
      const cell = meaningOf(context, target.local);
      if (cell.kind !== "cell") throw new Error("the checker allows no assignment to an argument");
      store(context, cell, itemAt(values, taken++));
    }
  }
  return values;
}
