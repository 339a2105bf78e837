// A family's input has its branches only in a schema that a kit builds. type-graphql's own
// `buildSchema` would make an input that refuses every branch, so that build is stopped instead.
import { GraphQLBoolean, GraphQLScalarType } from "graphql";
import { DefinitionError } from "../errors";

let isKitBuilding = false;

/** Runs `build`, in which families may be used. */
export function asKitBuild<T>(build: () => T): T {
  isKitBuilding = true;
  try {
    return build();
  } finally {
    isKitBuilding = false;
  }
}

/** The type of the field that stands in for a family's branches until a kit adds them. */
export function standInType(family: string): () => GraphQLScalarType {
  // type-graphql also asks for this type during a request. Only a new schema reads its name.
  const refusing = Object.defineProperty(new GraphQLScalarType({ name: "StandIn" }), "name", {
    get() {
      throw new DefinitionError(
        `The family ${family} needs a kit's schema. In place of type-graphql's buildSchema, call new Kit(strategies).buildSchema({ resolvers }).`,
      );
    },
  });
  return () => (isKitBuilding ? GraphQLBoolean : refusing);
}
