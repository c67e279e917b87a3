/** Random slots: data with first values, and methods with their recursion, redefinitions and contracts. */
import {
  BOOLEAN,
  code,
  type Code,
  declaration,
  FUNCTION,
  INTEGER,
  joined,
  NODE,
  optional,
  PAIR,
  POINT,
  type Sort,
  STATEMENT,
  statement,
  text,
  THUNK,
} from "./code";
import { expression, message } from "./expressions";
import { anySort, deeper, type Kind, type Member, Power, type Scope, type World } from "./scope";
import { anyStatement, assignLocal, body, escape, keywords, withLocals } from "./statements";

const METHOD_BUDGET = 60;
/** A recursive method counts down from 3 at most. */
const RECURSION_TIMES = 4;

export function scopeIn(world: World, self: Kind | undefined, power: Power, budget = METHOD_BUDGET): Scope {
  const members = [...world.members];
  return { world, self, members, variables: [], power, depth: 2, budget: { left: budget }, times: 1, specials: [] };
}

export function newData(world: World, owner: Kind | undefined, result = anySort(world)): Member {
  const name = world.fresh("d");
  return { name, owner, isData: true, parameters: [], result, power: Power.Pure, isRecursive: false, cost: 0 };
}

export function dataSlot(world: World, { name, owner, result }: Member, isEarly: boolean): Code {
  const { random, traits } = world;
  const isComputed = traits.has("first values");
  const scope = { ...scopeIn(world, owner, Power.Pure), isEarly, ...(!isComputed && { depth: 0, members: [] }) };
  const needsValue = [NODE, THUNK, FUNCTION].includes(result) || random.chance(isComputed ? 90 : 40);
  const first = needsValue ? text` := ${expression(scope, result)}` : "";
  // Cloning needs the first values of all `+` slots, so only the earliest slots are such.
  return declaration(name)`${isEarly && owner && random.chance(80) ? "+" : "-"} ${name}:${result}${first};`;
}

export function newMethod(world: World, owner: Kind | undefined): Member {
  const { random, traits } = world;
  const isRecursive = traits.has("recursion") && random.chance(60);
  const sorts = [...(isRecursive ? [INTEGER] : []), ...random.several(0, isRecursive ? 1 : 2, () => anySort(world))];
  // Slots with the same name and other keywords are different slots, so each has a name of its own.
  const parameters = sorts.map((sort) => ({ name: world.fresh("p"), sort, isAssignable: false }));
  const result = random.chance(isRecursive ? 45 : 30) ? STATEMENT : random.chance(6) ? PAIR : anySort(world);
  const isPure = result !== STATEMENT && random.chance(traits.has("contracts") || traits.has("first values") ? 55 : 15);
  const power = isPure ? Power.Pure : random.chance(30) ? Power.Effects : Power.Blocks;
  return { name: world.fresh("m"), owner, isData: false, parameters, result, power, isRecursive, cost: 1 };
}

/** The method's code in its owner, or in `self`, which redefines it. */
export function methodSlot(world: World, member: Member, self: Kind | undefined, isShared: boolean): Code {
  const { random, traits } = world;
  const { name, parameters, result, power, isRecursive } = member;
  const times = isRecursive ? RECURSION_TIMES : 1;
  const budget = METHOD_BUDGET * (isRecursive ? 2 : 1);
  const count = isRecursive ? parameters[0].name : undefined;
  const resend = { result, call: (scope: Scope) => text`parent.${message(scope, member, count)}` };
  const specials = self === member.owner ? [] : [resend];
  const scope = { ...scopeIn(world, self, power, budget), variables: parameters, times, specials };
  const hasContract = () => traits.has("contracts") && random.chance(50);
  const require = hasContract() ? contract(scope, member, "-?") : "";
  const statements = isRecursive && random.chance(75) ? recursiveBody(scope, member) : methodBody(scope, result);
  const ensure = hasContract() ? contract(scope, member, "+?") : "";
  member.cost = Math.max(member.cost, budget - scope.budget.left);
  const signature = `${name}${keywords(parameters)}${result === STATEMENT ? "" : ` :${result}`}`;
  return declaration(name)`${isShared ? "-" : "+"} ${signature} <- ${require}( ${statements} )${ensure};`;
}

