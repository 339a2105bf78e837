import {
  ApolloServer,
  type ApolloServerPlugin,
  type GraphQLRequestListener,
  HeaderMap,
} from "@apollo/server";
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from "@apollo/server/plugin/disabled";
import type { FastifyBaseLogger } from "fastify";
import { type DocumentNode, GraphQLError, type GraphQLFormattedError, Kind } from "graphql";
import type { Context } from "../../api/context";
import type { RequestChecker } from "./request-checker";

/** The resolvers' context, and what the server needs of the HTTP request. */
export type HttpContext = Context & {
  /** Logs and counts a request's errors, and returns what its client may see. */
  readonly report: (errors: readonly unknown[]) => GraphQLFormattedError[];
};

const NO_DOCUMENT: DocumentNode = { kind: Kind.DOCUMENT, definitions: [] };

/** An Apollo Server that contacts no other host, and acts the same whatever `NODE_ENV` says. */
export function createApollo(
  checker: RequestChecker,
  logger: FastifyBaseLogger,
): ApolloServer<HttpContext> {
  return new ApolloServer<HttpContext>({
    schema: checker.schema,
    logger,
    nodeEnv: "production",
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    persistedQueries: false,
    documentStore: null,
    // Each of these errors prints the whole value, and the kit finds all the faults again.
    executionOptions: { maxCoercionErrors: 1 },
    plugins: [
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
      checking(checker),
    ],
  });
}

/** Apollo neither parses nor validates a request that already has a document. */
function checking(checker: RequestChecker): ApolloServerPlugin<HttpContext> {
  const accepting = accept(checker);
  return {
    requestDidStart(context) {
      const { query, operationName, variables } = context.request;
      if (!query) return Promise.resolve();
      const { profile } = context.contextValue.access;
      const { document, errors } = checker.check({ query, operationName, variables }, profile);
      Object.assign(context, { document: document ?? NO_DOCUMENT });
      return Promise.resolve(errors ? refuse(errors) : accepting);
    },
  };
}

function accept(checker: RequestChecker): GraphQLRequestListener<HttpContext> {
  return {
    didResolveOperation({ operation }) {
      if (String(operation?.operation) !== "subscription") return Promise.resolve();
      const message = "A subscription needs a WebSocket to /graphql, with the graphql-ws protocol.";
      const extensions = { code: "BAD_REQUEST", http: { status: 400 } };
      return Promise.reject(new GraphQLError(message, { extensions }));
    },
    willSendResponse({ errors, document, request, response: { body }, contextValue }) {
      if (errors && document && body.kind === "single") {
        const { access, report } = contextValue;
        const all = checker.explainVariables(errors, { ...request, document }, access.profile);
        body.singleResult.errors = report(all);
      }
      return Promise.resolve();
    },
  };
}

function refuse(errors: readonly GraphQLError[]): GraphQLRequestListener<HttpContext> {
  return {
    responseForOperation: ({ contextValue }) =>
      Promise.resolve({
        http: { status: 400, headers: new HeaderMap() },
        body: { kind: "single", singleResult: { errors: contextValue.report(errors) } },
      }),
  };
}
