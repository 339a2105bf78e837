// Runs the very code of docs/clients.md against a real server that has a key.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { ApolloClient, gql, HttpLink, InMemoryCache } from "@apollo/client";
import { PersistedQueryLink } from "@apollo/client/link/persisted-queries";
import { Client, fetchExchange } from "@urql/core";
import { ResolveDocument, TaskDocument } from "../../src/client";
import { freshFolder } from "../support/cli";
import { until } from "../support/http";
import { blocksIn, ROOT, runProgram, sectionOf } from "../support/manual";
import { openServer } from "../support/server";

const blocks = (heading, language) => blocksIn(sectionOf("clients.md", heading), language);

async function demoWithKey() {
  const server = await openServer({ demo: true });
  const key = await server.engine.keys.create({ name: "my-app", role: "router" });
  // The server notices its first key a moment later.
  const isLocked = async () => (await server.request("{ isDemo }")).status === 401;
  await until(isLocked);
  return { url: server.url, key };
}

test.each(["graphql-request", "Apollo Client", "urql"])(
  "the program for %s prints what the page says",
  async (heading) => {
    const { url, key } = await demoWithKey();
    const printed = await runProgram(blocks(heading, "ts").join("\n"), url, { ALLOT_KEY: key });
    expect(printed).toBe(blocks(heading, "text").join(""));
  },
);

test("Code Generator reads the server's URL, and keeps oneOf", async () => {
  const { url, key } = await demoWithKey();
  const cwd = freshFolder();
  mkdirSync(path.join(cwd, "src"));
  writeFileSync(path.join(cwd, "src/why.graphql"), blocks("Apollo Client", "graphql")[0]);
  const [source] = blocks("Generate your own types", "ts");
  writeFileSync(path.join(cwd, "codegen.ts"), source.replace("http://127.0.0.1:4000", url));
  symlinkSync(path.join(ROOT, "node_modules"), path.join(cwd, "node_modules"), "junction");

  const command = path.join(ROOT, "node_modules/@graphql-codegen/cli/cjs/bin.js");
  const env = { ...process.env, ALLOT_KEY: key };
  await promisify(execFile)(process.execPath, [command], { cwd, env });
  const content = readFileSync(path.join(cwd, "src/allot/graphql.ts"), "utf8");
  expect(content).toContain("export const WhyWaitingDocument");
  expect(/export type StrategyInput =[^}]*\}/.exec(content)?.[0]).toContain("country?: never");
});

test("in Apollo's cache, whyWaiting leaves the recorded explanation alone", async () => {
  const server = await openServer({ demo: true });
  const link = new HttpLink({ uri: `${server.url}/graphql` });
  const client = new ApolloClient({ link, cache: new InMemoryCache() });
  const { data } = await client.mutate({
    mutation: ResolveDocument,
    variables: { input: { country: { country: "FR" } }, task: { id: "t" } },
  });
  const cached = () => client.extract()[`Resolution:${data.resolve.id}`].explanation.summary;
  const recorded = data.resolve.explanation.summary;
  await server.data(
    `mutation { upsertClerks(clerks: { id: "luc", countries: "FR", available: false }) { id } }`,
  );

  const variables = { id: "t" };
  const query = gql(blocks("Apollo Client", "graphql")[0]);
  const present = (await client.query({ query, variables })).data.task.whyWaiting.summary;
  expect(present).toContain("unavailable");
  await client.query({ query: TaskDocument, variables, fetchPolicy: "no-cache" });
  expect(cached()).toBe(recorded);

  // What the page warns of.
  await client.query({ query: TaskDocument, variables });
  expect(cached()).toBe(present);
  client.stop();
});

describe("on a server without keys", () => {
  let server;
  let uri;
  beforeAll(async () => {
    server = await openServer({ demo: true });
    uri = `${server.url}/graphql`;
  });

  test("urql's GET is blocked, unless it has the header", async () => {
    const ask = (headers) =>
      new Client({ url: uri, exchanges: [fetchExchange], fetchOptions: { headers } }).query(
        "{ isDemo }",
        {},
      );
    expect((await ask({})).error.message).toContain("CSRF");
    expect((await ask({ "apollo-require-preflight": "true" })).data).toEqual({ isDemo: true });
  });

  const query = "mutation { resolve(input: { match: {} }, task: {}) { id } }";
  const extensions = { persistedQuery: { version: 1, sha256Hash: sha256(query) } };

  test.each([
    ["a JSON array of operations", [{ query }]],
    ["an automatic persisted query", { extensions }],
    ["an automatic persisted query", { query, extensions }],
    ["a `documentId` in place of the text", { documentId: sha256(query) }],
  ])("%s is refused as the page says", async (what, body) => {
    const { status, errors } = await server.post(JSON.stringify(body));
    expect(sectionOf("clients.md", "Batched and persisted queries").replace(/ +/g, " ")).toContain(
      `| ${what} | ${status}, \`${errors[0].extensions.code}\` |`,
    );
    expect((await server.data("{ tasks { totalCount } }")).tasks.totalCount).toBe(0);
  });

  test("Apollo's persisted queries cost one more request, once", async () => {
    const counted = jest.fn(fetch);
    const link = new PersistedQueryLink({ sha256 }).concat(new HttpLink({ uri, fetch: counted }));
    const client = new ApolloClient({ link, cache: new InMemoryCache() });
    const ask = () => client.query({ query: gql("{ isDemo }"), fetchPolicy: "no-cache" });
    expect([await ask(), await ask()].map(({ data }) => data.isDemo)).toEqual([true, true]);
    expect(counted).toHaveBeenCalledTimes(3);
    client.stop();
  });
});

function sha256(text) {
  return createHash("sha256").update(text).digest("hex");
}
