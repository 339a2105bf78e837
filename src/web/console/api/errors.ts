import { ClientError } from "graphql-request";

/** Where a value sits in a request: the argument, then field names and list indexes. */
export type Path = readonly (string | number)[];

/** One fault in what was sent. */
export interface Issue {
  readonly path: Path;
  readonly message: string;
}

/** A request that failed. `code` is one of the API's, or `NO_ANSWER`. */
export class ApiError extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly issues: readonly Issue[] = [],
  ) {
    super(message);
  }

  /** Whether the same request may pass later. */
  get isTemporary(): boolean {
    return this.code === "NO_ANSWER" || this.code === "UNAVAILABLE";
  }
}

/** A fault that the console finds itself, in the form in which the server reports its own. */
export function badInput(path: Path, message: string): ApiError {
  return new ApiError("BAD_USER_INPUT", message, [{ path, message }]);
}

/** Anything that a request threw, as an {@link ApiError}. */
export function toApiError(thrown: unknown): ApiError {
  const error = thrown instanceof ClientError ? thrown.response.errors?.[0] : undefined;
  if (!error) {
    return new ApiError("NO_ANSWER", "The server did not answer. Check the network and try again.");
  }
  const { code, issues } = error.extensions ?? {};
  return new ApiError(
    String(code),
    error.message,
    Array.isArray(issues) ? issues.filter(isIssue) : [],
  );
}

function isIssue(value: unknown): value is Issue {
  return typeof value === "object" && value !== null && "path" in value && "message" in value;
}
