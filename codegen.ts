import type { CodegenConfig } from "@graphql-codegen/cli";

const config: CodegenConfig = {
  // The SDL and not a server's URL: default introspection omits `isOneOf`, and without it the
  // types would allow two branches at once.
  schema: "schema/schema.graphql",
  documents: "schema/operations.graphql",
  generates: {
    "src/client/generated/public.ts": { plugins: ["./scripts/list-client-exports.js"] },
    "src/client/generated/": {
      preset: "client",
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
