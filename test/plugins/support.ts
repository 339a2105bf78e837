import { type Searches, type PlanContext, type ServerOptions, strategies } from "../../src";
import { openServer, type TestServer } from "../support/server";

/** A server with the clerks ann, bob and cyrus, who each take one task at a time. */
export async function serverWith(plugins: ServerOptions["plugins"], options: ServerOptions = {}) {
  const server = await openServer({ plugins, ...options });
  await server.data(`mutation { upsertClerks(clerks: [
    { id: "ann", capacity: 1 }, { id: "bob", capacity: 1 }, { id: "cyrus", capacity: 1 }
  ]) { id } }`);
  return server;
}

/** The id of the clerk chosen, or the error. */
export async function resolve(server: Pick<TestServer, "request">, input: object, task?: object) {
  const { data, errors } = await server.request(
    "mutation ($input: StrategyInput!, $task: TaskInput) { resolve(input: $input, task: $task) { clerk { id } } }",
    { input, task },
  );
  return errors
    ? { code: errors[0].extensions.code, message: errors[0].message }
    : (data.resolve.clerk?.id ?? null);
}

/** A strategy without parameters. */
export function strategy(
  name: string,
  run: (context: PlanContext) => Searches | Promise<Searches>,
) {
  @strategies.strategy({ name, description: "A plug-in." })
  class Plugin {
    run = (_: object, context: PlanContext) => run(context);
  }
  return Plugin;
}

export const failed = (pattern: RegExp) => ({
  code: "PLUGIN_FAILED",
  message: expect.stringMatching(pattern),
});
