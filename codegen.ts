import type { CodegenConfig } from "@graphql-codegen/cli";
import { preset } from "@graphql-codegen/client-preset";

const config: CodegenConfig = {
  // The SDL and not a server's URL: default introspection omits `isOneOf`, and without it the
  // types would allow two branches at once.
  schema: "schema/schema.graphql",
  documents: "schema/operations.graphql",
  generates: {
    "src/client/generated/public.ts": { plugins: ["./scripts/list-client-exports.js"] },
    "src/client/generated/": {
      // Its other files serve operations written inside TypeScript, and the client has none.
      preset: {
        ...preset,
        buildGeneratesSection: async (options) =>
          (await preset.buildGeneratesSection(options)).filter(({ filename }) =>
            filename.endsWith("graphql.ts"),
          ),
      },
      presetConfig: { fragmentMasking: false },
      config: {
        enumsAsTypes: true,
        skipTypename: true,
        useTypeImports: true,
        strictScalars: true,
        scalars: { DateTime: "string", JSON: "unknown" },
      },
    },
  },
};

export default config;
