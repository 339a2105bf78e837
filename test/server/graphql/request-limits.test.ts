import { getIntrospectionQuery } from "graphql";
import { REQUEST_LIMITS } from "../../../src/server/graphql/request-limits";
import { openServer, type TestServer } from "../../support/server";

let server: TestServer;
beforeAll(async () => {
  server = await openServer();
});

const times = (count: number, item: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => item(index)).join(" ");
const nested = (depth: number) => "[".repeat(depth) + "]".repeat(depth);
const limitOf = ({ errors }) => errors?.find((it) => it.extensions.limit)?.extensions.limit;

/** For each limit, a request of exactly that size. */
const REQUESTS = {
  bodyBytes: (n) => server.post(JSON.stringify({ query: "{ __typename }" }).padEnd(n)),
  brackets: (n) => server.request("{ __typename }", { unused: JSON.parse(nested(n - 1)) }),
  tokens: (n) => server.request(`{ __typename }${"\n#".repeat(n - 1)}`),
  selections: (n) => {
    const query = times(n, (i) => `query q${i} { __typename }`);
    return server.post(JSON.stringify({ query, operationName: "q0" }));
  },
  arguments: (n) => {
    const names = (sign) => times(n - 1, (i) => `$v${i}${sign}`);
    return server.request(
      `query (${names(': ID = "a"')}) { clerks(where: { id: { in: [${names("")}] } }) { totalCount } }`,
    );
  },
  queryDepth: (n) =>
    server.request(`{ clerk(id: "a") { ${"deputy { ".repeat(n - 2)} id ${"}".repeat(n - 2)} } }`),
  aliases: (n) => server.request(`{ ${times(n, (i) => `a${i}: __typename`)} }`),
  cost: (n) =>
    server.request(`{
      clerks(first: 500) { nodes { ${"id ".repeat(397)} } }
      ${"__typename ".repeat(n - 500 * 399)} }`),
};

test.each(Object.entries(REQUEST_LIMITS))("%s holds on both sides", async (limit, { max }) => {
  expect((await REQUESTS[limit](max)).errors).toBeUndefined();
  const { status, errors } = await REQUESTS[limit](max + 1);
  expect(status).toBe(limit === "bodyBytes" ? 413 : 400);
  expect(errors).toEqual([
    {
      message: expect.stringContaining(`${max}`),
      extensions: { code: "LIMIT_EXCEEDED", limit, max },
    },
  ]);
});

test("tokens on one line, and brackets in a literal, hold on both sides", async () => {
  const { tokens, brackets } = REQUEST_LIMITS;
  // The request is cut short, so it is only measured and parsed.
  const withTokens = (n) => server.request(`{ a(b: [ ${"1 ".repeat(n - 6)}`);
  expect(limitOf(await withTokens(tokens.max))).toBeUndefined();
  expect(limitOf(await withTokens(tokens.max + 1))).toBe("tokens");
  const withBrackets = (n) => server.request(`{ clerk(id: ${nested(n - 1)}) { id } }`);
  expect(limitOf(await withBrackets(brackets.max))).toBeUndefined();
  expect(limitOf(await withBrackets(brackets.max + 1))).toBe("brackets");
});

test("a page size in a variable, and a batch, count as their largest", async () => {
  const fields = (count) => "id ".repeat(count);
  const page = (first, count) => `{ clerks(first: ${first}) { nodes { ${fields(count)} } } }`;
  expect(limitOf(await server.request(page(10, 399)))).toBeUndefined();
  expect(limitOf(await server.request(`query ($n: Int!) ${page("$n", 399)}`, { n: 10 }))).toBe(
    "cost",
  );

  const batch = (count) =>
    server.request(
      `mutation ($all: [ClerkInput!]!) { upsertClerks(clerks: $all) { ${fields(count)} } }`,
      { all: [] },
    );
  expect(limitOf(await batch(199))).toBeUndefined();
  expect(limitOf(await batch(200))).toBe("cost");
});

test("fragments count as often as they are spread", async () => {
  const doubling = times(30, (i) => `fragment f${i} on __Schema { ...f${i + 1} ...f${i + 1} }`);
  const query = `{ __schema { ...f0 } } ${doubling} fragment f30 on __Schema { description }`;
  expect(limitOf(await server.request(query))).toBe("cost");
});

test("the fullest introspection passes", async () => {
  const query = getIntrospectionQuery({
    specifiedByUrl: true,
    directiveIsRepeatable: true,
    schemaDescription: true,
    inputValueDeprecation: true,
    oneOf: true,
  });
  const { __schema } = await server.data(query);
  expect(__schema.types).toContainEqual(
    expect.objectContaining({ name: "StrategyInput", isOneOf: true }),
  );
});

test("a literal list of 1,000 full clerks passes", async () => {
  const clerk = (i) => `{ id: "c${i}", name: "Clerk ${i}", departments: ["billing", "sales"],
    countries: ["DK"], languages: ["da", "en"], capacity: 3, timeZone: "Europe/Copenhagen",
    skills: [${times(5, (n) => `{ name: "s${n}", level: 50 }`)}],
    shifts: [{ days: [MONDAY, TUESDAY, WEDNESDAY], from: "09:00", to: "17:00" }] }`;
  const { upsertClerks } = await server.data(
    `mutation { upsertClerks(clerks: [${times(1000, clerk)}]) { id name skills { name level } } }`,
  );
  expect(upsertClerks).toHaveLength(1000);
});
