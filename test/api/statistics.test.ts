import {
  ClerksDocument,
  EventsDocument,
  PolicyVersionsDocument,
  QueuesDocument,
  StatisticsDocument,
  StatisticsSeriesDocument,
  TasksDocument,
} from "../../src/client";
import { DATABASES } from "../support/databases";
import { type Api, START, startApi } from "./api";

const at = (seconds: number) => new Date(Date.parse(START) + seconds * 1000).toISOString();
const ids = (items) => items.map(({ id }) => id);
const RESOLVE = `mutation ($task: TaskInput, $input: StrategyInput!) {
  resolve(input: $input, task: $task) { id } }`;
const send = (api: Api, task, input: object = { auto: {} }) => api.data(RESOLVE, { task, input });

test("queues count waiting tasks and clerks by department, in any spelling", async () => {
  const api = await startApi();
  const queues = async () => (await api.request(QueuesDocument)).queues.map(Object.values);
  expect(await queues()).toEqual([]);
  await api.engine.upsertClerks([
    { id: "ada", departments: ["Straße", "Billing"], capacity: 1 },
    { id: "bo", departments: ["billing"], available: false },
    { id: "cy", departments: ["Sales"] },
    { id: "di" },
  ]);
  await api.engine.upsertAccounts([{ id: "acme", department: "BILLING" }]);
  await send(api, { id: "taken", department: "Billing" });
  await send(api, { id: "own", department: "billing", dueAt: at(10) });
  await send(api, { id: "account's", accountId: "acme", createdAt: at(-60), dueAt: at(-1) });
  await send(api, { id: "searched" }, { department: { department: "STRASSE" } });
  await send(api, { id: "unstaffed", department: "Legal" });
  await send(api, { id: "nowhere" }, { clerk: { id: "bo" } });
  expect(await queues()).toEqual([
    ["Billing", 2, 1, at(-60), 1, 0],
    ["Legal", 1, 0, at(0), 0, 0],
    ["Sales", 0, 0, null, 1, 1],
    ["Straße", 1, 0, at(0), 1, 0],
    [null, 1, 0, at(0), 1, 1],
  ]);

  await api.advance(11);
  await api.engine.reassignTask("unstaffed", { changes: { department: "Billing" } });
  await api.engine.holdTask("account's");
  expect((await queues()).slice(0, 2)).toEqual([
    ["Billing", 2, 1, at(0), 1, 0],
    ["Sales", 0, 0, null, 1, 1],
  ]);
});

test("a wait ends with the first assignment, and a series splits the same figures", async () => {
  const api = await startApi();
  await api.engine.upsertClerks([{ id: "ada", capacity: 1 }]);
  await send(api, { id: "offer", acceptWithinSeconds: 600 });
  await api.advance(30);
  await api.engine.acceptTask("offer", "ada");
  for (const id of ["late", "gone"]) await send(api, { id });
  await api.advance(90);
  await api.engine.completeTask("offer");
  await api.engine.cancelTask("gone");
  await send(api, { id: "fresh" });

  const span = { from: at(0), to: at(150) };
  expect((await api.request(StatisticsDocument, span)).statistics).toEqual({
    ...{ arrived: 4, assigned: 2, completed: 1, cancelled: 1 },
    ...{ meanWaitSeconds: 60, p50WaitSeconds: 30, p95WaitSeconds: 90, serviceLevel: 1 / 3 },
  });
  const series = await api.request(StatisticsSeriesDocument, { ...span, stepSeconds: 60 });
  expect(series.statisticsSeries).toMatchObject([
    { from: at(0), to: at(60), statistics: { arrived: 3, meanWaitSeconds: 60 } },
    { from: at(60), to: at(120), statistics: { arrived: 0, meanWaitSeconds: null } },
    { from: at(120), to: at(150), statistics: { arrived: 1, serviceLevel: null } },
  ]);
  const empty = await api.request(StatisticsDocument, { from: at(0), to: at(0) });
  expect(empty.statistics).toMatchObject({ arrived: 0, p95WaitSeconds: null });
});

test("a period that cannot be is refused at its argument", async () => {
  const api = await startApi();
  const ask = (to: number, rest: string) =>
    api.refusal(`{ statisticsSeries(from: "${at(0)}", to: "${at(to)}", ${rest}) { from } }`);
  expect(await ask(-1, "stepSeconds: 1")).toMatchObject({ code: "BAD_USER_INPUT", paths: ["to"] });
  expect(await ask(9, "stepSeconds: 0, withinSeconds: -1")).toMatchObject({
    paths: expect.arrayContaining(["stepSeconds", "withinSeconds"]),
  });
  expect(await ask(2001, "stepSeconds: 2")).toMatchObject({
    code: "LIMIT_EXCEEDED",
    message: expect.stringContaining("stepSeconds of 3 or more"),
  });
});

test.each(DATABASES)("on %s, tasks are found by text, department and time", async (kind) => {
  const api = await startApi(kind);
  await send(api, { id: "T_1", title: "50% off in der Straße", department: "Økonomi" });
  await api.advance(10);
  await send(api, { id: "TX1", title: "500 ΟΔΟΣ \\ it's", department: "økonomi " });
  await send(api, { id: "old", createdAt: at(-5) });
  const find = async (filter) => ids((await api.request(TasksDocument, filter)).tasks.nodes);
  for (const search of ["t_1", "0%", "STRASSE"]) expect(await find({ search })).toEqual(["T_1"]);
  for (const search of ["οδοσ", "\\", "'", "x"]) expect(await find({ search })).toEqual(["TX1"]);
  expect(await find({ search: "1x50" })).toEqual([]);
  expect(await find({ search: " ", newestFirst: true })).toEqual(["old", "TX1", "T_1"]);
  expect(await find({ department: "ØKONOMI" })).toEqual(["T_1", "TX1"]);
  expect(await find({ createdFrom: at(-5), createdTo: at(10) })).toEqual(["T_1", "old"]);

  const history = async (more) => ids((await api.request(EventsDocument, more)).events);
  await api.engine.upsertClerks([{ id: "ada", departments: ["Sales"] }]);
  await api.engine.assignTask("T_1", "ada");
  await api.engine.completeTask("T_1");
  expect(await history({ taskId: "T_1" })).toEqual(["1", "5", "6"]);
  expect(await history({ taskId: "T_1", after: "1", first: 1 })).toEqual(["5"]);
  expect(await history({ taskId: "T_1", clerkId: "ada" })).toEqual(["5", "6"]);
  expect(await history({ taskId: "unknown" })).toEqual([]);
});

test("clerks are found by text, and a policy lists its versions", async () => {
  const api = await startApi();
  await api.engine.upsertClerks([
    { id: "a1", name: "Søren" },
    { id: "b2", email: "SØ@example.com" },
    { id: "sø" },
    { id: "other" },
  ]);
  const { clerks } = await api.request(ClerksDocument, { search: "Sø" });
  expect(ids(clerks.nodes)).toEqual(["a1", "b2", "sø"]);

  await api.data(`mutation {
    a: savePolicy(name: "p", strategy: { auto: {} }) { version }
    b: savePolicy(name: "p", strategy: { match: {} }) { version }
    removePolicy(name: "p") }`);
  const versions = async (name) =>
    (await api.request(PolicyVersionsDocument, { name })).policyVersions.map((it) => it.version);
  expect([await versions("p"), await versions("q")]).toEqual([[1, 2], []]);
});
