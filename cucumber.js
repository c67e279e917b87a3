// The profiles of the conformance run.
const { existsSync } = require("node:fs");
const { availableParallelism } = require("node:os");

// Workers take longer to start than one scenario takes to run.
const namesOneScenario = process.argv.filter((arg) => /\.feature(:\d+)?$/.test(arg)).map((arg) => /:\d+$/.test(arg));
const parallel = namesOneScenario.length === 1 && namesOneScenario[0] ? 0 : availableParallelism();

// Cucumber would add a path on the command line to a profile's own, so a profile has them only if none is given.
const namesPaths = process.argv
  .slice(2)
  .some((arg) => /(^|\/)features\b|\.feature\b/.test(arg) && existsSync(arg.replace(/[:*].*/, "")));

function profile({ compiler = process.env.LISAAC_COMPILER, flags = [], environment = {}, without = [], ...rest }) {
  const leftOut = compiler ? [...without, "@extension"] : without;
  return {
    require: ["bin/steps.js"],
    plugin: ["./bin/plugin.js"],
    pluginOptions: { controls: rest.controls },
    format: [process.stdout.isTTY ? "progress-bar" : "progress"],
    formatOptions: { snippetSyntax: "./dist/steps.js" },
    parallel,
    tags: leftOut.map((tag) => `not ${tag}`).join(" and "),
    worldParameters: {
      compiler,
      flags,
      environment,
      ...rest,
      expectations: process.env.LISAAC_EXPECTATIONS,
      diagnostics: process.env.LISAAC_DIAGNOSTICS,
    },
  };
}

const CONCURRENCY = { paths: namesPaths ? [] : ["features/language/19-concurrency"] };

module.exports = {
  default: profile({}),
  boost: profile({ flags: ["-boost"], without: ["@checks"] }),
  "inline-least": profile({ flags: ["-inline", "least"] }),
  "inline-most": profile({ flags: ["-inline", "most"] }),
  reference: profile({ compiler: "lisaac" }),
  controls: profile({ controls: true, without: ["@extension"] }),
  executable: profile({ startsExecutable: true }),
  stress: profile({ environment: { LISC_GC_STRESS: "1" }, without: ["@heavy"] }),
  coverage: profile({ coverage: "reports/coverage/data" }),
  interpreter: {
    ...profile({ compiler: "", isInterpreted: true }),
    paths: namesPaths ? [] : ["features/language", "features/library"],
  },
  schedules: { ...profile({ runs: 100 }), ...CONCURRENCY },
  "schedules-interpreter": { ...profile({ compiler: "", isInterpreted: true, runs: 100 }), ...CONCURRENCY },
  "thread-sanitizer": { ...profile({ flags: ["-gcc", "-fsanitize=thread -g"] }), ...CONCURRENCY },
  sanitize: profile({ flags: ["-gcc", "-fsanitize=undefined -fno-sanitize-recover=all"] }),
};
