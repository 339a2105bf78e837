import { fastifyApolloHandler } from "@as-integrations/fastify";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { type Access, createContext } from "../../api/context";
import type { Engine } from "../../engine/engine";
import { createApollo, type HttpContext } from "../graphql/apollo";
import type { Drain } from "./drain";
import type { Authenticator } from "../auth/authenticator";
import { report } from "./http-errors";
import type { Metrics } from "../monitoring/metrics";
import type { RequestChecker } from "../graphql/requests";

/** The parts of one server that its routes share. */
export interface Parts {
  readonly engine: Engine;
  readonly authenticator: Authenticator;
  readonly requests: RequestChecker;
  readonly metrics: Metrics;
  readonly drain: Drain;
}

/** Serves `/graphql` over HTTP. */
export async function serveGraphql(app: FastifyInstance, parts: Parts): Promise<void> {
  const { engine, authenticator, requests, metrics, drain } = parts;
  const apollo = createApollo(requests, app.log);
  await apollo.start();
  app.addHook("onClose", () => apollo.stop());

  const context = (request: FastifyRequest): Promise<HttpContext> =>
    Promise.resolve({
      report: (errors) => report(errors, request, metrics),
      ...createContext(engine, request.getDecorator<Access>("access")),
    });
  const execute = fastifyApolloHandler(apollo, { context });

  app.decorateRequest("access", null);
  app.all("/graphql", {
    // This runs before the body is read, so a caller without a key cannot make the server parse.
    async onRequest(request: FastifyRequest, reply: FastifyReply) {
      drain.accept(reply.raw);
      reply.header("cache-control", "no-store");
      if (isVisit(request)) return reply.redirect("./");
      request.setDecorator("access", await authenticator.authenticate(request.headers));
    },
    async handler(request, reply) {
      const startedAt = performance.now();
      const body: unknown = await execute.call(app, request, reply);
      const milliseconds = performance.now() - startedAt;
      metrics.timeRequest(milliseconds);
      request.log.debug({ status: reply.statusCode, milliseconds }, "A request was answered.");
      return body;
    },
  });
}

/** Whether someone opened the API's address in a browser, and is better served by GraphiQL. */
function isVisit({ method, url, headers }: FastifyRequest): boolean {
  return method === "GET" && url === "/graphql" && /^text\/html/.test(headers.accept ?? "");
}

/** Serves the routes that supervisors, load balancers and Prometheus call. */
export function serveMonitoring(app: FastifyInstance, parts: Parts): void {
  const { engine, authenticator, metrics, drain } = parts;
  app.get("/healthz", () => ({ status: "ok" }));
  app.get("/readyz", async (_request, reply) => {
    drain.accept(reply.raw);
    await engine.history.checkReady();
    return { status: "ok" };
  });
  app.get("/metrics", async (request, reply) => {
    await authenticator.authenticate(request.headers);
    return reply.type(metrics.contentType).send(await metrics.print(engine));
  });
}
