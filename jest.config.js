const { availableParallelism } = require("node:os");

/** @type {import("jest").Config} */
module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  testRunner: "<rootDir>/test/support/runner.js",
  transform: {},
  testEnvironmentOptions: { globalsCleanup: "off" },
  // Jest would use one worker on two cores. Many more would use up PostgreSQL's connections.
  maxWorkers: Math.min(3, availableParallelism()),
  // A worker with a large heap needs more than the default half second to exit on a busy machine.
  workerGracefulExitTimeout: 5000,
  testTimeout: 60_000,
};
