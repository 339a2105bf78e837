import { getIntrospectionQuery } from "graphql";
import { serverAudits } from "graphql-http";
import { GraphQLClient } from "graphql-request";
import { clientOf } from "../../support/http";
import { openServer, type TestServer } from "../../support/server";

const RESOLVE = `mutation ($input: StrategyInput!) { resolve(input: $input) { clerk { countries } } }`;

let server: TestServer;
beforeAll(async () => {
  server = await openServer({ demo: true });
});

test("every MUST rule of GraphQL over HTTP holds", async () => {
  const audits = serverAudits({ url: `${server.url}/graphql` });
  const musts = audits.filter(({ name }) => name.startsWith("MUST"));
  const results = await Promise.all(musts.map(({ fn }) => fn()));
  expect(musts.length).toBeGreaterThan(10);
  expect(results.filter(({ status }) => status !== "ok").map(({ name }) => name)).toEqual([]);
});

test("a client library resolves, and sees an error's code", async () => {
  const client = new GraphQLClient(`${server.url}/graphql`);
  const from = (country) => client.request(RESOLVE, { input: { country: { country } } });
  expect(await from("Denmark")).toEqual({ resolve: { clerk: { countries: ["DK"] } } });
  await expect(from("Atlantis")).rejects.toMatchObject({
    response: { errors: [{ extensions: { code: "BAD_USER_INPUT" } }] },
  });
});

test("GET serves a query, but neither a mutation nor a request that a foreign form could send", async () => {
  const get = (query, headers = {}) =>
    fetch(`${server.url}/graphql?${new URLSearchParams({ query })}`, { headers });
  const json = { "content-type": "application/json" };
  expect(await (await get(`{ clerk(id: "tom") { name } }`, json)).json()).toEqual({
    data: { clerk: { name: "Tom Baker" } },
  });
  expect((await get(`mutation { removeClerk(id: "tom") }`, json)).status).toBe(405);
  expect((await get("{ __typename }")).status).toBe(400);
});

test("a browser that opens the API's address gets GraphiQL, not Apollo's hosted page", async () => {
  const open = (accept: string) => fetch(`${server.url}/graphql`, { headers: { accept } });
  expect(await open("text/html,*/*")).toMatchObject({ status: 200, url: `${server.url}/` });
  expect(await open("application/json")).toMatchObject({ status: 400, redirected: false });
});

test.each(["production", "development"])("NODE_ENV=%s changes nothing", async (mode) => {
  const replaced = jest.replaceProperty(process, "env", { ...process.env, NODE_ENV: mode });
  const other = await openServer().finally(() => replaced.restore());
  for (const query of [getIntrospectionQuery(), "{ clerkz }", ""]) {
    const { status, data, errors } = await server.request(query);
    expect(await other.request(query)).toEqual({
      status,
      data,
      errors,
      headers: expect.anything(),
    });
  }
});

test("a subscription over HTTP is pointed to the WebSocket", async () => {
  expect(await server.request("subscription { events { id } }")).toMatchObject({
    status: 400,
    errors: [
      { message: expect.stringContaining("WebSocket"), extensions: { code: "BAD_REQUEST" } },
    ],
  });
});

test("a body that is not JSON and an unknown route are refused in GraphQL's form", async () => {
  const badRequest = { errors: [{ extensions: { code: "BAD_REQUEST" } }] };
  expect(await server.post("{ nope")).toMatchObject({ status: 400, ...badRequest });
  const form = clientOf(server.url, { "content-type": "application/x-www-form-urlencoded" });
  expect(await form.post("a=b")).toMatchObject({ status: 415, ...badRequest });

  const response = await fetch(`${server.url}/nowhere`);
  expect(response.status).toBe(404);
  expect(await response.json()).toMatchObject({ errors: [{ extensions: { code: "NOT_FOUND" } }] });
});

test.each(["/%zz", "/graphql%", "/graphiql/%c3%28"])("%s is refused in that form", async (path) => {
  const response = await fetch(server.url + path);
  expect([response.status, response.headers.has("x-request-id")]).toEqual([400, true]);
  expect(await response.json()).toEqual({
    errors: [{ message: expect.stringContaining("%25"), extensions: { code: "BAD_REQUEST" } }],
  });
});

describe("a request's encoding and Accept", () => {
  /** Sends a new task, and says whether it was stored. */
  async function send(id: string, encoding: BufferEncoding, headers) {
    const query = `mutation { resolve(input: { match: {} }, task: { id: "${id}" }) { id } }`;
    const before = await server.engine.lastEventId();
    const response = await fetch(`${server.url}/graphql`, {
      method: "POST",
      headers: { "content-type": "application/json", ...headers },
      body: Buffer.from(JSON.stringify({ query }), encoding),
    });
    const code = (await response.json()).errors?.[0].extensions.code;
    return [response.status, code, (await server.engine.lastEventId()) > before];
  }
  const LATIN_1 = { "content-type": "application/json; charset=ISO-8859-1" };

  test.each([
    [400, "latin1", LATIN_1],
    [400, "latin1", {}],
    [400, "utf16le", {}],
    [406, "utf8", { accept: "text/xml" }],
    [406, "utf8", { accept: "multipart/mixed" }],
    [406, "utf8", { accept: "application/json;q=0" }],
  ])("are refused with %d before any change: %s, %j", async (status, encoding, headers) => {
    expect(await send("Søren", encoding, headers)).toEqual([status, "BAD_REQUEST", false]);
  });

  test.each([
    ["plain", "latin1", LATIN_1],
    ["Åse", "utf8", { accept: "text/xml, application/*;q=0.1" }],
    ["Øystein", "utf8", { accept: "multipart/mixed, application/graphql-response+json" }],
  ])("pass for %s in %s with %j", async (id, encoding, headers) => {
    expect(await send(id, encoding, headers)).toEqual([200, undefined, true]);
  });
});

test("a variable may be named constructor or __proto__", async () => {
  const query = `query ($constructor: ID!, $__proto__: ID!) {
    a: clerk(id: $constructor) { id } b: clerk(id: $__proto__) { id } }`;
  const variables = JSON.parse(`{ "constructor": "tom", "__proto__": "freja" }`);
  expect(await server.data(query, variables)).toEqual({ a: { id: "tom" }, b: { id: "freja" } });
});

describe("CORS", () => {
  const preflight = async ({ url }, origin) => {
    const headers = { origin, "access-control-request-method": "POST" };
    const response = await fetch(`${url}/graphql`, { method: "OPTIONS", headers });
    return response.headers.get("access-control-allow-origin");
  };

  test("is off by default", async () => {
    expect(await preflight(server, "https://desk.example.com")).toBeNull();
  });

  test("lets in the origins of the setting, and no other", async () => {
    const desk = "https://desk.example.com";
    const shared = await openServer({ corsOrigins: ["https://Desk.example.com/"] });
    expect(await preflight(shared, desk)).toBe(desk);
    expect(await preflight(shared, "https://other.example.com")).toBeNull();
    const { status, headers } = await clientOf(shared.url, { origin: desk }).request(
      "{ __typename }",
    );
    expect([status, headers.get("access-control-allow-origin")]).toEqual([200, desk]);
  });

  test.each(["desk.example.com", "https://desk.example.com/app"])("refuses %s", async (origin) => {
    await expect(openServer({ corsOrigins: [origin] })).rejects.toThrow("is not an origin");
  });
});
