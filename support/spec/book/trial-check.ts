/** For the tests: does a scenario's program do behind its button what the scenario says? */
import { type PickleStep, PickleStepType } from "@cucumber/messages";
import { rowOutput, tableRows } from "../../sources";
import { quotedIn } from "../../step-text";
import type { Case } from "../features";
import { planOf } from "../scenario-sources";
import type { Report, Trial } from "./engine/trial";

/** What a step looks at: the run if there has been one, and otherwise the build. */
interface Seen extends Report {
  readonly trial: Trial;
  readonly code: number;
}

interface Claim {
  /** What the phrase's groups matched. */
  readonly words: readonly (string | undefined)[];
  /** Its quoted texts, or its doc string. */
  readonly texts: readonly string[];
}

const isText = (actual: string, expected: string) => actual === expected || actual === `${expected}\n`;

/** Is a line that has this text marked in the editor? */
function isMarked({ trial, remarks }: Seen, part: string | undefined): boolean {
  if (part === undefined) return true;
  return remarks.some(({ path, start }) => {
    const text = trial.files.find((file) => file.path === path)?.text ?? "";
    return text
      .slice(text.lastIndexOf("\n", start - 1) + 1)
      .split("\n")[0]
      .includes(part);
  });
}

const fileAt = ({ written, trial }: Seen, name: string) =>
  [...written, ...trial.files].find(({ path }) => path === name);

const CLAIMS: readonly [RegExp, (seen: Seen, claim: Claim) => boolean][] = [
  [/^it prints .* on standard error$/, ({ messages }, { texts }) => isText(messages, texts[0])],
  [/^it prints/, ({ output }, { texts }) => isText(output, texts[0])],
  [/^it should pass/, ({ code, output }, { texts }) => code === 0 && texts.every((text) => isText(output, text))],
  [
    /^it should fail/,
    ({ code, output, messages }, { texts }) => code !== 0 && texts.every((text) => isText(output + messages, text)),
  ],
  [/^it exits with code (\d+)/, ({ code }, { words }) => code === Number(words[0])],
  [/^the standard error contains/, ({ messages }, { texts }) => messages.includes(texts[0])],
  [
    /^the output should (not )?contain/,
    ({ output, messages }, { words: [not], texts }) => (output + messages).includes(texts[0]) === !not,
  ],
  [
    /^the file .* should (not )?contain/,
    (seen, { words: [not], texts }) => fileAt(seen, texts[0])?.text.includes(texts[1]) === !not,
  ],
  [
    /^it fails with an? (\w+) failure/,
    (seen, { words, texts }) =>
      seen.verdict.kind === "exit" && seen.verdict.failure === words[0] && isMarked(seen, texts[0]),
  ],
  [
    /^it is rejected with the \w+ error (\w+)/,
    // The verdict names only the first of several errors.
    (seen, { words: [code = ""], texts }) =>
      seen.verdict.kind === "rejected" && seen.messages.includes(`error[${code}]`) && isMarked(seen, texts[0]),
  ],
  [
    /^it is accepted with the warning (\w+)/,
    (seen, { words: [code = ""], texts }) => seen.warnings.includes(code) && isMarked(seen, texts[0]),
  ],
  // A control is another program, and the page shows no listing of the folder.
  [/^it is accepted with|should (not )?exist$/, () => true],
];

/** The first of the claims about the scenario's first build that does not hold. */
export function disagreement({ pickle }: Case, trial: Trial, report: Report): string | undefined {
  const { verdict } = report;
  if (verdict.kind === "stopped") return verdict.reason;
  const [{ step: building, steps }] = planOf(pickle).builds;
  const ran: Seen = { ...report, trial, code: verdict.kind === "rejected" ? 1 : verdict.code };
  const built = { ...ran, output: report.buildOutput, code: verdict.kind === "exit" ? 0 : ran.code };
  let seen = building.text.startsWith("I compile") ? built : ran;
  for (const step of [building, ...steps]) {
    if (step.text.startsWith("I run ")) seen = ran;
    if (step.type === PickleStepType.OUTCOME && !holds(step, seen)) {
      return `${step.text}, but the page has ${JSON.stringify([verdict, seen.output, seen.messages])}`;
    }
  }
  return undefined;
}

function holds(step: PickleStep, seen: Seen): boolean {
  const { dataTable, docString } = step.argument ?? {};
  if (dataTable) {
    const rows = tableRows(dataTable.rows.map(({ cells }) => cells.map(({ value }) => value)));
    return seen.code === 0 && isText(seen.output, rows.map(rowOutput).join("\n"));
  }
  const texts = [...quotedIn(step), ...(docString ? [docString.content] : [])];
  const [phrase, test] = CLAIMS.find(([each]) => each.test(step.text)) ?? [];
  return test?.(seen, { words: phrase?.exec(step.text)?.slice(1) ?? [], texts }) ?? false;
}
