import assert from "node:assert/strict";
import { test } from "node:test";
import { parseFeature } from "./features";

const SOUND = `Feature: Sums
  Rule: Numbers add up
    Scenario: One
      When I evaluate "1.print"
      Then it prints "1"
    Scenario: Two
      Given the slots:
        """lisaac
        - two:INTEGER <- 2;
        """
      When I evaluate:
        """lisaac
        two.print;
        """
      Then these expressions have these values:
        | expression | value |
        | 1 + 1      | 2     |
`;

const slipsOf = (text: string) =>
  parseFeature(text, "a.feature").errors.map(({ line, message }) => `${line}: ${message}`);

/** What is typed in place of what, and the message. */
const SLIPS: [string, string, RegExp][] = [
  ["Senario: One", "Scenario: One", /^3: `Senario:` is no keyword: type `Scenario:`$/],
  ["scenario: One", "Scenario: One", /^3: .*type `Scenario:`$/],
  ["Scenario One", "Scenario: One", /^3: .*type `Scenario:`$/],
  ["Scenario : One", "Scenario: One", /^3: .*type `Scenario:`$/],
  ["Scenario outline: One", "Scenario: One", /^3: .*type `Scenario Outline:`$/],
  ["Backgound:", "Scenario: One", /^3: .*type `Background:`$/],
  ["Test: One", "Scenario: One", /^4: this step belongs to no scenario/],
  ["Senario: Two", "Scenario: Two", /^6: .*type `Scenario:`$/],
  ["Rlue:", "Rule:", /^2: .*type `Rule:`$/],
  ["Wehn I", "When I", /^4: `Wehn` is no keyword: type `When`$/],
  ["when I", "When I", /^4: .*type `When`$/],
  ["When: I", "When I", /^4: .*type `When`$/],
  ["Whn I run ./x", 'When I evaluate "1.print"', /^4: .*type `When`$/],
  ["Wen I evaluate:", "When I evaluate:", /^11: .*type `When`$/],
  ["Gven the prototype Expanded BOX(E):", "Given the slots:", /^7: .*type `Given`$/],
  ["When\u00a0I", "When I", /^4: this step has a no-break space \(U\+00A0\): type an ordinary space$/],
  ["Then\u00a0it", "Then it", /^5: .*no-break space/],
  ["1 | 1", "1 + 1", /^17: .*type `\\\|`$/],
  ["| 2\n", "| 2     |\n", /^17: this row does not end with/],
  ["<- 2;\n", '<- 2;\n        """\n', /^8: this doc string is never closed: type """/],
  ["two.print;\n", 'two.print;\n        """\n', /^12: this doc string is never closed/],
];

for (const [typed, meant, message] of SLIPS) {
  test(`${JSON.stringify(typed)} is refused`, () => {
    const slips = slipsOf(SOUND.replace(meant, typed));
    assert.equal(slips.length, 1);
    assert.match(slips[0], message);
  });
}

test("prose that starts like a keyword is left alone", () => {
  const prose = [
    "Role: a customer",
    "Scenarios: all of them add.",
    "Given a number, we add to it.",
    "When I run the shop, it opens.",
    "and the output should be short",
    "Then it prints the sum.",
  ].join("\n");
  assert.deepEqual(slipsOf(SOUND.replace("Sums\n", `Sums\n${prose}\n`).replace("up\n", `up\n${prose}\n`)), []);
});
