// The Cucumber plugin that refuses a feature with a slip in it, and chooses scenarios.
const { freshBundle } = require("./fresh-bundle.js");

module.exports = require(freshBundle("plugin")).default;
