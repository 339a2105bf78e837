import type { GraphQLField, GraphQLInputField, GraphQLInputObjectType } from "graphql";
import { type Constraint, constraintsOf } from "./constraints";
import type { AnyFamily, InputClass } from "../family";
import type { Branch, Registry } from "../building/registry";

/** A field of an input type, or an argument, with its constraints. */
export interface FieldShape extends Pick<
  GraphQLInputField,
  "name" | "description" | "type" | "defaultValue"
> {
  readonly constraints: readonly Constraint[];
}

/** An input type, or a field's arguments, joined with the class behind it. */
export interface Shape {
  readonly name: string;
  readonly Class: InputClass;
  readonly fields: ReadonlyMap<string, FieldShape>;
  /** Set for a family's input. */
  readonly oneOf?: { readonly family: AnyFamily; readonly branches: ReadonlyMap<string, Branch> };
}

/** The shape of each input type of one schema. */
export type Shapes = ReadonlyMap<GraphQLInputObjectType, Shape>;

/** Joins an input type with the class that it was built from. */
export function inputShape(
  type: GraphQLInputObjectType,
  Class: InputClass,
  registry: Registry,
): Shape {
  const [family, branches] = [...registry].find(([{ Input }]) => Input === Class) ?? [];
  return {
    name: type.name,
    Class,
    fields: fieldShapes(Object.values(type.getFields()), [Class]),
    oneOf: family && branches && { family, branches },
  };
}

/** Joins a field's arguments with the constraints of its `@ArgsType` classes. */
export function argumentsShape(
  field: GraphQLField<unknown, unknown>,
  classes: readonly InputClass[],
): Shape {
  return { name: field.name, Class: Object, fields: fieldShapes(field.args, classes) };
}

function fieldShapes(
  fields: readonly Omit<FieldShape, "constraints">[],
  classes: readonly InputClass[],
): Map<string, FieldShape> {
  return new Map(
    fields.map(({ name, description, type, defaultValue }) => {
      const constraints = classes.flatMap((Class) => constraintsOf(Class, name));
      return [name, { name, description, type, defaultValue, constraints }];
    }),
  );
}
