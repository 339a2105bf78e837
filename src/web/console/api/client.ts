import type { TypedDocumentNode } from "@graphql-typed-document-node/core";
import { GraphQLClient } from "graphql-request";
import { toApiError } from "./errors";
import { authorization } from "./key";

/** The console's own folder. Other addresses are relative to it, so any path prefix works. */
export const CONSOLE_URL = new URL(".", location.href);
export const GRAPHIQL_URL = new URL("..", CONSOLE_URL).href;
export const API_URL = new URL("../graphql", CONSOLE_URL).href;

const TIMEOUT_MS = 30_000;

/** The `Date` header has whole seconds and takes time to arrive, so a small gap means nothing. */
const LEAST_CLOCK_GAP_MS = 5000;

let clockGapMs = 0;

const client = new GraphQLClient(API_URL, {
  async fetch(url: RequestInfo | URL, options?: RequestInit) {
    const response = await fetch(url, options);
    const gap = Date.parse(response.headers.get("date") ?? "") - Date.now();
    clockGapMs = Math.abs(gap) > LEAST_CLOCK_GAP_MS ? gap : 0;
    return response;
  },
});

/** The time by the server's clock, so that an offer counts down rightly on any device. */
export function now(): number {
  return Date.now() + clockGapMs;
}

/** Sends one operation, by default with the stored key. Throws an `ApiError`. */
export async function request<Data, Variables extends object>(
  document: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  { key, signal }: { key?: string; signal?: AbortSignal } = {},
): Promise<Data> {
  const timeout = AbortSignal.timeout(TIMEOUT_MS);
  try {
    return await client.request<Data, object>({
      document,
      variables,
      requestHeaders: authorization(key),
      signal: signal ? AbortSignal.any([signal, timeout]) : timeout,
    });
  } catch (thrown) {
    throw toApiError(thrown);
  }
}
