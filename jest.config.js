// Each process would parse these certificates as it starts, and no test leaves this machine.
delete process.env.NODE_EXTRA_CA_CERTS;

/** @type {import("jest").Config} */
module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  testRunner: "<rootDir>/test/support/runner.js",
  globalSetup: "<rootDir>/test/support/warm-up.js",
  testSequencer: "<rootDir>/test/support/sequencer.js",
  transform: {},
  testEnvironmentOptions: { globalsCleanup: "off" },
  // Some files mostly wait, so even two cores have room for four. More would use up PostgreSQL's connections.
  maxWorkers: 4,
  maxConcurrency: 8,
  // A worker with a large heap needs more than the default half second to exit on a busy machine.
  workerGracefulExitTimeout: 5000,
  testTimeout: 60_000,
};
