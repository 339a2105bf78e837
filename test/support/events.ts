import { once } from "node:events";
import http, { type IncomingHttpHeaders, type ServerResponse } from "node:http";
import https from "node:https";
import type { AddressInfo } from "node:net";
import { createClient } from "graphql-ws";
import { WebSocket } from "ws";

const cleanUps: (() => unknown)[] = [];

afterEach(() => Promise.all(cleanUps.splice(0).map((cleanUp) => cleanUp())));

export const socketUrl = (url: string) => `${url.replace("http", "ws")}/graphql`;

/** The real graphql-ws client, with what it has seen of its connection. */
export function socketClient(
  url: string,
  { connectionParams = {}, headers = {}, agent = undefined } = {},
) {
  const closes = [];
  const client = createClient({
    url: socketUrl(url),
    connectionParams,
    retryAttempts: 0,
    lazyCloseTimeout: 60_000,
    on: { closed: (event) => closes.push(event) },
    webSocketImpl: class extends WebSocket {
      constructor(address, protocol) {
        super(address, protocol, { headers, agent });
      }
    },
  });
  cleanUps.push(() => Promise.resolve(client.dispose()).catch(() => {}));

  /** Collects an operation's results as they come. `failure` is what ended it, if anything. */
  function follow(query: string, variables?) {
    const seen = { results: [], events: [], failure: undefined, stop: () => {} };
    seen.stop = client.subscribe(
      { query, variables },
      {
        next(result) {
          seen.results.push(result);
          if (result.data) seen.events.push(result.data.events);
        },
        error: (error) => (seen.failure = error),
        complete() {},
      },
    );
    return seen;
  }

  /** An operation's first result, or its errors in the same form. Throws if the socket closes. */
  async function ask(query: string, variables?, operationName?) {
    try {
      for await (const result of client.iterate({ query, variables, operationName })) return result;
    } catch (errors) {
      if (Array.isArray(errors)) return { errors };
      throw errors;
    }
  }
  return { follow, ask, closes, close: () => client.dispose() };
}

/** A webhook receiver on this machine. By default it takes everything. With `tls` it speaks HTTPS. */
export async function openReceiver(
  answer = (response: ServerResponse): unknown => response.end(),
  tls?: https.ServerOptions,
) {
  const posts: { path: string; headers: IncomingHttpHeaders; body: string; payload }[] = [];
  const server = tls ? https.createServer(tls) : http.createServer();
  // Closing an idle connection could cut the next post, which would count as a failed attempt.
  server.keepAliveTimeout = 0;
  server.on("request", async (request, response) => {
    const body = Buffer.concat(await request.toArray().catch(() => [])).toString();
    if (!body) return;
    posts.push({ path: request.url, headers: request.headers, body, payload: JSON.parse(body) });
    receiver.answer(response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => server.close().closeAllConnections();
  cleanUps.push(close);
  const url = `${tls ? "https" : "http"}://127.0.0.1:${(server.address() as AddressInfo).port}/hook`;
  const ids = () => posts.map(({ payload }) => Number(payload.data.id));
  const receiver = { url, posts, ids, answer, close };
  return receiver;
}

/** Makes one event for each task: a server without clerks queues them all. */
export function queueTasks({ data }, count: number, title = "") {
  return data(
    "mutation ($tasks: [TaskInput!]!) { resolveBatch(input: { match: {} }, tasks: $tasks, mode: IN_ORDER) { id } }",
    { tasks: Array.from({ length: count }, () => ({ title: title || null })) },
  );
}

/** The whole numbers from `first` to `last`. */
export const range = (first: number, last: number) =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);
