#!/usr/bin/env node
const { freshBundle } = require("./fresh-bundle.js");
const { loadBundle } = require("./load-bundle.js");

freshBundle("lisc");
loadBundle().lisc.main();
