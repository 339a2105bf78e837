import {
  GraphQLBoolean,
  type GraphQLInputField,
  type GraphQLInputObjectType,
  type GraphQLInputType,
  GraphQLSchema,
  isInputObjectType,
} from "graphql";
import { type BuildSchemaOptions, buildSchemaSync } from "type-graphql";
import { Choice } from "../choice";
import { DefinitionError, messageOf } from "../errors";
import type { InputClass } from "../family";
import {
  argumentTypesOf,
  inputTypeName,
  reachableInputClasses,
  withoutBrokenInputs,
} from "./metadata";
import { asKitBuild } from "./own-build";
import type { Registry } from "./registry";
import { inputShape, type Shape, type Shapes } from "../checking/shapes";

/** GraphQL forbids an input type without fields, so a branch without parameters gets this one. */
export const PLACEHOLDER = "_";

/**
 * Builds a type-graphql schema in which each family's input is a real `@oneOf` type with the
 * registry's branches. Only the built types are changed, never the metadata that all kits share.
 */
export function buildWithFamilies(
  registry: Registry,
  options: BuildSchemaOptions,
): { schema: GraphQLSchema; shapes: Shapes } {
  const orphanedTypes = [
    ...(options.orphanedTypes ?? []),
    ...[...registry].flatMap(([family, branches]) => [
      family.Input,
      ...[...branches.values()].map((branch) => branch.params),
    ]),
  ];
  const classesWithin = (objectTypes: string[]): Map<string, InputClass> =>
    reachableInputClasses([
      ...orphanedTypes,
      ...argumentTypesOf(options.resolvers as object[], new Set(objectTypes)),
    ]);
  classesWithin([]); // Names a broken class more clearly than type-graphql would.
  const built = buildUnchecked({ ...options, orphanedTypes });
  const typeOf = (Class: InputClass): GraphQLInputObjectType =>
    built.getType(inputTypeName(Class) ?? "") as GraphQLInputObjectType;

  for (const [family, branches] of registry) {
    const type = typeOf(family.Input);
    Object.assign(type, { isOneOf: true });
    delete type.getFields().chosen;
    for (const { name, description, params } of branches.values()) {
      const paramsType = typeOf(params);
      addField(type, name, description, paramsType);
      if (Object.keys(paramsType.getFields()).length === 0) {
        addField(paramsType, PLACEHOLDER, "Unused: GraphQL needs one field.", GraphQLBoolean);
      }
    }
  }

  const schema = new GraphQLSchema({ ...built.toConfig(), assumeValid: false });
  const classes = classesWithin(Object.keys(schema.getTypeMap()));
  const shapes = new Map<GraphQLInputObjectType, Shape>();
  for (const type of Object.values(schema.getTypeMap()).filter(isInputObjectType)) {
    const shape = inputShape(type, classes.get(type.name) ?? Object, registry);
    if (!shape.oneOf && shape.Class.prototype instanceof Choice) {
      throw new DefinitionError(
        `The family ${type.name} is used, but no strategy of it is listed.`,
      );
    }
    shapes.set(type, shape);
  }
  return { schema, shapes };
}

function buildUnchecked(options: BuildSchemaOptions): GraphQLSchema {
  try {
    return withoutBrokenInputs(() =>
      asKitBuild(() => buildSchemaSync({ ...options, skipCheck: true, validate: false })),
    );
  } catch (cause) {
    throw new DefinitionError(messageOf(cause), { cause });
  }
}

function addField(
  owner: GraphQLInputObjectType,
  name: string,
  description: string,
  type: GraphQLInputType,
): void {
  const field: GraphQLInputField = {
    name,
    description,
    type,
    defaultValue: undefined,
    deprecationReason: undefined,
    extensions: {},
    astNode: undefined,
  };
  owner.getFields()[name] = field;
}
