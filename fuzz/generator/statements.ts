/** Random statements, and the lists that hold them. */
import {
  BOOLEAN,
  type Code,
  declaration,
  FUNCTION,
  GUARD,
  INTEGER,
  joined,
  MAIN,
  NODE,
  PAIR,
  POINT,
  type Sort,
  STATEMENT,
  statement,
  text,
  THUNK,
} from "./code";
import { expression, pickVariable, send, special } from "./expressions";
import {
  anySort,
  type Choice,
  choose,
  deeper,
  descendsFrom,
  type Member,
  Power,
  type Scope,
  type Variable,
} from "./scope";

/** Locals with their starting values, and the scope that has them. */
export function withLocals(
  scope: Scope,
  sorts: readonly Sort[],
): { declarations: Code[]; starts: Code[]; inner: Scope } {
  const { random } = scope.world;
  const declarations: Code[] = [];
  const starts: Code[] = [];
  let inner = scope;
  for (const sort of sorts) {
    const name = scope.world.fresh("v");
    const hasDefault = ![NODE, THUNK, FUNCTION].includes(sort);
    const isStatic = hasDefault && scope.power > Power.Pure && random.chance(8);
    declarations.push(declaration(name)`${isStatic ? "-" : "+"} ${name}:${sort};`);
    if (!hasDefault || (!isStatic && random.chance(60))) {
      starts.push(statement`${name} := ${expression(deeper(inner), sort)};`);
    }
    inner = { ...inner, variables: [...inner.variables, { name, sort, isAssignable: true }] };
  }
  return { declarations, starts, inner };
}

/** What stands between the brackets of a list or a block: locals, statements and perhaps a value. */
export function body(scope: Scope, result: Sort, least: number, most: number): Code {
  const { world } = scope;
  const sorts = scope.depth > 0 && world.random.chance(35) ? [anySort(world)] : [];
  const { declarations, starts, inner } = withLocals(scope, sorts);
  const statements = world.random.several(least, most, () => anyStatement(inner));
  return joined([
    ...declarations,
    ...starts,
    ...statements,
    ...(result === STATEMENT ? [] : [expression(inner, result)]),
  ]);
}

export function anyStatement(scope: Scope): Code {
  const { random, traits } = scope.world;
  const isDeep = scope.depth > 0 && scope.budget.left > 0;
  const inner = deeper(scope);
  const call = (written: Code | undefined) => written && statement`${written};`;
  return choose(random, [
    [8, () => assignLocal(scope)],
    [isDeep && 4, () => conditional(inner)],
    [isDeep && traits.has("loops") && 3, () => loop(inner)],
    [isDeep && 12, () => call(special(inner, STATEMENT))],
    [isDeep && 5, () => call(send(inner, (member) => !member.isData))],
    ...(scope.power > Power.Pure ? effects(scope) : []),
    [1, () => statement`${expression(inner, INTEGER)};`],
  ]);
}

function effects(scope: Scope): Choice[] {
  const { random, traits } = scope.world;
  const of = (sort: Sort) => expression(deeper(scope), sort);
  const isLate = !scope.isEarly;
  return [
    [4, () => show(scope, anySort(scope.world))],
    [traits.has("identity") && 4, () => statement`${expression({ ...scope, depth: 1 }, BOOLEAN)}.println;`],
    [8, () => assignSlot(scope)],
    [traits.has("closures") && 6, () => escape(scope)],
    [traits.has("expanded") && 6, () => statement`${expression(scope, POINT)}.move ${of(INTEGER)};`],
    [
      traits.has("expanded") && traits.has("collections") && isLate,
      () => statement`${MAIN}.points.put ${of(POINT)} to ${random.below(2)};`,
    ],
    [traits.has("nodes") && isLate, () => statement`${of(NODE)}.set_tag ${of(INTEGER)};`],
    [traits.has("dynamic parents") && isLate && 3, () => statement`${of(NODE)}.change ${of(INTEGER)};`],
    [traits.has("contracts") && isLate, () => statement`${GUARD}.${random.pick(["add", "add_twice"])} ${of(INTEGER)};`],
    [traits.has("new code") && scope.depth > 0 && 4, () => recode(scope)],
  ];
}

/** Prints a value as one line. */
export function show(scope: Scope, sort: Sort, value = expression(deeper(scope), sort)): Code | undefined {
  if (sort === THUNK || sort === FUNCTION) {
    return scope.power === Power.Blocks ? statement`${value}.value${sort === THUNK ? "" : " 3"}.println;` : undefined;
  }
  if (sort === PAIR) return statement`${MAIN}.mix ${value}.println;`;
  return statement`${value}${sort === POINT ? ".sum" : sort === NODE ? ".tag" : ""}.println;`;
}

