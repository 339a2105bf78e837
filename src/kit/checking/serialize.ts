import {
  type GraphQLInputObjectType,
  type GraphQLInputType,
  type GraphQLLeafType,
  GraphQLList,
  GraphQLNonNull,
} from "graphql";
import { Choice } from "../choice";
import type { Shapes } from "./shapes";

/** Turns a checked value back into the JSON that a client would send for it. */
export function serialize(shapes: Shapes, type: GraphQLInputType, value: unknown): unknown {
  if (value === null) return null;
  if (value instanceof Choice) return value.toJSON();
  if (type instanceof GraphQLNonNull) return serialize(shapes, type.ofType, value);
  if (type instanceof GraphQLList) {
    const items: unknown[] = Array.isArray(value) ? value : [value];
    return items.map((item) => serialize(shapes, type.ofType, item));
  }
  const shape = shapes.get(type as GraphQLInputObjectType);
  if (!shape) {
    const leaf: unknown = (type as GraphQLLeafType).serialize(value);
    return leaf instanceof Date ? leaf.toJSON() : leaf; // Some date scalars leave this to JSON.
  }

  const owner = value as Record<string, unknown>;
  const json: Record<string, unknown> = {};
  for (const { name, type: fieldType } of shape.fields.values()) {
    if (owner[name] !== undefined) {
      json[name] = serialize(shapes, fieldType, owner[name]);
    }
  }
  return json;
}
