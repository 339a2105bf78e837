import { spawnSync } from "node:child_process";
import { NODE_FLAGS } from "../support/node-flags";

function run(name: string) {
  const script = require.resolve("../../scripts/example.js");
  return spawnSync(process.execPath, [...NODE_FLAGS, script, name], { encoding: "utf8" });
}

test.each([
  ["calculator", "value: 42"],
  ["products", "inDatabase: [ 'Desk lamp', 'Reading LAMP' ]"],
  ["solver", "solver: 'conjugateGradient'"],
  ["payments", "No provider is called"],
  ["navigation", "[ 'Harbour', 'Tunnel', 'Airport' ]"],
  ["rock-paper-scissors", "the bot won"],
])("%s runs by one command", (name, output) => {
  expect(run(name)).toMatchObject({
    status: 0,
    stderr: "",
    stdout: expect.stringContaining(output),
  });
});

test("an unknown name gets the list of examples", () => {
  expect(run("chess")).toMatchObject({ status: 2, stderr: expect.stringContaining("calculator|") });
});
