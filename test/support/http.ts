import http, { type IncomingMessage } from "node:http";

/**
 * A client of the server at `url`, with these headers on every request. Once the server `hasEnded`
 * it sends nothing, because the port may have gone to another test's server.
 */
export function clientOf(
  url: string,
  headers: Record<string, string> = {},
  hasEnded = () => false,
) {
  /** Sends a body as it is, and returns the answer with its status and headers. */
  async function post(body: string) {
    if (hasEnded()) throw new Error("The server has ended.");
    // Node's own client takes far less CPU than fetch, and some tests send thousands of requests.
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      const options = {
        method: "POST",
        headers: { "content-type": "application/json", ...headers },
      };
      http.request(`${url}/graphql`, options, resolve).on("error", reject).end(body);
    });
    return {
      status: response.statusCode,
      headers: { get: (name: string) => response.headers[name] ?? null },
      ...JSON.parse(Buffer.concat(await response.toArray()).toString()),
    };
  }
  /** Returns `{ status, headers, data, errors }`. */
  const request = (query: string, variables?: object) => post(JSON.stringify({ query, variables }));
  /** Returns the data, and throws if there are errors. */
  async function data(query: string, variables?: object) {
    const answer = await request(query, variables);
    if (answer.errors) throw new Error(JSON.stringify(answer.errors));
    return answer.data;
  }
  return { post, request, data };
}

/** A client that sends `key`. */
export function clientWithKey(url: string, key: string) {
  return clientOf(url, { authorization: `Bearer ${key}` });
}

/** Resolves once `condition` holds. It gives up when a test would time out. */
export async function until(condition: () => unknown): Promise<void> {
  const deadline = Date.now() + 60_000;
  // Less and less often, since asking takes the processor from whatever is waited for.
  for (let pause = 5; !(await condition()); pause = Math.min(pause + 2, 100)) {
    if (Date.now() > deadline) throw new Error(`This never came true: ${String(condition)}`);
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
}
