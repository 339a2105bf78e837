import { createGraphiQLFetcher, type Fetcher } from "@graphiql/toolkit";
import { getIntrospectionQuery, getOperationAST, parse } from "graphql";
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
    // GraphiQL's own requests are the only ones whose options do not mention a document.
    if (!options || !("documentAST" in options))
      return send({ ...params, ...INTROSPECTION }, options);
    // Its document and operation name lag behind the editor, so a quick run would use the last tab's.
    const documentAST = parse(params.query);
    const operation =
      getOperationAST(documentAST) ?? getOperationAST(documentAST, params.operationName);
    return send({ ...params, operationName: operation?.name?.value }, { ...options, documentAST });
  };
}
