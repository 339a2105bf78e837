import { createHmac, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import { messageOf, SetupError } from "./errors";
import type { WebhookFormat } from "./tracker";

/** Where to take webhooks, and the secret that they must be signed with. */
export interface ListenOptions {
  readonly host: string;
  /** With 0, any free port is taken. */
  readonly port: number;
  readonly secret: string;
}

export interface Listener {
  readonly url: string;
  close(): void;
}

/** A larger body is still checked, but not kept, so a stranger cannot fill the memory. */
const KEPT_BYTES = 1024 * 1024;

/**
 * Calls `onWebhook` for each webhook that is rightly signed. Nothing in it is believed but the
 * ticket's key, so one that is late, repeated or out of order does no harm.
 */
export async function listen(
  { host, port, secret }: ListenOptions,
  format: WebhookFormat,
  onWebhook: (key: string | undefined) => void,
): Promise<Listener> {
  async function receive(request: IncomingMessage): Promise<[status: number, text: string]> {
    if (request.method !== "POST") return [405, "Webhooks are sent with POST."];
    const hmac = createHmac(format.algorithm, secret);
    const kept: Buffer[] = [];
    let size = 0;
    request.on("data", (chunk: Buffer) => {
      hmac.update(chunk);
      size += chunk.length;
      if (size <= KEPT_BYTES) kept.push(chunk);
    });
    await once(request, "end");
    const signature = `${format.algorithm}=${hmac.digest("hex")}`;
    if (!isSame(signature, String(request.headers[format.header]))) {
      return [401, "The signature is wrong."];
    }
    onWebhook(format.keyOf(parse(Buffer.concat(kept))));
    return [202, "Accepted."];
  }

  const server = createServer({ requestTimeout: 30_000, headersTimeout: 30_000 });
  server.on("request", (request: IncomingMessage, response) => {
    receive(request).then(
      ([status, text]) => response.writeHead(status, { "content-type": "text/plain" }).end(text),
      () => response.destroy(),
    );
  });
  await once(server.listen(port, host), "listening").catch((error: unknown) => {
    throw new SetupError(`Cannot listen for webhooks: ${messageOf(error)}.`);
  });
  const address = server.address();
  const boundPort = typeof address === "object" && address ? address.port : port;
  return {
    url: `http://${host.includes(":") ? `[${host}]` : host}:${boundPort}`,
    close: () => server.close().closeAllConnections(),
  };
}

function isSame(expected: string, given: string): boolean {
  const [a, b] = [Buffer.from(expected), Buffer.from(given)];
  return a.length === b.length && timingSafeEqual(a, b);
}

function parse(body: Buffer): unknown {
  try {
    return JSON.parse(body.toString());
  } catch {
    return undefined;
  }
}
