import {
  AccountsDocument,
  ClerksDocument,
  RemoveClerkDocument,
  ResolutionsDocument,
  ResolveBatchDocument,
  TasksDocument,
  UpsertAccountsDocument,
  UpsertClerksDocument,
} from "../../src/client";
import { DATABASES } from "../support/databases";
import { type Api, startApi } from "./api";

const IDS = ["A:1", "B", "a", "b", "ø"];
const LISTS = { clerks: IDS, accounts: IDS, tasks: IDS, resolutions: ["1", "2", "3", "4", "5"] };

/** Five of everything. Three tasks go to the first three clerks, and two wait. */
async function startFilled(kind) {
  const api = await startApi(kind);
  const rows = IDS.map((id) => ({ id }));
  const clerks = IDS.map((id, index) => ({ id, capacity: index < 3 ? 1 : 0 }));
  await api.request(UpsertClerksDocument, { clerks: clerks.toReversed() });
  await api.request(UpsertAccountsDocument, { accounts: rows.toReversed() });
  await api.request(ResolveBatchDocument, { input: { match: {} }, tasks: rows, mode: "IN_ORDER" });
  return api;
}

function pageQuery(list: string) {
  return `query ($first: Int!, $after: String) {
    page: ${list}(first: $first, after: $after) {
      nodes { id } edges { cursor node { id } } totalCount
      pageInfo { hasNextPage hasPreviousPage startCursor endCursor }
    }
  }`;
}

async function pageOf(api: Api, list: string, first: number, after?: string) {
  return (await api.data(pageQuery(list), { first, after })).page;
}

const idsIn = ({ nodes }) => nodes.map(({ id }) => id);

describe.each(DATABASES)("paging on %s", (kind) => {
  test.each(Object.entries(LISTS))("%s are walked once each", async (list, ids) => {
    const api = await startFilled(kind);
    const first = await pageOf(api, list, 2);
    const rest = await pageOf(api, list, 3, first.pageInfo.endCursor);
    expect([idsIn(first), idsIn(rest)]).toEqual([ids.slice(0, 2), ids.slice(2)]);
    expect([first.totalCount, rest.totalCount]).toEqual([5, 5]);
    expect(first.edges.map(({ node }) => node)).toEqual(first.nodes);
    expect(first.pageInfo).toEqual({
      hasNextPage: true,
      hasPreviousPage: false,
      startCursor: first.edges[0].cursor,
      endCursor: first.edges[1].cursor,
    });
    expect(rest.pageInfo).toMatchObject({ hasNextPage: false, hasPreviousPage: true });

    const empty = { nodes: [], totalCount: 5, pageInfo: { endCursor: null } };
    expect(await pageOf(api, list, 2, rest.pageInfo.endCursor)).toMatchObject(empty);
    expect(await pageOf(api, list, 0)).toMatchObject(empty);
  });

  test("filters narrow both the page and the count", async () => {
    const api = await startFilled(kind);
    const tasks = async (filter) => idsIn((await api.request(TasksDocument, filter)).tasks);
    const resolutions = async (filter) =>
      idsIn((await api.request(ResolutionsDocument, filter)).resolutions);
    expect(await tasks({ status: "QUEUED" })).toEqual(["b", "ø"]);
    expect(await tasks({ clerkId: "B", status: "ASSIGNED" })).toEqual(["B"]);
    expect(await tasks({ clerkId: "" })).toEqual([]);
    expect(await resolutions({ taskId: "b" })).toEqual(["4"]);
    expect(await resolutions({ clerkId: "a" })).toEqual(["3"]);
    expect(
      await api.data(`{
        tasks(status: QUEUED, first: 1) { totalCount }
        resolutions(clerkId: "a") { totalCount }
        clerks(where: { id: { in: ["a", "b"] } }, first: 1) { totalCount }
      }`),
    ).toEqual({
      tasks: { totalCount: 2 },
      resolutions: { totalCount: 1 },
      clerks: { totalCount: 2 },
    });
  });

  test("a cursor outlives its item", async () => {
    const api = await startFilled(kind);
    const { clerks } = await api.request(ClerksDocument, { first: 2 });
    await api.request(RemoveClerkDocument, { id: "B" });
    const rest = await api.request(ClerksDocument, { after: clerks.pageInfo.endCursor });
    expect(idsIn(rest.clerks)).toEqual(["a", "b", "ø"]);
  });
});

test("totalCount is counted only when it is asked for", async () => {
  const api = await startFilled("sqlite");
  const counts = async (work) =>
    (await api.statementsOf(work)).filter((sql) => sql.includes("count("));
  expect(await counts(() => api.request(AccountsDocument))).toHaveLength(0);
  expect(await counts(() => api.data("{ accounts { totalCount } }"))).toHaveLength(1);
});

test.each([...Object.keys(LISTS), "events"])("a page of %s holds 0 to 500 items", async (list) => {
  const api = await startApi();
  const query = (first: number) => `{ ${list}(first: ${first}) { __typename } }`;
  await api.data(query(500));
  expect(await api.refusal(query(501))).toMatchObject({
    code: "LIMIT_EXCEEDED",
    limit: "pageSize",
    max: 500,
  });
  expect(await api.refusal(query(-1))).toMatchObject({ code: "BAD_USER_INPUT", paths: ["first"] });
});

test.each(Object.keys(LISTS))("%s refuse a cursor that is not theirs", async (list) => {
  const api = await startFilled("sqlite");
  const own = (await pageOf(api, list, 1)).pageInfo.endCursor;
  const foreign = (await pageOf(api, list === "tasks" ? "clerks" : "tasks", 1)).pageInfo.endCursor;
  const withNul = Buffer.from(`${list}:\0`).toString("base64url");
  for (const after of ["", "1", "not a cursor", `${own}!`, foreign, withNul]) {
    expect(await api.refusal(pageQuery(list), { first: 1, after })).toMatchObject({
      code: "BAD_USER_INPUT",
      paths: ["after"],
    });
  }
});

test.each(["", "x", "-1", "1.5"])("events refuse to go on after %j", async (after) => {
  const api = await startApi();
  const refusal = await api.refusal("query ($after: ID) { events(after: $after) { id } }", {
    after,
  });
  expect(refusal).toMatchObject({ code: "BAD_USER_INPUT", paths: ["after"] });
});
