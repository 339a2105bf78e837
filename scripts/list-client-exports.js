// A GraphQL Code Generator plug-in. Whatever `allot/client` exports is promised, so this lists the
// schema's types and the operations, and leaves out the generator's own helpers.
const { isScalarType, Kind } = require("graphql");

const SUFFIXES = { query: "Query", mutation: "Mutation", subscription: "Subscription" };

exports.plugin = (schema, files) => {
  const definitions = files.flatMap(({ document }) => document.definitions);
  const operations = definitions.filter(({ kind }) => kind === Kind.OPERATION_DEFINITION);
  const fragments = definitions.filter(({ kind }) => kind === Kind.FRAGMENT_DEFINITION);
  const types = [
    ...Object.values(schema.getTypeMap())
      .filter((type) => !isScalarType(type) && !type.name.startsWith("__"))
      .map(({ name }) => name),
    ...fragments.map(({ name }) => `${name.value}Fragment`),
    ...operations
      .map(({ name, operation }) => name.value + SUFFIXES[operation])
      .flatMap((name) => [name, `${name}Variables`]),
  ];
  const documents = operations.map(({ name }) => `${name.value}Document`);
  const list = (names) => `{\n${names.map((name) => `  ${name},\n`).join("")}} from "./graphql";\n`;
  return `export type ${list(types)}export ${list(documents)}`;
};
