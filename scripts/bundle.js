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

/** What the book's pages load, with the packages that they use. */
const BROWSER_SCRIPTS = {
  "book-editor": "support/spec/book/browser/editor.ts",
  "book-worker": "support/spec/book/browser/worker.ts",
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

function bundleForBrowser(name) {
  const buffer = "./support/spec/book/browser/node-buffer.ts";
  const options = { platform: "browser", target: "es2023", packages: "bundle", minify: true, inject: [buffer] };
  const disk = "./support/spec/book/engine/memory-disk.ts";
  const alias = { "node:buffer": buffer, "node:path": "pathe", "node:fs": disk, "node:crypto": disk };
  const define = { __dirname: '"/"' };
  const [{ path, text }] = bundle(name, BROWSER_SCRIPTS[name], { ...options, alias, define });
  publish(path, text + licencesOf(JSON.parse(readFileSync(`${path}.inputs`, "utf8"))));
}

/** The licence of each package that is in a bundle asks to go with its copies. */
function licencesOf(inputs) {
  const packages = new Set(inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  const notices = [...packages].map((path) => {
    const licence = readdirSync(join(root, path)).find((file) => /^licen[sc]e/i.test(file));
    return `${path.split("node_modules/").at(-1)}\n\n${readFileSync(join(root, path, licence), "utf8")}`;
  });
  return `/*\n${notices.join("\n").replaceAll("*/", "* /")}*/\n`;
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
for (const name of named.length > 0 ? named : [...Object.keys({ ...MODULES, ...BROWSER_SCRIPTS }), "lisc"]) {
  if (name === "lisc") bundleCommand();
  else if (name in BROWSER_SCRIPTS) bundleForBrowser(name);
  else bundleModule(name);
}
