import { once } from "node:events";
import http from "node:http";
import path from "node:path";
import { json } from "node:stream/consumers";
import { Store } from "../../src/store/store";
import { spawnServer } from "../support/cli";
import { emptyDatabase } from "../support/databases";
import { Proxy } from "./proxy";

// These tests start processes and sit out real time-outs.
jest.setTimeout(300_000);

export const TRAPS = ["--plugin", path.join(__dirname, "traps.plugin.js")];

const RESOLVE = `mutation ($input: StrategyInput!, $task: TaskInput, $key: String) {
  resolve(input: $input, task: $task, idempotencyKey: $key) { id clerk { id } }
}`;

const cleanUps = [];

export async function closeSites() {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
}
afterEach(closeSites);

/** A database with these clerks, a server process on it, and the test's own store to look with. */
export async function openSite(kind, clerks, args = [], reach = async (db) => db) {
  const db = await emptyDatabase(kind);
  const store = await Store.open(db);
  cleanUps.push(() => store.close());
  const server = await serve(await reach(db), args);
  await server.data("mutation ($clerks: [ClerkInput!]!) { upsertClerks(clerks: $clerks) { id } }", {
    clerks,
  });
  return { db, store, server };
}

/** A site on PostgreSQL, whose server reaches the database through `proxy`. */
export async function siteBehindProxy(clerks) {
  const proxy = new Proxy();
  cleanUps.push(() => proxy.close());
  return { proxy, ...(await openSite("postgres", clerks, [], proxy.before)) };
}

/** A server process, which is killed when the test ends. */
export async function serve(db, args = []) {
  const server = await spawnServer(["--db", db, ...args]);
  cleanUps.push(() => server.stop("SIGKILL"));
  return server;
}

/** Gives `{ id, clerkId }`, or the `{ code }` of the error, which is NO_ANSWER if none came. */
export async function resolve(server, request) {
  return outcomeOf(await server.post(bodyOf(request)).catch(() => undefined));
}

/** Has the server accept a `resolve`, but holds its body back until the result is called. */
export async function beginResolve({ url }, request) {
  const headers = { "content-type": "application/json", expect: "100-continue" };
  const post = http.request(`${url}/graphql`, { method: "POST", headers, agent: false });
  await once(post, "continue");
  return async () => {
    const [response] = await once(post.end(bodyOf(request)), "response");
    return outcomeOf(await json(response));
  };
}

function bodyOf({ task, key, picker = "leastLoaded" }) {
  const input = { match: { pick: { [picker]: {} } } };
  return JSON.stringify({ query: RESOLVE, variables: { input, task, key } });
}

function outcomeOf(answer) {
  if (!answer?.data) return { code: answer?.errors[0].extensions.code ?? "NO_ANSWER" };
  const { id, clerk } = answer.data.resolve;
  return { id: Number(id), clerkId: clerk?.id ?? null };
}

/** Sends a `resolve` to one server after another until it is answered, as a careful client does. */
export async function insist(nextServer, request) {
  const answer = await untilAnswered(() => resolve(nextServer(), request));
  if (answer.code) throw new Error(answer.code);
  return answer;
}

/** Sends again for as long as the `code` of the outcome leaves it open whether it was committed. */
export async function untilAnswered(send) {
  for (let tries = 0; tries < 1000; tries++) {
    const outcome = await send();
    if (!["NO_ANSWER", "UNAVAILABLE"].includes(outcome.code)) return outcome;
  }
  throw new Error("No server answered.");
}

/** Works through `items`, `width` at a time. */
export async function concurrently(width, items, work) {
  const rest = items[Symbol.iterator]();
  const worker = async () => {
    for (const item of rest) await work(item);
  };
  await Promise.all(Array.from({ length: width }, worker));
}

/** Each clerk's load, as a server has it in memory. */
export async function loadsOn(server) {
  const { clerks } = await server.data("{ clerks(first: 500) { nodes { id load } } }");
  return Object.fromEntries(clerks.nodes.map(({ id, load }) => [id, load]));
}
