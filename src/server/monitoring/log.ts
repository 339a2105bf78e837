import { randomUUID } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { type Logger, pino, stdTimeFunctions } from "pino";
import { codeOf, messageOf } from "../../model/errors";
import type { ServerOptions } from "../options";

export const REQUEST_ID_HEADER = "x-request-id";

const DEEPEST_CAUSE = 5;

/** Writes one JSON object a line. */
export function createLog({
  logLevel = "info",
  logStream = process.stderr,
}: ServerOptions): Logger {
  return pino(
    {
      level: logLevel,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      serializers: { err: describeError },
    },
    logStream,
  );
}

/** The caller's own id, so that logs can be joined across services, else a new one. */
export function requestIdOf({ headers }: IncomingMessage): string {
  const given = headers[REQUEST_ID_HEADER];
  return typeof given === "string" && /^[\w.:=-]{1,128}$/.test(given) ? given : randomUUID();
}

/** Drivers hang connection settings on their errors, so only known properties are logged. */
function describeError(error: unknown, depth = 0): object {
  const message = messageOf(error);
  if (typeof error !== "object" || error === null) return { message };
  const cause = "cause" in error && depth < DEEPEST_CAUSE ? error.cause : undefined;
  return {
    message,
    code: codeOf(error),
    stack: "stack" in error ? error.stack : undefined,
    cause: cause === undefined ? undefined : describeError(cause, depth + 1),
  };
}
