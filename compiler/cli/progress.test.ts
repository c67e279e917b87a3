import assert from "node:assert/strict";
import { test } from "node:test";
import { Progress } from "./progress";

test("progress shows only on a terminal and after two seconds, and leaves no trace", (context) => {
  context.mock.timers.enable({ apis: ["Date"] });
  const written = { terminal: "", pipe: "" };
  const on = (name: keyof typeof written) =>
    new Progress({
      cwd: "/",
      env: {},
      stdout() {},
      stderr: (text) => (written[name] += text),
      isTerminal: name === "terminal",
    });
  const both = [on("terminal"), on("pipe")];
  for (const progress of both) progress.show("checking");
  context.mock.timers.tick(3000);
  for (const progress of both) progress.show("writing C");
  for (const progress of both) progress.clear();
  assert.deepEqual(written, { terminal: "\r\x1b[Klisc: writing C (3 s)\r\x1b[K", pipe: "" });
});
