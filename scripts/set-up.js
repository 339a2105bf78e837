// Lets `npm start` and `npm test` work on a fresh clone: installs and builds whatever is out of date.
const { execSync } = require("node:child_process");
const { existsSync, readdirSync, statSync } = require("node:fs");
const path = require("node:path");

process.chdir(path.join(__dirname, ".."));

function lastChange(target) {
  if (!existsSync(target)) return 0;
  const stats = statSync(target);
  const children = stats.isDirectory() ? readdirSync(target) : [];
  return Math.max(stats.mtimeMs, ...children.map((name) => lastChange(path.join(target, name))));
}

function runIfStale(command, output, inputs) {
  if (lastChange(output) >= Math.max(...inputs.map(lastChange))) return;
  execSync(command, { stdio: "inherit" });
}

// As `prepare`, which builds for `npm pack` and for an install from git, this runs inside an install.
if (process.env.npm_lifecycle_event !== "prepare") {
  if (!existsSync("node_modules"))
    console.log("Installing. This takes minutes if SQLite must be compiled.");
  // On Node 20, packages that only the development tools load would print pages of engine warnings.
  runIfStale("npm install --include=dev --loglevel=error", "node_modules/.package-lock.json", [
    "package-lock.json",
  ]);
}
runIfStale("npm run build", "dist/.built", ["src", "scripts", "package.json", "tsconfig.json"]);
