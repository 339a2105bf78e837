import { createKey, revokeKey } from "../../../src/store/queries/keys";
import { DATABASES, freshDatabase } from "../../support/databases";
import { openReceiver, queueTasks, range, socketClient } from "../../support/events";
import { clientWithKey, until } from "../../support/http";
import { openServer } from "../../support/server";

const EVENTS = "subscription ($after: ID) { events(after: $after) { id } }";
const RESOLVE = "mutation { resolve(input: { match: {} }) { id } }";
const idsOf = ({ events }) => events.map(({ id }) => Number(id));
const keyFor = ({ engine }, role) => createKey(engine.store, { name: role, role }, 0);
const bearer = (key) => ({ authorization: `Bearer ${key}` });

describe.each(DATABASES)("on %s", (kind) => {
  it("lets a subscriber and a webhook follow a task from queued to completed", async () => {
    const receiver = await openReceiver();
    const server = await openServer({ db: await freshDatabase(kind), webhooks: [receiver.url] });
    const seen = socketClient(server.url).follow(
      "subscription { events(after: 0) { type task { id } clerk { name } } }",
    );
    await server.data(`mutation {
      resolve(input: { match: {} }, task: { id: "t1", acceptWithinSeconds: 600 }) { id }
      upsertClerks(clerks: [{ id: "ann", name: "Ann" }]) { id }
    }`);
    await until(() => seen.events.length === 2);
    await server.data(`mutation {
      acceptTask(id: "t1", clerkId: "ann") { id }
      completeTask(id: "t1") { id }
    }`);
    await until(() => seen.events.length === 4 && receiver.posts.length === 4);

    const story = [
      { type: "TASK_QUEUED", task: { id: "t1" }, clerk: null },
      { type: "TASK_OFFERED", task: { id: "t1" }, clerk: { name: "Ann" } },
      { type: "TASK_ASSIGNED", task: { id: "t1" }, clerk: { name: "Ann" } },
      { type: "TASK_COMPLETED", task: { id: "t1" }, clerk: { name: "Ann" } },
    ];
    expect(seen.events).toEqual(story);
    const posted = receiver.posts.map(({ payload }) => ({ type: payload.type, ...payload.data }));
    expect(posted).toMatchObject(story);
    await server.close();
  });

  it("gives a subscriber every server's events, and lets it resume on another", async () => {
    const db = await freshDatabase(kind);
    const [first, second] = [await openServer({ db }), await openServer({ db })];
    const before = socketClient(second.url).follow(EVENTS, { after: "0" });
    await Promise.all(range(1, 20).map((it) => queueTasks(it % 2 ? first : second, 5)));
    await until(() => before.events.length >= 100);
    await queueTasks(first, 1);
    await until(() => before.events.length >= 101);

    await second.close();
    await until(() => before.failure);
    expect(before.failure.code).toBe(1001);
    await queueTasks(first, 9);
    const after = socketClient(first.url).follow(EVENTS, { after: before.events.at(-1).id });
    await until(() => after.events.length >= 9);
    expect([...idsOf(before), ...idsOf(after)]).toEqual(range(1, 110));
    await first.close();
  });
});

describe("keys", () => {
  it("takes a key as a connection parameter or as a header, with its role", async () => {
    const server = await openServer();
    const [reader, router] = [await keyFor(server, "reader"), await keyFor(server, "router")];
    const connectionParams = { Authorization: `Bearer ${reader}` };
    const reading = socketClient(server.url, { connectionParams });
    expect((await reading.ask(RESOLVE)).errors[0].extensions.code).toBe("FORBIDDEN");
    await queueTasks(clientWithKey(server.url, router), 1);
    expect(await reading.ask(EVENTS, { after: "0" })).toEqual({ data: { events: { id: "1" } } });
    const routing = socketClient(server.url, { headers: bearer(router) });
    expect(await routing.ask(RESOLVE)).toEqual({ data: { resolve: { id: "2" } } });
    expect(server.logs).toContainEqual(expect.objectContaining({ codes: ["FORBIDDEN"] }));
    for (const key of [reader, router]) expect(JSON.stringify(server.logs)).not.toContain(key);
  });

  it.each([
    [{}, "needs a key"],
    [{ authorization: 7 }, "needs a key"],
    [bearer("allot_wrong"), "unknown"],
  ])("closes on the parameters %j", async (connectionParams, reason) => {
    const server = await openServer();
    await keyFor(server, "admin");
    const closed = await socketClient(server.url, { connectionParams })
      .ask(EVENTS)
      .catch((event) => event);
    expect([closed.code, closed.reason]).toEqual([4403, expect.stringContaining(reason)]);
  });

  it("closes an open server's sockets at the first key, and a key's when it is revoked", async () => {
    const server = await openServer();
    await queueTasks(server, 1);
    const open = socketClient(server.url).follow(EVENTS, { after: "0" });
    await until(() => open.events.length);
    const keys = [await keyFor(server, "reader"), await keyFor(server, "admin")];
    await until(() => open.failure);
    expect(open.failure.code).toBe(4403);

    const [revoked, kept] = keys.map((key) =>
      socketClient(server.url, { connectionParams: bearer(key) }).follow(EVENTS, { after: "0" }),
    );
    await until(() => revoked.events.length && kept.events.length);
    await revokeKey(server.engine.store, "reader", 0);
    await until(() => revoked.failure);
    expect(revoked.failure.reason).toContain("revoked");
    await queueTasks(clientWithKey(server.url, keys[1]), 1);
    await until(() => kept.events.length === 2);
    expect(idsOf(revoked)).toEqual([1]);
  });

  it.each([{ origin: "https://other.example" }, { host: "other.example" }])(
    "refuses the handshake of an open server with %j",
    async (headers) => {
      const server = await openServer();
      const error = await socketClient(server.url, { headers })
        .ask(EVENTS)
        .catch((event) => event);
      expect(error.message).toContain("403");
    },
  );
});

