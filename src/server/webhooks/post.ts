import http, { type IncomingMessage } from "node:http";
import https from "node:https";
import { finished } from "node:stream/promises";
import { Webhook } from "standardwebhooks";
import type { Message } from "./message";

export interface Attempt {
  readonly target: URL;
  /** Each gives a signature of its own. */
  readonly secrets: readonly string[];
  readonly timeoutMs: number;
  readonly signal: AbortSignal;
}

/** An answer that is not a success. */
export class RefusedPost extends Error {
  /** How long its `Retry-After` asks the sender to wait, or 0. */
  readonly retryAfterMs: number;

  constructor({ statusCode, headers }: IncomingMessage) {
    super(`The answer had status ${statusCode}.`);
    const { "retry-after": asked = "", date = "" } = headers;
    // A time is by the receiver's clock, which its `Date` shows.
    const now = Date.parse(date) || Date.now();
    this.retryAfterMs = /^\d+$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - now || 0;
  }
}

/**
 * Posts a signed message once, and throws unless the answer is a 2xx. Unlike `fetch`, Node's own
 * client follows no redirect, sends a URL's credentials, and quotes no URL in its errors.
 */
export async function post({ id, body }: Message, attempt: Attempt): Promise<void> {
  const { target, secrets, timeoutMs, signal } = attempt;
  // Not the engine's clock: the receiver compares this with its own.
  const now = new Date();
  const request = (target.protocol === "https:" ? https : http).request(target, {
    method: "POST",
    signal,
    headers: {
      "content-type": "application/json",
      "user-agent": "Allot",
      "webhook-id": id,
      "webhook-timestamp": Math.floor(now.getTime() / 1000),
      "webhook-signature": secrets.map((it) => new Webhook(it).sign(id, now, body)).join(" "),
    },
  });
  let timer: NodeJS.Timeout | undefined;
  try {
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      timer = setTimeout(() => {
        reject(new Error(`No answer within ${timeoutMs} ms.`));
        request.destroy();
      }, timeoutMs);
      request.on("response", resolve).on("error", reject).end(body);
    });
    // Only the status counts. The body is drained so that the connection can be used again.
    await finished(response.resume()).catch(() => undefined);
    const status = response.statusCode ?? 0;
    if (status < 200 || status > 299) throw new RefusedPost(response);
  } finally {
    clearTimeout(timer);
  }
}
