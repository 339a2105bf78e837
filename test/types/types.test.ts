// In a fixture, `@ts-expect-error` marks a line that must not compile: it is an error if it does.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { OPTIMIZE_LATE } from "../support/node-flags";

test("the examples and every fixture compile, but for the lines that must not", () => {
  const tsc = [require.resolve("typescript/bin/tsc"), "--project", __dirname, "--listFiles"];
  const { status, stdout } = spawnSync(process.execPath, [OPTIMIZE_LATE, ...tsc], {
    encoding: "utf8",
  });

  expect(stdout.split("\n").filter((line) => line.includes("error TS"))).toEqual([]);
  expect(status).toBe(0);
  const fixtures = readdirSync(__dirname).filter((name) => name.endsWith(".fixture.ts"));
  const examples = readdirSync(`${__dirname}/../../examples`, {
    recursive: true,
    encoding: "utf8",
  });
  const wanted = [...fixtures, ...examples.filter((name) => name.endsWith(".ts"))];
  expect(wanted).toEqual(expect.arrayContaining(["strategy.fixture.ts", "show.ts"]));
  expect(wanted.filter((name) => !stdout.includes(name))).toEqual([]);
}, 180_000);
