import { buildApiSchema } from "../api/schema";
import { Engine } from "../engine/engine";
import { StartupError } from "../model/errors";
import { quote } from "../model/names";
import { createApp, listen } from "./app";
import { seedDemo } from "./demo";
import { Drain } from "./drain";
import { Gate } from "./gate";
import { serveGraphiql } from "./graphiql";
import { answerErrors } from "./http-errors";
import { createLog } from "./log";
import { Metrics } from "./metrics";
import { DEFAULTS, type ServerOptions } from "./options";
import { unservedProfiles } from "./profiles";
import { RequestChecker } from "./requests";
import { startRetention } from "./retention";
import { serveGraphql, serveMonitoring } from "./routes";
import { isLoopback, tidyOrigin } from "./site";
import { startWebhooks } from "./webhooks/start";
import { serveWebSocket } from "./websocket/serve";

/** A running server. */
export interface Server {
  /** Such as `http://127.0.0.1:4000`. The API is at `/graphql` under it. */
  readonly url: string;
  /** @internal */
  readonly engine: Engine;
  /** Answers the requests that were accepted, then frees the port and the database. */
  close(): Promise<void>;
}

/** Starts Allot in this process, as `allot serve` does. It installs no signal handlers. */
export async function startServer(options: ServerOptions = {}): Promise<Server> {
  const { host = DEFAULTS.host, port = DEFAULTS.port, demo = false } = options;
  const corsOrigins = (options.corsOrigins ?? []).map(tidyOrigin);
  const log = createLog(options);
  const metrics = new Metrics();
  const drain = new Drain();
  const app = createApp(log, corsOrigins);
  const engine = await Engine.open({
    db: options.db ?? (demo ? DEFAULTS.demoDb : DEFAULTS.db),
    plugins: options.plugins,
    clock: options.clock,
    random: options.random,
    upkeep: options.upkeep,
    onStatement: options.onStatement,
    onError: (err) => log.error({ err }, "Work in the background failed."),
    onResolution: (resolution) => metrics.countDecision(resolution),
  });

  const stops = [() => drain.finish()];
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> =>
    (closing ??= Promise.all(stops.map((stop) => stop()))
      .then(() => app.close())
      .finally(() => engine.close()));

  try {
    const gate = new Gate(engine.store.db, { isLoopback: isLoopback(host), corsOrigins });
    if (!isLoopback(host) && (await gate.isKeyless())) {
      throw new StartupError(
        `To serve on ${quote(host)}, first make a key in this database: allot keys create NAME --role admin`,
      );
    }
    for (const profile of await unservedProfiles(engine)) {
      log.warn({ profile }, "No plug-in serves a key's profile, so it gets the default classes.");
    }
    if (demo) await seedDemo(engine);
    const requests = new RequestChecker(buildApiSchema(engine.strategies));
    const parts = { engine, gate, requests, metrics, drain };
    answerErrors(app, metrics);
    await serveGraphql(app, parts);
    serveMonitoring(app, parts);
    serveGraphiql(app);
    stops.push(serveWebSocket(app, parts));
    const { webhooks: urls, webhookSecret: secret, retainDays: days } = options;
    if (urls?.length) stops.push(await startWebhooks(engine, { urls, secret }, log));
    if (days !== undefined) stops.push(startRetention(engine, { days }, log));
    return { url: await listen(app, host, port), engine, close };
  } catch (error) {
    await close();
    throw error;
  }
}
