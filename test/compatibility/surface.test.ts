// A program that was written against the first release keeps working.
import path from "node:path";
import {
  buildClientSchema,
  buildSchema,
  DangerousChangeType,
  findBreakingChanges,
  findDangerousChanges,
  getIntrospectionQuery,
  isInputObjectType,
} from "graphql";
import { createClient } from "graphql-ws";
import WebSocket from "ws";
import { released } from "../support/format-1";
import { openServer } from "../support/server";
import { surfaceOf } from "./surface";

let server;
beforeAll(async () => (server = await openServer()));

/** graphql-js compares the defaults of arguments, but not those of input fields. */
function inputDefaultsOf(schema) {
  return Object.values(schema.getTypeMap())
    .filter(isInputObjectType)
    .flatMap((type) =>
      Object.values(type.getFields()).map(
        ({ name, defaultValue }) => `${type.name}.${name} = ${JSON.stringify(defaultValue)}`,
      ),
    );
}

const lacking = (wanted, present) => wanted.filter((it) => !present.includes(it));

test("the schema breaks nothing, and changes no default", async () => {
  const old = buildSchema(released("schema.graphql"));
  const served = buildClientSchema(await server.data(getIntrospectionQuery()));
  const changedDefaults = findDangerousChanges(old, served).filter(
    ({ type }) => type === DangerousChangeType.ARG_DEFAULT_VALUE_CHANGE,
  );
  expect([...findBreakingChanges(old, served), ...changedDefaults]).toEqual([]);
  expect(lacking(inputDefaultsOf(old), inputDefaultsOf(served))).toEqual([]);
});

test("every export, command, flag and variable is still there", async () => {
  const surface = await surfaceOf(path.join(__dirname, "../.."));
  expect(lacking(JSON.parse(released("surface.json")), surface)).toEqual([]);
});

test.each([
  ["/", "text/html"],
  ["/graphiql/main.js", "text/javascript"],
  ["/graphiql/main.css", "text/css"],
  ["/graphiql/licenses.txt", "text/plain"],
  ["/healthz", "application/json"],
  ["/readyz", "application/json"],
  ["/metrics", "text/plain"],
  ["/graphql?query={__typename}", "application/json"],
])("GET %s answers with %s", async (route, type) => {
  const response = await fetch(server.url + route, {
    headers: { "apollo-require-preflight": "true" },
  });
  await response.arrayBuffer();
  expect([response.status, response.headers.get("content-type")]).toEqual([
    200,
    expect.stringContaining(type),
  ]);
});

test("/graphql takes a WebSocket", async () => {
  const url = `${server.url.replace("http", "ws")}/graphql`;
  const client = createClient({ url, webSocketImpl: WebSocket, retryAttempts: 0 });
  const { value } = await client.iterate({ query: "{ __typename }" }).next();
  await client.dispose();
  expect(value).toEqual({ data: { __typename: "Query" } });
});
