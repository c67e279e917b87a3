// Runs every *.test.ts, or those named. Node 20's own search finds only JavaScript.
const { spawnSync } = require("node:child_process");
const { readdirSync } = require("node:fs");
const { join } = require("node:path");

const root = join(__dirname, "..");

function testsUnder(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name.startsWith(".") || entry.name === "node_modules") return [];
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return testsUnder(path);
    return entry.name.endsWith(".test.ts") ? [path] : [];
  });
}

const named = process.argv.slice(2);
const files = named.length > 0 ? named : testsUnder(root);
const args = ["--require", require.resolve("ts-node/register"), "--test", "--test-reporter=spec", ...files];
process.exitCode = spawnSync(process.execPath, args, { stdio: "inherit" }).status ?? 1;
