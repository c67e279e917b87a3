/** Random expressions of each type. Each is a primary, so it can stand anywhere without more brackets. */
import {
  BOOLEAN,
  code,
  type Code,
  FUNCTION,
  INTEGER,
  joined,
  MAIN,
  NODE,
  PAIR,
  POINT,
  type Sort,
  text,
  THUNK,
} from "./code";
import { constantExpression, literal } from "./constants";
import { type Choice, choose, deeper, descendsFrom, type Member, Power, type Scope, type Variable } from "./scope";
import { body } from "./statements";

/** What the evaluation of a block that is a value is taken to cost. */
const BLOCK_COST = 12;

export function expression(scope: Scope, sort: Sort): Code {
  const { random } = scope.world;
  const isDeep = scope.depth > 0;
  const inner = deeper(scope);
  scope.budget.left -= scope.times;
  return choose(random, [
    [8, () => variable(scope, sort)],
    [5, () => send(inner, (member) => member.result === sort && member.isData)],
    [isDeep && 6, () => send(inner, (member) => member.result === sort && !member.isData)],
    [isDeep && 12, () => special(inner, sort)],
    [isDeep, () => code(sort)`( ${body(inner, sort, 0, 1)} )`],
    // A block gives a large constant the type INTEGER_64, which no longer adapts to the unsigned one.
    [isDeep && random.chance(30) && sort !== "UINTEGER_64", () => code(sort)`({ ${body(inner, sort, 0, 1)} }.value)`],
    ...(isDeep ? compound(inner, sort) : []),
    [sort === THUNK || sort === FUNCTION ? 12 : 2, () => simple(inner, sort)],
  ]);
}

/** The innermost variables are the likeliest, so that blocks share their method's locals. */
export function pickVariable(
  { world, variables }: Scope,
  holds: (variable: Variable) => boolean,
): Variable | undefined {
  const fitting = variables.filter(holds);
  const { random } = world;
  return fitting.length > 0 ? fitting[Math.max(random.below(fitting.length), random.below(fitting.length))] : undefined;
}

function variable(scope: Scope, sort: Sort): Code | undefined {
  const found = pickVariable(scope, (each) => each.sort === sort);
  return found && code(sort)`${found.name}`;
}

export function special(scope: Scope, sort: Sort): Code | undefined {
  const fitting = scope.specials.filter(({ result }) => result === sort);
  if (fitting.length === 0 || scope.budget.left < 0) return undefined;
  scope.budget.left -= 20 * scope.times;
  return code(sort)`(${scope.world.random.pick(fitting).call({ ...scope, specials: [] })})`;
}

function simple(scope: Scope, sort: Sort): Code {
  const { random, kinds } = scope.world;
  switch (sort) {
    case BOOLEAN:
      return code(sort)`${random.pick(["TRUE", "FALSE"])}`;
    case POINT:
      return code(sort)`(${POINT}.at ${literal(random, INTEGER)})`;
    case NODE: {
      const name = scope.self && random.chance(30) ? "Self" : random.pick(kinds).name;
      return !scope.isEarly && random.chance(40) ? code(sort)`(${name}.clone)` : code(sort)`${name}`;
    }
    case PAIR:
      return code(sort)`(${expression(scope, INTEGER)}, ${expression(scope, INTEGER)})`;
    case THUNK:
    case FUNCTION:
      return block(scope, sort);
    default:
      return literal(random, sort);
  }
}

/** A block that is a value: it may be evaluated at any later time, or never. */
function block(scope: Scope, sort: Sort): Code {
  const argument = { name: scope.world.fresh("a"), sort: INTEGER, isAssignable: false };
  const variables = sort === FUNCTION ? [...scope.variables, argument] : scope.variables;
  const depth = Math.min(Math.max(scope.depth, 0), 1);
  const inner = {
    ...scope,
    variables,
    depth,
    power: Power.Effects,
    budget: { left: BLOCK_COST },
    times: 1,
    specials: [],
  };
  return code(sort)`{ ${sort === FUNCTION ? `${argument.name}:INTEGER; ` : ""}${body(inner, INTEGER, 0, depth)} }`;
}

