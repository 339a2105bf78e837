import {
  defaultFieldResolver,
  getArgumentValues,
  type GraphQLField,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  Kind,
} from "graphql";
import { collectFields } from "graphql/execution/collectFields";
import { Extensions } from "type-graphql";
import { Refusal } from "../model/errors";
import { type Role, roleAllows, ROLES } from "../model/roles";
import { InputError, type Issue } from "../kit";
import { argumentCheckOf } from "../kit/arguments";
import type { Access, Context } from "./context";

type Field = GraphQLField<unknown, unknown>;

/** Declares the least role that may call a mutation. One without it is denied to everyone. */
export function NeedsRole(role: Role): MethodDecorator {
  return Extensions({ role });
}

/**
 * Enforces each mutation's role. Every role may query and subscribe.
 *
 * GraphQL runs a request's mutations one by one, and an error in a later one hides the results of
 * those that were committed before it. So the roles and arguments of all are checked up front.
 */
export function guardMutations(schema: GraphQLSchema): void {
  const checkedRuns = new WeakSet<object>();
  for (const field of Object.values(schema.getMutationType()?.getFields() ?? {})) {
    const resolve = field.resolve ?? defaultFieldResolver;
    const role = roleOf(field);
    if (role) field.description = `${field.description}\n\nNeeds the role \`${role}\`.`;
    field.resolve = (source, args, context: Context, info) => {
      checkRole(field, context.access);
      // graphql-js makes one object of variable values for each run of an operation.
      if (hasSiblings(info) && !checkedRuns.has(info.variableValues)) {
        checkAllMutations(info, context.access);
        checkedRuns.add(info.variableValues);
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
  const message = needed
    ? `${field.name} needs the role ${needed}, but this key has the role ${role}.`
    : `${field.name} declares no role, so no one may call it.`;
  throw new Refusal("FORBIDDEN", message);
}

function hasSiblings({ operation }: GraphQLResolveInfo): boolean {
  const { selections } = operation.selectionSet;
  return selections.length > 1 || selections[0]?.kind !== Kind.FIELD;
}

function checkAllMutations(info: GraphQLResolveInfo, access: Access): void {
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
      argumentCheckOf(field)?.(args, { profile: access.profile, coerced: true });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      issues = issues.concat(error.issues);
    }
  }
  if (issues.length > 0) throw new InputError(issues);
}
