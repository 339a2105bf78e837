import { buildApiSchema } from "../api/schema";
import { Engine } from "../engine/engine";
import { StartupError } from "../model/errors";
import { quote } from "../model/text/names";
import { createApp, listen } from "./http/app";
import { seedDemo } from "./demo";
import { OpenRequests } from "./http/open-requests";
import { Authenticator } from "./auth/authenticator";
import { servePages } from "./http/pages";
import { createLog } from "./monitoring/log";
import { Metrics } from "./monitoring/metrics";
import { DEFAULTS, type ServerOptions } from "./options";
import { unservedProfiles } from "./auth/profiles";
import { RequestChecker } from "./graphql/request-checker";
import { startRetention } from "./retention";
import { serveGraphql } from "./http/graphql-route";
import { serveMonitoring } from "./monitoring/routes";
import { isLoopback, normalizeOrigin } from "./auth/origins";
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
  const corsOrigins = (options.corsOrigins ?? []).map(normalizeOrigin);
  const log = createLog(options);
  const metrics = new Metrics();
  const openRequests = new OpenRequests();
  const app = createApp(log, metrics, corsOrigins);
  const engine = await Engine.open({
    db: options.db ?? (demo ? DEFAULTS.demoDb : DEFAULTS.db),
    plugins: options.plugins,
    clock: options.clock,
    random: options.random,
    upkeep: options.upkeep,
    onStatement: options.onStatement,
    onNotice: (message) => log.warn(message),
    onError: (err) => log.error({ err }, "Work in the background failed."),
    onResolution: (resolution) => metrics.countDecision(resolution),
  });

  const stops = [() => openRequests.finish()];
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> =>
    (closing ??= Promise.all(stops.map((stop) => stop()))
      .then(() => app.close())
      .finally(() => engine.close()));

  try {
    const authenticator = new Authenticator(engine.keys, {
      isLoopback: isLoopback(host),
      corsOrigins,
    });
    if ((await authenticator.isKeyless()) && !isLoopback(host)) {
      throw new StartupError(
        `To serve on ${quote(host)}, first make a key in this database: allot keys create NAME --role admin`,
      );
    }
    for (const profile of await unservedProfiles(engine)) {
      log.warn({ profile }, "No plug-in serves a key's profile, so it gets the default classes.");
    }
    if (demo) await seedDemo(engine);
    metrics.start(engine);
    const checker = new RequestChecker(buildApiSchema(engine.strategies, { isDemo: demo }));
    const dependencies = { engine, authenticator, checker, metrics, openRequests };
    await serveGraphql(app, dependencies);
    serveMonitoring(app, dependencies);
    servePages(app);
    stops.push(serveWebSocket(app, dependencies));
    const { webhooks: urls, webhookSecret: secret, retainDays: days } = options;
    if (urls?.length) stops.push(await startWebhooks(engine, { urls, secret }, log));
    if (days !== undefined) stops.push(startRetention(engine, { days }, log));
    return { url: await listen(app, host, port), engine, close };
  } catch (error) {
    await close();
    throw error;
  }
}
