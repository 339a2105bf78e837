import { createGraphiQLFetcher, type Fetcher } from "@graphiql/toolkit";
import { getIntrospectionQuery } from "graphql";
import { createClient } from "graphql-ws";

/** GraphiQL's own query leaves out `isOneOf`, without which the editor accepts two branches. */
const INTROSPECTION = { query: getIntrospectionQuery({ oneOf: true }) };

/** Sends operations to the server that served the page, with `key` over HTTP and WebSocket. */
export function createFetcher(key: string): Fetcher {
  // Relative, so that the page also works under a proxy's path prefix.
  const url = new URL("graphql", location.href).href;
  const headers: Record<string, string> = key ? { authorization: `Bearer ${key}` } : {};
  const send = createGraphiQLFetcher({
    url,
    headers,
    // With retries, a wrong key would look like silence, and so would the events missed meanwhile.
    wsClient: createClient({
      url: url.replace(/^http/, "ws"),
      connectionParams: headers,
      retryAttempts: 0,
    }),
    enableIncrementalDelivery: false,
  });
  return (params, options) => {
    // Only what the user runs comes with a parsed document.
    const isGraphiqls = params.operationName === "IntrospectionQuery" && !options?.documentAST;
    return send(isGraphiqls ? { ...params, ...INTROSPECTION } : params, options);
  };
}
