/** The conventions that readers, reports and expectations files rely on. */
import { PickleStepType } from "@cucumber/messages";
import type { Expectation } from "../expectations";
import {
  type Case,
  casesOf,
  type Feature,
  RULE_ID,
  type Rule,
  scenariosOf,
  SOURCE_TAG,
  tagsOf,
  wholeText,
} from "./features";
import { groupBy } from "./group-by";
import { MANUAL } from "./manual";
import { keyOf } from "./results";

const MARKS = ["checks", "heavy"];
/** Its name, its built-in externals, its headers, its variables, and the options that only it has. */
const OF_LISC = /\blisc\b|\bLISC_[A-Z]|(?<=[\s"'])--?(strict|coverage|sedb|c_mode|c_lines|emit_c)\b/;

const placeOf = (path: string, line: number) => `features/${path}:${line}`;
const atCase = ({ path, line }: Case) => placeOf(path, line);
const atRule = ({ path, node }: Rule) => placeOf(path, node.location.line);

/** Each fault as `file:line: message`. `prototypes` are those of the library. */
export function lintFeatures(features: readonly Feature[], prototypes: ReadonlySet<string>): string[] {
  const cases = features.flatMap((feature) => feature.cases);
  const rules = features.flatMap((feature) => feature.rules);
  const withId = rules.filter(({ id }) => id);
  return [
    ...features.flatMap((feature) => featureFaults(feature, prototypes)),
    ...rules.flatMap((rule) => ruleFaults(rule).map((fault) => `${atRule(rule)}: ${fault}`)),
    ...cases.flatMap((one) => caseFaults(one).map((fault) => `${atCase(one)}: ${fault}`)),
    ...repeats(withId, ({ id }) => `${id}`, atRule, "this rule has the same id as"),
    ...repeats(cases, keyOf, atCase, "within its rule, this scenario has the same title as"),
    ...repeats(cases, programOf, atCase, "this scenario runs the same program as"),
  ];
}

export function staleExpectations(features: readonly Feature[], entries: readonly Expectation[]): string[] {
  const keys = new Set(features.flatMap(({ cases }) => cases.map(keyOf)));
  return entries
    .filter(({ rule, scenario }) => !keys.has(keyOf({ path: "", rule, title: scenario })))
    .map(({ place, rule, scenario }) => `${place}: the rule ${rule} has no scenario "${scenario}"`);
}

function featureFaults({ path, node, errors, cases }: Feature, prototypes: ReadonlySet<string>): string[] {
  const at = (line: number, fault: string) => `${placeOf(path, line)}: ${fault}`;
  if (errors.length > 0) return errors.map(({ source, message }) => at(source.location?.line ?? 1, message));
  if (!node) return [at(1, "this file has no feature")];
  const scenarios = scenariosOf(node);
  const rules = node.children.flatMap((child) => child.rule ?? []);
  const others = [node, ...scenarios, ...scenarios.flatMap(({ examples }) => examples)];
  const isKnown = (tag: string) => {
    if (tag.startsWith("manual-")) return MANUAL.some(({ number }) => tag === `manual-${number}`);
    if (tag.startsWith("library-")) return prototypes.has(tag.slice("library-".length));
    return SOURCE_TAG.test(tag) || MARKS.includes(tag);
  };
  const unknown = (owner: (typeof others | typeof rules)[number], mayHaveId: boolean) =>
    tagsOf(owner)
      .filter((tag, index) => !isKnown(tag) && !(mayHaveId && index === 0 && RULE_ID.test(tag)))
      .map((tag) => at(owner.location.line, `@${tag} is not a known tag here`));
  return [
    ...(node.description.trim() === ""
      ? [at(node.location.line, "this feature does not open with an explanation")]
      : []),
    ...node.children.flatMap(({ scenario }) =>
      scenario ? at(scenario.location.line, "this scenario is under no rule") : [],
    ),
    ...scenarios
      .filter((scenario) => casesOf(scenario, cases).length === 0)
      .map(({ location }) => at(location.line, "this outline has no examples")),
    ...rules.flatMap((rule) => unknown(rule, true)),
    ...others.flatMap((owner) => unknown(owner, false)),
  ];
}

function ruleFaults({ id, tags, node }: Rule): string[] {
  return [
    !id && "this rule has no id, such as @resend-2",
    !tags.some((tag) => SOURCE_TAG.test(tag)) && "this rule has no source, such as @manual-3.3.2 or @reference",
    scenariosOf(node).length === 0 && "this rule has no scenario",
  ].filter((fault) => fault !== false);
}

function caseFaults({ path, tags, pickle: { steps } }: Case): string[] {
  const isTool = path.startsWith("tools/");
  const ofLisc = isTool ? undefined : OF_LISC.exec(steps.map(wholeText).join("\n"))?.[0];
  return [
    !steps.some(({ type }) => type === PickleStepType.OUTCOME) && "this scenario has no Then",
    ofLisc !== undefined && `this scenario depends on lisc (${ofLisc}), so it belongs under features/tools/`,
    isTool && !tags.includes("extension") && "a scenario of the tools needs the tag @extension",
  ].filter((fault) => fault !== false);
}

/** What a scenario builds and runs. A table of expressions is the one `Then` that is a part of the program. */
function programOf({ pickle }: Case): string {
  const steps = pickle.steps.filter(({ type, argument }) => type !== PickleStepType.OUTCOME || argument?.dataTable);
  return steps.map(wholeText).join("\n");
}

function repeats<Item>(
  items: readonly Item[],
  identity: (item: Item) => string,
  at: (item: Item) => string,
  fault: string,
): string[] {
  return [...groupBy(items, identity).values()].flatMap(([first, ...others]) =>
    others.map((item) => `${at(item)}: ${fault} ${at(first)}`),
  );
}
