// Bundles the named entries, or all, into dist/, so that nothing has to load TypeScript when it starts.
const { createHash } = require("node:crypto");
const { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } = require("node:fs");
const { basename, join } = require("node:path");
const { buildSync } = require("esbuild");
const { loadBundle } = require("../bin/load-bundle.js");

const root = join(__dirname, "..");
const folder = join(root, "dist");

/** Plain modules with source maps. The command, "lisc", is made apart. */
const MODULES = {
  index: "compiler/index.ts",
  steps: "step_definitions/index.ts",
  "in-process": "compiler/cli/entry.ts",
  spec: "support/spec/command.ts",
  plugin: "support/spec/plugin.ts",
  resident: "support/resident/main.ts",
  book: "support/spec/book/for-doc.ts",
};

// Another lisc may be starting at this moment, so each file appears whole.
function publish(path, content) {
  writeFileSync(`${path}.${process.pid}`, content);
  renameSync(`${path}.${process.pid}`, path);
}

const digestOf = (text) => createHash("sha256").update(text).digest("hex").slice(0, 16);

/** Stands for the hash of a bundle's sources, until it is known which they are. As long, so that the map stays right. */
const DIGEST_MARK = "<digest of code>";

function bundle(name, entry, options) {
  const outfile = join(folder, `${name}.js`);
  const { outputFiles, metafile } = buildSync({
    absWorkingDir: root,
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: "node",
    target: "node20",
    packages: "external",
    metafile: true,
    write: false,
    define: { COMPILER_DIGEST: JSON.stringify(DIGEST_MARK) },
    ...options,
  });
  const inputs = Object.keys(metafile.inputs);
  publish(`${outfile}.inputs`, JSON.stringify(inputs));
  const digest = digestOf(inputs.map((input) => readFileSync(join(root, input), "utf8")).join("\0"));
  return outputFiles.map(({ path, text }) => ({ path, text: text.replaceAll(DIGEST_MARK, digest) }));
}

function bundleModule(name) {
  for (const { path, text } of bundle(name, MODULES[name], { sourcemap: true })) publish(path, text);
}

function bundleCommand() {
  const wrapper = { banner: { js: "(function (module, require, __dirname) {" }, footer: { js: "})" } };
  const [{ path, text }] = bundle("lisc", "compiler/cli/entry.ts", wrapper);
  publish(path, `// ${digestOf(text)}\n${text}`);

  // V8 makes bytecode only for the functions that have run.
  const { lisc, script, bytecodePath } = loadBundle();
  lisc.warmUp();
  for (const name of readdirSync(folder)) {
    if (name.endsWith(".bytecode") && name !== basename(bytecodePath)) rmSync(join(folder, name), { force: true });
  }
  publish(bytecodePath, script.createCachedData());
}

mkdirSync(folder, { recursive: true });
const named = process.argv.slice(2);
for (const name of named.length > 0 ? named : [...Object.keys(MODULES), "lisc"]) {
  if (name === "lisc") bundleCommand();
  else bundleModule(name);
}
