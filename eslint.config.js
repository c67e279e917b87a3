const js = require("@eslint/js");
const { defineConfig } = require("eslint/config");
const globals = require("globals");
const typescript = require("typescript-eslint");

// Each stage of the compiler imports only from those before it.
const STAGES = [
  "diagnostics",
  "syntax",
  "project",
  "semantics",
  "interpreter",
  "ir",
  "flow",
  "lower",
  "passes",
  "layout",
  "emit",
  "toolchain",
  "tools",
  "cli",
];
const PURE_STAGES = [
  "diagnostics",
  "syntax",
  "semantics",
  "interpreter",
  "ir",
  "flow",
  "lower",
  "passes",
  "layout",
  "emit",
];

const layers = STAGES.map((stage, index) => {
  const isPure = PURE_STAGES.includes(stage);
  const later = [...STAGES.slice(index + 1), ...(isPure ? ["project"] : []), "support", "step_definitions"];
  const patterns = [
    { regex: `^(\\.\\./)+(${later.join("|")})/`, message: "Imports run one way: see docs/architecture.md." },
  ];
  // The two implementations check each other only as long as neither leans on the other.
  if (stage === "interpreter") {
    patterns.push({
      regex: "^(node:|(\\.\\./)+(compile|index)$)",
      message: "The interpreter runs in a browser, on the typed tree alone.",
    });
  } else if (stage !== "tools" && stage !== "cli") {
    patterns.push({ regex: "^(\\.\\./)+interpreter/", message: "The compiler shares nothing with the interpreter." });
  }
  if (isPure) {
    patterns.push({ regex: "^node:(fs|child_process)", message: "The compiler's core does no input or output." });
  }
  return {
    files: [`compiler/${stage}/**/*.ts`],
    ignores: ["**/*.test.ts"],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
});

module.exports = defineConfig(
  { ignores: ["dist/", "reports/"] },
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { sourceType: "commonjs", globals: globals.node } },
  { files: ["compiler/tools/html/assets/*.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
  { files: ["**/*.ts"], extends: [typescript.configs.recommended] },
  {
    rules: {
      eqeqeq: "error",
      curly: ["error", "multi-line"],
      "no-restricted-syntax": [
        "error",
        {
          selector: "VariableDeclarator[id.type=ArrayPattern][init.type=ArrayExpression]:not(:has(SpreadElement))",
          message: "Declare each name on a line of its own.",
        },
      ],
    },
  },
  ...layers,
);
