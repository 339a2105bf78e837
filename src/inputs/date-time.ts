import { GraphQLError, GraphQLScalarType, valueFromASTUntyped } from "graphql";
import { GraphQLDateTime } from "graphql-scalars";

const FORM = `a date and a time with seconds and an offset, such as "2026-01-05T12:00:00Z" or "2026-01-05T13:00:00+01:00"`;

/** The library's scalar, but its description and its errors show the form that it wants. */
export const DateTimeScalar = new GraphQLScalarType({
  name: "DateTime",
  description: `An instant, written as in RFC 3339: ${FORM}. Results are in UTC.`,
  serialize: GraphQLDateTime.serialize,
  parseValue: parseInstant,
  parseLiteral: (node) => parseInstant(valueFromASTUntyped(node)),
});

function parseInstant(value: unknown): Date {
  try {
    return GraphQLDateTime.parseValue(value);
  } catch {
    throw new GraphQLError(`${JSON.stringify(value)} is not a valid DateTime. Give ${FORM}.`);
  }
}
