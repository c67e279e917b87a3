/** Builds the compiler, the interpreter or the runtime with all its mutants in it. */
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { build, type Plugin } from "esbuild";
import { COMPILER_FOLDER, PACKAGE_ROOT, RUNTIME_FOLDER } from "../../../compiler/project/installation";
import { C_SWITCHES, instrumentC } from "./instrument-c";
import { type Mutant, MutantList, stageOf, STAGES, type Subject } from "./mutant";

/** These serve lisc's tools and its start-up time. Nothing under `language/` or `library/` is about them. */
const NOT_THE_LANGUAGE = /^(runtime\/(sedb|coverage)|syntax\/outline\.ts)|\.test\.ts$/;

export interface BuiltSubject {
  readonly subject: Subject;
  /** It holds `lisc.js`, `worker.js` and the record of what the scenarios reach. */
  readonly folder: string;
  readonly mutants: readonly Mutant[];
}

/** What is in `parent` is used again, until a file under `compiler/` or of this tool changes. */
export async function buildSubject(subject: Subject, parent: string): Promise<BuiltSubject> {
  const folder = join(parent, subject);
  const index = join(folder, "mutants.json");
  const digest = digestOf([COMPILER_FOLDER, __dirname].flatMap(filesUnder));
  const kept = existsSync(index) && (JSON.parse(readFileSync(index, "utf8")) as { digest: string; mutants: Mutant[] });
  if (kept && kept.digest === digest) return { subject, folder, mutants: kept.mutants };

  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const list = new MutantList();
  const paths = filesUnder(COMPILER_FOLDER).filter((path) => {
    const file = relative(COMPILER_FOLDER, path);
    const stage = stageOf({ file });
    return stage && STAGES[stage].subject === subject && !NOT_THE_LANGUAGE.test(file);
  });
  const plugin = subject === "runtime" ? runtimePlugin(paths, folder, list) : typeScriptPlugin(paths, list);
  const common = { bundle: true, platform: "node", target: "node20", packages: "external" } as const;
  await build({
    ...common,
    entryPoints: [join(COMPILER_FOLDER, "cli", "entry.ts")],
    outfile: join(folder, "lisc.js"),
    inject: [join(__dirname, "switches.ts")],
    plugins: [plugin],
    // Without a digest no translation is cached, and each is made by the faulty compiler.
    define: subject === "compiler" ? {} : { COMPILER_DIGEST: JSON.stringify(digest) },
    logLevel: "error",
  });
  await build({ ...common, entryPoints: [join(__dirname, "worker.ts")], outfile: join(folder, "worker.js") });
  writeFileSync(index, JSON.stringify({ digest, mutants: list.all }));
  return { subject, folder, mutants: list.all };
}

function typeScriptPlugin(paths: readonly string[], list: MutantList): Plugin {
  // Loading TypeScript's checker takes a second, which a subject that is already built does not need.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { instrumentTypeScript } = require("./instrument-typescript") as typeof import("./instrument-typescript");
  const texts = instrumentTypeScript(paths, COMPILER_FOLDER, list);
  return {
    name: "mutants",
    setup: ({ onLoad }) =>
      onLoad({ filter: /\.ts$/ }, ({ path }) => (texts.has(path) ? { contents: texts.get(path), loader: "ts" } : null)),
  };
}

/** Writes another runtime, and has the toolchain read that. */
function runtimePlugin(paths: readonly string[], folder: string, list: MutantList): Plugin {
  const runtime = join(folder, "runtime");
  mkdirSync(runtime);
  for (const name of readdirSync(RUNTIME_FOLDER).sort()) {
    const text = readFileSync(join(RUNTIME_FOLDER, name), "utf8");
    const isChanged = name.endsWith(".c") && paths.includes(join(RUNTIME_FOLDER, name));
    const changed = isChanged ? instrumentC(text, `runtime/${name}`, list) : text;
    writeFileSync(join(runtime, name), name === "core.c" ? changed + C_SWITCHES : changed);
  }
  const namespace = "mutants";
  return {
    name: namespace,
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /installation$/ }, ({ importer, path }) =>
        importer.endsWith("runtime-files.ts") ? { path, namespace } : null,
      );
      onLoad({ filter: /$/, namespace }, () => ({
        contents: `export const RUNTIME_FOLDER = ${JSON.stringify(runtime)}`,
      }));
    },
  };
}

function filesUnder(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
    .sort();
}

function digestOf(paths: readonly string[]): string {
  const hash = createHash("sha256").update(PACKAGE_ROOT);
  for (const path of paths) hash.update(path).update(readFileSync(path));
  return hash.digest("hex").slice(0, 16);
}
