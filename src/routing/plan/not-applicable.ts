import { InputError, ParameterError } from "../../kit";

/**
 * Thrown by a strategy that cannot handle this task. Inside a composite the strategy is skipped, with
 * the message as its note; at the top the request is refused as `BAD_USER_INPUT`.
 */
export class NotApplicable extends ParameterError {}

/** As {@link NotApplicable}, for something named but not stored. At the top it is `NOT_FOUND`. */
export class NotStored extends NotApplicable {}

/** Gives up on a strategy because `fact` was neither given as `parameter` nor found on the task. */
export function missing(parameter: string, fact: string = parameter): never {
  throw new NotApplicable(parameter, `No ${fact} was given, and the task supplies none.`);
}

/** Why a nested strategy did not apply, from what it threw. Throws anything else on. */
export function whyNotApplicable(error: unknown): NotApplicable {
  if (error instanceof InputError && error.cause instanceof NotApplicable) return error.cause;
  throw error;
}
