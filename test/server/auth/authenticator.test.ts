import { request } from "node:http";
import { Field, InputType } from "type-graphql";
import { strategies } from "../../../src";
import type { Role } from "../../../src/model/roles";
import { Authenticator, KEYS_MAX_AGE_MS } from "../../../src/server/auth/authenticator";
import { allKeys, createKey, revokeKey } from "../../../src/store/queries/keys";
import { Store } from "../../../src/store/store";
import { DATABASES, freshDatabase } from "../../support/databases";
import { range, socketClient } from "../../support/events";
import { clientOf, clientWithKey, until } from "../../support/http";
import { openServer } from "../../support/server";

const READ = "{ clerks { totalCount } }";
const ROUTE = "mutation { resolve(input: { match: {} }) { id } }";
const ADMINISTER = `mutation { removePolicy(name: "none") }`;

const codeOf = ({ errors }) => errors?.[0].extensions.code ?? "OK";
const keyFor = (store: Store, role: Role, profile?: string) =>
  createKey(store, { name: profile ?? role, role, profile }, 0);

/** Moves the monotonic clock, by which the keys in memory grow old. */
let skipped = 0;
const letKeysAge = () => (skipped += KEYS_MAX_AGE_MS + 1);
const realNow = performance.now.bind(performance);
beforeEach(() => void jest.spyOn(performance, "now").mockImplementation(() => realNow() + skipped));

describe.each(DATABASES)("keys on %s, made through another connection", (kind) => {
  let server, store: Store;
  beforeEach(async () => {
    const db = await freshDatabase(kind);
    server = await openServer({ db, logLevel: "debug" });
    store = await Store.open(db);
  });
  afterEach(() => Promise.all([server.close(), store.close()]));

  test("each role may do what the one before it may, from the next request on", async () => {
    const codes = {};
    for (const role of ["reader", "router", "admin"] as const) {
      const client = clientWithKey(server.url, await keyFor(store, role));
      codes[role] = (
        await Promise.all([READ, ROUTE, ADMINISTER].map((it) => client.request(it)))
      ).map(codeOf);
    }
    expect(codes).toEqual({
      reader: ["OK", "FORBIDDEN", "FORBIDDEN"],
      router: ["OK", "OK", "FORBIDDEN"],
      admin: ["OK", "OK", "OK"],
    });
  });

  test("the first key closes the server, and revoking the last does not open it", async () => {
    expect(codeOf(await server.request(READ))).toBe("OK");
    const client = clientWithKey(server.url, await keyFor(store, "admin"));
    letKeysAge();
    const refused = await server.request("{ __typename }");
    expect([refused.status, codeOf(refused)]).toEqual([401, "UNAUTHENTICATED"]);
    expect(refused.headers.get("www-authenticate")).toBe("Bearer");
    expect(codeOf(await client.request(READ))).toBe("OK");

    await revokeKey(store, "admin", 1);
    letKeysAge();
    expect(codeOf(await client.request(READ))).toBe("UNAUTHENTICATED");
    expect(codeOf(await server.request(READ))).toBe("UNAUTHENTICATED");
  });

  test("a key is neither stored nor logged, and its hash is no key", async () => {
    const key = await keyFor(store, "reader");
    const [row] = await allKeys(store.db);
    expect(codeOf(await clientWithKey(server.url, key).request(ROUTE))).toBe("FORBIDDEN");
    for (const wrong of [`${key}x`, row?.hash]) {
      expect(codeOf(await clientWithKey(server.url, `${wrong}`).request(READ))).toBe(
        "UNAUTHENTICATED",
      );
    }
    await fetch(`${server.url}/nowhere?key=${key}`);
    const codes = server.logs.flatMap(({ codes = [] }) => codes);
    expect(codes).toEqual(["FORBIDDEN", "UNAUTHENTICATED", "UNAUTHENTICATED", "NOT_FOUND"]);
    expect(JSON.stringify([row, server.logs])).not.toContain(key.slice(6));
  });
});

test("a revoked key stops within a second", () => expect(KEYS_MAX_AGE_MS).toBeLessThan(1000));

test("requests with a known key share one read of the keys", async () => {
  const statements: string[] = [];
  const server = await openServer({ onStatement: (sql) => statements.push(sql) });
  const client = clientWithKey(server.url, await keyFor(server.engine.store, "reader"));
  await client.data("{ __typename }");
  letKeysAge();
  jest.spyOn(performance, "now").mockReturnValue(performance.now());
  statements.length = 0;
  for (let count = 0; count < 5; count++) await client.data("{ __typename }");
  expect(statements.filter((sql) => sql.includes("api_keys"))).toHaveLength(1);
});

