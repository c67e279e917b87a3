// Loads dist/lisc.js with V8's bytecode for it, which spares a short build a fifth of its time.
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { setFlagsFromString } = require("node:v8");
const { Script } = require("node:vm");

const folder = join(__dirname, "..", "dist");
const bundlePath = join(folder, "lisc.js");

// Most builds end before V8's optimiser could repay its own time, so it starts later than usual.
// Collecting a heap this small on several threads costs more than it saves, too.
const FLAGS = ["--interrupt-budget=4000000", "--no-parallel-scavenge"];

function tuneV8(...others) {
  // V8 complains of a flag that it does not know, and these are known to be right for Node 20 only.
  if (process.versions.v8.startsWith("11.")) [...FLAGS, ...others].forEach(setFlagsFromString);
}

function loadBundle() {
  tuneV8();
  const source = readFileSync(bundlePath, "utf8");
  // V8 refuses bytecode of another version of itself, but not of another source: the name says which one it is for.
  const bytecodePath = join(folder, `${source.slice(3, source.indexOf("\n"))}.bytecode`);
  let cachedData;
  try {
    cachedData = readFileSync(bytecodePath);
  } catch {
    // It only saves time.
  }
  const script = new Script(source, { filename: bundlePath, cachedData });
  const module = { exports: {} };
  script.runInThisContext()(module, require, folder);
  return { lisc: module.exports, script, bytecodePath };
}

module.exports = { loadBundle, tuneV8 };
