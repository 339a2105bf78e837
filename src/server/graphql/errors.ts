import type { FastifyBaseLogger } from "fastify";
import { GraphQLError, type GraphQLFormattedError, Kind, locatedError } from "graphql";
import { Refusal } from "../../model/errors";
import { InputError } from "../../kit";
import type { Metrics } from "../monitoring/metrics";

/** Of an error's extensions, only these reach a client. */
const PUBLIC_EXTENSIONS = ["code", "issues", "limit", "max"];

/** The reason of a request's signal. Work that stops with it has not failed, and logs no error. */
export const CANCELLED = new GraphQLError("The caller has gone.", {
  extensions: { code: "REQUEST_CANCELLED" },
});

/** Logs and counts a request's errors, and returns what its client may see. */
export function reportErrors(
  errors: readonly unknown[],
  log: FastifyBaseLogger,
  metrics: Metrics,
): GraphQLFormattedError[] {
  const formatted = errors.map((error) => formatError(error, log));
  const codes = formatted.map(({ extensions }) => String(extensions?.code));
  for (const code of codes) metrics.countError(code);
  // Messages quote the caller's input, so only the codes are logged.
  log.info({ codes: [...new Set(codes)] }, "A request was answered with errors.");
  return formatted;
}

/** One of graphql-js's own errors, which have no code, with a code. */
export function withCode({ message, source, positions }: GraphQLError, code: string): GraphQLError {
  return new GraphQLError(message, { source, positions, extensions: { code } });
}

/**
 * What a client may see of anything that was thrown. The cause of a refusal and the whole of an
 * unexpected error go to the log alone.
 */
function formatError(thrown: unknown, log: FastifyBaseLogger): GraphQLFormattedError {
  const error = thrown instanceof GraphQLError ? thrown : locatedError(thrown, undefined);
  const original = error.originalError ?? error;
  if (!(original instanceof GraphQLError)) return masked(error, original, log);
  if (original instanceof Refusal && original.cause !== undefined) {
    log.error({ code: original.code, err: original.cause }, original.message);
  }
  const source = error.extensions.code === undefined ? argumentFault(error) : error;
  if (!source) return masked(error, original, log);
  const shown = Object.entries(source.extensions).filter(([it]) => PUBLIC_EXTENSIONS.includes(it));
  return { ...error.toJSON(), extensions: Object.fromEntries(shown) };
}

/** graphql-js finds one fault only as it executes: a null variable where a default let it stand. */
function argumentFault({ message, nodes }: GraphQLError): InputError | undefined {
  const kind = nodes?.[0]?.kind;
  const isValue = kind === Kind.VARIABLE || kind === Kind.OBJECT || kind === Kind.LIST;
  return isValue ? new InputError([{ path: [], message }]) : undefined;
}

function masked(error: GraphQLError, err: Error, log: FastifyBaseLogger): GraphQLFormattedError {
  log.error({ code: "INTERNAL_SERVER_ERROR", err, path: error.path }, "A request failed.");
  return {
    ...error.toJSON(),
    message: "Something went wrong on the server. Its log has the cause.",
    extensions: { code: "INTERNAL_SERVER_ERROR" },
  };
}
