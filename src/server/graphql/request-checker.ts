import {
  type DocumentNode,
  GraphQLError,
  type GraphQLSchema,
  Kind,
  KnownArgumentNamesRule,
  parse,
  ProvidedRequiredArgumentsRule,
  specifiedRules,
  validate,
  ValuesOfCorrectTypeRule,
} from "graphql";
import { LRUCache } from "lru-cache";
import { findInputFaults, InputError, LimitError } from "../../kit";
import { limitDocument } from "./document-limits";
import { withCode } from "./errors";
import { limitText, limitVariables } from "./request-limits";

/** A GraphQL request as a client sends it. */
export interface RawRequest {
  readonly query: string;
  readonly operationName?: string | null;
  readonly variables?: Record<string, unknown> | null;
}

/** A document that is ready to execute, or the reasons why there is none. */
export type Checked =
  | { readonly document: DocumentNode; readonly errors?: undefined }
  | { readonly document?: undefined; readonly errors: readonly GraphQLError[] };

const ARGUMENT_RULES = [
  KnownArgumentNamesRule,
  ProvidedRequiredArgumentsRule,
  ValuesOfCorrectTypeRule,
];
const OTHER_RULES = specifiedRules.filter((rule) => !ARGUMENT_RULES.some((it) => it === rule));

/** Parses, bounds and validates requests, over HTTP and WebSocket alike. */
export class RequestChecker {
  /** Sizes are in characters of text. A parsed document takes many times that in memory. */
  private readonly passed = new LRUCache<string, DocumentNode>({
    max: 1000,
    maxSize: 500_000,
    maxEntrySize: 50_000,
    sizeCalculation: (_document, query) => query.length,
  });

  constructor(readonly schema: GraphQLSchema) {}

  /** A document that has passed before costs one look-up. */
  check(request: RawRequest, profile: string | undefined): Checked {
    try {
      limitVariables(request.variables);
      const document = this.passed.get(request.query);
      return document ? { document } : this.checkAnew(request, profile);
    } catch (error) {
      if (error instanceof LimitError) return { errors: [error] };
      if (!(error instanceof GraphQLError)) throw error;
      return { errors: [withCode(error, "GRAPHQL_PARSE_FAILED")] };
    }
  }

  /** Turns graphql-js's refusal of the variables into one `BAD_USER_INPUT` with every fault. */
  explainVariables(
    errors: readonly GraphQLError[],
    request: Omit<RawRequest, "query"> & { readonly document: DocumentNode },
    profile: string | undefined,
  ): readonly GraphQLError[] {
    const issues = errors.flatMap(({ nodes, message }) =>
      nodes?.[0]?.kind === Kind.VARIABLE_DEFINITION
        ? [{ path: [nodes[0].variable.name.value], message }]
        : [],
    );
    if (issues.length === 0) return errors;
    return [findInputFaults(this.schema, { ...request, profile }) ?? new InputError(issues)];
  }

  private checkAnew(request: RawRequest, profile: string | undefined): Checked {
    const { schema } = this;
    limitText(request.query);
    const document = parse(request.query);
    const unmeasurable = limitDocument(schema, document);
    if (unmeasurable.length) return invalid(unmeasurable);

    const errors = validate(schema, document);
    if (errors.length === 0) {
      this.passed.set(request.query, document);
      return { document };
    }
    const isAboutArguments = validate(schema, document, OTHER_RULES).length === 0;
    const faults = isAboutArguments && findInputFaults(schema, { ...request, document, profile });
    return faults ? { errors: [faults] } : invalid(errors);
  }
}

function invalid(errors: readonly GraphQLError[]): Checked {
  return { errors: errors.map((error) => withCode(error, "GRAPHQL_VALIDATION_FAILED")) };
}
