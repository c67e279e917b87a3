// The profiles of the conformance run. None has `paths`: Cucumber would add a path on the command line to them.
const { availableParallelism } = require("node:os");

// Workers take longer to start than one scenario takes to run.
const namesOneScenario = process.argv.filter((arg) => /\.feature(:\d+)?$/.test(arg)).map((arg) => /:\d+$/.test(arg));
const parallel = namesOneScenario.length === 1 && namesOneScenario[0] ? 0 : availableParallelism();

function profile({ compiler = process.env.LISAAC_COMPILER, flags = [], environment = {}, without = [], coverage }) {
  const leftOut = compiler ? [...without, "@extension"] : without;
  return {
    require: ["bin/steps.js"],
    format: [process.stdout.isTTY ? "progress-bar" : "progress"],
    formatOptions: { snippetSyntax: "./dist/steps.js" },
    parallel,
    tags: leftOut.map((tag) => `not ${tag}`).join(" and "),
    worldParameters: { compiler, flags, environment, coverage, expectations: process.env.LISAAC_EXPECTATIONS },
  };
}

module.exports = {
  default: profile({}),
  boost: profile({ flags: ["-boost"], without: ["@checks"] }),
  reference: profile({ compiler: "lisaac" }),
  stress: profile({ environment: { LISC_GC_STRESS: "1" }, without: ["@heavy"] }),
  coverage: profile({ coverage: "reports/coverage/data" }),
  sanitize: profile({ flags: ["-gcc", "-fsanitize=undefined -fno-sanitize-recover=all"] }),
};
