/** @type {import("jest").Config} */
module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  testRunner: "<rootDir>/test/support/runner.js",
  testSequencer: "<rootDir>/test/support/sequencer.js",
  transform: {},
  testEnvironmentOptions: { globalsCleanup: "off" },
  // Some files mostly wait, so even two cores have room for three. More would use up PostgreSQL's connections.
  maxWorkers: 3,
  // A worker with a large heap needs more than the default half second to exit on a busy machine.
  workerGracefulExitTimeout: 5000,
  testTimeout: 60_000,
};
