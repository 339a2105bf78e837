import type { Socket } from "node:net";
import { fastifyApolloHandler } from "@as-integrations/fastify";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import type { Access } from "../../api/access";
import { createContext } from "../../api/context";
import type { ServerDependencies } from "../dependencies";
import { createApollo, type HttpContext } from "../graphql/apollo";
import { CANCELLED, reportErrors } from "../graphql/errors";
import { checkAccept } from "./media-types";
import { sharedTurn } from "./shared-turn";

/** Serves `/graphql` over HTTP. */
export async function serveGraphql(
  app: FastifyInstance,
  { engine, authenticator, checker, metrics, openRequests }: ServerDependencies,
): Promise<void> {
  const apollo = createApollo(checker, app.log);
  await apollo.start();
  app.addHook("onClose", () => apollo.stop());

  const context = (request: FastifyRequest): Promise<HttpContext> =>
    Promise.resolve({
      report: (errors) => reportErrors(errors, request.log, metrics),
      ...createContext(engine, request.getDecorator<Access>("access"), signalOf(request.socket)),
    });
  const execute = fastifyApolloHandler(apollo, { context });

  app.decorateRequest("access", null);
  app.all("/graphql", {
    // This runs before the body is read, so a caller without a key cannot make the server parse.
    async onRequest(request: FastifyRequest, reply: FastifyReply) {
      openRequests.accept(reply.raw);
      reply.header("cache-control", "no-store");
      if (isFromAddressBar(request)) return reply.redirect("./");
      request.setDecorator("access", await authenticator.authenticate(request.headers));
      checkAccept(request.headers);
    },
    async handler(request, reply) {
      const startedAt = performance.now();
      await sharedTurn();
      const body: unknown = await execute.call(app, request, reply);
      const milliseconds = performance.now() - startedAt;
      metrics.timeRequest(milliseconds);
      request.log.debug({ status: reply.statusCode, milliseconds }, "A request was answered.");
      return body;
    },
  });
}

/** Whether someone opened the API's address in a browser, and is better served by GraphiQL. */
function isFromAddressBar({ method, url, headers }: FastifyRequest): boolean {
  return method === "GET" && url === "/graphql" && /^text\/html/.test(headers.accept ?? "");
}

const signals = new WeakMap<Socket, AbortSignal>();

/** In HTTP/1.1 a caller can leave only by closing its connection, so its requests share a signal. */
function signalOf(socket: Socket): AbortSignal {
  if (socket.destroyed) return AbortSignal.abort(CANCELLED);
  const known = signals.get(socket);
  if (known) return known;
  const controller = new AbortController();
  socket.once("close", () => controller.abort(CANCELLED));
  signals.set(socket, controller.signal);
  return controller.signal;
}
