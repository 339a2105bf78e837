import { messageOf, Outage, SetupError } from "./errors";

/**
 * A `fetch` that throws `Outage` if the other side is down, slow or rate-limited, and `SetupError`
 * if it refuses the credentials. It follows no redirect, so a token reaches no other address. It
 * repeats nothing either: by the time of a second try, a person may have taken the ticket.
 */
export type Send = (url: string, init?: RequestInit) => Promise<Response>;

export interface SendOptions {
  readonly signal: AbortSignal;
  readonly clock: () => number;
  readonly timeoutMs: number;
}

/** What GitHub asks for when a refusal names no time. */
const DEFAULT_RATE_WAIT_MS = 60_000;
const LONGEST_WAIT_MS = 3_600_000;

/** The `Send` for one side, which messages call `name`. */
export function createSend(name: string, options: SendOptions): Send {
  let exhaustedUntil = 0;
  return async (url, init) => {
    const untilRenewed = exhaustedUntil - options.clock();
    if (untilRenewed > 0) throw new Outage(`${name}'s rate limit is used up.`, untilRenewed);

    const { response, body } = await exchange(name, url, init, options);
    const { status, headers } = response;
    const untilReset = timeToReset(headers);
    if (untilReset !== undefined) exhaustedUntil = options.clock() + untilReset;

    const wait = retryAfter(headers) ?? untilReset;
    if (status === 429 || (status === 403 && (wait !== undefined || /rate limit/i.test(body)))) {
      throw new Outage(`${name}'s rate limit is used up.`, wait ?? DEFAULT_RATE_WAIT_MS);
    }
    if ([408, 502, 503, 504].includes(status)) {
      throw new Outage(`${name} is unavailable (status ${status}).`, wait);
    }
    if (status === 401) throw new SetupError(`${name} does not accept the credentials.`);
    return new Response(body || null, { status, headers });
  };
}

/** The time on the other side's clock at which it answered. */
export function answeredAt(date: string | null | undefined): number {
  return Date.parse(date ?? "") || Date.now();
}

/** The JSON of an answer, or undefined if it is something else, such as a proxy's error page. */
export function jsonOf(response: Response): Promise<unknown> {
  return response.json().catch(() => undefined);
}

/** Reads the body too, so that the time limit also covers an answer that stalls halfway. */
async function exchange(
  name: string,
  url: string,
  init: RequestInit | undefined,
  { signal, timeoutMs }: SendOptions,
): Promise<{ response: Response; body: string }> {
  const attempt = new AbortController();
  const stop = (): void => attempt.abort();
  const timer = setTimeout(stop, timeoutMs);
  signal.addEventListener("abort", stop);
  try {
    signal.throwIfAborted();
    const response = await fetch(url, { ...init, redirect: "manual", signal: attempt.signal });
    return { response, body: await response.text() };
  } catch (error) {
    if (attempt.signal.aborted)
      throw new Outage(`${name} did not answer in ${timeoutMs / 1000} s.`);
    throw new Outage(`${name} cannot be reached at ${new URL(url).origin} (${causeOf(error)}).`);
  } finally {
    clearTimeout(timer);
    signal.removeEventListener("abort", stop);
  }
}

/** `fetch` says only "fetch failed", and keeps the reason in `cause`. */
function causeOf(error: unknown): string {
  const cause = error instanceof Object && "cause" in error ? error.cause : error;
  return cause instanceof Object && "code" in cause ? String(cause.code) : messageOf(cause);
}

/** `Retry-After` holds seconds or a date. */
function retryAfter(headers: Headers): number | undefined {
  const value = headers.get("retry-after") ?? "";
  if (/^\d+$/.test(value)) return bounded(Number(value) * 1000);
  return bounded(Date.parse(value) - answeredAt(headers.get("date")));
}

function timeToReset(headers: Headers): number | undefined {
  if (headers.get("x-ratelimit-remaining") !== "0") return undefined;
  const reset = Number(headers.get("x-ratelimit-reset") ?? NaN) * 1000;
  return bounded(reset - answeredAt(headers.get("date")));
}

function bounded(ms: number): number | undefined {
  return Number.isNaN(ms) ? undefined : Math.min(Math.max(ms, 1000), LONGEST_WAIT_MS);
}
