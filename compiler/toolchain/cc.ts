/** Runs the C compiler. This is the only place that knows its flags. */
import { spawnSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { EXIT, Failure } from "../diagnostics/failure";
import type { EmittedProgram } from "../emit/emit";
import { BuildCache, cacheKey } from "./cache";
import { groupOptions, isSelfContained, runtimeOptions } from "./c-flags";
import { copyWhole, makeScratchFolder, refuseToOverwrite } from "./files";
import { findProgram, fingerprint } from "./programs";
import { hasThreads, linkedModules, moduleText, programText, selfContainedText } from "./runtime-files";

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
}

/** How ELF, Mach-O and universal Mach-O files start. */
const BINARY_MAGIC = ["\x7fELF", "\xcf\xfa\xed\xfe", "\xca\xfe\xba\xbe"];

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
      ...this.linkerFlags(),
      ...flags,
    ];
    const isCacheable =
      [...groupOptions(flags), ...groupOptions(libraries)].every(isSelfContained) &&
      !(program.hasUserC && /#\s*include\s*"|__(DATE|TIME)/.test(program.text));
    const key = cacheKey(
      this.identity,
      options,
      libraries,
      text,
      modules.map((module) => moduleText(module, program)),
    );
    if (isCacheable && this.cache.fetch(key, this.build.output)) return;
    const output = join(this.scratch, "program");
    const objects = modules.map((module) => this.runtimeObject(module));
    const includes = program.hasUserC ? includeFolders.map((folder) => `-I${folder}`) : [];
    // Options come last, since they may name libraries, which must follow the code that uses them.
    const isQuiet = this.run([
      this.source("program.c", text),
      ...objects,
      "-o",
      output,
      ...includes,
      ...options,
      ...libraries,
    ]);
    if (isCacheable && isQuiet) this.cache.keep(key, output);
    copyWhole(output, this.build.output);
  }

  /** The runtime is always optimised, and compiled once for each C compiler and set of flags that changes its code. */
  private runtimeObject(module: string): string {
    const output = join(this.scratch, `${module}.o`);
    const text = moduleText(module, this.build.program);
    const inherited = runtimeOptions(groupOptions(this.build.flags));
    const options = ["-c", "-O2", ...inherited.flat()];
    // A relative folder is another one from another place.
    const key = cacheKey(this.identity, options, text, inherited.every(isSelfContained) ? "" : this.build.cwd);
    if (!this.cache.fetch(key, output)) {
      this.run([this.source(`${module}.c`, text), "-o", output, ...options]);
      this.cache.keep(key, output);
    }
    return output;
  }

  /** Linking is a third of a small build, and gold does it in two thirds of the time. The plugin serves only -flto. */
  private linkerFlags(): string[] {
    const { command, flags, isObjectFile } = this.build;
    // One with a prefix, such as musl-gcc, builds for another system, for which gold may not link.
    const isGcc =
      /^(cc|gcc)/.test(basename(this.compilerPath)) &&
      /gcc[-\d.]* /.test(fingerprint(this.compilerPath, this.build) ?? "");
    const isPlain = !isObjectFile && command.length === 1 && flags.every((flag) => /^-[OwWg]/.test(flag));
    return isGcc && isPlain && findProgram("ld.gold", this.build) ? ["-fuse-ld=gold", "-fno-use-linker-plugin"] : [];
  }

  private source(name: string, text: string): string {
    const path = join(this.scratch, name);
    writeFileSync(path, text);
    return path;
  }

  /** True if the C compiler had nothing to say. */
  private run(args: readonly string[]): boolean {
    const {
      command: [name = "", ...leading],
      cwd,
      env,
      warn,
    } = this.build;
    const result = spawnSync(this.compilerPath, [...leading, ...args], {
      cwd,
      env,
      encoding: "utf8",
      maxBuffer: 1 << 28,
      stdio: ["ignore", "pipe", "pipe"],
    });
    if (result.error) throw new Failure(`cannot run the C compiler \`${name}\`: ${result.error.message}`);
    if (result.signal === "SIGINT") throw new Failure("", EXIT.interrupted);
    if (result.signal) throw new Failure(`the C compiler was ended by ${result.signal}`, EXIT.internal);
    const said = (result.stdout + result.stderr).replaceAll(`${this.scratch}/`, "");
    if (result.status !== 0) throw explain(said, this.build.program);
    if (said !== "") warn(said);
    return said === "";
  }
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
