import { once } from "node:events";
import { Agent, request } from "node:http";
import { WebSocket } from "ws";
import { queueTasks, range, socketUrl } from "../../support/events";
import { until } from "../../support/http";
import { openServer } from "../../support/server";

/** A bare socket, which unlike the real client can stop reading. */
async function connect({ url }, { init = true } = {}) {
  const socket = new WebSocket(socketUrl(url), "graphql-transport-ws");
  const messages = [];
  socket.on("message", (data) => messages.push(JSON.parse(String(data))));
  const send = (message) => socket.send(JSON.stringify(message));
  await once(socket, "open");
  if (init) {
    send({ type: "connection_init" });
    await until(() => messages.pop());
  }
  return { socket, messages, send };
}

/** Watches the server's end of the one connection. */
function watchSends(client: WebSocket) {
  const seen = { count: 0, mostBuffered: 0, socket: undefined };
  const { send } = WebSocket.prototype;
  jest.spyOn(WebSocket.prototype, "send").mockImplementation(function (...args) {
    send.apply(this, args);
    if (this === client) return;
    seen.socket = this;
    seen.count++;
    seen.mostBuffered = Math.max(seen.mostBuffered, this.bufferedAmount);
  });
  return seen;
}

afterEach(() => jest.restoreAllMocks().useRealTimers());

it("holds one event for a subscriber who does not read, and loses none", async () => {
  const server = await openServer();
  const { socket, messages, send } = await connect(server);
  const sent = watchSends(socket);
  socket.pause();
  const titles = range(1, 20).map((it) => `t${it}: title`);
  const query = `subscription { events(after: 0) { id task { ${titles} } } }`;
  send({ type: "subscribe", id: "1", payload: { query } });
  await queueTasks(server, 150, "x".repeat(10_000));
  await until(() => sent.socket?.bufferedAmount > 0);
  for (let count = 0; count < 10; count++) await queueTasks(server, 1);
  expect(sent.count).toBeLessThan(150);

  socket.resume();
  await until(() => messages.length === 160);
  expect(messages.map(({ payload }) => Number(payload.data.events.id))).toEqual(range(1, 160));
  expect(sent.mostBuffered).toBeLessThan(250_000);
});

it("stops reading from a client who asks and does not read", async () => {
  const { socket, messages, send } = await connect(await openServer());
  const sent = watchSends(socket);
  socket.pause();
  for (const n of range(1, 150)) send({ type: "ping", payload: { n, text: "x".repeat(200_000) } });
  await until(() => sent.socket?.isPaused && sent.socket.bufferedAmount > 0);
  socket.resume();
  await until(() => messages.length === 150);
  expect(sent.mostBuffered).toBeLessThan(1_000_000);
});

it("shuts down though a client does not answer", async () => {
  const server = await openServer();
  const { socket } = await connect(server);
  socket.pause();
  await server.close();
  socket.resume();
  expect((await once(socket, "close"))[0]).toBe(1001);
});

it("stops following for a client who has gone", async () => {
  const server = await openServer();
  const waits = jest.spyOn(server.engine, "untilEventAfter");
  const { socket, send } = await connect(server);
  send({ type: "subscribe", id: "1", payload: { query: "subscription { events { id } }" } });
  await until(() => waits.mock.calls.length);
  const [, signal] = waits.mock.calls[0];
  expect(signal.aborted).toBe(false);
  socket.terminate();
  await until(() => signal.aborted);
});

it.each([
  { init: true, max: 4 * 1024 * 1024 },
  { init: false, max: 16 * 1024 },
])("takes a message of $max bytes and no more", async ({ init, max }) => {
  const { socket, messages } = await connect(await openServer(), { init });
  socket.send('{"type":"ping"}'.padEnd(max));
  await until(() => messages.length);
  socket.on("error", () => {}).send('{"type":"ping"}'.padEnd(max + 1));
  expect(await new Promise((resolve) => socket.on("close", resolve))).toBe(1009);
});

it("gives a client 30 seconds for its first message", async () => {
  const server = await openServer();
  jest.useFakeTimers({
    doNotFake: ["nextTick", "setImmediate", "setInterval", "clearInterval", "performance"],
  });
  const [slow, silent] = [
    await connect(server, { init: false }),
    await connect(server, { init: false }),
  ];
  jest.advanceTimersByTime(29_999);
  slow.send({ type: "connection_init" });
  await Promise.race([once(slow.socket, "message"), once(slow.socket, "close")]);
  expect(slow.messages).toEqual([{ type: "connection_ack" }]);
  jest.advanceTimersByTime(1);
  expect((await once(silent.socket, "close"))[0]).toBe(4408);
});

it("closes on a message that is not of the protocol", async () => {
  const { socket } = await connect(await openServer());
  socket.send("hello");
  expect((await once(socket, "close"))[0]).toBe(4400);
});

it("has no socket at another path", async () => {
  const { url } = await openServer();
  const [error] = await once(new WebSocket(`${socketUrl(url)}/other`), "error");
  expect(error.message).toContain("404");
});

it("answers plain requests that offer HTTP/2, as Java's client does", async () => {
  const { url } = await openServer();
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  const headers = { connection: "Upgrade", upgrade: "h2c", "content-type": "application/json" };
  for (const length of [0, 1_000_000, ...range(1, 15)]) {
    const post = request(`${url}/graphql`, { method: "POST", headers, agent });
    const [response] = await once(post.end('{"query":"{__typename}"}'.padEnd(length)), "response");
    expect(JSON.parse((await response.toArray()).join(""))).toEqual({
      data: { __typename: "Query" },
    });
  }
  agent.destroy();
});
