// Runs each test file with Jest's own framework, but outside Jest's sandbox.
//
// In the sandbox every file loads every package again, and every use of a global such as `Map` is
// slow. Here a worker loads each package once, as Node does, and the server's modules too, so that
// V8 optimizes them once. `jest.mock` does not exist: these tests use real parts.
const asyncHooks = require("node:async_hooks");
const { setFlagsFromString } = require("node:v8");
const { ModernFakeTimers } = require("@jest/fake-timers");
const runWithCircus = require("jest-circus/runner").default;
const { ModuleMocker } = require("jest-mock");
const { transpile } = require("../../scripts/transpile");
const { OPTIMIZE_LATE } = require("./node-flags");
const { formatStack } = require("./stack-traces");

setFlagsFromString(OPTIMIZE_LATE);

/** Node's `import()` cannot load TypeScript, so an import of the project's own becomes a `require`. */
const OWN_IMPORT = /\bimport\("(\.[^"]*)\.js"\)/g;

require.extensions[".ts"] = (module, file) => {
  const code = transpile(file).replace(OWN_IMPORT, '(async () => require("$1"))()');
  module._compile(code, file);
};

for (const entry of ["index", "connectors", "import/import-file", "simulation/simulate"])
  require(`../../src/${entry}`);
/** Undoes what a file's decorators have registered, and keeps what the server's have. */
const resetMetadata = checkpointOf(
  globalThis.TypeGraphQLMetadataStorage,
  globalThis.classValidatorMetadataStorage,
);

/** Circus and Playwright label their reports with one of these, and a real one slows every promise. */
asyncHooks.AsyncLocalStorage = class {
  run = (_store, work, ...args) => work(...args);
  getStore() {}
};

const TIMEOUT = Symbol.for("TEST_TIMEOUT_SYMBOL");
/** The global symbols under which Circus, Jest's framework, keeps one file's tests. */
const CIRCUS_STATE = ["JEST_STATE_SYMBOL", "EVENT_HANDLERS", TIMEOUT.description];
/** A package that is loaded once. Circus is not among them, since it serves one file alone. */
const SHARED_PACKAGE = /[\\/]node_modules[\\/](?!jest-circus[\\/])/;

/** What Circus asks of Jest's module loader. */
const loader = {
  requireInternalModule: require,
  requireModule: require,
  unstable_shouldLoadAsEsm: () => false,
  setGlobalsForRuntime() {},
  enterTestCode() {},
  leaveTestCode() {},
};

module.exports = async function runTestFile(globalConfig, config, sandbox, _runtime, file, report) {
  const mocker = new ModuleMocker(globalThis);
  const timers = new ModernFakeTimers({ config, global: globalThis });
  const before = { console, env: { ...process.env }, modules: new Set(Object.keys(require.cache)) };
  globalThis.console = sandbox.global.console;
  globalThis.jest = jestObject(mocker, timers);
  Error.prepareStackTrace = formatStack;
  try {
    return await runWithCircus(globalConfig, config, { global: globalThis }, loader, file, report);
  } finally {
    timers.dispose();
    mocker.restoreAllMocks();
    globalThis.console = before.console;
    for (const name of Object.keys(process.env))
      if (!(name in before.env)) delete process.env[name];
    Object.assign(process.env, before.env);
    unload(before.modules);
  }
};

/** The global `jest`, with its mock functions and fake timers. Calls may be chained. */
function jestObject(mocker, timers) {
  const methodsOf = (target) =>
    Object.getOwnPropertyNames(Object.getPrototypeOf(target))
      .filter((name) => name !== "constructor" && typeof target[name] === "function")
      .map((name) => [name, (...args) => target[name](...args) ?? jest]);
  const jest = {
    ...Object.fromEntries([mocker, timers].flatMap(methodsOf)),
    setTimeout: (ms) => (globalThis[TIMEOUT] = ms),
  };
  return jest;
}

/** Forgets the modules that a file loaded, its tests, and what its decorators registered. */
function unload(loadedBefore) {
  for (const file of Object.keys(require.cache)) {
    if (!SHARED_PACKAGE.test(file) && !loadedBefore.has(file)) delete require.cache[file];
  }
  module.children.length = 0;
  for (const key of Object.getOwnPropertySymbols(globalThis)) {
    if (CIRCUS_STATE.includes(key.description)) delete globalThis[key];
  }
  resetMetadata();
}

/** Gives a function that puts the lists and maps of these objects back as they are now. */
function checkpointOf(...objects) {
  const copy = (it) => (it instanceof Map ? new Map(it) : Array.isArray(it) ? [...it] : it);
  const fieldsOf = (it) =>
    Object.fromEntries(Object.entries(it).map(([key, it]) => [key, copy(it)]));
  const saved = objects.map(fieldsOf);
  return () => objects.forEach((it, at) => Object.assign(it, fieldsOf(saved[at])));
}