function compound(scope: Scope, sort: Sort): Choice[] {
  const { random, traits, sizes, kinds } = scope.world;
  const of = (wanted: Sort) => expression(scope, wanted);
  const is = code(sort);
  const assignment: Choice = [
    1,
    () => {
      const target = pickVariable(scope, (each) => each.sort === sort && each.isAssignable);
      return target && is`(${target.name} := ${of(sort)})`;
    },
  ];
  switch (sort) {
    case INTEGER:
      return [
        [6, () => is`(${of(INTEGER)} ${random.pick(["+", "+", "-", "*", "^", "&", "|"])} ${of(INTEGER)})`],
        [1, () => is`(${of(INTEGER)} ${random.pick(["/", "%", "<<", ">>"])} ((${of(INTEGER)} & 7) + 1))`],
        [1, () => is`(${of(INTEGER)}.${random.pick(["min", "max"])} ${of(INTEGER)})`],
        [traits.has("identity") ? 3 : 1, () => is`(${of(BOOLEAN)}.to_integer)`],
        [traits.has("sizes"), () => constantExpression(random, INTEGER)],
        [traits.has("sizes") && 2, () => is`(${of(random.pick(sizes))}.to_raw_integer)`],
        [traits.has("expanded") && 3, () => is`(${of(POINT)}.${random.pick(["x", "sum"])})`],
        [traits.has("expanded") && scope.power > Power.Pure && 2, () => is`(${of(POINT)}.step ${of(INTEGER)})`],
        [traits.has("nodes") && !scope.isEarly && 2, () => is`(${of(NODE)}.tag)`],
        [traits.has("closures") && 5, () => evaluation(scope)],
        assignment,
      ];
    case BOOLEAN:
      return [
        [6, () => is`(${of(INTEGER)} ${random.pick(["<", "<=", ">", "=", "!="])} ${of(INTEGER)})`],
        [2, () => is`(${of(BOOLEAN)} ${random.pick(["&&", "||"])} { ${of(BOOLEAN)} })`],
        [1, () => is`(${of(BOOLEAN)} ${random.pick(["&", "|", "^"])} (! ${of(BOOLEAN)}))`],
        [traits.has("identity") && 14, () => identity(scope)],
        [
          traits.has("nodes"),
          () => {
            const name = scope.world.fresh("k");
            const type = `${random.pick(["", "", "Strict "])}${random.pick(kinds).name}`;
            return is`( + ${name}:${type}; ${name} ?= ${of(NODE)}; ${name} != NULL )`;
          },
        ],
      ];
    case POINT:
      return [
        [2, () => is`(${of(POINT)}.itself)`],
        [1, () => is`(${of(POINT)} + ${of(POINT)})`],
        [scope.power > Power.Pure, () => is`(${of(POINT)}.moved ${of(INTEGER)})`],
        [!scope.isEarly && 2, () => is`(${MAIN}.line.${random.pick(["start", "stop"])})`],
        [traits.has("collections") && !scope.isEarly && 3, () => is`(${MAIN}.points.item (${of(INTEGER)} & 1))`],
      ];
    case NODE:
      return [
        [traits.has("expanded") && !scope.isEarly, () => is`(${MAIN}.embedded)`],
        [traits.has("collections") && !scope.isEarly && 8, () => is`(${MAIN}.nodes.item (${of(INTEGER)} & 7))`],
      ];
    case THUNK:
    case FUNCTION:
      return [assignment];
    case PAIR:
      return [];
    default:
      return [
        [8, () => constantExpression(random, sort)],
        [2, () => is`(${of(INTEGER)}.to_raw_${sort.toLowerCase()})`],
        [
          6,
          () => {
            const left = pickVariable(scope, (each) => each.sort === sort);
            const operator = random.pick(["+", "-", "*", "^", "&"]);
            if (!left) return undefined;
            // A bare constant would have to fit the smaller type.
            const right =
              random.pick([sort, sort, INTEGER]) === sort ? of(sort) : code(INTEGER)`(${of(INTEGER)}.to_raw_integer)`;
            return is`(${left.name} ${operator} ${right})`;
          },
        ],
      ];
  }
}

