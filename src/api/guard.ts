import {
  defaultFieldResolver,
  getArgumentValues,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  Kind,
} from "graphql";
import { collectFields } from "graphql/execution/collectFields";
import { Extensions } from "type-graphql";
import { Refusal } from "../model/errors";
import { type Role, roleAllows, ROLES } from "../model/roles";
import { InputError, type Issue } from "../kit";
import { argumentCheckOf } from "../kit/checking/arguments";
import { OPEN_TO_CLERKS, refuseClosedFields } from "./clerk-access";
import type { Access } from "./access";
import type { Context } from "./context";
import { costOfChecking } from "./pacing";

type Field = GraphQLField<unknown, unknown>;
type Resolver = GraphQLFieldResolver<unknown, Context, unknown>;

/** Declares the least role that may call a mutation. One without it is denied to everyone. */
export function NeedsRole(role: Role): MethodDecorator {
  return Extensions({ role });
}

/** Enforces the roles. `reader` and above may query and subscribe, and `clerk` has a list of its own. */
export function guardSchema(schema: GraphQLSchema): void {
  guardMutations(schema);
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  for (const root of roots) {
    for (const field of Object.values(root?.getFields() ?? {})) {
      if (OPEN_TO_CLERKS.has(`${root?.name}.${field.name}`)) {
        field.description = `${field.description}\n\nOpen to the role \`clerk\`, for what is that clerk's own.`;
      }
      field.resolve = guardedFromClerks(field.resolve ?? defaultFieldResolver);
      field.subscribe &&= guardedFromClerks(field.subscribe);
    }
  }
}

/** Every way into the schema is a root field, so nested fields need no check of their own. */
function guardedFromClerks(next: Resolver): Resolver {
  return (source, args, context, info) => {
    if (context.access.role === "clerk") refuseClosedFields(info);
    return next(source, args, context, info);
  };
}

/**
 * GraphQL runs a request's mutations one by one, and an error in a later one hides the results of
 * those that were committed before it. So the roles and arguments of all are checked up front.
 */
function guardMutations(schema: GraphQLSchema): void {
  const checkedRuns = new WeakSet<object>();
  for (const field of Object.values(schema.getMutationType()?.getFields() ?? {})) {
    const resolve = field.resolve ?? defaultFieldResolver;
    const role = roleOf(field);
    if (role) field.description = `${field.description}\n\nNeeds the role \`${role}\`.`;
    field.resolve = (source, args, context: Context, info) => {
      checkRole(field, context.access);
      // graphql-js makes one object of variable values for each run of an operation.
      if (hasSiblings(info) && !checkedRuns.has(info.variableValues)) {
        return checkAllMutations(info, context).then(() => {
          checkedRuns.add(info.variableValues);
          return resolve(source, args, context, info);
        });
      }
      return resolve(source, args, context, info);
    };
  }
}

function roleOf(field: Field): Role | undefined {
  return ROLES.find((role) => role === field.extensions.role);
}

function checkRole(field: Field, { role }: Access): void {
  const needed = roleOf(field);
  if (needed && roleAllows(role, needed)) return;
  if (role === "clerk" && OPEN_TO_CLERKS.has(`Mutation.${field.name}`)) return;
  const message = needed
    ? `${field.name} needs the role ${needed}, but this key has the role ${role}.`
    : `${field.name} declares no role, so no one may call it.`;
  throw new Refusal("FORBIDDEN", message);
}

function hasSiblings({ operation }: GraphQLResolveInfo): boolean {
  const { selections } = operation.selectionSet;
  return selections.length > 1 || selections[0]?.kind !== Kind.FIELD;
}

async function checkAllMutations(
  info: GraphQLResolveInfo,
  { access, pacer }: Context,
): Promise<void> {
  const { schema, fragments, variableValues, parentType, operation } = info;
  const calls = collectFields(
    schema,
    fragments,
    variableValues,
    parentType,
    operation.selectionSet,
  );
  let issues: readonly Issue[] = [];
  for (const [node] of calls.values()) {
    const field = node && parentType.getFields()[node.name.value];
    if (!field) continue; // __typename
    checkRole(field, access);
    try {
      const args = getArgumentValues(field, node, variableValues);
      await pacer.reserve(costOfChecking(args));
      argumentCheckOf(field)?.(args, { profile: access.profile, coerced: true });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      issues = issues.concat(error.issues);
    }
  }
  if (issues.length > 0) throw new InputError(issues);
}
