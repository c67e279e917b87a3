/** The failures of a run, grouped by their cause: one of each group is shown whole, and the others by name. */
import { plural } from "../../compiler/diagnostics/diagnostic";
import { keywordOf } from "../step-text";
import { adviceOn } from "../vocabulary";
import { groupBy } from "./group-by";
import type { LiveResult } from "./results";

const CAUSES_SHOWN_WHOLE = 8;
const CAUSES_SHOWN = 25;
/** With more causes than this, the sources would bury the messages. */
const CAUSES_WITH_SOURCES = 3;
const NAMES_SHOWN = 10;
const LINES_SHOWN = 30;

export function failuresText(failures: readonly LiveResult[], isVerbose: boolean): string {
  const ordered = failures.toSorted((a, b) => placeOf(a).localeCompare(placeOf(b), "en", { numeric: true }));
  if (isVerbose) return ordered.map((failure) => `\n${whole(failure, Infinity, true)}`).join("");
  const groups = [...groupBy(ordered, causeOf).values()].sort((a, b) => b.length - a.length);
  const hasSources = groups.length <= CAUSES_WITH_SOURCES;
  const shown = groups.slice(0, CAUSES_SHOWN).map(([first, ...others], index) => {
    const heading = `\n${index + 1}) ${plural(others.length + 1, "scenario")}: ${first.reason}\n`;
    if (index >= CAUSES_SHOWN_WHOLE) return heading + names([first, ...others], 1);
    const rest = others.length > 0 ? `  With the same cause:\n${names(others, NAMES_SHOWN)}` : "";
    return heading + whole(first, LINES_SHOWN, hasSources) + rest;
  });
  const hidden = groups.slice(CAUSES_SHOWN).flat().length;
  const more = hidden > 0 ? `\nAnd ${plural(hidden, "scenario")} with other causes.\n` : "";
  const hint = failures.length > 1 ? "\n`lisc spec --failed --verbose` shows every failure with its sources.\n" : "";
  return shown.join("") + more + hint;
}

/** The headline, and what the compiler or the program said first, apart from the place. */
function causeOf(failure: LiveResult): string {
  if (failure.report === undefined) return `${failure.reason} ${failure.step?.text}`;
  const lines = failure.report.split("\n").map((line) => line.trim());
  const isDiff = lines.includes("+ expected - actual");
  const said = isDiff
    ? lines.filter((line) => line.startsWith("-"))
    : lines.slice(1).filter((line) => /\w/.test(line) && !/^--/.test(line));
  const placeless = (isDiff ? said.join() : (said[0] ?? "")).replace(/\S+\.(lip?|c)\b(:\d+)*/g, "");
  return `${failure.reason} ${placeless}`;
}

function placeOf({ pickle }: LiveResult): string {
  return `${pickle.uri}:${pickle.location?.line}`;
}

function names(failures: readonly LiveResult[], most: number): string {
  const lines = failures.slice(0, most).map((failure) => `  ${placeOf(failure)}  ${failure.title}\n`);
  return lines.join("") + (failures.length > most ? `  and ${failures.length - most} more\n` : "");
}

function whole(failure: LiveResult, mostLines: number, hasSources: boolean): string {
  const { step, report, recipe } = failure;
  const message = report?.replace(/^\w*Error: /, "") ?? (step ? adviceOn(keywordOf(step), step.text) : "");
  const lines = message.trimEnd().split("\n");
  // The end has the places in the feature.
  const cut = [...lines.slice(0, mostLines - 6), "…", ...lines.slice(-5)];
  const body = [
    ...(step ? [`${keywordOf(step)} ${step.text}`] : []),
    ...(lines.length > mostLines && !hasSources ? cut : lines),
    ...(hasSources && recipe ? recipe.split("\n") : []),
  ];
  return names([failure], 1) + body.map((line) => `${`    ${line}`.trimEnd()}\n`).join("");
}
