/** When a method is inlined rather than called. */
import { showSlot } from "../semantics/prototype";
import { type Method, type Typed, unbracketed, walk } from "../semantics/typed-tree";
import type { Budget, Context, Value } from "./context";
import { bodiesOf, type Stmt } from "./ir";
import { probeOf } from "./probes";
import type { Program } from "./program";

/** A method of at most this many nodes costs no more inlined than called. */
const SMALL = 12;
const MOST_SMALL_STATEMENTS = 4;
/** Deeper than this, small methods are called: each level can multiply the code. */
const MOST_SMALL_LEVELS = 6;
/** Deeper than this, even blocks are called, which bounds the compiler's own stack. */
const MOST_LEVELS = 240;
/** A function may grow to this many nodes, plus so many for each of its own. */
const BASE_BUDGET = 4000;
const BUDGET_PER_NODE = 40;
const MOST_OVERDRAFT = 100_000;

export interface Profile {
  readonly size: number;
  readonly contractSize: number;
  /** It names its own slot. */
  readonly mayRecur: boolean;
  readonly isIntrinsic: boolean;
}

const profiles = new WeakMap<Method, Profile>();

export function profileOf(method: Method): Profile {
  let profile = profiles.get(method);
  if (!profile) {
    let mayRecur = false;
    const sizeOf = (root: Typed | undefined) => {
      let size = 0;
      if (!root) return size;
      walk(root, (node) => {
        if (node.kind !== "group") size++;
        mayRecur ||= node.kind === "send" && method.name === showSlot(node.slot);
      });
      return size;
    };
    const contractSize = sizeOf(method.require) + sizeOf(method.ensure);
    const isIntrinsic = unbracketed(method.body).kind === "intrinsic";
    profile = { size: sizeOf(method.body), contractSize, mayRecur, isIntrinsic };
    profiles.set(method, profile);
  }
  return profile;
}

/** In a program whose inlining has already run away once, it would most likely do so in every function. */
export function budgetFor({ spentBudgets }: Program, method: Method): Budget {
  const { size, contractSize } = profileOf(method);
  return { left: BASE_BUDGET / 4 ** spentBudgets.size + BUDGET_PER_NODE * (size + contractSize) };
}

export function hasRoom({ program, budget, depth }: Context): boolean {
  if (budget.left <= 0) program.spentBudgets.add(budget);
  return budget.left > 0 && depth < MOST_LEVELS;
}

/** A method that reads as small may inline others that are not. Its first expansion tells, for all later calls. */
export function noteExpansion({ program }: Context, method: Method, statements: readonly Stmt[]): void {
  const weigh = (body: readonly Stmt[]): number =>
    body.reduce((sum, stmt) => {
      if (probeOf(stmt)) return sum;
      const isFree =
        stmt.kind === "declare" || stmt.kind === "need" || (stmt.kind === "assign" && stmt.place.kind === "variable");
      return bodiesOf(stmt).reduce((total, inner) => total + weigh(inner), sum + Number(!isFree));
    }, 0);
  if (weigh(statements) > MOST_SMALL_STATEMENTS) program.provedLarge.add(method);
}

/** For inlining that the program can observe, and that the budget therefore stops only when it is far overdrawn. */
export function canInline({ budget, depth }: Context, method: Method): boolean {
  return !profileOf(method).mayRecur && depth < MOST_LEVELS && budget.left > -MOST_OVERDRAFT;
}

/** Inlining a method that takes a literal block is what turns user-written control structures into C's. */
export function shouldInline(context: Context, method: Method, operands: readonly Value[]): boolean {
  const { size, contractSize, mayRecur, isIntrinsic } = profileOf(method);
  if (isIntrinsic && contractSize === 0) return true;
  if (!hasRoom(context)) return false;
  if (operands.some((operand) => operand.kind === "literal")) return true;
  if (context.program.provedLarge.has(method)) return false;
  return !mayRecur && size + contractSize <= SMALL && context.frame.smallLevels < MOST_SMALL_LEVELS;
}
