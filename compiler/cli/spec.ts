/** `lisc spec`. It needs Cucumber and the harness, so it is a bundle of its own, made from support/spec/. */
import { loadSeparateBundle } from "./bundles";
import type { Command } from "./host";

export const specCommand: Command = (args, host) =>
  loadSeparateBundle<{ runSpec: Command }>("spec").runSpec(args, host);
