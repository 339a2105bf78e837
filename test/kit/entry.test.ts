import { execFileSync } from "node:child_process";
import path from "node:path";

const SERVICE_PACKAGES = ["fastify", "pg", "kysely", "better-sqlite3", "ws", "@apollo/server"];

function node(...args: string[]) {
  const cwd = path.join(__dirname, "../..");
  return JSON.parse(execFileSync(process.execPath, args, { cwd, encoding: "utf8" }));
}

test("the built allot/strategy loads no database or HTTP module, and none of the service", () => {
  const files: string[] = node(
    "-p",
    'require("allot/strategy"); JSON.stringify(Object.keys(require.cache))',
  );
  const loaded = (folder: string) => files.filter((file) => file.includes(path.normalize(folder)));
  expect(loaded("/node_modules/type-graphql/")).not.toEqual([]);
  expect(SERVICE_PACKAGES.flatMap((name) => loaded(`/node_modules/${name}/`))).toEqual([]);
  expect(files.filter((file) => !file.includes("node_modules"))).toEqual(loaded("/dist/kit/"));
});

test("an ES module can import it by name", () => {
  const script =
    'import { Kit } from "allot/strategy"; console.log(JSON.stringify(new Kit([]).families))';
  expect(node("--input-type=module", "-e", script)).toEqual([]);
});
