import { LIMITS } from "../../../src/model/limits";
import { strategies } from "../../../src/routing/families";
import { DATABASES, freshDatabase } from "../../support/databases";
import { openServer, type TestServer } from "../../support/server";

const many = (length: number, item) => Array.from({ length }, () => item);

describe.each(DATABASES)("on %s", (kind) => {
  let server: TestServer;
  beforeAll(async () => {
    server = await openServer({ db: await freshDatabase(kind) });
  });
  afterAll(() => server.close());

  const resolve = (input, task?) =>
    server.request(
      "mutation ($input: StrategyInput!, $task: TaskInput) { resolve(input: $input, task: $task) { id } }",
      { input, task },
    );
  const nestedRules = (depth: number) =>
    depth === 1
      ? { match: {} }
      : {
          rules: { cases: [{ when: { priority: { atLeast: 0 } }, then: nestedRules(depth - 1) }] },
        };

  /** For each limit, a request of exactly that size. */
  const REQUESTS = {
    listItems: (n) => resolve({ match: { where: [{ id: { in: many(n, "a") } }] } }),
    nesting: (n) => resolve(nestedRules(n)),
    strategies: (n) => resolve({ firstOf: { strategies: many(n - 1, { match: {} }) } }),
    pageSize: (n) => server.request(`{ tasks(first: ${n}) { totalCount } }`),
    textLength: (n) => resolve({ match: {} }, { title: "語".repeat(n) }),
    nameLength: (n) => resolve({ match: {} }, { id: "語".repeat(n) }),
  };

  test.each(Object.keys(REQUESTS))("%s holds on both sides", async (limit) => {
    const max = LIMITS[limit];
    expect((await REQUESTS[limit](max)).errors).toBeUndefined();
    expect((await REQUESTS[limit](max + 1)).errors).toMatchObject([
      { extensions: { code: "LIMIT_EXCEEDED", limit, max } },
    ]);
  });

  test.each(["a\0b", "a\ud800b"])("the text %j is refused in writes and reads", async (text) => {
    const refusalAt = (...path) => [{ extensions: { code: "BAD_USER_INPUT", issues: [{ path }] } }];
    const { errors } = await resolve({ match: {} }, { title: text });
    expect(errors).toMatchObject(refusalAt("task", "title"));
    const read = await server.request("query ($id: ID!) { task(id: $id) { id } }", { id: text });
    expect(read.errors).toMatchObject(refusalAt("id"));
  });
});

test("waitingWrites holds on both sides", async () => {
  const { engine, request } = await openServer({ upkeep: "manual" });
  const input = engine.strategies.kit.check(strategies.Input, { match: {} });
  let release = () => {};
  const lock = engine.store.write(() => new Promise<void>((resolve) => (release = resolve)));
  const accepted = many(LIMITS.waitingWrites, null).map(() => engine.resolve({ input }));
  const { errors } = await request("mutation { resolve(input: { match: {} }) { id } }");
  release();
  await lock;

  expect(errors).toMatchObject([
    { extensions: { code: "LIMIT_EXCEEDED", limit: "waitingWrites", max: LIMITS.waitingWrites } },
  ]);
  const ids = (await Promise.all(accepted)).map(({ resolution }) => resolution.id);
  expect(new Set(ids).size).toBe(LIMITS.waitingWrites);
});
