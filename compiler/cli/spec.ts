/** `lisc spec`. It needs Cucumber and the harness, so it is a bundle of its own, made from support/spec/. */
import { join } from "node:path";
import { PACKAGE_ROOT } from "../project/installation";
import type { Command } from "./host";

/* eslint-disable @typescript-eslint/no-require-imports -- A path that is computed keeps the bundler from following it. */
export const specCommand: Command = (args, host) => {
  const { freshBundle } = require(join(PACKAGE_ROOT, "bin", "fresh-bundle.js")) as {
    freshBundle(name: string): string;
  };
  return (require(freshBundle("spec")) as { runSpec: Command }).runSpec(args, host);
};
