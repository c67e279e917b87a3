/** A new compiler's way up: what the scenarios need, which of them it can try, and what to write next. */
import type { Pickle } from "@cucumber/messages";
import { plural } from "../../compiler/diagnostics/diagnostic";
import { Failure } from "../../compiler/diagnostics/failure";
import { didYouMean } from "../../compiler/diagnostics/suggest";
import { asksRejection } from "../controls/steps";
import { isInCore } from "../programs/kernel";
import { LANGUAGE_FEATURES } from "../programs/language-features";
import { librarySlots } from "../programs/library-slots";
import { libraryPrototypes, type Need } from "../programs/needs";
import { groupBy } from "./group-by";
import type { LiveResult } from "./results";
import { needsOf } from "./scenario-needs";
import { plainTable } from "./tables";

export interface LadderOptions {
  readonly level?: string;
  readonly without?: readonly string[];
}

const NEEDS_ADVISED = 8;

/** Throws if a need is misspelt, which would leave nothing out. */
export function withinReach({ level, without = [] }: LadderOptions): (pickle: Pickle) => boolean {
  const lacking = without.map(checkedNeed);
  if (level !== "core" && lacking.length === 0) return () => true;
  return (pickle) => {
    const needs = needsOf(pickle);
    return !lacking.some((need) => needs.has(need)) && (level !== "core" || [...needs].every(isInCore));
  };
}

function checkedNeed(written: string): Need {
  if (Object.hasOwn(LANGUAGE_FEATURES, written.toLowerCase())) return written.toLowerCase();
  if (libraryPrototypes().has(written)) return written;
  const slots = librarySlots(written.split(".")[0]);
  const need = slots.get(written)?.need;
  if (need) return need;
  const known = [...Object.keys(LANGUAGE_FEATURES), ...libraryPrototypes(), ...slots.keys()];
  throw new Failure(`there is no need ${written}${didYouMean(written, known) || "; `lisc spec --needs` lists them"}`);
}

function countsOf(needs: readonly Need[]): [Need, number][] {
  return [...groupBy(needs, (need) => need)]
    .map(([need, { length }]): [Need, number] => [need, length])
    .sort(([a, first], [b, second]) => second - first || (a < b ? -1 : 1));
}

export function needsText(pickles: readonly Pickle[]): string {
  const counts = countsOf(pickles.flatMap((pickle) => [...needsOf(pickle)]));
  const kindOf = (need: Need) => (/^[a-z]/.test(need) ? "feature" : need.includes(".") ? "slot" : "prototype");
  const tables = ["feature", "prototype", "slot"].flatMap((kind) => {
    const rows = counts.filter(([need]) => kindOf(need) === kind);
    const cells = rows.map(([need, count]) => [need, String(count), isInCore(need) ? "core" : ""]);
    return rows.length > 0 ? plainTable([[kind, "scenarios", "level"], ...cells]) : [];
  });
  const core = pickles.filter((pickle) => [...needsOf(pickle)].every(isInCore)).length;
  return [...tables, `${plural(pickles.length, "scenario")}, of which ${core} in the level core\n`].join("\n");
}

/**
 * A need counts as missing if no scenario that has it passes with a program that works. They are listed in the order
 * that frees the most scenarios soonest.
 */
export function adviceText(results: readonly LiveResult[]): string {
  const failing = results.filter(({ status }) => status === "failed" || status === "expected failure");
  if (failing.length === 0) return "";
  const proofs = results.filter(({ status, pickle }) => status === "passed" && !pickle.steps.some(asksRejection));
  const proven = new Set(proofs.flatMap(({ pickle }) => [...needsOf(pickle)]));
  let blocked = failing.map(({ pickle }) => [...needsOf(pickle)].filter((need) => !proven.has(need)));
  const totals = new Map(countsOf(blocked.flat()));
  const rows: string[][] = [];
  while (rows.length < NEEDS_ADVISED) {
    // A scenario that lacks several things gives each an equal share of its weight.
    const weightOf = (need: Need) =>
      blocked.reduce((sum, needs) => sum + (needs.includes(need) ? 1 / needs.length : 0), 0);
    const weights = countsOf(blocked.flat()).map(([need]) => ({ need, weight: weightOf(need) }));
    const best = weights.sort((a, b) => b.weight - a.weight)[0]?.need;
    if (best === undefined) break;
    const freed = blocked.filter((needs) => needs.length === 1 && needs[0] === best).length;
    rows.push([best, String(totals.get(best)), String(freed)]);
    blocked = blocked.map((needs) => needs.filter((need) => need !== best));
  }
  if (rows.length === 0) return "";
  const table = plainTable([["need", "failing scenarios", "unblocked, with the needs above"], ...rows]);
  return `\nNo scenario passes that has one of these needs:\n${table}`;
}
