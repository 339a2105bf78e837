import { type Server, type ServerOptions, startServer } from "../../src";
import { clientOf } from "./http";

// A schema is slow to build and holds nothing of one server's, so a file builds each only once.
const api = module.require("../../src/api/schema");
const { buildApiSchema } = api;
const schemas = new WeakMap<object, Record<string, unknown>>();
jest.spyOn(api, "buildApiSchema").mockImplementation((strategies: object, options) => {
  if (!schemas.has(strategies)) schemas.set(strategies, {});
  return (schemas.get(strategies)[JSON.stringify(options)] ??= buildApiSchema(strategies, options));
});

const running = new Set<Server>();

afterAll(() => Promise.all([...running].map((server) => server.close())));

/**
 * A real server on a free port, by default on an empty database in memory, with a client and the
 * entries of its log. It is closed after the test file at the latest.
 */
export async function openServer(options: ServerOptions = {}) {
  const logs: Record<string, unknown>[] = [];
  const logStream = { write: (line: string) => void logs.push(JSON.parse(line)) };
  const server = await startServer({ db: ":memory:", port: 0, logStream, ...options });
  running.add(server);
  return { ...server, ...clientOf(server.url), logs };
}

export type TestServer = Awaited<ReturnType<typeof openServer>>;
