// Runs examples/NAME/main.ts against the built package, as a project that depends on it would.
const { spawnSync } = require("node:child_process");
const { readdirSync } = require("node:fs");
const path = require("node:path");
const { buildSync } = require("esbuild");

process.chdir(path.join(__dirname, ".."));

const name = process.argv[2];
const folders = readdirSync("examples", { withFileTypes: true }).filter((it) => it.isDirectory());
if (!folders.some((it) => it.name === name)) {
  console.error(`Usage: npm run example ${folders.map((it) => it.name).join("|")}`);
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
process.exitCode = spawnSync(process.execPath, ["-"], options).status ?? 1;
