// Runs examples/NAME/main.ts against the built package, as a project that depends on it would.
const { spawnSync } = require("node:child_process");
const { existsSync, readdirSync } = require("node:fs");
const path = require("node:path");
const { buildSync } = require("esbuild");

process.chdir(path.join(__dirname, ".."));

const name = process.argv[2];
const names = readdirSync("examples").filter((it) => existsSync(`examples/${it}/main.ts`));
if (!names.includes(name)) {
  console.error(`Usage: npm run example ${names.join("|")}`);
  process.exit(2);
}

const { outputFiles } = buildSync({
  entryPoints: [`examples/${name}/main.ts`],
  bundle: true,
  packages: "external",
  platform: "node",
  write: false,
});
const options = { input: outputFiles[0].text, stdio: ["pipe", "inherit", "inherit"] };
process.exitCode = spawnSync(process.execPath, [...process.execArgv, "-"], options).status ?? 1;
