/** A side is down, slow or rate-limited. The connector waits, and goes on where it stopped. */
export class Outage extends Error {
  constructor(
    message: string,
    /** How long that side asked us to wait, if it did. */
    readonly retryAfterMs?: number,
  ) {
    super(message);
  }
}

/** A wrong token, address or policy. At start it stops the connector; later it is waited out. */
export class SetupError extends Error {}

/** One request was answered with an error. It holds up only the ticket that it was about. */
export class RequestFailed extends Error {
  constructor(
    message: string,
    readonly status: number,
    /** Allot's error code. */
    readonly code?: string,
  ) {
    super(message);
  }
}

/** Whether `error` is an answer with one of these HTTP statuses. */
export function hasStatus(error: unknown, ...statuses: number[]): error is RequestFailed {
  return error instanceof RequestFailed && statuses.includes(error.status);
}

/** Whether `error` is a refusal by Allot with this code. */
export function hasCode(error: unknown, code: string): error is RequestFailed {
  return error instanceof RequestFailed && error.code === code;
}

/** Whether `error` would meet every other ticket too. */
export function concernsAll(error: unknown): boolean {
  return error instanceof Outage || error instanceof SetupError;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