describe("errors", () => {
  const deep = JSON.parse(`${"[".repeat(200)}${"]".repeat(200)}`);
  const preview = "query ($input: StrategyInput!) { preview(input: $input) { strategy } }";

  it.each([
    ["GRAPHQL_PARSE_FAILED", "{", undefined],
    ["GRAPHQL_VALIDATION_FAILED", "{ nothing }", undefined],
    ["LIMIT_EXCEEDED", `{ ${range(0, 100).map((it) => `a${it}: __typename`)} }`, undefined],
    ["LIMIT_EXCEEDED", "{ a ".repeat(5000), undefined],
    ["LIMIT_EXCEEDED", preview, { input: deep }],
    ["BAD_USER_INPUT", preview, { input: { match: {}, auto: {} } }],
    ["NOT_FOUND", '{ events(after: "9") { id } }', undefined],
  ])("are those of HTTP: %s (%#)", async (code, query, variables) => {
    const server = await openServer();
    const client = socketClient(server.url);
    const { errors } = await client.ask(query, variables);
    expect(errors[0].extensions.code).toBe(code);
    expect(errors).toEqual((await server.request(query, variables)).errors);
    expect(client.closes).toEqual([]);
  });

  it.each([
    ["NOT_FOUND", EVENTS, { after: "9" }],
    ["BAD_USER_INPUT", EVENTS, { after: "yesterday" }],
    ["BAD_USER_INPUT", EVENTS, { after: {} }],
    ["OPERATION_RESOLUTION_FAILURE", "query A { __typename } query B { __typename }", undefined],
  ])("name their cause: %s (%#)", async (code, query, variables) => {
    const { errors } = await socketClient((await openServer()).url).ask(query, variables);
    expect(errors).toMatchObject([{ extensions: { code } }]);
  });

  it("hide a bug's details, and end only their own operation", async () => {
    const server = await openServer();
    jest.spyOn(server.engine, "untilEventAfter").mockRejectedValue(new Error("in /srv/secret.js"));
    const client = socketClient(server.url);
    const { errors } = await client.ask(EVENTS);
    expect(errors).toMatchObject([{ extensions: { code: "INTERNAL_SERVER_ERROR" } }]);
    expect(JSON.stringify(errors)).not.toContain("secret");
    expect(JSON.stringify(server.logs)).toContain("secret");
    expect(await client.ask("{ __typename }")).toEqual({ data: { __typename: "Query" } });
    expect(client.closes).toEqual([]);
  });

  it("come at the 101st operation at once", async () => {
    const server = await openServer();
    await queueTasks(server, 1);
    const client = socketClient(server.url);
    const all = range(1, 100).map(() => client.follow(EVENTS, { after: "0" }));
    await until(() => all.every(({ events }) => events.length));
    expect((await client.ask("{ __typename }")).errors[0].extensions).toMatchObject({
      code: "LIMIT_EXCEEDED",
      max: 100,
    });
    all[0].stop();
    await until(async () => !(await client.ask("{ __typename }")).errors);
  });
});

it("answers an accepted mutation before it shuts down", async () => {
  const server = await openServer();
  const { engine } = server;
  const resolve = engine.resolve.bind(engine);
  let closing;
  jest.spyOn(engine, "resolve").mockImplementation(async (...args) => {
    closing = server.close();
    for (let turn = 0; turn < 10; turn++) await new Promise(setImmediate);
    return resolve(...args);
  });
  const client = socketClient(server.url);
  expect(await client.ask(RESOLVE)).toEqual({ data: { resolve: { id: "1" } } });
  await closing;
  await until(() => client.closes.length);
  expect(client.closes[0].code).toBe(1001);
});
