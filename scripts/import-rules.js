// Lint rules for the layout in docs/architecture.md.
const path = require("node:path");

const SRC = path.join(__dirname, "../src");

/** The other folders of src that each may import. test/architecture.test.ts holds it to the truth. */
const MAY_IMPORT = {
  kit: [],
  model: [],
  inputs: ["kit", "model"],
  routing: ["inputs", "kit", "model"],
  strategies: ["routing"],
  store: ["model"],
  engine: ["kit", "model", "routing", "store", "strategies"],
  api: ["engine", "inputs", "kit", "model", "routing"],
  server: ["api", "engine", "kit", "model", "routing"],
  tabular: ["model"],
  import: ["engine", "inputs", "kit", "model", "store", "tabular"],
  simulation: ["engine", "import", "inputs", "kit", "model", "routing", "store", "tabular"],
  cli: [
    "api",
    "connectors",
    "engine",
    "import",
    "kit",
    "model",
    "server",
    "simulation",
    "store",
    "tabular",
  ],
  client: [],
  connectors: ["client"],
  web: [],
};

const PLUGIN_API = path.join("routing", "plugin-api");

const folderOf = (file) => file.split(path.sep)[0];

function faultIn(file, specifier) {
  const target = path.join(path.dirname(file), specifier);
  const [from, to] = [folderOf(file), folderOf(target)];
  if (from === to || from === file) return undefined;
  if (from === "strategies" && target !== PLUGIN_API) {
    return "A built-in may import only what a plug-in can: src/routing/plugin-api.";
  }
  const allowed = MAY_IMPORT[from] ?? [];
  return allowed.includes(to)
    ? undefined
    : `src/${from} may import only: ${["itself", ...allowed].join(", ")}.`;
}

const imports = {
  create(context) {
    const file = path.relative(SRC, context.filename);
    const check = ({ source }) => {
      const message = source?.value?.startsWith(".") && faultIn(file, source.value);
      if (message) context.report({ node: source, message });
    };
    const nodes =
      "ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration";
    return { [nodes]: check };
  },
};

/** The package's types leave out what is marked `@internal`, so a plug-in could not use it. */
const noInternals = {
  create(context) {
    const services = context.sourceCode.parserServices;
    const check = (node, owner) => {
      const tags = services
        .getTypeAtLocation(owner)
        .getNonNullableType()
        .getProperty(node.name)
        ?.getJsDocTags();
      if (!tags?.some(({ name }) => name === "internal")) return;
      context.report({
        node,
        message: `A plug-in cannot use \`${node.name}\`, so a built-in may not.`,
      });
    };
    return {
      "MemberExpression[computed=false]": ({ property, object }) => check(property, object),
      "ObjectPattern > Property[computed=false]": ({ key, parent }) => check(key, parent),
    };
  },
};

module.exports = { MAY_IMPORT, rules: { imports, "no-internals": noInternals } };
