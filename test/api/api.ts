import { GraphQLClient } from "graphql-request";
import type { ServerOptions } from "../../src";
import { emptyDatabase } from "../support/databases";
import { openServer, type TestServer } from "../support/server";

/** A Monday. */
export const START = "2027-01-04T09:00:00.000Z";

export type Api = Awaited<ReturnType<typeof startApi>>;

// A file starts many servers, and PostgreSQL has few connections to give.
const running: TestServer[] = [];
afterEach(() => Promise.all(running.splice(0).map((server) => server.close())));

/**
 * A real server on an empty database, with a clock that stands still. It closes after the test.
 * The kind `memory` starts no thread for long queries, and so suits the tests that store nothing.
 */
export async function startApi(kind = "sqlite", plugins?: ServerOptions["plugins"]) {
  let now = Date.parse(START);
  const statements: string[] = [];
  const server = await openServer({
    db: kind === "memory" ? ":memory:" : await emptyDatabase(kind),
    plugins,
    upkeep: "manual",
    clock: () => now,
    onStatement: (sql) => statements.push(sql),
  });
  running.push(server);
  const client = new GraphQLClient(`${server.url}/graphql`);

  return {
    url: server.url,
    engine: server.engine,
    /** Sends a typed operation through a client library. */
    request: client.request.bind(client),
    /** Sends plain HTTP, and gives the data of a request that must succeed. */
    data: server.data,
    /** The one error of a request that must fail, with each issue's path written with dots. */
    async refusal(query: string, variables?: object) {
      const { errors } = await server.request(query, variables);
      expect(errors).toHaveLength(1);
      const [{ message, extensions }] = errors;
      const paths = extensions.issues?.map(({ path }) => path.join("."));
      return { ...extensions, message, paths };
    },
    /** The SQL that is run during `work`. Key checks come by real time, so they are left out. */
    async statementsOf(work: () => Promise<unknown>) {
      statements.length = 0;
      await work();
      return statements.filter((sql) => !sql.includes("api_keys"));
    },
    async advance(seconds: number) {
      now += seconds * 1000;
      await server.engine.settle();
    },
  };
}
