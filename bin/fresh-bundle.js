// In a checkout, the bundles follow the sources as they are edited. An installed package never writes to itself.
const { existsSync, readFileSync, statSync } = require("node:fs");
const { join } = require("node:path");

const root = join(__dirname, "..");
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;

function isStale(path) {
  if (!existsSync(path)) return true;
  if (!existsSync(join(root, ".git"))) return false;
  if (!existsSync(`${path}.inputs`)) return true;
  const builtAt = changedAt(path);
  return JSON.parse(readFileSync(`${path}.inputs`, "utf8")).some((input) => changedAt(join(root, input)) > builtAt);
}

/** Answers the path of dist/NAME.js, which is made again first if a source has changed. */
function freshBundle(name) {
  const path = join(root, "dist", `${name}.js`);
  if (isStale(path)) {
    const args = [join(root, "scripts", "bundle.js"), name];
    require("node:child_process").spawnSync(process.execPath, args, { stdio: "inherit" });
  }
  return path;
}

module.exports = { freshBundle };
