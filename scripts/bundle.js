// Bundles the command into dist/lisc.js, so that it starts in about the time that Node does.
const { mkdirSync, renameSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { buildSync } = require("esbuild");

const root = join(__dirname, "..");

const { outputFiles, metafile } = buildSync({
  absWorkingDir: root,
  entryPoints: ["compiler/cli/entry.ts"],
  outfile: "dist/lisc.js",
  bundle: true,
  platform: "node",
  target: "node20",
  packages: "external",
  metafile: true,
  write: false,
});

// Another lisc may be starting at this moment, so each file appears whole.
function publish(name, content) {
  const path = join(root, "dist", name);
  writeFileSync(`${path}.${process.pid}`, content);
  renameSync(`${path}.${process.pid}`, path);
}

mkdirSync(join(root, "dist"), { recursive: true });
publish("inputs.json", JSON.stringify(Object.keys(metafile.inputs)));
publish("lisc.js", outputFiles[0].contents);
