// Turns one TypeScript file into JavaScript without checking it, for the build and the tests alike.
const { createHash } = require("node:crypto");
const { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } = require("node:fs");
const path = require("node:path");

const ROOT = path.join(__dirname, "..");
const CACHE = path.join(ROOT, "node_modules/.cache/transpiled");
const TSCONFIG = readFileSync(path.join(ROOT, "tsconfig.json"), "utf8");
const SETTINGS = [require("typescript/package.json").version, TSCONFIG, readFileSync(__filename)];

/** The file's code, with a source map on its last line. Each result is cached by its inputs. */
function transpile(file) {
  const source = readFileSync(file, "utf8");
  const fileName = path.basename(file);
  const key = createHash("sha256").update([...SETTINGS, fileName, source].join("\0"));
  const cached = path.join(CACHE, key.digest("hex"));
  if (existsSync(cached)) return readFileSync(cached, "utf8");

  const code = isSource(file) ? compile(source, file) : compileQuickly(source, fileName);
  mkdirSync(CACHE, { recursive: true });
  // Test workers share the cache, and must never read half a file.
  writeFileSync(`${cached}.${process.pid}`, code);
  renameSync(`${cached}.${process.pid}`, cached);
  return code;
}

const isSource = (file) => path.resolve(file).startsWith(path.join(ROOT, "src", path.sep));

/** For what is not shipped, which esbuild translates in a fraction of the time. */
function compileQuickly(source, sourcefile) {
  return require("esbuild").transformSync(source, {
    sourcefile,
    loader: "ts",
    format: "cjs",
    target: "node20",
    tsconfigRaw: TSCONFIG,
    keepNames: true,
    sourcemap: "inline",
    sourcesContent: false,
  }).code;
}

function compile(source, fileName) {
  const ts = require("typescript"); // Slow to load, and a warm cache does without it.
  const { compilerOptions } = ts.parseConfigFileTextToJson("tsconfig.json", TSCONFIG).config;
  const { outputText, diagnostics } = ts.transpileModule(source, {
    fileName,
    compilerOptions: {
      ...compilerOptions,
      rootDir: undefined,
      outDir: undefined,
      inlineSourceMap: true,
    },
    reportDiagnostics: true,
  });
  if (diagnostics.length === 0) return outputText;
  throw new SyntaxError(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
}

module.exports = { transpile };
