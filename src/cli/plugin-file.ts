// Compiles and runs a plug-in's file, so that it needs no build step and no node_modules.
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { build, type BuildFailure } from "esbuild";

/** A second copy of one of these would have families and types that this server does not know. */
const SHARED = /^(allot|graphql|type-graphql|class-validator|reflect-metadata)(\/|$)/;

const ENTRIES: Readonly<Record<string, string>> = {
  allot: "..",
  "allot/strategy": "../kit",
  "allot/client": "../client",
  "allot/package.json": "../../package.json",
};

/** Gives what the file exports. */
export async function runPluginFile(file: string): Promise<unknown> {
  const [ours, theirs] = [createRequire(__filename), createRequire(file)];
  const load = (name: string): unknown =>
    SHARED.test(name) ? ours(ENTRIES[name] ?? name) : theirs(name);

  // With both of these, a stack in the log names the lines that the author wrote.
  process.setSourceMapsEnabled(true);
  const code = `${await compile(file)}\n//# sourceURL=${pathToFileURL(file).href}`;

  const body: unknown = (0, eval)(code);
  const module = { exports: {} };
  const args = [module.exports, Object.assign(load, theirs), module, file, path.dirname(file)];
  if (typeof body === "function") Reflect.apply(body, module.exports, args);
  return module.exports;
}

/** The file and those that it imports by path, as the text of one CommonJS function. */
async function compile(file: string): Promise<string> {
  try {
    const { outputFiles } = await build({
      entryPoints: [file],
      outfile: file,
      write: false,
      allowOverwrite: true,
      bundle: true,
      packages: "external",
      platform: "node",
      format: "cjs",
      target: "node20",
      sourcemap: "inline",
      keepNames: true,
      logLevel: "silent",
      banner: { js: "(function (exports, require, module, __filename, __dirname) {" },
      footer: { js: "})" },
      define: {
        "import.meta.url": JSON.stringify(pathToFileURL(file)),
        "import.meta.filename": "__filename",
        "import.meta.dirname": "__dirname",
      },
      // esbuild compiles the decorators that type-graphql needs only in TypeScript.
      loader: { ".js": "ts", ".mjs": "ts", ".cjs": "ts" },
      tsconfigRaw: {
        compilerOptions: { experimentalDecorators: true, useDefineForClassFields: false },
      },
    });
    return outputFiles.map(({ text }) => text).join("");
  } catch (error) {
    const [first] = isBuildFailure(error) ? error.errors : [];
    if (!first?.location) throw error;
    throw new Error(`${first.text} (${first.location.file}:${first.location.line})`, {
      cause: error,
    });
  }
}

function isBuildFailure(error: unknown): error is BuildFailure {
  return typeof error === "object" && error !== null && "errors" in error;
}
