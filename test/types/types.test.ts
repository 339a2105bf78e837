// In a fixture, `@ts-expect-error` marks a line that must not compile: it is an error if it does.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";

test("the examples and every fixture compile, but for the lines that must not", () => {
  const tsc = [require.resolve("typescript/bin/tsc"), "--project", __dirname, "--listFiles"];
  const { status, stdout } = spawnSync(process.execPath, tsc, { encoding: "utf8" });

  expect(stdout.split("\n").filter((line) => line.includes("error TS"))).toEqual([]);
  expect(status).toBe(0);
  const fixtures = readdirSync(__dirname).filter((name) => name.endsWith(".fixture.ts"));
  expect(fixtures.filter((name) => !stdout.includes(name))).toEqual([]);
}, 180_000);
