import type { IncomingHttpHeaders } from "node:http";
import { Refusal, StartupError } from "../../model/errors";
import { quote } from "../../model/text/names";

const LOOPBACK = /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i;

/** Whether a host name or address can only mean this machine. */
export function isLoopback(host: string): boolean {
  return LOOPBACK.test(host);
}

/**
 * Keeps the web pages in a local browser out of a server that has no keys. `Host` gives away a
 * foreign name that resolves to this machine, and `Origin` a foreign page. A `*` among
 * `corsOrigins` does not count here, because it would make every site an admin.
 */
export function checkOrigin(
  { host = "", origin }: IncomingHttpHeaders,
  corsOrigins: readonly string[],
): void {
  if (!isLoopback(host.replace(/:\d+$/, ""))) {
    const message = `A server without keys answers only to a loopback name such as localhost, not to ${quote(host)}.`;
    throw new Refusal("FORBIDDEN", message);
  }
  if (origin === undefined || origin === `http://${host}`) return;
  if (origin === "*" || !corsOrigins.includes(origin)) {
    const message = `A server without keys does not answer pages from ${quote(origin)}, unless --cors-origin names them.`;
    throw new Refusal("FORBIDDEN", message);
  }
}

/** An allowed origin in the form in which browsers send it. */
export function normalizeOrigin(text: string): string {
  if (text === "*") return text;
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && url.href === `${url.origin}/`) return url.origin;
  throw new StartupError(`${quote(text)} is not an origin such as https://desk.example.com.`);
}
