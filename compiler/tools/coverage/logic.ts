/**
 * Decisions as formulas, and MC/DC on them. The variant is unique cause with short circuits: two evaluations show a
 * condition's effect if they differ in it and in the outcome, and in no other condition that both evaluated.
 */

/** A number is a condition, counted from 0 in the order of evaluation. `&&` and `||` may skip their right side. */
export type Formula = number | readonly ["!", Formula] | readonly ["&&" | "||" | "&" | "|", Formula, Formula];

export interface Vector {
  /** For each condition, its value, or undefined if it was skipped. */
  readonly values: readonly (boolean | undefined)[];
  readonly outcome: boolean;
}

/** Two vectors that show a condition's effect: with it TRUE, and with it FALSE. */
export interface Pair {
  readonly vectors: readonly [Vector, Vector];
  /** Those of the two that no run has given. */
  readonly missing: readonly Vector[];
}

type Values = Vector["values"];

export function conditionCount(formula: Formula): number {
  return typeof formula === "number" ? formula + 1 : conditionCount(formula[0] === "!" ? formula[1] : formula[2]);
}

export function evaluate(formula: Formula, valueOf: (condition: number) => boolean): Vector {
  const values = new Array<boolean | undefined>(conditionCount(formula)).fill(undefined);
  const run = (part: Formula): boolean => {
    if (typeof part === "number") return (values[part] = valueOf(part));
    if (part[0] === "!") return !run(part[1]);
    const [operator, left, right] = part;
    const first = run(left);
    if (first === isAnd(operator)) return run(right);
    if (operator.length === 1) run(right);
    return first;
  };
  return { outcome: run(formula), values };
}

function isAnd(operator: string): boolean {
  return operator.startsWith("&");
}

/** A pair that was seen, or else one that takes as few new vectors as can be. */
export function pairFor(formula: Formula, condition: number, seen: readonly Vector[]): Pair {
  const having = (value: boolean) => seen.filter(({ values }) => values[condition] === value);
  const withTrue = having(true);
  const withFalse = having(false);
  const decisive = (vectors: Vector[]) => vectors.filter(({ values }) => exposing(formula, condition, values));
  const yeses = decisive(withTrue);
  const noes = decisive(withFalse);
  for (const yes of yeses) {
    const no = noes.find((each) => each.outcome !== yes.outcome && agree(yes.values, each.values, condition));
    if (no) return { vectors: [yes, no], missing: [] };
  }
  const start = yeses[0] ?? noes[0];
  const others = exposing(formula, condition, start?.values ?? []) ?? [];
  const vectorWith = (value: boolean) =>
    evaluate(formula, (index) => (index === condition ? value : (others[index] ?? false)));
  const vectors = [vectorWith(true), vectorWith(false)] as const;
  return { vectors, missing: vectors.filter(({ values }) => values[condition] !== start?.values[condition]) };
}

/** The same where only the `possible` vectors can happen. Undefined if no two of them make a pair. */
export function pairAmong(possible: readonly Vector[], condition: number, seen: readonly Vector[]): Pair | undefined {
  const known = new Set(seen.map(showValues));
  const unseen = new Set(possible.filter((vector) => !known.has(showValues(vector))));
  const having = (value: boolean) => possible.filter(({ values }) => values[condition] === value);
  const withFalse = having(false);
  const pairs = having(true).flatMap((yes) =>
    withFalse
      .filter((no) => no.outcome !== yes.outcome && agree(yes.values, no.values, condition))
      .map((no): Pair => ({ vectors: [yes, no], missing: [yes, no].filter((vector) => unseen.has(vector)) })),
  );
  return pairs.sort((a, b) => a.missing.length - b.missing.length)[0];
}

function agree(first: Values, second: Values, except: number): boolean {
  return first.every((value, index) => index === except || value === undefined || (second[index] ?? value) === value);
}

/** Completes `known` so that the outcome depends on this condition. Undefined if what is known masks it. */
function exposing(formula: Formula, condition: number, known: Values): Values | undefined {
  if (typeof formula === "number") return known;
  if (formula[0] === "!") return exposing(formula[1], condition, known);
  const [operator, left, right] = formula;
  const [own, other] = condition < conditionCount(left) ? [left, right] : [right, left];
  const values = forcing(other, isAnd(operator), known);
  return values && exposing(own, condition, values);
}

/** Completes `known` so that the formula has this outcome. */
function forcing(formula: Formula, outcome: boolean, known: Values): Values | undefined {
  if (typeof formula === "number") {
    return known[formula] === !outcome ? undefined : Object.assign([...known], { [formula]: outcome });
  }
  if (formula[0] === "!") return forcing(formula[1], !outcome, known);
  const [operator, left, right] = formula;
  const values = forcing(left, outcome, known);
  if (outcome !== isAnd(operator)) return values ?? forcing(right, outcome, known);
  return values && forcing(right, outcome, values);
}

/** `T F -`, where the dash is a skipped condition. */
export function showValues({ values }: Vector): string {
  return values.map(showValue).join(" ");
}

export function showValue(value: boolean | undefined): string {
  return value === undefined ? "-" : value ? "T" : "F";
}
