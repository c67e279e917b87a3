/** Gives the arithmetic in loops the shapes that a C compiler keeps in registers and vectorises. */
import { assignment, C_BOOLEAN, scalarRep } from "../ir/build";
import { functionsOf } from "../ir/call-graph";
import { folded } from "../ir/fold";
import type { Expr, ExprOf, Program, Stmt, StmtOf } from "../ir/ir";
import { eachRead, mapOperands, mapPlace, mapReads } from "../ir/traverse";
import { wrap } from "../semantics/scalars";
import { LeastValues, type Values, valuesOfVariables } from "./least-values";
import { rewriteNest, statementsInLoops } from "./rewriting";

/** No array has so many items that an index which wrapped by subtracting less than this could be valid. */
const SMALL = 1n << 16n;

export function shapeLoops(program: Program): void {
  for (const func of functionsOf(program)) {
    const inLoops = statementsInLoops(func);
    if (inLoops.size === 0) continue;
    const values = valuesOfVariables(func);
    const least = new LeastValues(values);
    const widen = (expr: Expr): Expr => {
      const inner = mapOperands(expr, widen);
      return inner.kind === "element" ? { ...inner, index: asIndex(inner.index, least) } : inner;
    };
    rewriteNest(func, (stmt) => {
      if (stmt.kind === "loop") return steppingFirst(stmt, values);
      const plain = stmt.kind === "if" && inLoops.has(stmt.then[0]) ? withoutBranch(stmt) : undefined;
      return widened(plain ?? stmt, widen) ?? (plain && [plain]);
    });
  }
}

function widened(stmt: Stmt, widen: (expr: Expr) => Expr): Stmt[] | undefined {
  let hasItem = stmt.kind === "assign" && stmt.place.kind === "element";
  eachRead(stmt, ({ kind }) => (hasItem ||= kind === "element"));
  if (!hasItem) return undefined;
  if (stmt.kind !== "assign") return [mapReads(stmt, widen)];
  const place = widen(stmt.place);
  return [{ ...stmt, place: place.kind === "element" ? place : mapPlace(stmt.place, widen), value: widen(stmt.value) }];
}

/** `if c then n = n + 1` is `n = n + c`: a branch on data is often unpredictable. */
function withoutBranch({ condition, then, otherwise, site }: StmtOf<"if">): Stmt | undefined {
  const [only] = then;
  if (then.length !== 1 || otherwise.length > 0 || only.kind !== "assign" || only.place.kind !== "variable") {
    return undefined;
  }
  const { place, value } = only;
  if (value.kind !== "operation" || (value.operator !== "add" && value.operator !== "subtract")) return undefined;
  const {
    scalar,
    operands: [total, step],
  } = value;
  if (total !== place || scalar?.kind !== "integer" || (step.kind !== "integer" && step.kind !== "variable")) {
    return undefined;
  }
  const truth: Expr = { kind: "cast", from: scalarRep(C_BOOLEAN), to: scalarRep(scalar), value: condition };
  const amount = folded({ kind: "operation", operator: "multiply", operands: [truth, step], scalar, isExact: true });
  return assignment(place, { ...value, operands: [total, amount] }, site);
}

/**
 * A sum that wraps keeps a C compiler from seeing that an index goes up in steps. If a term is not negative, the sum
 * can only wrap to a negative index, which is no item's. So it may as well not wrap.
 */
function asIndex(index: Expr, least: LeastValues): Expr {
  if (index.kind !== "operation" || index.scalar?.bits !== 32 || !index.scalar.isSigned) return index;
  const [left, right] = index.operands;
  const isSmall = right?.kind === "integer" && right.value >= 0n && right.value < SMALL;
  if (index.operator === "subtract" && isSmall) return exact(index, [asIndex(left, least), right]);
  const isSafe = index.operator === "add" && index.operands.some((each) => least.of(each) !== undefined);
  return isSafe ? exact(index, index.operands) : index;
}

function exact(operation: ExprOf<"operation">, operands: readonly Expr[]): Expr {
  return { ...operation, operands, isExact: true };
}

/**
 * `to do` tests its counter and then steps it, since the limit may be the greatest of the type. gcc vectorises a loop
 * around another only if it steps first, which is safe where both bounds are smaller constants.
 */
function steppingFirst(loop: StmtOf<"loop">, values: Values): Stmt[] | undefined {
  const test = loop.body.at(-1);
  if (test?.kind !== "if" || test.otherwise.length > 0 || !loop.body.some(({ kind }) => kind === "loop")) {
    return undefined;
  }
  const {
    condition,
    then: [step, repeat],
  } = test;
  if (condition.kind !== "operation" || condition.operator !== "less" || repeat?.kind !== "repeat") return undefined;
  const [counter, limit] = condition.operands;
  if (step.kind !== "assign" || step.place !== counter || counter.kind !== "variable") return undefined;
  const sum = step.value;
  const isStep =
    sum.kind === "operation" && sum.operator === "add" && sum.operands[0] === counter && isOne(sum.operands[1]);
  const bounds = values.get(counter)?.filter((value) => value !== sum);
  if (!isStep || !bounds || ![limit, ...bounds].every(hasSuccessor)) return undefined;
  const stepBack = assignment(counter, { ...sum, operator: "subtract" }, step.site);
  const later: Stmt = { ...test, condition: { ...condition, operator: "less_equal" }, then: [repeat] };
  return [{ ...loop, body: [...loop.body.slice(0, -1), step, later, stepBack] }];
}

function isOne(expr: Expr): boolean {
  return expr.kind === "integer" && expr.value === 1n;
}

function hasSuccessor(expr: Expr): boolean {
  return expr.kind === "integer" && wrap(expr.value + 1n, expr.scalar) > expr.value;
}
