// Preloaded into the processes that tests start. Most of a start goes to finding and compiling some
// 1,800 modules, and Node 20 has no cache for either. This one lasts until the next build or install.
const fs = require("node:fs");
const Module = require("node:module");
const path = require("node:path");
const v8 = require("node:v8");
const vm = require("node:vm");

// A thread loads too few modules to gain, and would write under its process's id.
if (!require("node:worker_threads").isMainThread) return;

const ROOT = path.join(__dirname, "../..");
const [DIST, PACKAGES] = ["dist", "node_modules"].map((name) => path.join(ROOT, name, path.sep));
/** V8 takes only code that was compiled under the same flags, which this tag stands for. */
const FILE = path.join(ROOT, `node_modules/.cache/code-${v8.cachedDataVersionTag()}`);
const STAMP = [process.execPath, __filename, "dist/cli/main.js", "node_modules/.package-lock.json"]
  .map((file) => fs.statSync(path.resolve(ROOT, file), { throwIfNoEntry: false })?.ctimeMs)
  .join();

/** Code from V8's cache cannot call `import()`. A type in a comment is no such call. */
const DYNAMIC_IMPORT = /^(?!\s*(\/?\*|\/\/)).*\bimport\(/m;

const isOurs = (file) => file?.startsWith(DIST) || file?.startsWith(PACKAGES);

function read() {
  const stored = fs.existsSync(FILE) && v8.deserialize(fs.readFileSync(FILE));
  return stored.stamp === STAMP ? stored : { stamp: STAMP, paths: new Map(), modules: new Map() };
}

const { paths, modules } = read();
const compiled = new Map();
let timer;

/** By now the code holds the functions that have run, which V8 compiles only at their first call. */
function save() {
  if (compiled.size === 0) return;
  const latest = read();
  for (const [request, file] of paths) latest.paths.set(request, file);
  for (const [file, { source, script }] of compiled)
    latest.modules.set(file, { source: Buffer.from(source), code: script.createCachedData() });
  compiled.clear();
  fs.mkdirSync(path.dirname(FILE), { recursive: true });
  // Other processes must never read half a file.
  fs.writeFileSync(`${FILE}.${process.pid}`, v8.serialize(latest));
  fs.renameSync(`${FILE}.${process.pid}`, FILE);
}
process.on("exit", save);

const resolve = Module._resolveFilename;
Module._resolveFilename = function (request, parent, isMain, options) {
  if (options || !isOurs(parent?.filename)) return resolve(request, parent, isMain, options);
  const key = `${parent.path}\0${request}`;
  const file = paths.get(key) ?? resolve(request, parent, isMain);
  if (isOurs(file)) paths.set(key, file);
  return file;
};

function run(module, filename, source, cachedData) {
  const script = new vm.Script(Module.wrap(source), { filename, cachedData });
  if (!cachedData) {
    compiled.set(filename, { source, script });
    // Many a server is killed, and never gets to its exit.
    timer = timer?.refresh() ?? setTimeout(save, 500).unref();
  }
  const { exports, path: folder } = module;
  const require = Module.createRequire(filename);
  script.runInThisContext().call(exports, exports, require, module, filename, folder);
}

const load = Module._extensions[".js"];
Module._extensions[".js"] = (module, file) => {
  const known = modules.get(file);
  // The product's own code must never be stale, however it came to change.
  if (known && (!file.startsWith(DIST) || known.source.equals(fs.readFileSync(file))))
    return run(module, file, known.source.toString(), known.code);
  if (isOurs(file)) {
    module._compile = (source, _, format) =>
      format === "module" || source.startsWith("#!") || DYNAMIC_IMPORT.test(source)
        ? Module.prototype._compile.call(module, source, file, format)
        : run(module, file, source);
  }
  load(module, file);
};
