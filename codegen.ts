import type { CodegenConfig } from "@graphql-codegen/cli";
import { preset } from "@graphql-codegen/client-preset";

const documents = "schema/operations.graphql";
const typeOptions = {
  enumsAsTypes: true,
  skipTypename: true,
  useTypeImports: true,
  strictScalars: true,
  scalars: { DateTime: "string", JSON: "unknown" },
};

/** The client preset's other files serve operations written inside TypeScript, and there are none. */
const graphqlFileOnly = {
  preset: {
    ...preset,
    buildGeneratesSection: async (options) =>
      (await preset.buildGeneratesSection(options)).filter(({ filename }) =>
        filename.endsWith("graphql.ts"),
      ),
  } satisfies typeof preset,
  presetConfig: { fragmentMasking: false },
};

const config: CodegenConfig = {
  // The SDL and not a server's URL: default introspection omits `isOneOf`, and without it the
  // types would allow two branches at once.
  schema: "schema/schema.graphql",
  generates: {
    "src/client/generated/public.ts": { documents, plugins: ["./scripts/list-client-exports.js"] },
    "src/client/generated/": { ...graphqlFileOnly, documents, config: typeOptions },
    "src/web/console/generated/": {
      ...graphqlFileOnly,
      documents: "src/web/console/**/*.graphql",
      config: { ...typeOptions, onlyOperationTypes: true },
    },
    "src/connectors/allot/generated.ts": {
      documents: "src/connectors/allot/operations.graphql",
      plugins: [
        { add: { content: 'import type * as Types from "../../client/generated/graphql";' } },
        "typescript-operations",
        "typed-document-node",
      ],
      config: { ...typeOptions, namespacedImportName: "Types" },
    },
  },
};

export default config;
