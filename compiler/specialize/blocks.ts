/** Blocks. A literal one is inlined where it is evaluated; one that must exist as a value becomes a closure. */
import { plural } from "../diagnostics/diagnostic";
import type { TypedOf } from "../semantics/typed-tree";
import { conforms, showTypes, type Type } from "../semantics/types";
import { type Context, itemAt, type Literal, type Runtime, userCallAt, type Value, withNames } from "./context";
import { allSuit, checkNotNull, deliver, dispatch, typeFailure } from "./dispatch";
import { hasRoom } from "./inlining";
import { emitCall } from "./instances";
import { type Closure, REFERENCE } from "./ir";
import { translate } from "./translate";
import { contentOf, declared, newVariable, passed, repOf, runtime, zeroOf } from "./values";

export function materialize(context: Context, value: Value): Runtime {
  if (value.kind === "runtime") return value;
  const closure = (value.closure ??= closureOf(value));
  const target = declared(context, "block", REFERENCE);
  context.out.push({ kind: "close", target, closure });
  return runtime({ kind: "variable", variable: target }, REFERENCE, context.program.only(closure));
}

function closureOf(literal: Literal): Closure {
  const { node, home } = literal;
  const { program } = home;
  const code = program.newFunction(`${home.frame.method.name} block`, node.span);
  const closure: Closure = { kind: "closure", id: program.nextId(), code, captures: new Set() };
  code.closure = closure;
  program.literals.set(closure, node);
  const variable = (name: string, type: Type) => newVariable(program, code, name, repOf(program, type));
  const parameters = node.parameters.map(({ name, type }) => variable(name, type));
  code.parameters.push(newVariable(program, code, "closure", REFERENCE), ...parameters);
  code.results.push(...node.body.types.map((type) => variable("result", type)));
  program.worklist.add(() => {
    const context = { ...home, func: code, out: code.body, depth: 0 };
    const args = parameters.map((parameter) => contentOf(program, parameter));
    deliver(context, code.results, expand(context, literal, args));
  });
  return closure;
}

/** Translates the block's body where the context stands, with the names of the place where it is written. */
function expand(context: Context, { node, home }: Literal, args: readonly Value[]): Value[] {
  const names = new Map(
    node.parameters.map((local, index) => [local, passed(context, itemAt(args, index), local.type, local.name)]),
  );
  const inside = withNames({ ...home, func: context.func, out: context.out, depth: context.depth + 1 }, names);
  const run = () =>
    translate(inside, node.body).map((value, index) => passed(inside, value, itemAt(node.body.types, index), "result"));
  const { observer } = context.program;
  return observer ? observer.block(inside, node.body, run) : run();
}

export function evaluate(
  context: Context,
  node: Pick<TypedOf<"evaluate">, "types" | "span" | "use">,
  block: Value,
  args: readonly Value[],
  argumentTypes: readonly Type[],
): readonly Value[] {
  const { program } = context;
  const { span } = node;
  // Where the results of a classic BLOCK are still unknown, none is delivered.
  const isOpen = node.types[0]?.kind === "unknown";
  const resultTypes = isOpen ? [] : node.types;
  const run = (inside: Context, literal: TypedOf<"block">, start: (given: readonly Value[]) => Value[]) => {
    if (isOpen && node.use !== undefined) program.learnBlockResults(node.use, literal.body.types, context.frame.method);
    const problem = mismatch(literal, argumentTypes);
    const given = literal.parameters.length === 0 ? [] : args;
    const isKnownFault = problem !== undefined && block.kind === "literal";
    if (isKnownFault) program.diagnostics.report("TYPE_MISMATCH", userCallAt(context, span) ?? span, problem);
    const parameterTypes = literal.parameters.map(({ type }) => type);
    const failure = (message: string) => typeFailure(inside, message, resultTypes, span);
    if (isKnownFault || !allSuit(inside, given, parameterTypes)) {
      return failure(`The block is evaluated wrongly: ${problem ?? "it takes other types"}.`);
    }
    const results = start(given);
    if (resultTypes.length === 0) return [];
    return allSuit(inside, results, resultTypes) ? results : failure("The block gives other results.");
  };
  let results: readonly Value[];
  if (block.kind === "literal" && (hasRoom(context) || (block.expansions === 0 && !block.closure))) {
    block.expansions++;
    results = run(context, block.node, (given) => expand(context, block, given));
  } else {
    const object = materialize(context, block);
    if (block.kind === "runtime") checkNotNull(context, object, "`value` is sent to NULL.", span);
    results = dispatch(context, object, resultTypes, span, (inside, shape) => {
      const literal = shape.kind === "closure" && program.literals.get(shape);
      if (!literal) return typeFailure(inside, "`value` is sent to something that is not a block.", resultTypes, span);
      return run(inside, literal, (given) => emitCall(inside, shape.code, [object, ...given], span));
    });
  }
  return isOpen ? node.types.map((type) => zeroOf(program, type)) : results;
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
