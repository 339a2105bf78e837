import type { IncomingMessage, Server } from "node:http";
import type { Duplex } from "node:stream";
import type { FastifyInstance } from "fastify";
import { handleProtocols } from "graphql-ws";
import { WebSocketServer } from "ws";
import { Refusal } from "../../model/errors";
import { requestIdOf } from "../monitoring/log";
import { REQUEST_LIMITS } from "../graphql/request-limits";
import type { ServerDependencies } from "../dependencies";
import { Connection } from "./connection";

/** Serves the graphql-ws protocol on `/graphql`. Returns what closes every connection. */
export function serveWebSocket(
  app: FastifyInstance,
  dependencies: ServerDependencies,
): () => Promise<void> {
  const connections = new Set<Connection>();
  const handshakes = new WebSocketServer({
    noServer: true,
    clientTracking: false,
    handleProtocols,
    maxPayload: REQUEST_LIMITS.bodyBytes.max,
    // One message for each turn of the event loop, so that a burst cannot hold up routing.
    allowSynchronousEvents: false,
  });

  async function upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    // Until another part takes the socket, an error on it would end the process.
    const drop = (): void => void socket.destroy();
    socket.on("error", drop);
    const isAccepted = isForApi(request) && (await mayConnect(request, dependencies));
    if (socket.destroyed) return;
    socket.off("error", drop);
    if (!isAccepted) return answerAsHttp(app.server, request, socket, head);
    handshakes.handleUpgrade(request, socket, head, (webSocket) => {
      const log = app.log.child({ requestId: requestIdOf(request) });
      const connection = new Connection(webSocket, request, dependencies, log);
      connections.add(connection);
      webSocket.on("close", () => connections.delete(connection));
    });
  }

  app.server.on("upgrade", (request, socket, head) => void upgrade(request, socket, head));
  return async () => {
    handshakes.close();
    await Promise.all([...connections].map((connection) => connection.shutDown()));
  };
}

function isForApi({ url = "", headers }: IncomingMessage): boolean {
  return headers.upgrade?.toLowerCase() === "websocket" && url.split("?")[0] === "/graphql";
}

/** A missing key is no reason to refuse yet: a browser can send it only in its first message. */
function mayConnect(
  { headers }: IncomingMessage,
  { authenticator }: ServerDependencies,
): Promise<boolean> {
  return authenticator.authenticate(headers).then(
    () => true,
    (error) => error instanceof Refusal && error.code === "UNAUTHENTICATED",
  );
}

/**
 * Gives a request back to the HTTP server without its `Upgrade` header, to be refused or answered
 * like any other. Node would else drop the plain requests in which Java's client offers HTTP/2.
 */
function answerAsHttp(
  server: Server,
  request: IncomingMessage,
  socket: Duplex,
  head: Buffer,
): void {
  const { method, url, httpVersion, headersDistinct } = request;
  const headers = Object.entries(headersDistinct)
    .filter(([name]) => name !== "upgrade")
    .flatMap(([name, values = []]) => values.map((value) => `${name}: ${value}\r\n`));
  const start = `${method} ${url} HTTP/${httpVersion}\r\n${headers.join("")}\r\n`;
  socket.unshift(Buffer.concat([Buffer.from(start, "latin1"), head]));
  server.emit("connection", socket);
}
