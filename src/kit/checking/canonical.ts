import {
  getNullableType,
  type GraphQLInputObjectType,
  type GraphQLInputType,
  GraphQLList,
} from "graphql";
import { serialize } from "./serialize";
import type { Shape, Shapes } from "./shapes";

/**
 * An input's JSON without the fields that are null or at their default, and with the others in the
 * order of their names. It stays the same when the input's type gains an optional field.
 */
export function canonical(shapes: Shapes, shape: Shape, json: object): Record<string, unknown> {
  const given = Object.entries(json).flatMap(([name, raw]: [string, unknown]) => {
    if (raw === null || raw === undefined) return [];
    const field = shape.fields.get(name);
    if (!field) return [[name, raw] as const];
    const { type, defaultValue } = field;
    const value = canonicalValue(shapes, type, raw);
    const usual = canonicalValue(shapes, type, serialize(shapes, type, defaultValue ?? null));
    return JSON.stringify(value) === JSON.stringify(usual) ? [] : [[name, value] as const];
  });
  return Object.fromEntries(given.sort(([a], [b]) => (a < b ? -1 : 1)));
}

function canonicalValue(shapes: Shapes, declared: GraphQLInputType, json: unknown): unknown {
  if (typeof json !== "object" || json === null) return json;
  const type = getNullableType(declared);
  if (type instanceof GraphQLList && Array.isArray(json)) {
    return json.map((item) => canonicalValue(shapes, type.ofType, item));
  }
  const shape = shapes.get(type as GraphQLInputObjectType);
  return shape ? canonical(shapes, shape, json) : json;
}
