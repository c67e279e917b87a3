#!/usr/bin/env node
const { existsSync, readFileSync, statSync } = require("node:fs");
const { join } = require("node:path");
const { bundlePath, loadBundle } = require("./load-bundle.js");

const root = join(__dirname, "..");
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;

/** In a checkout, the command follows the sources as they are edited. An installed package never writes to itself. */
function isStale() {
  if (!existsSync(bundlePath)) return true;
  if (!existsSync(join(root, ".git"))) return false;
  const builtAt = changedAt(bundlePath);
  const inputs = JSON.parse(readFileSync(join(root, "dist", "inputs.json"), "utf8"));
  return inputs.some((input) => changedAt(join(root, input)) > builtAt);
}

if (isStale()) {
  require("node:child_process").spawnSync(process.execPath, [join(root, "scripts", "bundle.js")], { stdio: "inherit" });
}
loadBundle().lisc.main();