function methodBody(scope: Scope, result: Sort): Code {
  const { world } = scope;
  const { declarations, starts, inner } = withLocals(
    scope,
    world.random.several(0, 2, () => anySort(world)),
  );
  const statements = world.random.several(result === STATEMENT ? 1 : 0, 3, () => anyStatement(inner));
  return joined([
    ...declarations,
    ...starts,
    ...statements,
    ...(result === STATEMENT ? [] : [expression(inner, result)]),
  ]);
}

/** Work, a guarded call of the method itself, and perhaps more work. */
function recursiveBody(scope: Scope, member: Member): Code {
  const { world } = scope;
  const { random } = world;
  const {
    result,
    parameters: [count],
  } = member;
  const keepsResult = result !== STATEMENT && result !== PAIR && random.chance(70);
  const sorts = [...(keepsResult ? [result] : []), ...random.several(0, 1, () => anySort(world)), INTEGER];
  const { declarations, starts, inner } = withLocals(scope, sorts);
  const kept = keepsResult ? inner.variables[scope.variables.length].name : undefined;
  const call = (within: Scope) => message(within, member, `(${count.name} - 1)`);
  const guarded = deeper(inner, { specials: [{ result, call }] });
  const before = random.several(0, 2, () => anyStatement(inner));
  const within = random.several(0, 2, () => anyStatement(deeper(inner, { depth: random.below(2) })));
  // Each turn has locals of its own, which shows only if one of them outlives it.
  if (member.power > Power.Pure && random.chance(60)) within.push(escape(inner) ?? text``);
  const turn = random.chance(25)
    ? body(guarded, STATEMENT, 1, 2)
    : joined([...within, statement`${kept ? `${kept} := ` : ""}${call(deeper(inner))};`]);
  const otherwise = random.chance(30) ? optional` else { ${anyStatement(deeper(inner))} }` : "";
  // Work that looks idle is what a compiler is tempted to drop, to make a loop of the call.
  const idle = () => assignLocal(deeper(inner, { depth: 0 })) ?? "";
  const after = random.several(0, 2, () => (random.chance(50) ? idle() : anyStatement(deeper(inner, { depth: 1 }))));
  const value =
    result === STATEMENT ? [] : [kept && random.chance(70) ? code(result)`${kept}` : expression(inner, result)];
  const recursion = statement`(${count.name} > 0).if { ${turn} }${otherwise};`;
  return joined([...declarations, ...starts, ...before, recursion, ...after, ...value]);
}

/**
 * A contract holds whatever it computes, and changes nothing. Unless a first value could run it, it also prints what it
 * computes, on a line that ends with "?". A build without checks prints no such lines.
 */
function contract(outer: Scope, member: Member, sign: "-?" | "+?"): Code {
  const { random } = outer.world;
  const { result, parameters, power, isRecursive } = member;
  const hasResult = sign === "+?" && result !== STATEMENT && result !== PAIR;
  const variables = hasResult ? [...parameters, { name: "Result", sort: result, isAssignable: false }] : parameters;
  const scope = deeper(outer, { variables, power: Power.Pure, specials: [] });
  const clauses = [statement`${sign} { ${expression(scope, BOOLEAN)} | TRUE };`];
  if (isRecursive && power === Power.Pure && random.chance(60)) {
    // A contract may describe a method by what it answers for a smaller argument.
    const [{ name }] = parameters;
    outer.budget.left -= METHOD_BUDGET;
    clauses.push(statement`${sign} { (${name} <= 0) || { ${message(scope, member, `(${name} - 1)`)}; TRUE } };`);
  }
  if (power > Power.Pure) clauses.push(statement`${expression(scope, INTEGER)}.print; "?".println;`);
  if (sign === "+?") {
    const sort = outer.world.traits.has("expanded") ? random.pick([INTEGER, POINT]) : INTEGER;
    const old = text`(Old ${expression({ ...scope, variables: parameters }, sort)})${sort === POINT ? ".sum" : ""}`;
    clauses.push(power > Power.Pure ? statement`${old}.print; "?".println;` : statement`+? { (${old} > 0) | TRUE };`);
  }
  if (outer.self !== member.owner && random.chance(40)) clauses.push(optional`...`);
  return sign === "-?" ? optional`[ ${joined(clauses)} ] ` : optional` [ ${joined(clauses)} ]`;
}
