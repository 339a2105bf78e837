const js = require("@eslint/js");
const { defineConfig, globalIgnores } = require("eslint/config");
const typescript = require("typescript-eslint");

/** What each folder of src may import. Imports point one way, so there is no cycle. */
const MAY_IMPORT = {
  kit: [],
  model: [],
  client: [],
  connectors: ["client"],
  store: ["model"],
  inputs: ["model", "kit"],
  routing: ["inputs", "strategies", "model", "kit"],
  engine: ["routing", "store", "model", "kit"],
  api: ["inputs", "engine", "routing", "store", "model", "kit"],
  server: ["api", "engine", "routing", "store", "model", "kit"],
  tabular: ["model"],
  import: ["tabular", "inputs", "engine", "store", "model", "kit"],
  simulation: ["import", "tabular", "inputs", "engine", "routing", "store", "model", "kit"],
  cli: [
    "connectors",
    "simulation",
    "import",
    "tabular",
    "server",
    "api",
    "engine",
    "routing",
    "store",
    "model",
    "kit",
  ],
};

const importDirections = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const forbidden = Object.keys(MAY_IMPORT).filter((it) => it !== folder && !allowed.includes(it));
  const pattern = {
    regex: `^(\\.\\./)+(${forbidden.join("|")})(/|$)`,
    message: `src/${folder} may import only: ${allowed.join(", ") || "itself"}.`,
  };
  return {
    files: [`src/${folder}/**`],
    rules: { "no-restricted-imports": ["error", { patterns: [pattern] }] },
  };
});

module.exports = defineConfig(
  globalIgnores(["**/dist", "coverage", "src/client/generated", "**/generated.ts"]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      // Node's globals are not listed here; the compiler and the tests find an undefined name.
      "no-undef": "off",
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
    },
  },
  { files: ["**/*.js", "**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["src/**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: __dirname } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-non-null-assertion": "error",
    },
  },
  {
    files: ["src/**/*.ts"],
    ignores: ["src/kit/**"],
    rules: {
      "@typescript-eslint/consistent-type-assertions": ["error", { assertionStyle: "never" }],
    },
  },
  importDirections,
  {
    files: ["examples/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ regex: "/(src|dist)/", message: "Examples use the public entries." }] },
      ],
    },
  },
);
