import { GraphQLError } from "graphql";

/** The codes that Allot adds to the kit's `BAD_USER_INPUT` and `LIMIT_EXCEEDED`. */
export type ErrorCode =
  "NOT_FOUND" | "CONFLICT" | "UNAUTHENTICATED" | "FORBIDDEN" | "UNAVAILABLE" | "PLUGIN_FAILED";

/** A refusal whose message is fit for a client. Its `cause` is for the log alone. */
export class Refusal extends GraphQLError {
  constructor(
    readonly code: ErrorCode,
    message: string,
    override readonly cause?: unknown,
  ) {
    super(message, { extensions: { code } });
  }
}

/** A reason not to start, in one plain sentence for the person at the terminal. */
export class StartupError extends Error {}

/** Whether `error` says that the database could not be used, so that a retry may succeed. */
export function isUnavailable(error: unknown): error is Refusal {
  return error instanceof Refusal && error.code === "UNAVAILABLE";
}

/** A statement failed through no outage, as by breaking a constraint. A retry would not help. */
export class QueryError extends Error {
  constructor(cause: unknown) {
    super("A database statement failed.", { cause });
  }
}

/** Whether the database failed in any way. The transaction in which it did so cannot go on. */
export function isDatabaseFailure(error: unknown): error is Refusal | QueryError {
  return isUnavailable(error) || error instanceof QueryError;
}

/** The message of anything that was thrown. */
export function messageOf(error: unknown): string {
  if (typeof error !== "object" || error === null || !("message" in error)) return String(error);
  // Node reports a host whose every address refuses as a list of errors with no message.
  const inner = error.message === "" && "errors" in error && error.errors;
  return Array.isArray(inner) ? messageOf(inner[0]) : String(error.message);
}

/** The `code` that Node and the database drivers put on their errors. */
export function codeOf(error: unknown): string | undefined {
  const code = typeof error === "object" && error !== null && "code" in error && error.code;
  return typeof code === "string" ? code : undefined;
}

/** Handles a failure that has no one to tell, or that will be met again. */
export function ignore(): void {}
