// A caller that is light enough to share a machine with the server that it measures.
import { once } from "node:events";
import { Agent, request } from "node:http";
import { text } from "node:stream/consumers";
import { WebSocket } from "ws";

/** With no bound, a burst would open more connections than a server's backlog holds. */
const agent = new Agent({ keepAlive: true, timeout: 4000, maxSockets: 100 });

export const RESOLVE = `mutation Resolve($input: StrategyInput!, $task: TaskInput) {
  resolve(input: $input, task: $task) { id clerk { id name } task { id status } explanation { summary } }
}`;

export const UPSERT_CLERKS =
  "mutation ($items: [ClerkInput!]!) { upsertClerks(clerks: $items) { id } }";

/** Gets a URL, or posts JSON to it. */
export function send(url: string, body?: string): Promise<string> {
  const headers = { "content-type": "application/json" };
  return new Promise((resolve, reject) => {
    request(url, body ? { agent, method: "POST", headers } : { agent }, (it) => resolve(text(it)))
      .on("error", reject)
      .end(body);
  });
}

/** The data in a GraphQL answer. Throws its first error, with the error's code as the cause. */
export function dataIn<Data>(answer: string): Data {
  const { data, errors: [error] = [] } = JSON.parse(answer);
  if (error) throw new Error(error.message, { cause: error.extensions?.code });
  return data;
}

export async function ask<Data>(url: string, query: string, variables: object = {}): Promise<Data> {
  return dataIn(await send(`${url}/graphql`, JSON.stringify({ query, variables })));
}

/** Sends a list as `$items`, as much of it at a time as a request may hold. */
export async function askInParts(
  url: string,
  query: string,
  all: readonly object[],
): Promise<void> {
  for (let at = 0; at < all.length; at += 1000) {
    await ask(url, query, { items: all.slice(at, at + 1000) });
  }
}

export async function waitingIn(url: string): Promise<number> {
  return Number(/^allot_queue_depth (\d+)/m.exec(await send(`${url}/metrics`))?.[1]);
}

export interface SeenEvent {
  readonly type: string;
  readonly createdAt: string;
  readonly clerk: { readonly id: string } | null;
  readonly task: { readonly id: string };
}

/** Follows one clerk's events on a socket of its own, until the server stops. */
export async function subscribe(
  url: string,
  clerkId: string,
  onEvent: (event: SeenEvent) => void,
): Promise<void> {
  const socket = new WebSocket(`${url.replace("http", "ws")}/graphql`, "graphql-transport-ws");
  await once(socket, "open");
  socket.send(JSON.stringify({ type: "connection_init" }));
  await once(socket, "message");
  socket.on("message", (message) => {
    const { type, payload } = JSON.parse(String(message));
    if (type === "next" && payload.data) onEvent(payload.data.events);
  });
  const query =
    "subscription ($clerkId: ID) { events(clerkId: $clerkId) { type createdAt clerk { id } task { id } } }";
  socket.send(
    JSON.stringify({ id: "1", type: "subscribe", payload: { query, variables: { clerkId } } }),
  );
}
