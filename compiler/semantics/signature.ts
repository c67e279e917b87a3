/** The argument and result types of a slot, for one receiver and one list of arguments. */
import type { Diagnostics } from "../diagnostics/diagnostic";
import type { Declaration, TypeNode } from "../syntax/tree";
import type { Slot } from "./prototype";
import { parameterType, relaxed, type Type, UNKNOWN } from "./types";
import { declaredResults, type Universe } from "./universe";
import { KNOWN } from "./well-known";

export interface Signature {
  readonly parameters: readonly Type[];
  readonly results: readonly Type[];
  /** The slot's own type parameters, as the arguments bound them. */
  readonly bindings: ReadonlyMap<string, Type>;
}

/** What a slot's own type parameter is when the slot is typed with no call at hand. */
const UNBOUND = parameterType("?");

/** Every argument of a slot, in the order in which a call evaluates them. */
export function parametersOf({ node }: Slot): Declaration[] {
  return [...node.receiverParameters, ...node.parameters.flat()];
}

export function isBareName(node: TypeNode, name: string): boolean {
  return node.kind === "named" && node.name === name && node.args.length === 0;
}

export function isSpeltAsParameter(name: string): boolean {
  return /^[A-Z]\d*$/.test(name);
}

/** A name such as E or T2 that the prototype does not declare is a type parameter of the slot. */
export function isFreeParameter(universe: Universe, slot: Slot, node: TypeNode): boolean {
  if (node.kind !== "named" || !isSpeltAsParameter(node.name) || node.qualifier || node.args.length > 0) return false;
  return !slot.owner.typeArguments.has(node.name) && !universe.load(node.name);
}

export function signatureOf(
  universe: Universe,
  slot: Slot,
  self: Type,
  argumentTypes: readonly Type[],
  diagnostics?: Diagnostics,
): Signature {
  const declarations = parametersOf(slot);
  const bindings = new Map<string, Type>();
  const bind = (node: TypeNode, actual: Type): void => {
    const missing = actual === UNBOUND ? UNBOUND : UNKNOWN;
    if (node.kind === "block") {
      const block = actual.kind === "block" ? actual : undefined;
      node.args.forEach((each, index) => bind(each, block?.args[index] ?? missing));
      node.results.forEach((each, index) => bind(each, block?.results[index] ?? missing));
    } else if (node.args.length > 0) {
      const args = typeArgumentsAs(node.name, actual);
      node.args.forEach((each, index) => bind(each, args[index] ?? missing));
    } else if (isFreeParameter(universe, slot, node) && (bindings.get(node.name) ?? UNKNOWN).kind === "unknown") {
      bindings.set(node.name, actual.kind === "null" ? universe.builtIn(KNOWN.object, node.span) : relaxed(actual));
    }
  };
  // Blocks go first: they declare their types, where a constant such as 0 only suggests one.
  for (const wantsBlock of [true, false]) {
    declarations.forEach(({ type }, index) => {
      if ((type.kind === "block") === wantsBlock) bind(type, argumentTypes[index] ?? UNBOUND);
    });
  }
  const scope = { owner: slot.owner, self, bindings, diagnostics };
  const parameters = declarations.map(({ type }, index) => {
    const actual = argumentTypes[index] ?? UNKNOWN;
    if (!isBareName(type, KNOWN.block) || actual.kind !== "block") return universe.resolve(type, scope);
    return { ...actual, ignoresArguments: actual.args.length === 0 };
  });
  return { parameters, results: universe.resolveAll(declaredResults(slot), scope), bindings };
}

/** The type arguments that a type gives to this generic prototype: itself, or one of its ancestors. */
function typeArgumentsAs(name: string, type: Type): readonly Type[] {
  const ancestors =
    type.kind === "object" && type.prototype.hasAncestorNamed(name) ? [...type.prototype.ancestors] : [];
  return ancestors.find((ancestor) => ancestor.baseName === name)?.args ?? [];
}
