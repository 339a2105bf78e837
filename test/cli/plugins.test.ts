import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { allot, freshFolder, spawnServer } from "../support/cli";

const IMPORT = 'import { conditions } from "allot";';
const REQUIRE = 'const { conditions } = require("allot");';
const condition = (name: string, body = "run() { return true; }") =>
  `@conditions.strategy({ name: "${name}", description: "Mine." }) class ${name}Class { ${body} }`;
const exporting = (name: string) => `${IMPORT} ${condition(name)} export { ${name}Class };`;

function folderWith(files: Record<string, string>): string {
  const folder = freshFolder();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), text);
  }
  return folder;
}

const schemaWith = (cwd: string, ...modules: string[]) =>
  allot(["schema", ...modules.flatMap((it) => ["--plugin", it])], { cwd });

test("every kind of module and of export is loaded, each once", async () => {
  const plugins = {
    "named.js": exporting("named"),
    "my plug-ins/byDefault.mjs": `${IMPORT} ${condition("byDefault")} export default byDefaultClass;`,
    "whole.cjs": `${REQUIRE} ${condition("whole")} module.exports = wholeClass;`,
    "listed.js": `${REQUIRE} ${condition("listed")} exports.all = [listedClass, listedClass, null];`,
    "typed.ts": `${IMPORT} import { yes } from "./helper"; import { no } from "theirs";
      ${condition("typed", "run(): boolean { return yes && !no; }")} export { typedClass };`,
    "built.js": `${IMPORT}
      ${condition("built", "constructor(db) { this.open = db.open; } run() { return this.open; }")}
      export { builtClass }; export const instance = new builtClass({ open: import.meta.url });`,
  };
  const cwd = folderWith({
    ...plugins,
    "helper.ts": "export const yes: boolean = true;",
    "tsconfig.json": '{ "compilerOptions": { "experimentalDecorators": false } }',
    "node_modules/theirs/index.js": "exports.no = false;",
    "node_modules/packaged/index.js": exporting("packaged"),
  });

  const { stdout, stderr } = await schemaWith(
    cwd,
    ...Object.keys(plugins),
    "packaged",
    "./named.js",
  );
  expect(stderr).toBe("");
  for (const name of ["named", "byDefault", "whole", "listed", "typed", "built", "packaged"]) {
    expect(stdout).toContain(`  ${name}: NoParams\n`);
  }
});

test("a plug-in gets the server's copies of shared packages, not its project's", async () => {
  const shared = ["allot", "graphql", "type-graphql", "class-validator", "reflect-metadata"];
  const cwd = folderWith({
    ...Object.fromEntries(shared.map((it) => [`node_modules/${it}/index.js`, `throw "${it}";`])),
    "mine.js": `${[...shared, "allot/strategy", "graphql/error"].map((it) => `import "${it}";`).join("")}
      ${exporting("mine")}`,
  });
  expect(await schemaWith(cwd, "mine.js")).toMatchObject({ code: 0, stderr: "" });
});

test.each([
  ["is missing", undefined, "The plug-in mine.js is neither a file nor an installed package."],
  ["is not JavaScript", "\nclass {", /^The plug-in mine.js cannot be loaded: .* \(mine.js:2\)\.$/],
  [
    "throws",
    'throw new Error("No\\nlicence")',
    "The plug-in mine.js cannot be loaded: No licence.",
  ],
  [
    "lacks a package",
    'require("gone");',
    "The plug-in mine.js cannot be loaded: Cannot find module 'gone'.",
  ],
  ["exports no strategy", `${IMPORT} ${condition("mine")}`, "The plug-in mine.js exports no class"],
  [
    "takes a name in use",
    exporting("words"),
    "WordsCondition and wordsClass both serve TaskCondition.words.",
  ],
  [
    "cannot be constructed",
    `${IMPORT} ${condition("mine", "constructor() { throw new Error('No key.'); }")} export { mineClass };`,
    "mineClass cannot be constructed: No key.",
  ],
])("a plug-in that %s stops the server with one sentence", async (_, text, sentence) => {
  const cwd = folderWith(text ? { "mine.js": text } : {});
  const { code, stderr } = await allot(["serve", "--port", "0", "--plugin", "mine.js"], { cwd });
  expect(stderr.trimEnd().split("\n")).toEqual([
    expect.stringMatching(typeof sentence === "string" ? `^${sentence}` : sentence),
  ]);
  expect(code).toBe(1);
});

test("a plug-in that keeps a timer does not keep a finished command alive", async () => {
  const cwd = folderWith({ "mine.js": `setInterval(() => {}, 1000); ${exporting("mine")}` });
  const { code, stdout } = await schemaWith(cwd, "mine.js");
  expect([code, stdout]).toEqual([0, expect.stringContaining("  mine: NoParams\n")]);
});

test("the log points at the line of the plug-in that threw", async () => {
  const text = `${IMPORT}\n\n${condition("mine", '\nrun() { throw new Error("Broken"); }')} export { mineClass };`;
  const server = await spawnServer(["--plugin", "mine.js"], {
    cwd: folderWith({ "mine.js": text }),
  });
  await server.request(
    "{ preview(input: { rules: { cases: [{ when: { mine: {} }, then: { match: {} } }] } }) { path } }",
  );
  expect((await server.stop()).stderr).toContain("mine.js:4:");
});
