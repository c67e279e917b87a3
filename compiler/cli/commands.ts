/** The subcommands. Each is loaded only when it is asked for, so that a build starts quickly. */
import type { Command } from "./host";

export interface CommandEntry {
  readonly usage: string;
  readonly summary: string;
  readonly load: () => Command;
}

/* eslint-disable @typescript-eslint/no-require-imports -- `import()` would hand TypeScript to Node's own loader. */
export const COMMANDS: ReadonlyMap<string, CommandEntry> = new Map(
  Object.entries({
    check: {
      usage: "PATH...",
      summary: "Check every slot, reachable or not, and look for common mistakes.",
      load: () => (require("./check") as typeof import("./check")).checkCommand,
    },
    config: {
      usage: "",
      summary: "Print each effective setting, and where it comes from.",
      load: () => (require("./config") as typeof import("./config")).configCommand,
    },
    coverage: {
      usage: "[PATH...] [options]",
      summary: "Report the blocks, decisions and conditions that runs built with -coverage reached.",
      load: () => (require("./coverage") as typeof import("./coverage")).coverageCommand,
    },
    doc: {
      usage: "PATH... -o FOLDER",
      summary: "Write a site that documents prototypes.",
      load: () => (require("./doc") as typeof import("./doc")).docCommand,
    },
    interpret: {
      usage: "FILE.li [options] [-- ARGUMENTS]",
      summary: "Run with no C compiler, and pass the exit code on.",
      load: () => (require("./interpret") as typeof import("./interpret")).interpretCommand,
    },
    run: {
      usage: "FILE.li [options] [-- ARGUMENTS]",
      summary: "Build in a scratch folder, run, and pass the exit code on.",
      load: () => (require("./run") as typeof import("./run")).runCommand,
    },
    short: {
      usage: "PROTOTYPE",
      summary: "Print a prototype's interface: signatures, comments and contracts.",
      load: () => (require("./short") as typeof import("./short")).shortCommand,
    },
    spec: {
      usage: "[PATH...] [--compiler CMD]",
      summary: "Run the specification on a compiler, or make its book and reports.",
      load: () => (require("./spec") as typeof import("./spec")).specCommand,
    },
  }),
);
