/**
 * `if` and `&&` are methods, so each leaves its result in a variable that the next statement tests or moves. This
 * puts that statement where the result is made: a line of `elseif`s becomes C's `else if`.
 */
import { assignment, C_BOOLEAN, choice, negation, operation, sameRep, scalarRep } from "../ir/build";
import { folded } from "../ir/fold";
import type { Expr, Func, Stmt, StmtOf, Variable } from "../ir/ir";
import { bodiesOf, goesOn, mapBodies } from "../ir/traverse";
import type { Usage } from "./usage";

/** A longer line of `elseif`s stays in pieces, so that no later step recurses deeply. */
const MOST_DEPTH = 32;

/** False if there was nothing to do. */
export function joinStatements(root: Func, usage: Usage): boolean {
  const joiner = new Joiner(usage);
  root.body = joiner.list(root.body);
  return joiner.hasChanged;
}

class Joiner {
  hasChanged = false;
  private readonly depths = new WeakMap<Stmt, number>();

  constructor(private readonly usage: Usage) {}

  readonly list = (body: readonly Stmt[]): Stmt[] => {
    const kept: Stmt[] = [];
    for (let index = body.length - 1; index >= 0; index--) {
      const original = body[index];
      if (original.kind === "close" && original.closure.code) {
        original.closure.code.body = this.list(original.closure.code.body);
      }
      const stmt = this.asCondition(mapBodies(original, this.list));
      const next = kept.at(-1);
      const joined = next && (this.withMove(stmt, next) ?? this.withTest(stmt, next));
      if (joined) kept.pop();
      this.hasChanged ||= joined !== undefined;
      kept.push(joined ?? stmt);
    }
    return kept.reverse();
  };

  /** `if a then t = b else t = 0` is `t = a && b`. */
  private asCondition(stmt: Stmt): Stmt {
    if (stmt.kind !== "if" || stmt.then.length !== 1 || stmt.otherwise.length !== 1) return stmt;
    const [yes] = stmt.then;
    const [no] = stmt.otherwise;
    if (yes.kind !== "assign" || no.kind !== "assign" || yes.place !== no.place) return stmt;
    const { place } = yes;
    if (place.kind !== "variable" || !sameRep(place.rep, scalarRep(C_BOOLEAN))) return stmt;
    const value =
      shortCircuit(stmt.condition, yes.value, no.value) ?? shortCircuit(negation(stmt.condition), no.value, yes.value);
    if (!value) return stmt;
    this.hasChanged = true;
    return assignment(place, value, stmt.site);
  }

  /** The statements that end the paths through `stmt`, if only they give `variable` the value that is then read. */
  private endingsOf(stmt: Stmt, variable: Variable): Stmt[] | undefined {
    if (this.usage.of(variable).reads !== 1 || this.usage.isPinned(variable)) return undefined;
    const endings: Stmt[] = [];
    const collect = (last: Stmt | undefined): boolean => {
      if (!last) return false;
      if (last.kind === "fail" || last.kind === "repeat") return true;
      const bodies = bodiesOf(last);
      if (bodies.length > 0) return bodies.every((body) => collect(body.at(-1)));
      endings.push(last);
      return resultOf(last) === variable;
    };
    return collect(stmt) ? endings : undefined;
  }

  /** `t = f(); x = t` is `x = f()`. */
  private withMove(stmt: Stmt, next: Stmt): Stmt | undefined {
    if (next.kind !== "assign" || next.place.kind !== "variable" || next.value.kind !== "variable") return undefined;
    const { place } = next;
    if (stmt.kind === "assign" || this.usage.isPinned(place) || !this.endingsOf(stmt, next.value)) return undefined;
    return withEndings(stmt, (last) => {
      if (last.kind === "assign") return [{ ...last, place }];
      if (last.kind === "external") return [{ ...last, result: place }];
      return last.kind === "call" || last.kind === "invoke" ? [{ ...last, results: [place] }] : [last];
    });
  }

  private withTest(stmt: Stmt, test: Stmt): Stmt | undefined {
    if (stmt.kind !== "if" || test.kind !== "if") return undefined;
    const { condition, then, otherwise } = positive(test);
    const endings = condition.kind === "variable" ? this.endingsOf(stmt, condition) : undefined;
    if (!endings || this.depthOf(stmt) + this.depthOf(test) > MOST_DEPTH) return undefined;
    const valueOf = (last: Stmt) => (last.kind === "assign" ? last.value : condition);
    const truths = endings.map(valueOf).map((value) => (value.kind === "integer" ? value.value !== 0n : undefined));
    const isUsedOnce = (body: readonly Stmt[], truth: boolean) =>
      body.length === 0 ||
      (body.length === 1 && body[0].kind === "fail" && body[0].message.kind === "text") ||
      truths.filter((each) => each !== !truth).length === 1;
    if (!isUsedOnce(then, true) || !isUsedOnce(otherwise, false)) return undefined;
    if (truths.filter((each) => each === undefined).length > 1) return undefined;
    return withEndings(stmt, (last) => {
      const value = valueOf(last);
      if (value.kind === "integer") return value.value === 0n ? otherwise : then;
      return [...(last.kind === "assign" ? [] : [last]), choice(value, then, otherwise, test.site)];
    });
  }

  private depthOf(stmt: Stmt): number {
    const bodies = bodiesOf(stmt);
    if (bodies.length === 0) return 0;
    let depth = this.depths.get(stmt);
    if (depth === undefined) {
      depth = 1 + bodies.flat().reduce((deepest, inner) => Math.max(deepest, this.depthOf(inner)), 0);
      this.depths.set(stmt, depth);
    }
    return depth;
  }
}

function shortCircuit(condition: Expr, yes: Expr, no: Expr): Expr | undefined {
  if (no.kind !== "integer") return undefined;
  return folded(
    no.value === 0n ? operation("and_then", condition, yes) : operation("or_else", negation(condition), yes),
  );
}

function positive(test: StmtOf<"if">): StmtOf<"if"> {
  const { condition, then, otherwise } = test;
  const isNegated = condition.kind === "operation" && condition.operator === "not";
  return isNegated ? { ...test, condition: negation(condition), then: otherwise, otherwise: then } : test;
}

function resultOf(stmt: Stmt): Expr | undefined {
  if (stmt.kind === "assign") return stmt.place;
  if (stmt.kind === "external") return stmt.result;
  return (stmt.kind === "call" || stmt.kind === "invoke") && stmt.results.length === 1 ? stmt.results[0] : undefined;
}

function withEndings(stmt: Stmt, replace: (last: Stmt) => readonly Stmt[]): Stmt {
  const ended = (body: readonly Stmt[]): readonly Stmt[] => {
    const last = body.at(-1);
    if (!last || !goesOn(body)) return body;
    return [...body.slice(0, -1), ...(bodiesOf(last).length > 0 ? [mapBodies(last, ended)] : replace(last))];
  };
  return ended([stmt])[0];
}
