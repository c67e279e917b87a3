/**
 * Is a recursive call the last thing that its method does? The answer comes from running what follows it on symbols.
 * That sees through the results that `if` and `elseif` pass along, with no knowledge of any slot.
 */
import type { Probe } from "../semantics/typed-tree";
import type { Loop } from "./context";
import { bodiesOf, type Expr, type Stmt, type Variable } from "./ir";
import { probeOf } from "./probes";

/** What a variable is known to hold: a constant, or one of the call's results. */
type Known = Map<Variable, bigint | Variable>;

/** Unknown conditions double the paths, and real tails have few. */
const MOST_STEPS = 4000;

/** Statements still to run: the rest of one list, then those of the lists around it. */
interface Rest {
  readonly body: readonly Stmt[];
  readonly from: number;
  readonly outer: Rest | undefined;
}

/** Undefined if the call is not the last thing. Otherwise the probes that are certain to follow it, most often none. */
export function tailAfter(loop: Loop, call: Stmt, results: readonly Variable[]): Probe[] | undefined {
  let steps = 0;
  let certain: Stmt[] | undefined;
  const valueOf = (expr: Expr, known: Known) =>
    expr.kind === "integer" ? expr.value : expr.kind === "variable" ? known.get(expr.variable) : undefined;
  // Variables are numbered in order, so those of this activation come after the loop.
  const isOwn = (variable: Variable) => variable.id > loop.id || loop.results.includes(variable);
  const endsQuietly = (start: Rest | undefined, known: Known, probes: Stmt[]): boolean => {
    for (let rest = start; rest;) {
      const stmt: Stmt | undefined = rest.body[rest.from];
      rest = stmt ? { ...rest, from: rest.from + 1 } : rest.outer;
      if (stmt && probeOf(stmt)) {
        probes.push(stmt);
        continue;
      }
      if (++steps > MOST_STEPS) return false;
      if (!stmt || stmt.kind === "declare") continue;
      if (stmt.kind === "if") {
        const condition = valueOf(stmt.condition, known);
        const into = (body: readonly Stmt[]): Rest => ({ body, from: 0, outer: rest });
        if (typeof condition !== "bigint") {
          return (
            endsQuietly(into(stmt.then), new Map(known), [...probes]) &&
            endsQuietly(into(stmt.otherwise), known, probes)
          );
        }
        rest = into(condition === 0n ? stmt.otherwise : stmt.then);
      } else if (stmt.kind === "assign" && stmt.place.kind === "variable" && isOwn(stmt.place.variable)) {
        const value = valueOf(stmt.value, known);
        if (value === undefined) known.delete(stmt.place.variable);
        else known.set(stmt.place.variable, value);
      } else {
        return false;
      }
    }
    certain = (certain ?? probes).filter((probe) => probes.includes(probe));
    return loop.results.every((result, index) => known.get(result) === results[index]);
  };
  const rest = restAfter(call, loop.body, undefined);
  if (!rest || !endsQuietly(rest, new Map(results.map((result) => [result, result])), [])) return undefined;
  return (certain ?? []).flatMap((stmt) => probeOf(stmt) ?? []);
}

function restAfter(call: Stmt, body: readonly Stmt[], outer: Rest | undefined): Rest | undefined {
  // From the end, where tail calls are.
  for (let index = body.length - 1; index >= 0; index--) {
    const stmt = body[index];
    const rest = { body, from: index + 1, outer };
    if (stmt === call) return rest;
    for (const inner of stmt ? bodiesOf(stmt) : []) {
      const found = restAfter(call, inner, rest);
      if (found) return found;
    }
  }
  return undefined;
}
