// Compiles bench/ and runs it. The servers that it measures are the built `allot` command.
const { spawnSync } = require("node:child_process");
const path = require("node:path");
const { buildSync } = require("esbuild");

process.chdir(path.join(__dirname, ".."));

buildSync({
  entryPoints: ["bench/main.ts", "bench/programs/*.ts"],
  entryNames: "[name]",
  outdir: "bench/dist",
  bundle: true,
  packages: "external",
  platform: "node",
});
const args = ["--expose-gc", "bench/dist/main.js", ...process.argv.slice(2)];
process.exitCode = spawnSync(process.execPath, args, { stdio: "inherit" }).status ?? 1;
