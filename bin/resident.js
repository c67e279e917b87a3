// The process that carries out the `lisc` commands of scenarios.
const { freshBundle } = require("./fresh-bundle.js");
const { tuneV8 } = require("./load-bundle.js");

tuneV8("--interrupt-budget=1000000");
require(freshBundle("resident"));
