/** The subcommands, as the help describes them. */

export interface CommandEntry {
  readonly usage: string;
  readonly summary: string;
}

export const COMMANDS: ReadonlyMap<string, CommandEntry> = new Map(
  Object.entries({
    check: {
      usage: "PATH...",
      summary: "Check every slot, reachable or not, and look for common mistakes.",
    },
    config: {
      usage: "",
      summary: "Print each effective setting, and where it comes from.",
    },
    coverage: {
      usage: "[PATH...] [options]",
      summary: "Report the blocks, decisions and conditions that runs built with -coverage reached.",
    },
    doc: {
      usage: "PATH... -o FOLDER",
      summary: "Write a site that documents prototypes.",
    },
    interpret: {
      usage: "FILE.li [options] [-- ARGUMENTS]",
      summary: "Run with no C compiler, and pass the exit code on.",
    },
    run: {
      usage: "FILE.li [options] [-- ARGUMENTS]",
      summary: "Build in a scratch folder, run, and pass the exit code on.",
    },
    short: {
      usage: "PROTOTYPE",
      summary: "Print a prototype's interface: signatures, comments and contracts.",
    },
    spec: {
      usage: "[PATH...] [--compiler CMD]",
      summary: "Run the specification on a compiler, or make its book and reports.",
    },
  }),
);
