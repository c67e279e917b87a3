import assert from "node:assert/strict";
import { test } from "node:test";
import { parseExpectations } from "../expectations";
import { parseFeature } from "./features";
import { lintFeatures, staleExpectations, unfoundedRules } from "./lint";

const SOUND = `Feature: Printing
  Numbers print.

  @print-1 @manual-3.8 @library-INTEGER
  Rule: A number prints its digits

    @checks
    Scenario: One
      When I evaluate "1.print"
      Then it prints "1"
`;
const SECOND = 'Scenario: Two\nWhen I evaluate "2.print"\nThen it prints "2"\n';

const rejecting = (code: string) =>
  SOUND.replace("1.print", code).replace('prints "1"', "is rejected with the semantic error UNKNOWN_SLOT");

const lint = (text: string, path = "language/a.feature") =>
  lintFeatures([parseFeature(text, path)], new Set(["INTEGER"]));

test("a sound feature has no fault", () => {
  assert.deepEqual(lint(SOUND + SECOND), []);
});

const FAULTS: [text: string, line: number, fault: RegExp][] = [
  ["", 1, /no feature/],
  [`${SOUND}Feature: Another`, 11, /expected: /],
  [SOUND.replace("@checks\n    Scenario", "\n    Senario"), 8, /type `Scenario:`/],
  [rejecting("1.print"), 8, /this rejection has no control/],
  [`${rejecting("1.fly")}And the output should contain "no slot"`, 8, /need not have the words "no slot"/],
  [SOUND.replace("Numbers print.", ""), 1, /does not open with an explanation/],
  [SOUND.replace("Then it", "And it"), 8, /no Then/],
  [SOUND.replace("@print-1 ", ""), 5, /no id/],
  [SOUND.replace(" @manual-3.8 @library-INTEGER", ""), 5, /no source/],
  [`${SOUND}@print-2 @reference\nRule: Empty`, 12, /no scenario/],
  [`${SOUND}@print-1 @reference\nRule: Again\n${SECOND}`, 12, /same id as features\/language\/a.feature:5$/],
  [`${SOUND}@print-2 @print-1 @reference\nRule: Merged\n${SECOND}`, 12, /same id as features\/language\/a.feature:5$/],
  [SOUND + SECOND.replace("Two", "One"), 11, /same title/],
  [SOUND + SECOND.replace("2.print", "1.print"), 11, /same program as features\/language\/a.feature:8$/],
  [SOUND.replace("\n\n", `\n${SECOND}`), 3, /under no rule/],
  [`${SOUND}${SECOND}Examples:\n| n |`, 11, /no examples/],
  [SOUND.replace("@checks", "@wip"), 8, /@wip is not a known tag/],
  [SOUND.replace("@checks", "@print-2"), 8, /@print-2 is not a known tag/],
  [SOUND.replace("3.8", "3.80"), 5, /@manual-3.80 is not/],
  [SOUND.replace("INTEGER", "INTEGRE"), 5, /@library-INTEGRE is not/],
  [SOUND.replace('evaluate "1.print"', "run lisc check ."), 8, /depends on lisc \(lisc\)/],
  [SOUND.replace('evaluate "1.print"', "compile a.li with -strict"), 8, /depends on lisc \(-strict\)/],
  [SOUND.replace('evaluate "1.print"', 'evaluate:\n"""\n`lisc:add`\n"""'), 8, /depends on lisc \(lisc\)/],
];

for (const [text, line, fault] of FAULTS) {
  test(`the lint reports ${fault.source}, and nothing else`, () => {
    const faults = lint(text);
    assert.equal(faults.length, 1, faults.join("\n"));
    assert.match(faults[0], new RegExp(`^features/language/a.feature:${line}: .*${fault.source}`));
  });
}

test("a scenario of the tools may call lisc, and must be an extension", () => {
  const calling = SOUND.replace('evaluate "1.print"', "run lisc check .");
  assert.match(lint(calling, "tools/a.feature").join(), /needs the tag @extension$/);
  assert.deepEqual(lint(`@extension\n${calling}`, "tools/a.feature"), []);
});

test("an expectation is stale if its rule or its title is gone", () => {
  const entries = parseExpectations("expectations 1\nprint-1 | One | a\nprint-1 | Two | b\nprint-2 | One | c", "x.txt");
  assert.deepEqual(staleExpectations([parseFeature(SOUND, "a.feature")], entries), [
    'x.txt:3: the rule print-1 has no scenario "Two"',
    'x.txt:4: the rule print-2 has no scenario "One"',
  ]);
});

test("the reference cannot be the only source of a rule that it fails", () => {
  const entries = parseExpectations("expectations 2\nprint-1 | One | defect | a", "x.txt");
  const faults = (sources: string) =>
    unfoundedRules([parseFeature(SOUND.replace("@manual-3.8 @library-INTEGER", sources), "a.feature")], entries);
  assert.match(
    faults("@reference @checks").join(),
    /a.feature:5: this rule's only source is the reference, which fails "One"/,
  );
  assert.deepEqual(faults("@reference @manual-3.8"), []);
});
