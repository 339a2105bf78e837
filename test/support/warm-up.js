// Fills the code cache before a whole run. Otherwise each of the first twenty servers would fill it.
const { spawn } = require("node:child_process");
const { once } = require("node:events");
const { NODE_FLAGS } = require("./node-flags");

module.exports = async function warmUp({ testPathPatterns }) {
  if (testPathPatterns.isSet()) return;
  const main = require.resolve("../../dist/cli/main.js");
  const args = [...NODE_FLAGS, main, "serve", "--demo", "--db", ":memory:", "--port", "0"];
  const server = spawn(process.execPath, args, { env: {}, stdio: ["ignore", "pipe", "ignore"] });
  server.stdout.once("data", () => server.kill());
  await once(server, "close");
};
