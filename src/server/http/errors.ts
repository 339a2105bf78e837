import type { FastifyError, FastifyReply, FastifyRequest } from "fastify";
import { GraphQLError } from "graphql";
import { reportErrors } from "../graphql/errors";
import { REQUEST_ID_HEADER } from "../monitoring/log";
import type { Metrics } from "../monitoring/metrics";
import { pastLimit } from "../graphql/request-limits";

const STATUS_OF_CODE: Readonly<Record<string, number>> = {
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  UNAVAILABLE: 503,
};

const MESSAGE_OF_FAULT: Readonly<Record<string, string>> = {
  FST_ERR_CTP_INVALID_MEDIA_TYPE: "Send the body as application/json.",
  FST_ERR_BAD_URL: "A % in the URL starts no valid escape. Write the sign itself as %25.",
};

/** Gives the refusals that come before GraphQL, such as a missing key, GraphQL's form too. */
export function errorHandler(
  metrics: Metrics,
): (error: FastifyError, request: FastifyRequest, reply: FastifyReply) => void {
  return (error, { id, log }, reply) => {
    const errors = reportErrors([translate(error)], log, metrics);
    const status = error.statusCode ?? STATUS_OF_CODE[String(errors[0]?.extensions?.code)] ?? 500;
    if (status === 401) reply.header("www-authenticate", "Bearer");
    // Fastify would close the connection on a client that is still sending, and lose the answer.
    if (status === 413) reply.removeHeader("connection");
    // A URL that cannot be routed comes here without passing any hook.
    void reply.code(status).header(REQUEST_ID_HEADER, id).send({ errors });
  };
}

function translate(error: FastifyError): unknown {
  const { statusCode = 500 } = error;
  if (statusCode === 413) return pastLimit("bodyBytes");
  if (statusCode >= 500) return error;
  const message = MESSAGE_OF_FAULT[error.code] ?? error.message;
  return new GraphQLError(message, { extensions: { code: "BAD_REQUEST" } });
}
