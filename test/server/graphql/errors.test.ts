import { clientOf } from "../../support/http";
import { openServer, type TestServer } from "../../support/server";

let server: TestServer;
beforeAll(async () => {
  server = await openServer({ demo: true });
});
afterEach(() => jest.restoreAllMocks());

const literal = (value) => JSON.stringify(value).replace(/"(\w+)":/g, "$1:");
const WAYS = {
  "a literal": (input) => server.request(`mutation { resolve(input: ${literal(input)}) { id } }`),
  variables: (input) =>
    server.request(`mutation ($it: StrategyInput!) { resolve(input: $it) { id } }`, { it: input }),
};

describe.each(Object.entries(WAYS))("bad input as %s", (_way, resolve) => {
  const badFilter = { not: { filter: { skill: { name: "sql", minLevel: 0 } } } };

  test.each([
    ["no branch", {}, ["input"]],
    ["two branches", { match: {}, auto: {} }, ["input"]],
    ["a null branch", { match: null }, ["input.match"]],
    ["an unknown branch", { match: {}, magic: {} }, ["input.magic", "input"]],
    ["an unknown country", { country: { country: "Atlantis" } }, ["input.country.country"]],
    [
      "faults that graphql-js sees beside faults that it does not",
      { country: { country: "Atlantis", where: [badFilter, {}], pick: { random: { seed: "x" } } } },
      [
        "input.country.country",
        "input.country.where.0.not.filter.skill.minLevel",
        "input.country.where.1",
        "input.country.pick.random.seed",
      ],
    ],
  ])("%s is one BAD_USER_INPUT with every path", async (_name, input, paths) => {
    const { errors } = await resolve(input);
    expect(errors).toMatchObject([{ extensions: { code: "BAD_USER_INPUT" } }]);
    expect(errors[0].extensions.issues.map(({ path }) => path.join(".")).sort()).toEqual(
      paths.sort(),
    );
    expect(await server.data("{ resolutions { totalCount } }")).toEqual({
      resolutions: { totalCount: 0 },
    });
  });
});

test.each([
  ["GRAPHQL_PARSE_FAILED", "{ clerks {", {}],
  ["GRAPHQL_PARSE_FAILED", '{ clerk(id: "a', {}],
  ["GRAPHQL_VALIDATION_FAILED", "{ clerkz }", {}],
  ["GRAPHQL_VALIDATION_FAILED", "{ clerks { nom } }", {}],
  ["GRAPHQL_VALIDATION_FAILED", "{ ...a } fragment a on Query { ...a }", {}],
  ["OPERATION_RESOLUTION_FAILURE", "query a { __typename } query b { __typename }", {}],
  ["BAD_USER_INPUT", "{ clerk { id } }", {}],
  ["BAD_USER_INPUT", "query ($id: ID!) { clerk(id: $id) { id } }", {}],
  ["BAD_USER_INPUT", "query ($on: Boolean!) { __typename @skip(if: $on) }", { on: 1 }],
  ["BAD_USER_INPUT", "query ($n: Int) { clerks(first: $n) { totalCount } }", { n: null }],
  ["NOT_FOUND", `mutation { cancelTask(id: "none") { id } }`, {}],
])("%s answers %s", async (code, query, variables) => {
  const { errors } = await server.request(query, variables);
  expect(errors.map(({ extensions }) => extensions.code)).toEqual([code]);
  expect(JSON.stringify(errors)).not.toMatch(/stack|node_modules|"http"/);
});

test.each([
  ["unknown fields", Object.fromEntries(Array.from({ length: 3000 }, (_, i) => [`k${i}`, 1]))],
  ["blank names", { where: Array(3).fill({ department: { in: Array(1000).fill("") } }) }],
])("a flood of %s is reported up to a bound, which the report states", async (_name, match) => {
  const { issues } = (await WAYS.variables({ match })).errors[0].extensions;
  expect(issues).toHaveLength(2001);
  expect(issues.at(-1).message).toBe("Checking stopped after 2000 faults.");
});

test("an unexpected error is masked, and logged under the request's id", async () => {
  const failure = Object.assign(new Error("select * from /srv/secret"), { password: "hunter2" });
  jest.spyOn(server.engine, "cancelTask").mockRejectedValue(failure);
  const client = clientOf(server.url, { "x-request-id": "trace-7" });
  const { errors, headers } = await client.request(`mutation { cancelTask(id: "a") { id } }`);

  expect(errors).toMatchObject([
    { path: ["cancelTask"], extensions: { code: "INTERNAL_SERVER_ERROR" } },
  ]);
  expect(JSON.stringify(errors)).not.toContain("secret");
  expect(headers.get("x-request-id")).toBe("trace-7");
  expect(server.logs).toContainEqual(
    expect.objectContaining({
      level: "error",
      requestId: "trace-7",
      err: { message: failure.message, stack: failure.stack },
    }),
  );
  expect(JSON.stringify(server.logs)).not.toContain("hunter2");
});

test("a statement that fails is an internal error, with its cause in the log alone", async () => {
  const broken = await openServer({ upkeep: "manual" });
  await broken.engine.store.write((db) => db.schema.dropTable("accounts").execute());
  const { errors } = await broken.request(`{ account(id: "a") { id } }`);
  expect(errors).toMatchObject([{ extensions: { code: "INTERNAL_SERVER_ERROR" } }]);
  expect(JSON.stringify(errors)).not.toContain("no such table");
  expect(JSON.stringify(broken.logs)).toContain("no such table");
});
