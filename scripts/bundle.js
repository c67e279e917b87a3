// Bundles the command into dist/, so that it starts in about the time that Node does.
const { createHash } = require("node:crypto");
const { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } = require("node:fs");
const { basename, join } = require("node:path");
const { buildSync } = require("esbuild");
const { bundlePath, loadBundle } = require("../bin/load-bundle.js");

const root = join(__dirname, "..");
const folder = join(root, "dist");

// Another lisc may be starting at this moment, so each file appears whole.
function publish(path, content) {
  writeFileSync(`${path}.${process.pid}`, content);
  renameSync(`${path}.${process.pid}`, path);
}

const { outputFiles, metafile } = buildSync({
  absWorkingDir: root,
  entryPoints: ["compiler/cli/entry.ts"],
  outfile: bundlePath,
  bundle: true,
  platform: "node",
  target: "node20",
  packages: "external",
  metafile: true,
  write: false,
  banner: { js: "(function (module, require, __dirname) {" },
  footer: { js: "})" },
});
const code = outputFiles[0].text;
mkdirSync(folder, { recursive: true });
publish(join(folder, "inputs.json"), JSON.stringify(Object.keys(metafile.inputs)));
publish(bundlePath, `// ${createHash("sha256").update(code).digest("hex").slice(0, 16)}\n${code}`);

// V8 makes bytecode only for the functions that have run.
const { lisc, script, bytecodePath } = loadBundle();
lisc.warmUp();
for (const name of readdirSync(folder)) {
  if (name.endsWith(".bytecode") && name !== basename(bytecodePath)) rmSync(join(folder, name), { force: true });
}
publish(bytecodePath, script.createCachedData());
