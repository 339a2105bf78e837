import { createHmac } from "node:crypto";
import { once } from "node:events";
import { createServer, request, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";

export interface Call {
  method: string;
  /** With its query. */
  path: string;
  headers: Record<string, string>;
  body: string;
}

export interface Reply {
  status: number;
  headers?: Record<string, string>;
  /** Text is sent as it is, and anything else as JSON. */
  body?: unknown;
}

/** Null drops the connection. */
type Handler = (call: Call) => Reply | null | Promise<Reply | null>;

const servers: Server[] = [];

afterAll(() => servers.forEach((server) => server.close().closeAllConnections()));

/** Serves on a free port of this machine until the test file ends, and returns the address. */
export async function serve(handle: Handler): Promise<string> {
  const server = createServer(async (incoming, response) => {
    const body = await text(incoming).catch(() => undefined);
    if (body === undefined) return;
    const { method, url: path, headers } = incoming;
    const reply = await handle({ method, path, headers, body } as Call);
    if (!reply) return void response.destroy();
    response.writeHead(reply.status, { "content-type": "application/json", ...reply.headers });
    response.end(typeof reply.body === "string" ? reply.body : JSON.stringify(reply.body));
  });
  servers.push(server);
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** Sends a call on to the server at `url`. */
export async function forward(url: string, { method, path, headers, body }: Call): Promise<Reply> {
  const ofOneHop = /^(host|connection|keep-alive|content-length|transfer-encoding)$/;
  const passedOn = (all: Record<string, string>) =>
    Object.fromEntries(Object.entries(all).filter(([name]) => !ofOneHop.test(name)));
  // Node's own client costs a fraction of what `fetch` does.
  const sent = request(url + path, { method, headers: passedOn(headers) }).end(body);
  const [response] = await once(sent, "response");
  const { statusCode: status } = response;
  return { status, headers: passedOn(response.headers), body: await text(response) };
}

export type Intercept = (call: Call, pass: () => Promise<Reply>) => ReturnType<Handler>;

/** Stands between a connector and one side. It records each call, and a test may `intercept` them. */
export async function openProxy(target: string) {
  const proxy = {
    url: "",
    calls: [] as Call[],
    intercept: undefined as Intercept | undefined,
    /** The calls since the last `take`. */
    take: () => proxy.calls.splice(0),
    /** Intercepts the next call that `matches`, and no other. */
    once(matches: (call: Call) => boolean, intercept: Intercept) {
      proxy.intercept = (call, pass) => {
        if (!matches(call)) return pass();
        proxy.intercept = undefined;
        return intercept(call, pass);
      };
    },
  };
  proxy.url = await serve((call) => {
    proxy.calls.push(call);
    const pass = () => forward(target, call);
    return proxy.intercept ? proxy.intercept(call, pass) : pass();
  });
  return proxy;
}

export type Proxy = Awaited<ReturnType<typeof openProxy>>;

/** Whether a call changes something, on either side. */
export function isWrite({ method, path, body }: Call): boolean {
  if (path === "/graphql") return JSON.parse(body).query.startsWith("mutation");
  return method !== "GET" && !path.includes("/search");
}

/** Posts a webhook as Zammad signs it, and returns the status. */
export async function postZammadWebhook(url: string, secret: string, body: string) {
  const signature = `sha1=${createHmac("sha1", secret).update(body).digest("hex")}`;
  const call = { method: "POST", path: "/", headers: { "x-hub-signature": signature }, body };
  return (await forward(url, call)).status;
}
