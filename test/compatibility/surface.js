// What a built checkout offers to programs, apart from its GraphQL schema.
const { execFile } = require("node:child_process");
const { existsSync } = require("node:fs");
const path = require("node:path");
const { promisify } = require("node:util");
const ts = require("typescript");
const { NODE_FLAGS } = require("../support/node-flags");

const node = async (args, cwd) =>
  (await promisify(execFile)(process.execPath, [...NODE_FLAGS, ...args], { cwd })).stdout;

/** One line for each export, command, flag and variable. */
async function surfaceOf(checkout) {
  return [...(await valuesOf(checkout)), ...typesOf(checkout), ...(await usageOf(checkout, []))];
}

const ENTRIES = ["allot", "allot/strategy", "allot/client"];

async function valuesOf(checkout) {
  const script = `for (const entry of ${JSON.stringify(ENTRIES)})
    for (const [name, value] of Object.entries(require(entry)))
      console.log(entry, "exports the", typeof value, name)`;
  return (await node(["-e", script], checkout)).trim().split("\n");
}

/** Read from the sources, because a quick build has no declarations. */
function typesOf(checkout) {
  const { exports } = require(path.join(checkout, "package.json"));
  const files = ENTRIES.map((entry) => {
    const { types } = exports[entry.replace("allot", ".")];
    return path.join(checkout, types.replace(/dist\/(.+)\.d\.ts$/, "src/$1.ts"));
  });
  const options = { noLib: true, types: [], module: ts.ModuleKind.Node16 };
  const host = ts.createCompilerHost(options);
  // Names are all that is wanted, so other packages need not be parsed.
  host.fileExists = (file) => !file.includes("node_modules", checkout.length) && existsSync(file);
  const program = ts.createProgram(files, options, host);
  const checker = program.getTypeChecker();
  return files.flatMap((file, at) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .map(({ name }) => `${ENTRIES[at]} declares ${name}`),
  );
}

/** Reads the help of a command, and of each command under it. */
async function usageOf(checkout, words) {
  const help = await node(["dist/cli/main.js", ...words, "--help"], checkout);
  const command = ["allot", ...words].join(" ");
  const lines = [
    ...[...help.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map((it) => `${command} takes ${it[1]}`),
    ...[...help.matchAll(/env:\s+(\w+)/g)].map((it) => `${command} reads ${it[1]}`),
  ];
  const list = /^Commands:\n(.*?)(\n\n|$(?!\n))/ms.exec(help)?.[1] ?? "";
  for (const [, name] of list.matchAll(/^ {2}(?!help\b)([\w-]+)/gm)) {
    lines.push(...(await usageOf(checkout, [...words, name])));
  }
  return lines;
}

module.exports = { surfaceOf };
