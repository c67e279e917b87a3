/** The parts of lisc that need Cucumber or Gherkin are bundles of their own, which a build never loads. */
import { join } from "node:path";
import { PACKAGE_ROOT } from "../project/installation";

/* eslint-disable @typescript-eslint/no-require-imports -- The bundler must not follow these paths. */
export function loadSeparateBundle<Exports>(name: string): Exports {
  return require(separateBundlePath(name)) as Exports;
}

export function separateBundlePath(name: string): string {
  const { freshBundle } = require(join(PACKAGE_ROOT, "bin", "fresh-bundle.js")) as {
    freshBundle(name: string): string;
  };
  return freshBundle(name);
}
