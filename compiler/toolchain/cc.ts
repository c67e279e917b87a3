/** Runs the C compiler. This is the only place that knows its flags. */
import { spawnSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { EXIT, Failure } from "../diagnostics/failure";
import type { EmittedProgram } from "../emit/emit";
import { BuildCache, cacheKey } from "./cache";
import { groupOptions, isSelfContained, runtimeOptions } from "./c-flags";
import { copyWhole, makeScratchFolder, refuseToOverwrite } from "./files";
import { inParallel } from "./parallel";
import { findProgram, fingerprint } from "./programs";
import { hasThreads, linkedModules, moduleDigest, moduleText, programText, selfContainedText } from "./runtime-files";

export interface CBuild {
  readonly program: EmittedProgram;
  readonly output: string;
  readonly isObjectFile: boolean;
  /** The C compiler, perhaps with arguments of its own. */
  readonly command: readonly string[];
  readonly flags: readonly string[];
  readonly libraries: readonly string[];
  /** Where the program's own `#include`s are looked for. */
  readonly includeFolders: readonly string[];
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
  readonly warn: (text: string) => void;
  readonly progress?: { show(step: string, isLong?: boolean): void; clear(): void };
}

/** How ELF, Mach-O and universal Mach-O files start. */
const BINARY_MAGIC = ["\x7fELF", "\xcf\xfa\xed\xfe", "\xca\xfe\xba\xbe"];

/** A C compiler takes seconds over this many characters. */
const SLOW_TEXT = 400_000;

export function buildC(build: CBuild): void {
  refuseToOverwrite(build.output, "a built program", (start) => BINARY_MAGIC.some((magic) => start.startsWith(magic)));
  const builder = new Builder(build);
  try {
    builder.program();
  } finally {
    builder.cleanUp();
  }
}

class Builder {
  private readonly cache: BuildCache;
  private readonly compilerPath: string;
  private readonly identity: string[];
  /** The C compiler has had nothing to say. What it has warned of is not cached, so that it warns again. */
  private isQuiet = true;
  private madeScratch: string | undefined;

  constructor(private readonly build: CBuild) {
    this.cache = new BuildCache(build.env, build.cwd);
    this.identity = [...build.command, ...build.command.flatMap((word) => fingerprint(word, build) ?? [])];
    const [name = ""] = build.command;
    const path = findProgram(name, build);
    if (path === undefined) {
      throw new Failure(`the C compiler \`${name}\` was not found: install it, or name another in CC or in the C mode`);
    }
    this.compilerPath = path;
  }

  /** Made on first use: a build that is in the cache needs none. */
  private get scratch(): string {
    return (this.madeScratch ??= makeScratchFolder(this.build.env));
  }

  cleanUp(): void {
    if (this.madeScratch) rmSync(this.madeScratch, { recursive: true, force: true });
  }

  program(): void {
    const { program, flags, libraries, isObjectFile, includeFolders } = this.build;
    const text = isObjectFile ? selfContainedText(program) : programText(program);
    const modules = isObjectFile ? [] : linkedModules(program);
    const options = [
      ...(isObjectFile ? ["-c"] : []),
      "-O1",
      ...(hasThreads(program) ? ["-pthread"] : []),
      ...this.tuningFlags(),
      ...this.linkerFlags(),
      ...flags,
    ];
    const isPlain = [...groupOptions(flags), ...groupOptions(libraries)].every(isSelfContained);
    const isCacheable = isPlain && !restsOnOtherFiles(program);
    const key = cacheKey(
      this.identity,
      options,
      libraries,
      text,
      modules.map((module) => moduleDigest(module, program)),
    );
    if (isCacheable && this.cache.fetch(key, this.build.output)) return;
    const output = join(this.scratch, "program");
    const objects = modules.map((module) => this.runtimeObject(module));
    const includes = program.hasUserC ? includeFolders.map((folder) => `-I${folder}`) : [];
    // Options come last, since they may name libraries, which must follow the code that uses them.
    this.build.progress?.show("compiling C", text.length > SLOW_TEXT);
    const sources =
      program.parts && isPlain ? this.partObjects(program.parts, includes) : [this.source("program.c", text)];
    this.run([...sources, ...objects, "-o", output, ...includes, ...options, ...libraries]);
    if (isCacheable && this.isQuiet) this.cache.keep(key, output);
    copyWhole(output, this.build.output);
  }

  /** Compiles, on every core, the parts that are not in the cache. */
  private partObjects(parts: readonly string[], includes: readonly string[]): string[] {
    const { program, flags, command } = this.build;
    const options = [
      "-c",
      "-O1",
      ...this.tuningFlags(),
      ...groupOptions(flags)
        .filter(([word]) => !word.startsWith("-l"))
        .flat(),
    ];
    const files = parts.map((part, index) => {
      const text = programText(program, part);
      const key = index === 0 && restsOnOtherFiles(program) ? undefined : cacheKey(this.identity, options, text);
      return { name: `part${index}`, text, key, output: join(this.scratch, `part${index}.o`) };
    });
    const missing = files.filter(({ key, output }) => !key || !this.cache.lend(key, output));
    for (const { name, text } of missing) this.source(`${name}.c`, text);
    const longestFirst = missing.toSorted((a, b) => b.text.length - a.text.length).map(({ name }) => name);
    const compiler = [this.compilerPath, ...command.slice(1), ...includes, ...options];
    if (missing.length > 0) this.runProgram("/bin/sh", inParallel(compiler, this.scratch, longestFirst));
    for (const { key, output } of missing) if (key && this.isQuiet) this.cache.keep(key, output);
    return files.map(({ output }) => output);
  }

  /** The runtime is always optimised, and compiled once for each C compiler and set of flags that changes its code. */
  private runtimeObject(module: string): string {
    const output = join(this.scratch, `${module}.o`);
    const { program } = this.build;
    const inherited = runtimeOptions(groupOptions(this.build.flags));
    const options = ["-c", "-O2", ...inherited.flat()];
    // A relative folder is another one from another place.
    const place = inherited.every(isSelfContained) ? "" : this.build.cwd;
    const key = cacheKey(this.identity, options, moduleDigest(module, program), place);
    if (!this.cache.lend(key, output)) {
      this.run([this.source(`${module}.c`, moduleText(module, program)), "-o", output, ...options]);
      this.cache.keep(key, output);
    }
    return output;
  }

  /** One with a prefix, such as musl-gcc, builds for another system, for which gold may not link. */
  private isGcc(): boolean {
    return (
      /^(cc|gcc)/.test(basename(this.compilerPath)) &&
      /gcc[-\d.]* /.test(fingerprint(this.compilerPath, this.build) ?? "")
    );
  }

  /** At -O2, gcc vectorises only loops whose counts are constants, and an array's size never is. clang needs no telling. */
  private tuningFlags(): string[] {
    return this.isGcc() && this.build.flags.includes("-O2") ? ["-fvect-cost-model=cheap"] : [];
  }

  /** Linking is a third of a small build, and gold does it in two thirds of the time. The plugin serves only -flto. */
  private linkerFlags(): string[] {
    const { command, flags, isObjectFile } = this.build;
    const isPlain = !isObjectFile && command.length === 1 && flags.every((flag) => /^-[OwWg]/.test(flag));
    return this.isGcc() && isPlain && findProgram("ld.gold", this.build)
      ? ["-fuse-ld=gold", "-fno-use-linker-plugin"]
      : [];
  }

  private source(name: string, text: string): string {
    const path = join(this.scratch, name);
    writeFileSync(path, text);
    return path;
  }

  private run(args: readonly string[]): void {
    this.runProgram(this.compilerPath, [...this.build.command.slice(1), ...args]);
  }

  private runProgram(path: string, args: readonly string[]): void {
    const { command, cwd, env, warn, progress } = this.build;
    const [name = ""] = command;
    const result = spawnSync(path, args, {
      cwd,
      env,
      encoding: "utf8",
      maxBuffer: 1 << 28,
      stdio: ["ignore", "pipe", "pipe"],
    });
    progress?.clear();
    if (result.error) throw new Failure(`cannot run the C compiler \`${name}\`: ${result.error.message}`);
    if (result.signal === "SIGINT") throw new Failure("", EXIT.interrupted);
    if (result.signal) throw new Failure(`the C compiler was ended by ${result.signal}`, EXIT.internal);
    const said = (result.stdout + result.stderr).replaceAll(`${this.scratch}/`, "");
    if (result.status !== 0) throw explain(said, this.build.program);
    if (said !== "") warn(said);
    this.isQuiet &&= said === "";
  }
}

function restsOnOtherFiles({ hasUserC, text }: EmittedProgram): boolean {
  return hasUserC && /#\s*include\s*"|__(DATE|TIME)/.test(text);
}

function explain(said: string, { hasUserC }: EmittedProgram): Failure {
  const library = /(?:cannot find -l|library not found for -l|library ')([\w+-]+)/.exec(said)?.[1];
  if (library === "curl" || /curl\/curl\.h.*(No such file|not found)/.test(said)) {
    return new Failure(
      "this program reads URLs, which needs libcurl and its headers (on Debian: libcurl4-openssl-dev)",
    );
  }
  if (library !== undefined) {
    return new Failure(`the C library -l${library} was not found: install its development package`);
  }
  const cause = hasUserC ? "the C compiler failed; look at the program's externals" : "the C compiler failed";
  return new Failure(`${cause}:\n${said.trimEnd()}`, EXIT.internal);
}
