import type { FastifyError, FastifyInstance, FastifyRequest } from "fastify";
import { GraphQLError, type GraphQLFormattedError } from "graphql";
import { Refusal } from "../../model/errors";
import { formatError } from "../graphql/errors";
import type { Metrics } from "../monitoring/metrics";
import { pastLimit } from "../graphql/request-limits";

const STATUS_OF_CODE: Readonly<Record<string, number>> = {
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  UNAVAILABLE: 503,
};

/** Logs and counts a request's errors, and returns what its client may see. */
export function report(
  errors: readonly unknown[],
  { log }: Pick<FastifyRequest, "log">,
  metrics: Metrics,
): GraphQLFormattedError[] {
  const formatted = errors.map((error) => formatError(error, log));
  const codes = formatted.map(({ extensions }) => String(extensions?.code));
  for (const code of codes) metrics.countError(code);
  // Messages quote the caller's input, so only the codes are logged.
  log.info({ codes: [...new Set(codes)] }, "A request was answered with errors.");
  return formatted;
}

/** Gives the refusals that come before GraphQL, such as a missing key, GraphQL's form too. */
export function answerErrors(app: FastifyInstance, metrics: Metrics): void {
  app.setNotFoundHandler(() => {
    throw new Refusal("NOT_FOUND", "There is nothing here. The API is at /graphql.");
  });
  app.setErrorHandler((error: FastifyError, request, reply) => {
    const errors = report([translate(error)], request, metrics);
    const status = error.statusCode ?? STATUS_OF_CODE[String(errors[0]?.extensions?.code)] ?? 500;
    if (status === 401) reply.header("www-authenticate", "Bearer");
    // Fastify would close the connection on a client that is still sending, and lose the answer.
    if (status === 413) reply.removeHeader("connection");
    return reply.code(status).send({ errors });
  });
}

function translate(error: FastifyError): unknown {
  const { statusCode = 500 } = error;
  if (statusCode === 413) return pastLimit("bodyBytes");
  if (statusCode >= 500) return error;
  const message = statusCode === 415 ? "Send the body as application/json." : error.message;
  return new GraphQLError(message, { extensions: { code: "BAD_REQUEST" } });
}
