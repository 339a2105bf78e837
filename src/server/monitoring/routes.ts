import type { FastifyInstance } from "fastify";
import { isDatabaseFailure, Refusal } from "../../model/errors";
import { roleAllows } from "../../model/roles";
import type { ServerDependencies } from "../dependencies";

/** A scrape waits this long for the database, twice at most. Prometheus gives up after 10 seconds. */
export const DATABASE_TIMEOUT_MS = 4000;

/** Serves the routes that supervisors, load balancers and Prometheus call. */
export function serveMonitoring(
  app: FastifyInstance,
  { engine, authenticator, metrics, openRequests }: ServerDependencies,
): void {
  app.get("/healthz", () => ({ status: "ok" }));
  app.get("/readyz", async (_request, reply) => {
    openRequests.accept(reply.raw);
    await engine.history.checkReady();
    return { status: "ok" };
  });
  // An outage is when metrics matter most, so the keys that were last read will do.
  app.get("/metrics", async ({ headers }, reply) => {
    const access = await unlessDown(authenticator.authenticate(headers));
    const { role } = access ?? authenticator.lastKnownAccess(headers);
    if (!roleAllows(role, "reader")) {
      throw new Refusal(
        "FORBIDDEN",
        `Metrics need the role reader, but this key has the role ${role}.`,
      );
    }
    const lags =
      access && (await unlessDown(engine.history.checkReady().then(() => engine.webhooks.lags())));
    return reply.type(metrics.contentType).send(await metrics.print(engine, lags));
  });
}

/** Gives nothing if the database fails or does not answer in time. */
function unlessDown<T>(reading: Promise<T>): Promise<T | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const timeout = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), DATABASE_TIMEOUT_MS);
  });
  return Promise.race([reading, timeout])
    .catch((error: unknown) => {
      if (!isDatabaseFailure(error)) throw error;
      return undefined;
    })
    .finally(() => clearTimeout(timer));
}
