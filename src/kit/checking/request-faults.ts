import {
  type DocumentNode,
  getOperationAST,
  type GraphQLError,
  type GraphQLSchema,
  Kind,
  separateOperations,
  TypeInfo,
  valueFromASTUntyped,
  visit,
  visitWithTypeInfo,
} from "graphql";
import { argumentCheckOf } from "./arguments";
import { InputError, type Issue, LimitError } from "../errors";

/** A GraphQL request whose document has been parsed. */
export interface ParsedRequest {
  readonly document: DocumentNode;
  readonly operationName?: string | null;
  readonly variables?: Record<string, unknown> | null;
  readonly profile?: string;
}

/**
 * graphql-js refuses some inputs itself, such as two branches at once, before the kit sees them;
 * its errors have no path and leave out the other faults. Call this on a request that it refused
 * to get the one error that the kit would have thrown, or `undefined` if the arguments are sound.
 */
export function findInputFaults(
  schema: GraphQLSchema,
  { document, operationName, variables, profile }: ParsedRequest,
): GraphQLError | undefined {
  const operation = getOperationAST(document, operationName);
  const used = operation && separateOperations(document)[operation.name?.value ?? ""];
  if (!used) return undefined;

  const values = Object.create(null) as Record<string, unknown>;
  for (const { variable, defaultValue } of operation.variableDefinitions ?? []) {
    if (defaultValue) values[variable.name.value] = valueFromASTUntyped(defaultValue);
  }
  Object.assign(values, variables);

  const issues: Issue[] = [];
  let limit: LimitError | undefined;
  const typeInfo = new TypeInfo(schema);
  const visitor = visitWithTypeInfo(typeInfo, {
    [Kind.FIELD](node) {
      const field = typeInfo.getFieldDef();
      const args = (node.arguments ?? []).map(
        ({ name, value }) => [name.value, valueFromASTUntyped(value, values)] as const,
      );
      try {
        if (field) argumentCheckOf(field)?.(Object.fromEntries(args), { profile, coerced: false });
      } catch (error) {
        if (error instanceof LimitError) limit = error;
        else if (error instanceof InputError) for (const it of error.issues) issues.push(it);
        else throw error;
      }
    },
  });
  visit(used, visitor);
  return limit ?? (issues.length ? new InputError(issues) : undefined);
}
