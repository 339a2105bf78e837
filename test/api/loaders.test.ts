import { createClient } from "graphql-ws";
import WebSocket from "ws";
import {
  ResolveBatchDocument,
  ResolveDocument,
  UpsertAccountsDocument,
  UpsertClerksDocument,
} from "../../src/client";
import { DATABASES } from "../support/databases";
import { startApi } from "./api";

const input = { match: {} };

describe.each(DATABASES)("nested fields on %s", (kind) => {
  /** The statements for 2 and for 200 tasks, each of which has an account with its own owner. */
  async function statementsForFewAndMany(capacity: number, fields: string, nodeOf) {
    const api = await startApi(kind);
    const ids = Array.from({ length: 200 }, (_, index) => String(index));
    await api.request(UpsertClerksDocument, { clerks: ids.map((id) => ({ id, capacity })) });
    await api.request(UpsertAccountsDocument, { accounts: ids.map((id) => ({ id, ownerId: id })) });
    const tasks = ids.map((id) => ({ id, accountId: id }));
    await api.request(ResolveBatchDocument, { input: { account: {} }, tasks, mode: "IN_ORDER" });

    const statementsFor = (first: number) =>
      api.statementsOf(async () => {
        const { tasks } = await api.data(`{ tasks(first: ${first}) { nodes { ${fields} } } }`);
        expect(tasks.nodes).toEqual(ids.slice(0, first).map(nodeOf));
      });
    return { few: await statementsFor(2), many: await statementsFor(200) };
  }

  test("200 tasks with clerk and account take as many statements as 2", async () => {
    const nodeOf = (id) => ({ clerk: { id }, account: { id } });
    const { few, many } = await statementsForFewAndMany(1, "clerk { id } account { id }", nodeOf);
    expect(few.length).toBeGreaterThan(0);
    expect(many).toHaveLength(few.length);
  });

  test("so do 200 queued tasks with owner, explanation and outcome", async () => {
    const fields = "status account { owner { id } } resolution { strategy outcome { rating } }";
    const resolution = { strategy: "account", outcome: null };
    const nodeOf = (id) => ({ status: "QUEUED", account: { owner: { id } }, resolution });
    const { few, many } = await statementsForFewAndMany(0, fields, nodeOf);
    // The queue takes two checks for other servers' commits. The owners' may share one by chance.
    const isCheck = (sql: string) => sql.includes("from revisions");
    expect([2, 3]).toContain(many.filter(isCheck).length);
    const loads = (statements: string[]) => statements.filter((sql) => !isCheck(sql));
    expect(loads(many)).toHaveLength(loads(few).length);
  });

  test("resolve reads nothing more to show its clerk and task", async () => {
    const api = await startApi(kind);
    await api.request(UpsertClerksDocument, { clerks: [{ id: "ann" }] });
    const statementsFor = (fields: string) =>
      api.statementsOf(() =>
        api.data(`mutation { resolve(input: { match: {} }, task: {}) { ${fields} } }`),
      );
    const bare = await statementsFor("id");
    expect(
      await statementsFor("id clerk { id name } task { id status } explanation { summary }"),
    ).toEqual(bare);
    expect((await statementsFor("task { resolution { id } }")).length).toBeGreaterThan(bare.length);
  });
});

test("a later mutation of a request sees what an earlier one changed", async () => {
  const api = await startApi();
  await api.request(UpsertClerksDocument, { clerks: [{ id: "ann" }, { id: "bo" }] });
  await api.request(UpsertAccountsDocument, { accounts: [{ id: "acme", ownerId: "ann" }] });
  const resolve = `resolve(input: { account: {} }, task: { accountId: "acme" }) {
    clerk { id } task { account { owner { id load } } }
  }`;
  const wentTo = (id, load) => ({ clerk: { id }, task: { account: { owner: { id, load } } } });
  expect(
    await api.data(`mutation {
      first: ${resolve}
      second: ${resolve}
      upsertAccounts(accounts: { id: "acme", ownerId: "bo" }) { id }
      third: ${resolve}
    }`),
  ).toMatchObject({ first: wentTo("ann", 1), second: wentTo("ann", 2), third: wentTo("bo", 1) });
});

test("previews in one query share their look-ups", async () => {
  const api = await startApi();
  const preview = (id: string) =>
    `${id}: preview(input: { auto: {} }, task: { accountId: "${id}" }) { strategy }`;
  const statements = await api.statementsOf(() => api.data(`{ ${["a", "b", "c"].map(preview)} }`));
  expect(statements.filter((sql) => sql.includes(`from "accounts"`))).toHaveLength(1);
});

test("each event of a subscription shows fresh values", async () => {
  const api = await startApi();
  await api.request(UpsertClerksDocument, { clerks: [{ id: "ann" }] });
  const client = createClient({
    url: `${api.url.replace("http", "ws")}/graphql`,
    webSocketImpl: WebSocket,
  });
  const events = client.iterate({
    query: `subscription { events(after: 0, clerkId: "ann") { task { status } clerk { load } } }`,
  });
  const next = async () => (await events.next()).value.data.events;
  try {
    await api.request(ResolveDocument, { input, task: { id: "t" } });
    expect(await next()).toEqual({ task: { status: "ASSIGNED" }, clerk: { load: 1 } });
    await api.data(`mutation { completeTask(id: "t") { id } }`);
    expect(await next()).toEqual({ task: { status: "COMPLETED" }, clerk: { load: 0 } });
  } finally {
    await client.dispose();
  }
});
