// Builds dist from nothing, so that a deleted source file leaves no trace in the package.
const { execFileSync } = require("node:child_process");
const { chmodSync, existsSync, rmSync, writeFileSync } = require("node:fs");
const path = require("node:path");

process.chdir(path.join(__dirname, ".."));

rmSync("dist", { recursive: true, force: true });
execFileSync(process.execPath, [require.resolve("typescript/bin/tsc")], { stdio: "inherit" });
require("./bundle-graphiql");
if (existsSync("dist/cli/main.js")) chmodSync("dist/cli/main.js", 0o755);
writeFileSync("dist/.built", "");
