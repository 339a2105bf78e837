// The new operations on the tasks that the first release stored. compatibility/story.js tells of them.
import { DATABASES, executeOn } from "../../support/databases";
import { format1Database, released } from "../../support/format-1";
import { after, openDesk as openStoryDesk } from "../../compatibility/story";
import { openServer } from "../../support/server";
import { Desk } from "./desk";

const RECORDS = "every record reads as it did";

async function openOld(kind, sql = "") {
  const { db, notes, answers } = await format1Database(kind, { keyless: true });
  if (sql) await executeOn(db, sql);
  return { desk: await new Desk({ db }, { now: notes.now }).start(), old: answers[RECORDS] };
}

const timesOn = async (desk) =>
  (await desk.send("tasks", { first: 200 })).nodes.map(({ id, assignedAt, endedAt }) => {
    return { id, assignedAt, endedAt };
  });

/** The times that the release's own events tell. */
function timesIn({ tasks, events }) {
  return tasks.nodes.map(({ id }) => {
    const own = events.filter(({ task }) => task.id === id);
    const isEnd = ({ type }) => ["TASK_COMPLETED", "TASK_CANCELLED"].includes(type);
    const last = own.findLast((it) => !isEnd(it));
    const assignedAt = last.type === "TASK_ASSIGNED" ? last.createdAt : null;
    return { id, assignedAt, endedAt: own.find(isEnd)?.createdAt ?? null };
  });
}

describe.each(DATABASES)("in a database that the first release wrote on %s", (kind) => {
  test.each([
    ["from their events", ""],
    ["even if their events were pruned", "delete from events"],
  ])("tasks get their times %s", async (_, sql) => {
    const { desk, old } = await openOld(kind, sql);
    expect(await timesOn(desk)).toEqual(timesIn(old));
  });

  test("tasks count under their department, or their strategy's", async () => {
    const { desk } = await openOld(kind);
    const { tasks } = await desk.server.data("{ tasks { nodes { id effectiveDepartment } } }");
    expect(Object.fromEntries(tasks.nodes.map(Object.values))).toMatchObject({
      full: "Sales",
      waits: "Billing",
      "waits-sticky": "Billing",
      lapsed: "Legal",
      "waits-rules": "Billing",
      moved: null,
    });
  });

  test("every task can be reopened, corrected, held, resumed, moved and completed", async () => {
    const { desk, old } = await openOld(kind);
    const first = await desk.send("resolution", { id: (await desk.task("waits")).resolution.id });
    for (const { id, status } of old.tasks.nodes) {
      if (["COMPLETED", "CANCELLED"].includes(status)) await desk.send("reopenTask", { id });
      const { version } = await desk.task(id);
      await desk.send("updateTask", { id, changes: { cost: 3 }, ifVersion: version });
      await desk.send("holdTask", { id });
      await desk.send("resumeTask", { id });
      await desk.send("reassignTask", { id, excludeHolder: true });
      await desk.send("assignTask", { id, clerkId: "hal" });
      await desk.send("completeTask", { id, clerkId: "hal" });
    }
    await desk.send("setAvailability", { clerkId: "hal", available: false, releaseTasks: true });
    await desk.send("addAbsence", { absence: { from: "2026-12-24", to: "2026-12-26" } });
    await desk.restart();
    const { nodes } = await desk.send("clerks");
    expect(new Set(nodes.map(({ load }) => load))).toEqual(new Set([0]));
    const again = await desk.resolve("waits", {}, { department: { department: "Billing" } });
    expect(again).toMatchObject({ id: first.id, task: { status: "COMPLETED" } });
  });
});

test("a program of the first release meets no status, event or reason that is new to it", async () => {
  const { db, notes } = await format1Database();
  const desk = await openStoryDesk(openServer, { db }, notes);
  await after["the queue is served in order, and offers stay open until they lapse"](desk);
  for (const query of [
    'reassignTask(id: "moved", input: { match: {} }) { id }',
    'cancelTask(id: "full") { id }',
    'upsertClerks(clerks: [{ id: "jo", available: false }]) { id }',
    'removeClerk(id: "kim")',
  ]) {
    expect((await desk.request(`mutation { ${query} }`)).errors).toBeUndefined();
  }
  await desk.pass(86_400);
  const { tasks, events, resolutions } = await after[RECORDS](desk);
  const seen = [
    ...tasks.nodes.map(({ status }) => status),
    ...events.map(({ type }) => type),
    ...resolutions.nodes.flatMap(({ strategy, explanation }) => [
      strategy,
      ...explanation.steps.flatMap(({ rejections }) => rejections.map(({ reason }) => reason)),
    ]),
  ];
  const schema = released("schema.graphql");
  expect(seen.filter((it) => !new RegExp(`\\b${it}\\b`).test(schema))).toEqual([]);
});