function identity(scope: Scope): Code {
  const { random, traits, sizes } = scope.world;
  const sorts = [INTEGER, ...sizes, ...(traits.has("nodes") ? [NODE, NODE] : [])];
  if (traits.has("expanded")) sorts.push(POINT, POINT);
  if (traits.has("closures")) sorts.push(THUNK, THUNK, THUNK, THUNK, FUNCTION);
  const sort = random.pick(sorts);
  const original = pickVariable(scope, (each) => sorts.includes(each.sort));
  if (original && random.chance(40)) {
    // Is a value still itself after it has been kept somewhere?
    const copy = scope.world.fresh("c");
    const { name, sort } = original;
    return code(BOOLEAN)`( + ${copy}:${sort}; ${copy} := ${name}; ${copy} = ${name} )`;
  }
  // Two things are seldom the same unless they have names.
  const operand = () => (random.chance(70) && variable(scope, sort)) || expression(scope, sort);
  return code(BOOLEAN)`(${operand()} ${random.pick(["=", "!="])} ${operand()})`;
}

/** A block may evaluate the arguments around it, which are older than itself. */
function evaluation(scope: Scope): Code | undefined {
  const sort = scope.world.random.pick([THUNK, THUNK, FUNCTION]);
  if (scope.power === Power.Pure || scope.budget.left < BLOCK_COST * scope.times) return undefined;
  const argument = pickVariable(scope, (each) => each.sort === sort && !each.isAssignable)?.name;
  const receiver = scope.power === Power.Blocks ? expression(scope, sort) : argument;
  scope.budget.left -= (BLOCK_COST / 2) * scope.times;
  return receiver
    ? code(INTEGER)`(${receiver}.value${sort === THUNK ? "" : [" ", expression(scope, INTEGER)]})`
    : undefined;
}

/** A message to one of the slots that the code may use here. */
export function send(scope: Scope, holds: (member: Member) => boolean): Code | undefined {
  const { random } = scope.world;
  const isAllowed = ({ power, cost, owner }: Member) =>
    power <= scope.power &&
    (cost === 0 || cost * scope.times <= scope.budget.left) &&
    !(scope.isEarly && owner && !descendsFrom(scope.self, owner));
  const fitting = scope.members.filter((member) => holds(member) && isAllowed(member));
  if (fitting.length === 0) return undefined;
  return sendOf(scope, random.pick(fitting));
}

export function sendOf(scope: Scope, member: Member): Code {
  scope.budget.left -= member.cost * scope.times;
  const receiver = receiverFor(scope, member);
  const count = member.isRecursive ? countdown(scope) : undefined;
  const sent = text`${receiver}${message(scope, member, count)}`;
  return receiver === "" && member.parameters.length === 0
    ? code(member.result)`${sent}`
    : code(member.result)`(${sent})`;
}

function countdown(scope: Scope): Code {
  const { random } = scope.world;
  return random.chance(70) ? text`${1 + random.below(3)}` : text`(${expression(scope, INTEGER)} & 3)`;
}

function receiverFor(scope: Scope, { owner }: Member): Code | string {
  const { random, kinds, traits } = scope.world;
  const isOwn = owner ? descendsFrom(scope.self, owner) : !scope.self;
  // A kind that is adopted as a parent runs with a Self whose type lacks that kind's slots.
  const isInSelfType = !owner?.parent || !traits.has("dynamic parents");
  if (isOwn && (scope.isEarly || random.chance(owner ? 60 : 90))) {
    return isInSelfType && random.chance(10) ? "Self." : "";
  }
  if (!owner) return `${MAIN}.`;
  if (owner.name === NODE && scope.depth > -2) return text`${expression(deeper(scope), NODE)}.`;
  return `${random.pick(kinds.filter((kind) => descendsFrom(kind, owner))).name}.`;
}

/** The slot's name and its arguments. `count` is the first, if it is given. */
export function message(scope: Scope, { name, parameters }: Member, count?: Code | string): Code {
  const args = parameters.map(({ sort }, index) => (index === 0 && count) || expression(deeper(scope), sort));
  return joined([name, ...args.flatMap((argument, index) => (index > 0 ? ["and", argument] : [argument]))]);
}
