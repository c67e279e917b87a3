// A large program is built from several C files.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { withDir } from "tmp-promise";
import { runLisc } from "../cli/main";

const METHODS = 300;
const STEPS = 40;

function mainText(firstStep: number): string {
  const method = (n: number) =>
    `- m${n} <- (${`total := total + ${n === 0 ? firstStep : 1}; `.repeat(STEPS)}${n + 1 < METHODS ? `m${n + 1}; total := total * 1;` : "total.println; (1 / (total - total)).print;"});`;
  const methods = Array.from({ length: METHODS }, (_, n) => method(n)).join("\n");
  return `Section Header + name := MAIN; Section Public - total:INTEGER;\n${methods}\n- main <- (\`puts("start")\`; m0;);`;
}

test("its files are compiled apart, and after an edit only those that changed", () =>
  withDir(
    async ({ path: cwd }) => {
      writeFileSync(join(cwd, "logging-cc"), `#!/bin/sh\necho "$*" >> "${cwd}/log"\nexec cc "$@" -O0\n`, {
        mode: 0o755,
      });
      const env = { ...process.env, CC: "./logging-cc", LISC_CACHE_DIR: join(cwd, "cache") };
      const buildAndRun = async (firstStep: number) => {
        rmSync(join(cwd, "log"), { force: true });
        writeFileSync(join(cwd, "main.li"), mainText(firstStep));
        assert.equal(await runLisc(["main.li"], { cwd, env, stdout: assert.fail, stderr: assert.fail }), 0);
        const output = execFileSync("sh", ["-c", "./main 2>&1; true"], { cwd, encoding: "utf8" });
        return { output, compiled: readFileSync(join(cwd, "log"), "utf8").match(/part\d+\.c/g)?.length };
      };
      const first = await buildAndRun(1);
      assert.equal(first.compiled, 4);
      assert.match(first.output, /^start\n12000\nmain.li:301:\d+: failure\[division\][^]*at MAIN.m298 \(main.li:300:/);
      const second = await buildAndRun(2);
      assert.equal(second.compiled, 1);
      assert.match(second.output, /^start\n12040\n/);
    },
    { unsafeCleanup: true },
  ));
