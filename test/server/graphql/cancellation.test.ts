import { socketClient } from "../../support/events";
import { until } from "../../support/http";
import { openServer } from "../../support/server";

// A namespace import is a copy, on which a spy would see nothing.
const contexts = module.require("../../../src/api/context");

const QUERY = "{ events { id } }";

/** A server on which `events` works until its caller has gone, and the signal of each request. */
async function slowServer() {
  const server = await openServer();
  const created = jest.spyOn(contexts, "createContext").mockClear();
  const signals = () => created.mock.results.map(({ value }) => value.signal);
  const reads = jest.spyOn(server.engine.history, "events").mockImplementation(async () => {
    const signal = signals().at(-1);
    await until(() => signal.aborted);
    throw signal.reason;
  });
  return { ...server, signals, untilReading: (count) => until(() => reads.mock.calls[count - 1]) };
}

test("a request's signal aborts when its HTTP caller has gone, which is no failure", async () => {
  const server = await slowServer();
  const caller = new AbortController();
  const asking = fetch(`${server.url}/graphql`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ query: QUERY }),
    signal: caller.signal,
  });
  await server.untilReading(1);
  expect(server.signals()[0].aborted).toBe(false);
  caller.abort();
  await expect(asking).rejects.toThrow();
  await until(() => server.logs.some(({ codes }) => codes));
  expect(server.logs.slice(1)).toMatchObject([{ level: "info", codes: ["REQUEST_CANCELLED"] }]);
});

test("on a WebSocket it aborts for one operation that is given up, and for all at the close", async () => {
  const server = await slowServer();
  const client = socketClient(server.url);
  const first = client.follow(QUERY);
  await server.untilReading(1);
  client.follow(QUERY);
  await server.untilReading(2);
  first.stop();
  await until(() => server.signals()[0].aborted);
  expect(server.signals()[1].aborted).toBe(false);
  await client.close();
  await until(() => server.signals()[1].aborted);
});
