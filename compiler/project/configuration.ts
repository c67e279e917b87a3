/** The settings of the machine, the user and the session. None is required. */
import { join, resolve } from "node:path";
import { Diagnostics } from "../diagnostics/diagnostic";
import { Failure } from "../diagnostics/failure";
import { didYouMean } from "../diagnostics/suggest";
import { configurationFiles, type Entry, readEntries } from "./configuration-files";
import { Variables } from "./configuration-variables";
import { LipFault } from "./lip-files";
import { type SearchFolder, searchFolder } from "./search-path";

export interface CMode {
  readonly compiler: string | undefined;
  readonly compilerOptions: string;
  readonly linkerOptions: string;
}

const FORMAT_VERSION = "1";
const MOST_JOBS = 1024;
const GENERAL_KEYS = ["version", "jobs", "bin", "short"];
const C_MODE_KEYS = ["c_compiler_path", "c_compiler_options", "c_linker_options"];
const PATH_KEYS = ["bin", "short", "c_compiler_path"];
/** Every other section is a C mode. */
const FIXED_SECTIONS = ["General", "Environment", "Loadpath", "Tools"];
/** The C modes that builds take without being told. They need no section. */
const AUTOMATIC_MODES = ["debug", "no_debug", "boost"];

/** Reads every file, and throws if any has a fault. */
export function loadConfiguration(env: NodeJS.ProcessEnv, cwd: string): Configuration {
  const diagnostics = new Diagnostics();
  const entries = configurationFiles(env, cwd).flatMap((path) => readEntries(path, cwd, diagnostics));
  const configuration = new Configuration(entries, env, diagnostics);
  if (diagnostics.hasErrors) throw new LipFault(diagnostics.all);
  return configuration;
}

export class Configuration {
  /** The entries that won, by section and key, with their variables expanded. */
  readonly sections = new Map<string, Map<string, Entry>>();

  constructor(
    entries: readonly Entry[],
    private readonly env: NodeJS.ProcessEnv,
    diagnostics: Diagnostics,
  ) {
    for (const entry of entries) {
      const problem = keyProblem(entry);
      if (problem) diagnostics.report("BAD_CONFIGURATION", entry.keySpan, problem);
      else this.set(entry);
    }
    const variables = new Variables(new Map(this.sections.get("Environment")), env, diagnostics);
    for (const written of [...this.sections.values()].flatMap((section) => [...section.values()])) {
      const entry = { ...written, value: variables.expand(written) };
      const problem = valueProblem(entry);
      if (problem) diagnostics.report("BAD_CONFIGURATION", entry.valueSpan, problem);
      this.set(entry);
    }
  }

  get jobs(): number | undefined {
    const entry = this.entry("General", "jobs");
    return entry && Number(entry.value);
  }

  /** `bin` holds the extra subcommands, and `short` the formats of `lisc short`. */
  folder(key: "bin" | "short"): string | undefined {
    const entry = this.entry("General", key);
    return entry && this.pathOf(entry);
  }

  get variables(): Record<string, string> {
    return Object.fromEntries([...(this.sections.get("Environment") ?? [])].map(([key, { value }]) => [key, value]));
  }

  /** The folders of a stronger file come first, so that its prototypes win as its settings do. */
  get loadpath(): SearchFolder[] {
    const entries = [...(this.sections.get("Loadpath")?.values() ?? [])].filter(({ value }) => value !== "");
    const files = [...new Set(entries.map(({ keySpan }) => keySpan.source))].reverse();
    return files
      .flatMap((source) => entries.filter(({ keySpan }) => keySpan.source === source))
      .map((entry) => ({ ...searchFolder(entry.value, (path) => this.pathOf(entry, path)), isSpare: true }));
  }

  cMode(name: string): CMode {
    const modes = [...this.sections.keys(), ...AUTOMATIC_MODES].filter((each) => !FIXED_SECTIONS.includes(each));
    if (!modes.includes(name)) {
      throw new Failure(`the configuration has no C mode ${name}${didYouMean(name, modes) || "; see `lisc config`"}`);
    }
    const compiler = this.entry(name, "c_compiler_path");
    return {
      compiler: compiler && this.commandOf(compiler),
      compilerOptions: this.entry(name, "c_compiler_options")?.value ?? "",
      linkerOptions: this.entry(name, "c_linker_options")?.value ?? "",
    };
  }

  /** An empty value takes back what a weaker file said. */
  entry(section: string, key: string): Entry | undefined {
    const entry = this.sections.get(section)?.get(key);
    return entry?.value ? entry : undefined;
  }

  /** A bare name stays as it is, to be looked for on the PATH. */
  commandOf(entry: Entry, written = entry.value): string {
    return written.includes("/") ? this.pathOf(entry, written) : written;
  }

  private pathOf(entry: Entry, written = entry.value): string {
    const { HOME } = this.env;
    return HOME && /^~(\/|$)/.test(written) ? join(HOME, written.slice(1)) : resolve(entry.folder, written);
  }

  /** A section's entries stay in the order in which they were read. */
  private set(entry: Entry): void {
    const section = this.sections.get(entry.section) ?? new Map<string, Entry>();
    section.delete(entry.key);
    this.sections.set(entry.section, section.set(entry.key, entry));
  }
}

function keyProblem({ section, key, value }: Entry): string | undefined {
  if (section === "General") {
    // Checked here because each file has a version of its own, which a later file does not replace.
    if (key === "version" && value !== FORMAT_VERSION) return `this lisc reads version ${FORMAT_VERSION} of the format`;
    return GENERAL_KEYS.includes(key) ? undefined : `[General] has no key \`${key}\`${hintFor(key, GENERAL_KEYS)}`;
  }
  if (FIXED_SECTIONS.includes(section) || C_MODE_KEYS.includes(key)) return undefined;
  const meant = didYouMean(section, FIXED_SECTIONS);
  if (meant) return `there is no section [${section}]${meant}`;
  return `the C mode [${section}] has no key \`${key}\`${hintFor(key, C_MODE_KEYS)}`;
}

function hintFor(key: string, keys: readonly string[]): string {
  return didYouMean(key, keys) || `; its keys are ${keys.join(", ")}`;
}

function valueProblem({ section, key, value }: Entry): string | undefined {
  if (section === "Environment" || section === "Tools") return undefined;
  const isPath = section === "Loadpath" || PATH_KEYS.includes(key);
  if (isPath && /^["']/.test(value)) return "a path is written without quotes, even one that has spaces";
  if (section !== "General" || key !== "jobs" || value === "") return undefined;
  const isCount = /^[1-9]\d*$/.test(value) && Number(value) <= MOST_JOBS;
  return isCount ? undefined : `\`jobs\` is a whole number from 1 to ${MOST_JOBS}`;
}
