import { defaultFieldResolver, type GraphQLSchema } from "graphql";
import type { Context } from "./context";

/** What checking one character of an argument's JSON costs, in the pacer's steps. */
const STEPS_PER_CHARACTER = 40;

/**
 * GraphQL starts all of a query's fields in one go, and each begins by checking its arguments. This
 * lets other requests in between them, if the arguments are long.
 */
export function paceQueries(schema: GraphQLSchema): void {
  for (const field of Object.values(schema.getQueryType()?.getFields() ?? {})) {
    const resolve = field.resolve ?? defaultFieldResolver;
    field.resolve = (source, args: Record<string, unknown>, context: Context, info) => {
      const turn = context.pacer.reserve(costOfChecking(args));
      const start = (): unknown => resolve(source, args, context, info);
      return turn ? turn.then(start) : start();
    };
  }
}

const lengths = new WeakMap<object, number>();

/** Fields that share a variable share its object, so its length is measured once. */
export function costOfChecking(args: object): number {
  let length = 0;
  for (const value of Object.values<unknown>({ ...args })) {
    if (typeof value !== "object" || value === null) continue;
    if (!lengths.has(value)) lengths.set(value, JSON.stringify(value).length);
    length += lengths.get(value) ?? 0;
  }
  return length * STEPS_PER_CHARACTER;
}