test("a key's profile selects that profile's class", async () => {
  @InputType()
  class DeskParams {
    @Field(() => String, { nullable: true })
    note?: string;
  }
  const desk = (id: string, profile?: string) => {
    @strategies.strategy({ name: "desk", description: "One desk.", params: DeskParams, profile })
    class DeskStrategy {
      run(_params: DeskParams, context) {
        return context.search({ filter: ({ clerk }) => clerk.id === id });
      }
    }
    return DeskStrategy;
  };
  const server = await openServer({ demo: true, plugins: [desk("tom"), desk("freja", "nordic")] });
  const chosenFor = async (profile?: string) => {
    const client = clientWithKey(server.url, await keyFor(server.engine.store, "reader", profile));
    return (await client.data("{ preview(input: { desk: {} }) { clerk { id } } }")).preview.clerk
      .id;
  };
  expect([await chosenFor(), await chosenFor("nordic")]).toEqual(["tom", "freja"]);
});

test("a server warns at start of each active key's profile that no plug-in serves", async () => {
  @strategies.strategy({ name: "match", description: "Anyone.", profile: "gold" })
  class GoldMatch {
    run(_params, context) {
      return context.search({});
    }
  }
  const db = await freshDatabase("sqlite");
  const store = await Store.open(db);
  for (const profile of ["gold", "glod", "old", undefined]) await keyFor(store, "reader", profile);
  await revokeKey(store, "old", 1);
  await store.close();
  const { logs } = await openServer({ db, plugins: [GoldMatch] });
  expect(logs.filter(({ level }) => level === "warn")).toMatchObject([{ profile: "glod" }]);
});

describe("a server without keys", () => {
  /** fetch does not let its caller set Host. */
  const statusWith = (url: string, headers) =>
    new Promise((resolve, reject) => {
      const options = {
        method: "POST",
        headers: { "content-type": "application/json", ...headers },
      };
      request(`${url}/graphql`, options, (response) => resolve(response.resume().statusCode))
        .on("error", reject)
        .end(JSON.stringify({ query: READ }));
    });

  test("answers only to a loopback name and to its own pages", async () => {
    const { url } = await openServer({ corsOrigins: ["*"] });
    const cases = [
      [200, { host: "localhost:8080", origin: "http://localhost:8080" }],
      [200, { host: "[::1]:4000" }],
      [200, { origin: url }],
      [403, { host: "rebound.example.com" }],
      [403, { host: "127.0.0.1.example.com", origin: "http://127.0.0.1.example.com" }],
      [403, { origin: "https://other.example.com" }],
      [403, { origin: "http://127.0.0.1:1" }],
      [403, { origin: "null" }],
    ];
    for (const [status, headers] of cases) {
      expect([await statusWith(url, headers), headers]).toEqual([status, headers]);
    }
  });

  test("answers to any name once it has a key", async () => {
    const { url, engine } = await openServer();
    const authorization = `bearer ${await keyFor(engine.store, "reader")}`;
    expect(await statusWith(url, { host: "allot.example.com", authorization })).toBe(200);
  });

  test("admits no one if it is not on loopback", async () => {
    const { engine } = await openServer();
    const authenticator = new Authenticator(engine.keys, { isLoopback: false, corsOrigins: [] });
    await expect(authenticator.authenticate({ host: "localhost" })).rejects.toMatchObject({
      code: "UNAUTHENTICATED",
    });
  });

  test("ignores a key", async () => {
    const { url } = await openServer();
    expect(codeOf(await clientOf(url, { authorization: "Bearer any" }).request(ADMINISTER))).toBe(
      "OK",
    );
  });

  test.each(["0.0.0.0", "::", ""])(
    "refuses to listen on %j, and says how to make a key",
    async (host) => {
      await expect(openServer({ host })).rejects.toThrow("allot keys create NAME --role admin");
    },
  );
});

test("open sockets share one check of the keys, which costs them nothing", async () => {
  const server = await openServer();
  const headers = { authorization: `Bearer ${await keyFor(server.engine.store, "reader")}` };
  await Promise.all(range(1, 20).map(() => socketClient(server.url, { headers }).ask(READ)));
  const work = [
    jest.spyOn(Authenticator.prototype, "authenticate"),
    jest.spyOn(Authenticator.prototype, "lastKnownAccess"),
    jest.spyOn(server.engine.keys, "all"),
  ];
  const polls = jest.spyOn(server.engine.keys, "version");
  await until(() => polls.mock.calls.length >= 2);
  expect(work.flatMap(({ mock }) => mock.calls)).toEqual([]);
});
