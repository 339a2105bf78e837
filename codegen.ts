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

const config: CodegenConfig = {
  // The SDL and not a server's URL: default introspection omits `isOneOf`, and without it the
  // types would allow two branches at once.
  schema: "schema/schema.graphql",
  generates: {
    "src/client/generated/public.ts": { documents, plugins: ["./scripts/list-client-exports.js"] },
    "src/client/generated/": {
      documents,
      // Its other files serve operations written inside TypeScript, and the client has none.
      preset: {
        ...preset,
        buildGeneratesSection: async (options) =>
          (await preset.buildGeneratesSection(options)).filter(({ filename }) =>
            filename.endsWith("graphql.ts"),
          ),
      },
      presetConfig: { fragmentMasking: false },
      config: typeOptions,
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
