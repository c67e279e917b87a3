/** Constants, and arithmetic on nothing else, for integers of every size. */
import type { Random } from "../random";
import { code, type Code, INTEGER, type Sort } from "./code";

const EDGES = [127, 128, 255, 256, 32767, 65535, 65536, 2147483647, -1, -128, -32768, -2147483648];
const WIDE_EDGES = ["4294967295", "4294967296", "5000000000", "9223372036854775807", "(-5000000000)"];

/** It fits the type, with one sign or the other. */
export function literal(random: Random, sort: Sort): Code {
  const bits = Number(/\d+/.exec(sort)?.[0] ?? 32);
  if (bits === 64 && random.chance(15)) return code(sort)`${random.pick(WIDE_EDGES)}`;
  const edges = EDGES.filter((edge) => edge < 2 ** bits && edge >= -(2 ** (bits - 1)));
  const value = random.chance(12) ? random.pick(edges) : random.below(12);
  return code(sort)`${value < 0 ? `(${value})` : value}`;
}

export function constantExpression(random: Random, sort: Sort, depth = 3): Code {
  if (depth === 0) return literal(random, INTEGER);
  const operand = () => constantExpression(random, sort, random.below(depth));
  const operator = random.pick(["+", "-", "-", "*", "/", "%", "&", "|", "^", "<<", ">>", "~"]);
  if (operator === "~") return code(sort)`(${random.pick(["~", "-"])} (${operand()} + 1))`;
  if (operator === "/" || operator === "%") return code(sort)`(${operand()} ${operator} ${2 + random.below(8)})`;
  if (operator === "<<" || operator === ">>") return code(sort)`(${operand()} ${operator} ${random.below(40)})`;
  return code(sort)`(${operand()} ${operator} ${operand()})`;
}
