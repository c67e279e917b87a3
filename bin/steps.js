// `lisaac-spec/steps`: requiring it gives Cucumber the steps and their hooks.
const { freshBundle } = require("./fresh-bundle.js");
const { tuneV8 } = require("./load-bundle.js");

// Every core has a worker, so V8's helper threads only compete with them. A worker lives long enough to optimise
// sooner.
tuneV8("--interrupt-budget=1000000");

const path = freshBundle("steps");
// Here, in the coordinator first, so that its workers do not all rebuild it.
freshBundle("in-process");

// Cucumber takes each step's place from a stack trace, which should name the TypeScript.
const wasEnabled = process.sourceMapsEnabled;
process.setSourceMapsEnabled(true);
require(path);
process.setSourceMapsEnabled(wasEnabled);
