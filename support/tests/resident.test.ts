/** The resident lisc must be no more than a faster way to the same verdicts. */
import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";
import { Trial } from "./trial";

const scenario = (title: string, ...steps: string[]) => [`Scenario: ${title}`, ...steps, ""].join("\n");
const file = (name: string, text: string) => `Given a file "${name}":\n"""\n${text}\n"""`;
/** A project whose option `-go` runs this shell command, as a child of the process that is lisc. */
const projectRunning = (command: string) =>
  file("make.lip", `Section Public - go <- ( run "${command}"; die_with_code 0; );`);

async function statuses(context: TestContext, scenarios: readonly string[], env = {}) {
  const verdicts = await new Trial(context, scenarios.join(""), { env }).verdicts();
  return Object.values(verdicts).map(({ status, report }) => (status === "passed" ? status : report));
}

test("commands share one process, unless the line needs one of its own", async (context) => {
  const processesOf = (line: string, count: number) =>
    scenario(
      line,
      projectRunning("echo $PPID >> ids"),
      `When I run ${line}; sort -u ids | grep -c .`,
      `Then it prints "${count}"`,
    );
  const scenarios = [
    processesOf("lisc -go && lisc -go", 1),
    processesOf("lisc -go; command lisc -go", 2),
    processesOf("lisc -go; echo | lisc -go", 2),
    processesOf("lisc -go; A=1 lisc -go", 2),
    processesOf("lisc -go; sh -c 'lisc -go'", 2),
  ];
  assert.deepEqual(await statuses(context, scenarios), Array(scenarios.length).fill("passed"));
});

test("arguments, the folder, both streams and the exit code pass unchanged", async (context) => {
  const calls = `mkdir -p 'a b'; cd 'a b'; for word in "it's \\\\n %s \\$(x) é" '' -version; do lisc "$word" 2>&1; echo $?; lisc "$word" 2>err; done`;
  const same = scenario(
    "Same",
    file("calls.sh", calls),
    "When I run (. ./calls.sh) > resident; sh calls.sh > real; cmp resident real && grep -c '^lisc' real",
    'Then it prints "4"',
  );
  assert.deepEqual(await statuses(context, [same]), ["passed"]);
});

test("a command that dies, or never ends, fails its own scenario and no other", async (context) => {
  const going = (command: string) =>
    scenario(command, projectRunning(command), "When I run lisc -go", "Then it should pass");
  const scenarios = [going("kill -KILL $PPID"), going("true"), going("sleep 100"), going(":")];
  const [killed, second, endless, fourth] = await statuses(context, scenarios, { LISAAC_TIME_LIMIT: "5" });
  assert.match(killed, /crashed with SIGKILL/);
  assert.match(endless, /did not end within 5 s/);
  assert.deepEqual([second, fourth], ["passed", "passed"]);
});
