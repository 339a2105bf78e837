import { graphql, type GraphQLSchema } from "graphql";

/** The one field that a query asks for, or else the extensions of its error. */
export async function ask(
  schema: GraphQLSchema,
  source: string,
  variableValues = {},
  contextValue = {},
) {
  const { data, errors } = await graphql({ schema, source, variableValues, contextValue });
  if (errors && !errors[0].extensions.code) throw errors[0];
  return JSON.parse(JSON.stringify(errors?.[0].extensions ?? Object.values(data ?? {})[0]));
}
