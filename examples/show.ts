import { inspect } from "node:util";
import { graphql, type GraphQLSchema } from "graphql";

/** Runs a query, and prints it with its answer. */
export async function show(
  schema: GraphQLSchema,
  source: string,
  contextValue: object = {},
): Promise<void> {
  const { data, errors } = await graphql({ schema, source, contextValue });
  const plain: unknown = JSON.parse(JSON.stringify(errors?.[0]?.extensions ?? data));
  console.log(`${source}\n${inspect(plain, { depth: null, breakLength: 100 })}\n`);
}