export function assignLocal(scope: Scope): Code | undefined {
  const target = pickVariable(scope, (each) => each.isAssignable);
  if (!target) return undefined;
  const other = pickVariable(scope, (each) => each.isAssignable && each.sort === target.sort && each !== target);
  const inner = deeper(scope);
  if (!other || scope.world.random.chance(75)) return statement`${target.name} := ${expression(inner, target.sort)};`;
  const values = target.sort === INTEGER ? expression(inner, PAIR) : text`(${other.name}, ${target.name})`;
  return statement`(${target.name}, ${other.name}) := ${values};`;
}

function ownMembers({ members, self }: Scope): Member[] {
  return members.filter(({ owner }) => (owner ? descendsFrom(self, owner) : !self));
}

function assignSlot(scope: Scope): Code | undefined {
  const { random, traits } = scope.world;
  const takesValue = ({ parameters, result }: Member) => parameters.length === 0 && result !== STATEMENT;
  const fitting = ownMembers(scope).filter((each) => each.isData || (traits.has("new code") && takesValue(each)));
  if (fitting.length === 0) return undefined;
  const { name, result } = random.pick(fitting);
  return statement`${name} := ${expression(deeper(scope), result)};`;
}

/** Keeps a block in a slot, where it outlives the local that it reads. */
export function escape(scope: Scope): Code | undefined {
  const slots = ownMembers(scope).filter(({ isData, result }) => isData && result === THUNK);
  const local = pickVariable(scope, (each) => each.isAssignable && each.sort === INTEGER);
  if (!local || slots.length === 0) return undefined;
  const { random } = scope.world;
  const value = random.chance(50) ? local.name : text`${local.name} := ${local.name} + 1; ${local.name}`;
  return statement`${random.pick(slots).name} := { ${value} };`;
}

/** New code keeps to what the slot's first code was allowed. */
function recode(scope: Scope): Code | undefined {
  const fitting = ownMembers(scope);
  if (fitting.length === 0) return undefined;
  const member = scope.world.random.pick(fitting);
  const inner: Scope = {
    ...deeper(scope),
    self: member.owner,
    members: scope.members.slice(0, scope.members.indexOf(member)),
    variables: member.parameters,
    power: member.power,
    budget: { left: Math.max(member.cost, 5) },
    times: 1,
    specials: [],
    isEarly: scope.isEarly || member.isData,
  };
  return statement`${member.name}${keywords(member.parameters)} <- ( ${body(inner, member.result, 0, 1)} );`;
}

/** What follows a slot's name in its declaration. */
export function keywords(parameters: readonly Variable[]): string {
  return parameters.map(({ name, sort }, index) => `${index > 0 ? " and" : ""} ${name}:${sort}`).join("");
}

function conditional(scope: Scope): Code {
  const { random } = scope.world;
  const test = () => expression(scope, BOOLEAN);
  const branch = () => text`{ ${body(scope, STATEMENT, 1, 2)} }`;
  return choose(random, [
    [4, () => statement`${test()}.${random.pick(["if", "if", "if_true", "if_false"])} ${branch()};`],
    [3, () => statement`${test()}.if ${branch()} else ${branch()};`],
    [1, () => statement`${test()}.if ${branch()}.elseif { ${test()} } then ${branch()} else ${branch()};`],
    [1, () => statement`(${expression(scope, INTEGER)} & 1).when 0 then ${branch()}.when 1 then ${branch()};`],
  ]);
}

function loop(scope: Scope): Code {
  const { random, fresh } = scope.world;
  const name = fresh("i");
  const variables = [...scope.variables, { name, sort: INTEGER, isAssignable: false }];
  const turn = text`( ${body({ ...scope, variables, times: 3 * scope.times, specials: [] }, STATEMENT, 1, 2)} );`;
  return choose(random, [
    [2, () => statement`${random.pick(["1.to 3", "2.downto 0", "1.to 5 by 2"])} do { ${name}:INTEGER; ${turn} };`],
    [1, () => statement`( + ${name}:INTEGER; { ${name} < 3 }.while_do { ${turn} ${name} := ${name} + 1; }; );`],
    [1, () => statement`( + ${name}:INTEGER; { ${turn} ${name} := ${name} + 1; }.do_until { ${name} = 2 }; );`],
    [1, () => statement`${MAIN}.${random.pick(["count_down", "count_up"])} 2 run { ${name}:INTEGER; ${turn} };`],
  ]);
}
