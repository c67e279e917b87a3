/**
 * Makes loops of loops. A method that only evaluates the literal block that it is given, as `while_do` does, is put in
 * the place of its call, and then the block in the place of its evaluation. This is the same at every level of inlining.
 */
import { functionsOf } from "../ir/call-graph";
import type { Expr, Func, Program, Signature, Stmt, Variable } from "../ir/ir";
import { eachRead, rewritten, variablesWrittenBy } from "../ir/traverse";
import { canBeInlined, eachInNest, inlined, inlinedBlock, rewriteNest, sizeOf } from "./rewriting";
import { tidyFunction } from "./tidy";
import { Usage } from "./usage";

/** Of a method, with those to which it hands the block on. */
const LARGEST_TAKER = 300;
/** How much the copies of a block that is evaluated in several places may add. */
const MOST_DUPLICATED = 40;
/** A block can be given a block, which is known only once the first is in place. */
const MOST_ROUNDS = 6;

/** What it takes to put a block in the place of a parameter. */
interface Demand {
  readonly size: number;
  readonly evaluations: number;
}

const IMPOSSIBLE: Demand = { size: Infinity, evaluations: 0 };

type Literals = ReadonlyMap<Expr, { readonly code: Func; readonly signature: Signature }>;

export function expandBlocks(program: Program): void {
  const demands = new Demands();
  for (const func of functionsOf(program)) {
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const literals = literalsOf(func);
      if (literals.size === 0) break;
      const hasTakers = rewriteNest(func, (stmt) => withTaker(program, stmt, literals, demands, [func]));
      tidyFunction(func);
      const hasEvaluations = expandEvaluations(program, func);
      tidyFunction(func);
      if (!hasTakers && !hasEvaluations) break;
    }
  }
}

/** The variables that can hold only one block literal. */
function literalsOf(func: Func): Literals {
  const literals = new Map<Variable, { code: Func; signature: Signature }>();
  eachInNest(func, (stmt) => {
    if (stmt.kind === "close" && stmt.closure.code) {
      literals.set(stmt.target, { ...stmt.closure, code: stmt.closure.code });
    }
  });
  const usage = literals.size > 0 ? new Usage(func) : undefined;
  for (const variable of literals.keys()) if (!usage?.isStable(variable)) literals.delete(variable);
  return literals;
}

function isWorthCopying(code: Func, copies: number): boolean {
  return (copies - 1) * sizeOf(code) <= MOST_DUPLICATED;
}

function withTaker(
  program: Program,
  stmt: Stmt,
  literals: Literals,
  demands: Demands,
  around: readonly Func[],
): Stmt[] | undefined {
  if (stmt.kind !== "call" || around.includes(stmt.callee)) return undefined;
  const { callee, args } = stmt;
  const isTaken = args.map((argument, index) => {
    const code = literals.get(argument)?.code;
    const { size, evaluations } = code ? demands.of(callee, index) : IMPOSSIBLE;
    return code !== undefined && size <= LARGEST_TAKER && isWorthCopying(code, evaluations);
  });
  if (!isTaken.includes(true)) return undefined;
  const body = inlined(program, callee, stmt, (index) => isTaken[index]);
  return rewritten(body, (inner) => withTaker(program, inner, literals, demands, [...around, callee]));
}

function expandEvaluations(program: Program, func: Func): boolean {
  const literals = literalsOf(func);
  if (literals.size === 0) return false;
  const usage = new Usage(func);
  const evaluations = new Map<Expr, number>();
  eachInNest(
    func,
    (stmt) => stmt.kind === "invoke" && evaluations.set(stmt.block, (evaluations.get(stmt.block) ?? 0) + 1),
  );
  const expand = (stmt: Stmt): Stmt[] | undefined => {
    if (stmt.kind !== "invoke" || stmt.block.kind !== "variable") return undefined;
    const literal = literals.get(stmt.block);
    if (literal?.signature !== stmt.signature) return undefined;
    const count = evaluations.get(stmt.block) ?? 0;
    // If the block is also used otherwise, its closure stays.
    const copies = count + Number(usage.of(stmt.block).reads > count);
    return isWorthCopying(literal.code, copies) ? inlinedBlock(program, literal.code, stmt) : undefined;
  };
  return rewriteNest(func, expand);
}

class Demands {
  private readonly known = new WeakMap<readonly Stmt[], Demand[]>();

  of(callee: Func, index: number): Demand {
    const demands = this.known.get(callee.body) ?? [];
    this.known.set(callee.body, demands);
    if (!demands[index]) {
      // A block that is handed round a cycle of calls has to be a closure.
      demands[index] = IMPOSSIBLE;
      if (sizeOf(callee) <= LARGEST_TAKER && canBeInlined(callee)) {
        demands[index] = this.measured(callee, callee.parameters[index]);
      }
    }
    return demands[index];
  }

  private measured(callee: Func, parameter: Variable): Demand {
    let size = sizeOf(callee);
    let evaluations = 0;
    eachInNest(callee, (stmt) => {
      let otherReads = 0;
      eachRead(stmt, (expr) => expr === parameter && otherReads++);
      // A test of the block is settled once the block is known.
      if (stmt.kind === "if" || stmt.kind === "switch") return;
      if (stmt.kind === "invoke" && stmt.block === parameter) {
        evaluations++;
        otherReads--;
      }
      for (const [index, argument] of stmt.kind === "call" ? stmt.args.entries() : []) {
        if (stmt.kind !== "call" || argument !== parameter) continue;
        const inner = this.of(stmt.callee, index);
        size += inner.size;
        evaluations += inner.evaluations;
        otherReads--;
      }
      if (otherReads > 0 || variablesWrittenBy(stmt).includes(parameter)) size = Infinity;
    });
    return { size, evaluations };
  }
}
