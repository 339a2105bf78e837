import {
  defaultFieldResolver,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLSchema,
  isObjectType,
} from "graphql";
import { checkInput } from "./check";
import { argsClassesOf } from "../building/metadata";
import type { CheckOptions, Rules } from "./rules";
import { argumentsShape } from "./shapes";

type Field = GraphQLField<unknown, unknown>;
type ArgumentCheck = (args: unknown, options: CheckOptions & { coerced: boolean }) => unknown;

const checks = new WeakMap<Field, ArgumentCheck>();

/** Makes each field of the schema check all its arguments together before its resolver runs. */
export function checkArguments(
  schema: GraphQLSchema,
  rules: Rules,
  resolvers: readonly object[],
  profileOf: (context: never) => string | undefined,
): void {
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    if (type.name.startsWith("__")) continue;
    for (const field of Object.values(type.getFields()) as Field[]) {
      if (field.args.length === 0) continue;
      const shape = argumentsShape(field, argsClassesOf(resolvers, type.name, field.name));
      const check: ArgumentCheck = (args, options) => checkInput(rules, shape, args, options);
      const checked =
        (next: GraphQLFieldResolver<unknown, unknown>): GraphQLFieldResolver<unknown, unknown> =>
        (source, args, context, info) => {
          const profile = profileOf(context as never);
          return next(source, check(args, { profile, coerced: true }), context, info);
        };
      checks.set(field, check);
      field.resolve = checked(field.resolve ?? defaultFieldResolver);
      field.subscribe &&= checked(field.subscribe);
    }
  }
}

/** The check that {@link checkArguments} gave this field, if any. */
export function argumentCheckOf(field: Field): ArgumentCheck | undefined {
  return checks.get(field);
}
