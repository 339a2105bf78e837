import { DATABASE_TIMEOUT_MS } from "../../../src/server/monitoring/routes";
import { createKey } from "../../../src/store/queries/keys";
import { Proxy } from "../../faults/proxy";
import { DATABASES, freshDatabase } from "../../support/databases";
import { openReceiver, queueTasks } from "../../support/events";
import { clientOf, until } from "../../support/http";
import { openServer } from "../../support/server";

const statusOf = async (url: string, headers = {}) => (await fetch(url, { headers })).status;
const metricsOf = async ({ url }, headers = {}) =>
  (await (await fetch(`${url}/metrics`, { headers })).text()).split("\n");

test("metrics count one server's decisions, errors and requests, and show its queue", async () => {
  let now = Date.UTC(2030, 0, 1);
  const [server, other] = [await openServer({ demo: true, clock: () => now }), await openServer()];
  await server.data(`mutation { resolve(input: { country: { country: "DK" } }) { id } }`);
  await server.data(
    `mutation { resolve(input: { department: { department: "legal" } }, task: {}) { id } }`,
  );
  await server.request("{ clerkz }");
  now += 90_000;

  expect(await metricsOf(server)).toEqual(
    expect.arrayContaining([
      'allot_decisions_total{strategy="country",result="found"} 1',
      'allot_decisions_total{strategy="department",result="nobody"} 1',
      'allot_errors_total{code="GRAPHQL_VALIDATION_FAILED"} 1',
      "allot_request_duration_seconds_count 3",
      "allot_queue_depth 1",
      "allot_queue_oldest_age_seconds 90",
    ]),
  );
  expect(await metricsOf(other)).toEqual(
    expect.arrayContaining([
      'allot_decisions_total{strategy="country",result="nobody"} 0',
      'allot_errors_total{code="UNAVAILABLE"} 0',
      "allot_database_up 1",
      "allot_request_duration_seconds_count 0",
      "allot_queue_oldest_age_seconds 0",
    ]),
  );
});

test("metrics show how far webhooks are behind, by origin and without their paths", async () => {
  let now = Date.UTC(2030, 0, 1);
  const [stuck, live] = [await openReceiver(() => {}), await openReceiver()];
  const server = await openServer({ webhooks: [`${stuck.url}/token`], clock: () => now });
  await queueTasks(server, 3);
  for (const { url } of [stuck, live]) await server.engine.webhooks.register(url);
  now += 45_000;
  const [behind, level] = [stuck, live].map(({ url }) => `{origin="${new URL(url).origin}"}`);
  const lines = (await metricsOf(server)).filter((line) => line.startsWith("allot_webhook"));
  expect(lines.toSorted()).toEqual(
    [
      `allot_webhook_lag_events${behind} 3`,
      `allot_webhook_lag_seconds${behind} 45`,
      `allot_webhook_lag_events${level} 0`,
      `allot_webhook_lag_seconds${level} 0`,
    ].toSorted(),
  );
  await server.close();
});

(DATABASES.includes("postgres") ? test : test.skip)(
  "metrics say when the database is down or silent, to a key that was known before",
  async () => {
    const proxy = new Proxy();
    const server = await openServer({ db: await proxy.before(await freshDatabase("postgres")) });
    const key = await server.engine.keys.create({ name: "prometheus", role: "reader" });
    const scrape = () => metricsOf(server, { authorization: `Bearer ${key}` });
    expect(await scrape()).toContain("allot_database_up 1");

    proxy.cut();
    await until(async () => (await server.request("{ __typename }")).status === 503);
    expect(await scrape()).toContain("allot_database_up 0");
    expect(await statusOf(`${server.url}/metrics`)).toBe(401);
    proxy.mend();
    await until(async () => (await scrape()).includes("allot_database_up 1"));

    const asks = jest.spyOn(server.engine.history, "checkReady");
    const timers = jest.spyOn(globalThis, "setTimeout");
    asks.mockReturnValue(new Promise(() => {}));
    const scraping = scrape();
    await until(() => asks.mock.calls.length);
    const [timeOut] = timers.mock.calls.findLast(([, ms]) => ms === DATABASE_TIMEOUT_MS);
    timeOut();
    expect(await scraping).toContain("allot_database_up 0");
    await server.close();
  },
);

test("once there are keys, metrics need one and the health routes do not", async () => {
  const { url, engine } = await openServer();
  const key = await createKey(engine.store, { name: "prometheus", role: "reader" }, 0);
  expect(await statusOf(`${url}/metrics`, { authorization: `Bearer ${key}` })).toBe(200);
  expect(await statusOf(`${url}/metrics`)).toBe(401);
  expect([await statusOf(`${url}/healthz`), await statusOf(`${url}/readyz`)]).toEqual([200, 200]);
});

test("a server whose database does not answer is alive but not ready", async () => {
  const { url, engine } = await openServer({ upkeep: "manual" });
  await engine.store.write((db) => db.schema.dropTable("allot_formats").execute());
  expect([await statusOf(`${url}/healthz`), await statusOf(`${url}/readyz`)]).toEqual([200, 503]);
});

test("a server that is closing answers what it accepted, and refuses the rest", async () => {
  const server = await openServer({ demo: true });
  let release = () => {};
  void server.engine.store.write(() => new Promise<void>((resolve) => (release = resolve)));
  const resolving = jest.spyOn(server.engine, "resolve");
  const accepted = server.data("mutation { resolve(input: { match: {} }) { id } }");
  await until(() => resolving.mock.calls.length);

  const closed = server.close();
  expect(await statusOf(`${server.url}/readyz`)).toBe(503);
  expect(await server.request("{ __typename }")).toMatchObject({
    status: 503,
    errors: [{ extensions: { code: "UNAVAILABLE" } }],
  });
  release();
  expect(await accepted).toEqual({ resolve: { id: "1" } });
  await closed;
  await expect(fetch(`${server.url}/healthz`)).rejects.toThrow();
});

test("a request that succeeds is logged only at the debug level, under its id", async () => {
  const [quiet, verbose] = [await openServer(), await openServer({ logLevel: "debug" })];
  quiet.logs.length = 0;
  await quiet.data("{ __typename }");
  expect(quiet.logs).toEqual([]);

  const { headers } = await clientOf(verbose.url, { "x-request-id": '"not an id"' }).request(
    "{ __typename }",
  );
  const requestId = headers.get("x-request-id");
  expect(requestId).toMatch(/^[\da-f-]{36}$/);
  expect(verbose.logs.at(-1)).toMatchObject({ level: "debug", requestId, status: 200 });
});
