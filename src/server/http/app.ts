import cors from "@fastify/cors";
import fastify, { type FastifyBaseLogger, type FastifyInstance, LogController } from "fastify";
import { codeOf, messageOf, Refusal, StartupError } from "../../model/errors";
import { REQUEST_LIMITS } from "../graphql/request-limits";
import { REQUEST_ID_HEADER, requestIdOf } from "../monitoring/log";
import type { Metrics } from "../monitoring/metrics";
import { errorHandler } from "./errors";
import { parseOnlyUtf8 } from "./media-types";

/** How long a client may take to send a request. */
const REQUEST_TIMEOUT_MS = 120_000;

const LISTEN_FAULTS: Readonly<Record<string, string>> = {
  EADDRINUSE: "the port is in use, so stop its user or choose another with --port",
  EACCES: "this user may not open the port, so choose another with --port",
  EADDRNOTAVAIL: "this machine has no such address",
  ENOTFOUND: "there is no such host",
};

/** An HTTP server with no routes yet. */
export function createApp(
  log: FastifyBaseLogger,
  metrics: Metrics,
  corsOrigins: readonly string[],
): FastifyInstance {
  const answerError = errorHandler(metrics);
  const app = fastify({
    loggerInstance: log,
    logController: new LogController({
      disableRequestLogging: true,
      requestIdLogLabel: "requestId",
    }),
    genReqId: requestIdOf,
    bodyLimit: REQUEST_LIMITS.bodyBytes.max,
    requestTimeout: REQUEST_TIMEOUT_MS,
    frameworkErrors: answerError,
    // Accepted requests are answered before the server closes.
    forceCloseConnections: true,
    return503OnClosing: false,
  });
  parseOnlyUtf8(app);
  app.setErrorHandler(answerError);
  app.setNotFoundHandler(() => {
    throw new Refusal("NOT_FOUND", "There is nothing here. The API is at /graphql.");
  });
  app.addHook("onRequest", (request, reply, done) => {
    reply.header(REQUEST_ID_HEADER, request.id);
    done();
  });
  if (corsOrigins.length > 0) {
    const origin = corsOrigins.includes("*") ? "*" : [...corsOrigins];
    app.register(cors, { origin, exposedHeaders: [REQUEST_ID_HEADER], maxAge: 600 });
  }
  return app;
}

/** Opens the port, and returns the URL at which this machine reaches it. */
export async function listen(app: FastifyInstance, host: string, port: number): Promise<string> {
  await app.ready();
  try {
    return await app.listen({ host, port });
  } catch (error) {
    const reason = LISTEN_FAULTS[codeOf(error) ?? ""] ?? messageOf(error).replace(/\.$/, "");
    throw new StartupError(`Cannot listen on port ${port} of ${host}: ${reason}.`);
  }
}
