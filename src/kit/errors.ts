import { GraphQLError } from "graphql";

/** Where a value sits in an input: field names and list indexes, outermost first. */
export type InputPath = readonly (string | number)[];

/** One fault in an input. */
export interface Issue {
  readonly path: InputPath;
  readonly message: string;
}

const ISSUES_IN_MESSAGE = 10;

/** The caller's input is wrong. Reaches a client as `BAD_USER_INPUT` with `extensions.issues`. */
export class InputError extends GraphQLError {
  constructor(
    readonly issues: readonly Issue[],
    options?: ErrorOptions,
  ) {
    super(summarize(issues), { extensions: { code: "BAD_USER_INPUT", issues } });
    if (options) this.cause = options.cause;
  }
}

/**
 * Thrown by a strategy that finds one of its own parameters unusable. The kit turns it into an
 * {@link InputError} with the parameter's full path, and this error as its `cause`.
 */
export class ParameterError extends Error {
  constructor(
    readonly parameter: string,
    message: string,
  ) {
    super(message);
  }
}

/** The caller's input is too large. Reaches a client as `LIMIT_EXCEEDED`. */
export class LimitError extends GraphQLError {
  constructor(limit: string, max: number, message: string) {
    super(message, { extensions: { code: "LIMIT_EXCEEDED", limit, max } });
  }
}

/** The strategies themselves are wrong. Thrown at start-up, never at a caller. */
export class DefinitionError extends Error {
  override readonly name = "DefinitionError";
}

/** Writes a path as code would: `input.where[0].skill`. */
export function printPath(path: InputPath): string {
  return path
    .map((step, index) => (typeof step === "number" ? `[${step}]` : index ? `.${step}` : step))
    .join("");
}

/** The message of whatever was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

function summarize(issues: readonly Issue[]): string {
  const lines = issues
    .slice(0, ISSUES_IN_MESSAGE)
    .map(({ path, message }) => (path.length ? `${printPath(path)}: ${message}` : message));
  if (issues.length > lines.length) lines.push(`And ${issues.length - lines.length} more.`);
  return lines.join("\n");
}
