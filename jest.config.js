const { availableParallelism } = require("node:os");

/** @type {import("jest").Config} */
module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.ts$": ["ts-jest", { tsconfig: "test/tsconfig.json", diagnostics: false }] },
  // Jest would use one worker on two cores. Many more would use up PostgreSQL's connections.
  maxWorkers: Math.min(3, availableParallelism()),
  testTimeout: 60_000,
};
