// Builds dist. It checks no types: `npm run typecheck` does. `--quick` leaves the declarations as
// they are, which is enough to run the command.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { transpile } = require("./transpile");

process.chdir(path.join(__dirname, ".."));

const DECLARATIONS = "node_modules/.cache/declarations";

/** The modules that run on Node, by their paths within src and without an extension. */
const modules = fs
  .readdirSync("src", { recursive: true })
  .filter((file) => /(?<!\.d)\.ts$/.test(file) && !file.startsWith(`web${path.sep}`))
  .map((file) => file.replace(/\.ts$/, ""));

function writeCode() {
  for (const name of modules) {
    const code = transpile(`src/${name}.ts`).replace(/\/\/# sourceMappingURL=.*$/, "");
    fs.mkdirSync(path.dirname(`dist/${name}`), { recursive: true });
    fs.writeFileSync(`dist/${name}.js`, code);
  }
  fs.chmodSync("dist/cli/main.js", 0o755);
}

function updateDeclarations() {
  const flags = ["--noCheck", "--emitDeclarationOnly", "--outDir", DECLARATIONS];
  const state = ["--tsBuildInfoFile", `${DECLARATIONS}/tsbuildinfo`];
  const tsc = require.resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, ...flags, ...state], { stdio: "inherit" });
}

function copyDeclarations() {
  for (const file of modules.map((name) => `${name}.d.ts`)) {
    const made = `${DECLARATIONS}/${file}`;
    if (fs.existsSync(made)) fs.copyFileSync(made, `dist/${file}`);
  }
}

const isQuick = process.argv.includes("--quick");

// From nothing, so that a deleted source file leaves no trace in the package.
// The pages' script clears their folders itself, when their sources have changed.
for (const name of fs.existsSync("dist") ? fs.readdirSync("dist") : []) {
  if (name !== "pages") fs.rmSync(`dist/${name}`, { recursive: true });
}
writeCode();
require("./bundle-pages");
if (!isQuick) updateDeclarations();
copyDeclarations();
if (!isQuick) fs.writeFileSync("dist/.built", "");
