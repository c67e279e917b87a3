/** The code of the subcommands. Each is loaded only when it is asked for, so that a build starts quickly. */
import type { Command } from "./host";

/* eslint-disable @typescript-eslint/no-require-imports -- `import()` would hand TypeScript to Node's own loader. */
const LOADERS = new Map<string, () => Command>(
  Object.entries({
    check: () => (require("./check") as typeof import("./check")).checkCommand,
    config: () => (require("./config") as typeof import("./config")).configCommand,
    coverage: () => (require("./coverage") as typeof import("./coverage")).coverageCommand,
    doc: () => (require("./doc") as typeof import("./doc")).docCommand,
    interpret: () => (require("./interpret") as typeof import("./interpret")).interpretCommand,
    run: () => (require("./run") as typeof import("./run")).runCommand,
    short: () => (require("./short") as typeof import("./short")).shortCommand,
    spec: () => (require("./spec") as typeof import("./spec")).specCommand,
  }),
);

export function loadCommand(name: string): Command | undefined {
  return LOADERS.get(name)?.();
}
