import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { withDir } from "tmp-promise";
import { PACKAGE_ROOT } from "../../../compiler/project/installation";
import { parseFeature } from "../../spec/features";
import { runCampaign } from "./campaign";
import { isDangerousExecutable, isDangerousScenario } from "./harm";
import { parseHarmless } from "./harmless";
import { ACTIVE_VARIABLE, C_SWITCHES, instrumentC } from "./instrument-c";
import { instrumentTypeScript } from "./instrument-typescript";
import { MutantList } from "./mutant";

const inFolder = (work: (folder: string) => unknown, options = {}) =>
  withDir(async ({ path }) => void (await work(path)), { unsafeCleanup: true, ...options });

test("each mutant of TypeScript does what its name says, and is reached only where it makes a difference", () =>
  inFolder((folder) => {
    const path = join(folder, "a.ts");
    writeFileSync(
      path,
      `const log: string[] = [];
      function note(text: string): string { log.push(text); return text; }
      function pair(a: number, b: number) { const x = note("x"); const y = note("y"); return a < b ? [x, y][0] : "-"; }
      Object.assign(globalThis, { answer: pair(3, 3) + log.join("") });`,
    );
    const list = new MutantList();
    const contents = instrumentTypeScript([path], folder, list).get(path) ?? "";
    const inject = [join(__dirname, "switches.ts")];
    const [{ text }] = buildSync({ stdin: { contents, loader: "ts" }, inject, bundle: true, write: false }).outputFiles;
    const run = (active: number) => {
      const context = { answer: "", mutationSwitches: { active, reached: new Uint8Array(list.all.length) } };
      runInNewContext(text, context);
      return { answer: context.answer, reached: context.mutationSwitches.reached };
    };
    const sound = run(-1);
    const outcomeOf = (change: string) => {
      const { id } = list.all.find(({ name }) => name.endsWith(change)) ?? assert.fail(`no mutant ${change}`);
      return [run(id).answer, sound.reached[id]];
    };
    assert.equal(sound.answer, "-xy");
    assert.deepEqual(outcomeOf("note: `log.push(text);` is dropped"), ["-", 1]);
    assert.deepEqual(outcomeOf("`log.push(text)` becomes `unshift`"), ["-yx", 1]);
    assert.deepEqual(outcomeOf('`const y = note("y");` comes one statement earlier'), ["-yx", 1]);
    assert.deepEqual(outcomeOf("`a < b` becomes `… <= …`"), ["xxy", 1]);
    assert.deepEqual(outcomeOf("`a < b` is true"), ["xxy", 1]);
    assert.deepEqual(outcomeOf("`a < b` is false"), ["-xy", 0]);
    assert.deepEqual(outcomeOf("`3` becomes `4` in `pair(3, 3)` (2)"), ["xxy", 1]);
  }));

test("each mutant of C does what its name says", () =>
  inFolder((folder) => {
    const list = new MutantList();
    const text = `#include <stdio.h>
int main(void) {
  int sum = 10, *none = 0;
  for (int i = 0; i < 3; i++) sum += i; /* a < b */
  if (none) return 0;
  printf("%d < ", sum);
}`;
    writeFileSync(join(folder, "a.c"), instrumentC(text, "a.c", list) + C_SWITCHES);
    execFileSync("cc", ["a.c", "-o", "a"], { cwd: folder });
    const printed = (id: number) => execFileSync(join(folder, "a"), { env: { [ACTIVE_VARIABLE]: String(id) } });
    assert.equal(String(printed(-1)), "13 < ");
    assert.deepEqual(Object.fromEntries(list.all.map(({ id, name }) => [name, String(printed(id))])), {
      "a.c main: `10` becomes `11` in `10`": "14 < ",
      "a.c main: `<` becomes `<=` in `i < 3`": "16 < ",
      "a.c main: `3` becomes `4` in `i < 3`": "16 < ",
      "a.c main: `i < 3` is false": "10 < ",
      "a.c main: `sum += i` is dropped": "10 < ",
      "a.c main: `none` is true": "",
      "a.c main: `none` is false": "13 < ",
      'a.c main: `printf("%d < ", sum)` is dropped': "",
    });
  }));

test("a scenario that could reach another file or server is held back", () => {
  const isHeld = (code: string) =>
    isDangerousScenario(parseFeature(`Feature:\nScenario:\nWhen I evaluate '${code}'`, "a.feature").cases[0].pickle);
  for (const code of ['"/tmp/x"', '"../x"', "FILE_TOOLS.delete name", "SYSTEM.execute_command c", "URL.create u"]) {
    assert.ok(isHeld(code), code);
  }
  assert.ok(!isHeld("(6 / 3).print"));
  assert.ok(isDangerousExecutable(Buffer.from("\0printf\0system\0")));
  assert.ok(!isDangerousExecutable(Buffer.from("\0printf\0li_system_name\0")));
});

test("the list of harmless mutants gives each a kind and a reason", () => {
  const parse = (text: string) => parseHarmless(`mutants 1\n${text}`, "list");
  assert.deepEqual(
    [...parse("speed: A cache.\n  a\n")],
    [["a", { kind: "speed", reason: "A cache.", place: "list:3" }]],
  );
  assert.throws(() => parse("  a"), /list:2: this mutant stands under no reason/);
  assert.throws(() => parse("boring: It is.\n  a"), /list:2: expected "kind: reason"/);
  assert.throws(() => parse("speed: A cache.\n  a\n  a"), /list:4: this mutant is already listed at list:3/);
  assert.throws(() => parseHarmless("mutants 2", "list"), /list:1: the first line/);
  parseHarmless(readFileSync(join(__dirname, "..", "harmless.txt"), "utf8"), "harmless.txt");
});

test("a campaign tells caught from surviving, holds back what could do harm, and notices wrong entries", () => {
  const reports = join(PACKAGE_ROOT, "reports");
  mkdirSync(reports, { recursive: true });
  return inFolder(
    async (folder) => {
      const feature = join(folder, "a.feature");
      const scenario = (code: string, output: string) =>
        `Scenario:\nWhen I evaluate '${code}'\nThen it prints "${output}"\n`;
      const scenarios = [
        scenario("1.print", "2"),
        scenario("(COMMAND_LINE.count - 9).abs.print", "8"),
        scenario('"/x".print; (COMMAND_LINE.count - 9).print', "/x-8"),
      ];
      writeFileSync(feature, `Feature:\n${scenarios.join("")}`);
      const within = "runtime/console.c li_print_integer:";
      const lines: string[] = [];
      const [tally] = await runCampaign({
        stages: ["runtime"],
        places: ["li_print_integer: `value < 0` is", "li_print_integer: `<` becomes `<=` in `value < 0`"],
        sample: 10,
        seed: 1,
        most: 10,
        featureFiles: [feature],
        harmless: parseHarmless(`mutants 1\nspeed: No.\n  ${within} gone\n  ${within} \`value < 0\` is true`, "list"),
        recheck: true,
        folder,
        print: (line) => lines.push(line),
      });
      const report = lines.join("\n");
      assert.deepEqual(tally, { stage: "runtime", caught: 1, survived: 1, harmless: 0, wrongEntries: 2 }, report);
      assert.match(report, /fails on the sound runtime: .*a.feature:2/);
      assert.match(report, /list:3: there is no such mutant any more/);
      assert.match(report, /list:4: this mutant is not harmless: .*a.feature:5 catches it/);
      assert.match(report, /survived: .*`<` becomes `<=` in `value < 0` \(1 of 1 scenarios tried\)/);
      assert.match(report, /1 others could do harm/);
    },
    { tmpdir: reports },
  );
});
