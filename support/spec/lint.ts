/** The conventions that readers, reports and expectations files rely on. */
import { type Pickle, PickleStepType } from "@cucumber/messages";
import { asksRejection } from "../controls/steps";
import type { Expectation } from "../expectations";
import { MOVES_FILE } from "../moves";
import { quotedIn } from "../step-text";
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
import { controlOf } from "./scenario-needs";
import { planOf } from "./scenario-sources";

const MARKS = ["checks", "heavy", "quirk"];
/** Its name, its built-in externals, its headers, its variables, and the options that only it has. */
const OF_LISC = /\blisc\b|\bLISC_[A-Z]|(?<=[\s"'])--?(strict|coverage|sedb|c_mode|c_lines|emit_c)\b/;

const placeOf = (path: string, line: number) => `features/${path}:${line}`;
const atCase = ({ path, line }: Case) => placeOf(path, line);
const atRule = ({ path, node }: Rule) => placeOf(path, node.location.line);

/** Each fault as `file:line: message`. `prototypes` are those of the library. */
export function lintFeatures(features: readonly Feature[], prototypes: ReadonlySet<string>): string[] {
  const cases = features.flatMap((feature) => feature.cases);
  // A slip would make its rule look empty too.
  const rules = features.flatMap((feature) => (feature.errors.length > 0 ? [] : feature.rules));
  const withId = rules.flatMap((rule) => (rule.id ? [rule.id, ...rule.formerIds].map((id) => ({ ...rule, id })) : []));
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

/** A name that was given up must lead to a scenario, and must not come back. */
export function staleMoves(features: readonly Feature[], moves: ReadonlyMap<string, string>): string[] {
  const keys = new Set(features.flatMap(({ cases }) => cases.map(keyOf)));
  return [...moves].flatMap(([old, now]) => [
    ...(keys.has(old) ? [`features/${MOVES_FILE}: "${old}" is still a scenario`] : []),
    ...(keys.has(now) ? [] : [`features/${MOVES_FILE}: there is no scenario "${now}"`]),
  ]);
}

/** `entries` are the reference's. It cannot be the one source of a rule that it breaks. */
export function unfoundedRules(features: readonly Feature[], entries: readonly Expectation[]): string[] {
  return features
    .flatMap(({ rules }) => rules)
    .filter(({ tags }) => tags.filter((tag) => SOURCE_TAG.test(tag)).join() === "reference")
    .flatMap((rule) => {
      const entry = entries.find((each) => each.rule === rule.id);
      const advice = "cite another source, or tag that scenario @extension";
      return entry
        ? `${atRule(rule)}: this rule's only source is the reference, which fails "${entry.scenario}": ${advice}`
        : [];
    });
}

function featureFaults({ path, node, errors, cases }: Feature, prototypes: ReadonlySet<string>): string[] {
  const at = (line: number, fault: string) => `${placeOf(path, line)}: ${fault}`;
  if (errors.length > 0) return errors.map(({ line, message }) => at(line, message));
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
      .filter(
        (tag, index, all) =>
          !isKnown(tag) && !(mayHaveId && all.slice(0, index + 1).every((each) => RULE_ID.test(each))),
      )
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

function caseFaults({ path, tags, pickle }: Case): string[] {
  const { steps } = pickle;
  const isTool = path.startsWith("tools/");
  const ofLisc = isTool ? undefined : OF_LISC.exec(steps.map(wholeText).join("\n"))?.[0];
  return [
    !steps.some(({ type }) => type === PickleStepType.OUTCOME) && "this scenario has no Then",
    ofLisc !== undefined && `this scenario depends on lisc (${ofLisc}), so it belongs under features/tools/`,
    isTool && !tags.includes("extension") && "a scenario of the tools needs the tag @extension",
    ...(isTool || tags.includes("extension") ? [] : portabilityFaults(pickle)),
  ].filter((fault) => fault !== false);
}

/** What would let another compiler pass, or make it fail, for the wrong reason. */
function portabilityFaults(pickle: Pickle): string[] {
  return planOf(pickle).builds.flatMap((build) => {
    const { program, steps } = build;
    const isRun = steps.some(({ text }) => text.startsWith("I run "));
    const lacksControl = steps.some(asksRejection) && !isRun && !controlOf(build);
    const reports = steps.some(({ text }) => /^it (is rejected|fails|is accepted with the warning)/.test(text));
    const wording = steps
      .filter(({ text }) => reports && /^the (output should|standard error) contain|on standard error$/.test(text))
      .map((step) => step.argument?.docString?.content ?? quotedIn(step)[0])
      .find((part) => !program.files.some(({ text }) => text.includes(part)));
    return [
      lacksControl && 'this rejection has no control: add `But it is accepted with "…" in place of "…"`',
      wording !== undefined && `another compiler's message need not have the words "${wording}"`,
    ].filter((fault) => fault !== false);
  });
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
