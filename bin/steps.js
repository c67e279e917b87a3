// `lisaac-spec/steps`: requiring it gives Cucumber the steps and their hooks.
const { freshBundle } = require("./fresh-bundle.js");

const path = freshBundle("steps");
// Here, in the coordinator first, so that its workers do not all rebuild it.
freshBundle("in-process");

// Cucumber takes each step's place from a stack trace, which should name the TypeScript.
const wasEnabled = process.sourceMapsEnabled;
process.setSourceMapsEnabled(true);
require(path);
process.setSourceMapsEnabled(wasEnabled);
