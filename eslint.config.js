const js = require("@eslint/js");
const { defineConfig, globalIgnores } = require("eslint/config");
const typescript = require("typescript-eslint");
const { rules } = require("./scripts/import-rules");

module.exports = defineConfig(
  globalIgnores(["**/dist", "coverage", "**/generated", "**/generated.ts"]),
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
    files: ["src/**/*.{ts,tsx}"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: __dirname } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-non-null-assertion": "error",
    },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    ignores: ["src/kit/**"],
    rules: {
      "@typescript-eslint/consistent-type-assertions": ["error", { assertionStyle: "never" }],
    },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    plugins: { layout: { rules } },
    rules: { "layout/imports": "error" },
  },
  { files: ["src/strategies/**/*.ts"], rules: { "layout/no-internals": "error" } },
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
