/** Blocks. A literal one is expanded where it is evaluated, if that place knows it. Otherwise it is a closure. */
import { plural } from "../diagnostics/diagnostic";
import { REFERENCE } from "../ir/build";
import type { Closure, Func, Stmt } from "../ir/ir";
import type { TypedOf } from "../semantics/typed-tree";
import { conforms, showTypes, type Type } from "../semantics/types";
import { type Context, itemAt, type Literal, moveTo, userCallAt, type Value, withNames } from "./context";
import { MOST_DEPTH } from "./invoke";
import type { Lowering } from "./lowering";
import {
  allPassed,
  allSuit,
  atRunTime,
  contentOf,
  declared,
  deliver,
  newVariable,
  passed,
  repOf,
  stored,
  typeFailure,
  zeroOf,
} from "./values";

/** Each evaluation of a literal makes one block, however often it is then stored or compared. */
export function lowerBlock(context: Context, node: TypedOf<"block">): Literal {
  const { lowering } = context;
  const reps = (types: readonly Type[]) => types.map((type) => repOf(lowering, type));
  const signature = lowering.signatureOf(reps(node.parameters.map(({ type }) => type)), reps(node.body.types));
  const closure: Closure = { kind: "closure", signature, captures: [] };
  const variable = declared(context, "block", REFERENCE);
  moveTo(context, node.span);
  context.out.push({ kind: "close", target: variable, closure, site: context.frame.here });
  const literal: Literal = { kind: "literal", node, home: context, closure, variable, isExpanded: false };
  lowering.literals.set(closure, literal);
  return literal;
}

export function codeOf(lowering: Lowering, closure: Closure): Func {
  const literal = lowering.literals.get(closure);
  if (!literal) throw new Error("every closure is made from a literal");
  if (closure.code) return closure.code;
  const { node, home } = literal;
  const head = {
    name: `${home.frame.method.name} block`,
    role: "block",
    span: node.span,
    parameters: node.parameters.map(({ name, type }) => newVariable(lowering, name, repOf(lowering, type))),
    results: closure.signature.results.map((rep) => newVariable(lowering, "result", rep)),
  } as const;
  return (closure.code = lowering.newFunction(head, ({ parameters, results }) => {
    const context = { ...home, out: [], depth: 0 };
    deliver(context, results, expandBlock(context, literal, parameters.map(contentOf)));
    return context.out;
  }));
}

/** Lowers the block's body where the context stands, with the names of the place where it is written. */
function expandBlock({ out, depth }: Context, { node, home }: Literal, args: readonly Value[]): readonly Value[] {
  const { lowering, frame } = home;
  const { here } = frame;
  const context = { ...home, out, depth: depth + 1 };
  moveTo(context, node.span);
  const names = new Map(
    node.parameters.map((local, index) => [local, passed(context, itemAt(args, index), local.type, local.name)]),
  );
  const inside = withNames(context, names);
  const run = () => allPassed(inside, lowering.translate(inside, node.body), node.body.types, "result");
  const results = lowering.observer ? lowering.observer.block(inside, node.body, run) : run();
  frame.here = here;
  return results;
}

export function evaluate(
  context: Context,
  node: Pick<TypedOf<"evaluate">, "types" | "span" | "use">,
  block: Value,
  args: readonly Value[],
  argumentTypes: readonly Type[],
): readonly Value[] {
  const { lowering, frame } = context;
  // Where the results of a classic BLOCK are still unknown, none is delivered.
  const isOpen = node.types[0]?.kind === "unknown";
  const resultTypes = isOpen ? [] : node.types;
  moveTo(context, node.span);
  const problem = block.kind === "literal" ? mismatch(block.node, argumentTypes) : undefined;
  if (problem) lowering.diagnostics.report("TYPE_MISMATCH", userCallAt(context, node.span) ?? node.span, problem);
  if (block.kind === "literal" && !isOpen && !problem && !block.isExpanded && context.depth < MOST_DEPTH) {
    block.isExpanded = true;
    return evaluateLiteral(context, block, args, resultTypes);
  }
  const reps = (types: readonly Type[]) => types.map((type) => repOf(lowering, type));
  const signature = lowering.signatureOf(reps(argumentTypes), reps(resultTypes));
  const results = signature.results.map((rep) => declared(context, "t", rep));
  const given = signature.parameters.map((rep, index) => stored(itemAt(args, index), rep));
  const stmt: Stmt = {
    kind: "invoke",
    block: atRunTime(block).expr,
    signature,
    args: given,
    results,
    site: frame.here,
  };
  context.out.push(stmt);
  if (!isOpen) return results.map(contentOf);
  if (node.use !== undefined) lowering.openEvaluations.set(stmt, { use: node.use, method: frame.method });
  return node.types.map((type) => zeroOf(lowering, type));
}

function evaluateLiteral(
  context: Context,
  block: Literal,
  args: readonly Value[],
  resultTypes: readonly Type[],
): readonly Value[] {
  const parameterTypes = block.node.parameters.map(({ type }) => type);
  const given = parameterTypes.length === 0 ? [] : args;
  if (!allSuit(context, given, parameterTypes)) {
    return typeFailure(context, "The block is evaluated wrongly: it takes other arguments.", resultTypes);
  }
  const results = expandBlock(context, block, given);
  if (resultTypes.length === 0) return [];
  return allSuit(context, results, resultTypes)
    ? results
    : typeFailure(context, "The block gives other results.", resultTypes);
}

/** Only a classic BLOCK can get this far with the wrong arguments. One that takes none ignores them. */
function mismatch({ parameters }: TypedOf<"block">, given: readonly Type[]): string | undefined {
  const wanted = parameters.map(({ type }) => type);
  if (wanted.length === 0) return undefined;
  if (wanted.length !== given.length) {
    return `this block takes ${plural(wanted.length, "argument")}, but gets ${given.length}`;
  }
  const agree = wanted.every(
    (type, index) => conforms(itemAt(given, index), type) || conforms(type, itemAt(given, index)),
  );
  return agree ? undefined : `this block takes ${showTypes(wanted)}, but gets ${showTypes(given)}`;
}
