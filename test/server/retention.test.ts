import { pino } from "pino";
import { startRetention } from "../../src/server/retention";
import { eventsAfter } from "../../src/store/queries/events";
import { removeWebhook } from "../../src/store/queries/webhooks";
import { DATABASES, emptyDatabase } from "../support/databases";
import { MONDAY_NOON, openEngine } from "../support/engine";
import { queueTasks } from "../support/events";
import { until } from "../support/http";
import { openServer } from "../support/server";

const DAY = 86_400;
const ANYONE = { match: {} };
const HOOK = "http://127.0.0.1/hook?token=private";

/** Runs one round with a retention of 30 days, and returns its log. */
async function prune({ engine }, betweenSteps = async () => {}) {
  const logs = [];
  const log = pino({}, { write: (line) => logs.push(JSON.parse(line)) });
  await new Promise((resolve) => {
    const pause = async (ms) => (ms < 1000 ? betweenSteps() : resolve(void stop()));
    const stop = startRetention(engine, { days: 30, pause }, log);
  });
  expect(logs.filter(({ err }) => err)).toEqual([]);
  return logs;
}

async function column({ engine }, table, name) {
  const rows = await engine.store.db.selectFrom(table).select(name).orderBy(name).execute();
  return rows.map((row) => row[name]);
}

async function finish(it, id, outcome?) {
  await it.resolve(ANYONE, { id }, `key of ${id}`);
  await it.engine.completeTask(id, outcome);
}

describe.each(DATABASES)("retention on %s", (kind) => {
  async function open() {
    const it = await openEngine({ db: await emptyDatabase(kind) });
    await it.clerks({ id: "ann" });
    return it;
  }

  it("prunes finished tasks and bare resolutions with all that is theirs", async () => {
    const it = await open();
    await finish(it, "done", { success: true, rating: null });
    await it.resolve(ANYONE, { id: "dropped" });
    await it.reassign("dropped", ANYONE);
    await it.engine.cancelTask("dropped");
    await it.resolve(ANYONE, null, "bare");

    await it.wait(30 * DAY);
    expect(await prune(it)).toEqual([]);
    await it.wait(1);
    expect(await prune(it)).toMatchObject([{ tasks: 2, resolutions: 4, events: 5 }]);
    for (const table of ["tasks", "resolutions", "events"]) {
      expect(await column(it, table, "id")).toEqual([]);
    }
    expect(await column(it, "idempotency_keys", "key")).toEqual([]);
    expect(await column(it, "outcomes", "resolution_id")).toEqual([]);

    await it.restart();
    expect((await it.resolve(ANYONE, { id: "done" })).resolution.id).toBe(5);
    expect(await column(it, "events", "id")).toEqual([6]);
  });

  it("keeps open and lately finished tasks whole, however old", async () => {
    const it = await open();
    const assigned = await it.resolve(ANYONE, { id: "assigned" }, "key");
    await it.resolve({ department: { department: "none" } }, { id: "queued" });
    await it.resolve(ANYONE, { id: "late" });
    await finish(it, "early");
    await it.wait(40 * DAY);
    await it.engine.completeTask("late");
    await prune(it);

    expect(await column(it, "tasks", "id")).toEqual(["assigned", "late", "queued"]);
    expect(await column(it, "resolutions", "task_id")).toEqual(["assigned", "late", "queued"]);
    expect(await it.events()).toMatchObject([{ taskId: "late", type: "TASK_COMPLETED" }]);
    expect(await it.resolve(ANYONE, { id: "assigned" }, "key")).toEqual(assigned);
  });

  it("keeps reviews", async () => {
    const it = await open();
    await it.clerks({ id: "bob", available: false });
    await finish(it, "rated", { success: true, rating: 5 });
    await it.clerks({ id: "bob", available: true });
    await it.wait(40 * DAY);
    await prune(it);
    expect(await column(it, "tasks", "id")).toEqual([]);
    expect(await it.who({ satisfaction: { minReviews: 1 } })).toBe("ann");
  });

  it("keeps the events that a webhook is owed, and their tasks, and says so", async () => {
    const it = await open();
    const { store } = it.engine;
    await it.engine.webhooks.register(HOOK);
    await finish(it, "sent");
    await finish(it, "half sent");
    await (await it.engine.webhooks.tryLease(HOOK)).saveDelivered(3);
    await it.wait(40 * DAY);

    const logs = await prune(it);
    expect(await column(it, "events", "id")).toEqual([4]);
    expect(await column(it, "tasks", "id")).toEqual(["half sent"]);
    expect(logs.at(-1)).toMatchObject({
      event: 4,
      msg: expect.stringContaining("webhooks remove"),
    });
    expect(JSON.stringify(logs)).not.toContain("private");

    await store.write((db) => removeWebhook(db, HOOK));
    await prune(it);
    expect(await column(it, "tasks", "id")).toEqual([]);
  });

  it("works in small steps, past open tasks, with every event's task readable meanwhile", async () => {
    const it = await open();
    const drafts = Array.from({ length: 750 }, (_, index) => ({ id: `t${index}` }));
    await it.batch(ANYONE, drafts);
    await Promise.all(drafts.slice(250).map(({ id }) => it.engine.completeTask(id)));
    await it.wait(40 * DAY);

    let before = { tasks: 750, events: 1250 };
    await prune(it, async () => {
      const tasks = new Set(await column(it, "tasks", "id"));
      const events = await column(it, "events", "task_id");
      expect(events.filter((id) => !tasks.has(id))).toEqual([]);
      expect(before.tasks - tasks.size + before.events - events.length).toBeLessThanOrEqual(200);
      before = { tasks: tasks.size, events: events.length };
    });
    expect(before).toEqual({ tasks: 250, events: 0 });
  });

  it("refuses a cursor that would skip pruned events", async () => {
    const it = await open();
    const { db } = it.engine.store;
    await finish(it, "old");
    const overtaken = await it.engine.history.follow({ after: 0 });
    await it.wait(40 * DAY);
    await prune(it);

    const message = 'Events after "1" have been pruned. The earliest possible `after` is "2".';
    await expect(it.engine.history.follow({ after: 1 })).rejects.toThrow(message);
    expect(await eventsAfter(db, { after: 2, first: 9 })).toEqual([]);
    await finish(it, "new");
    await expect(eventsAfter(db, { after: 1, first: 9 })).rejects.toThrow(message);
    await expect(overtaken.next()).rejects.toMatchObject({ code: "NOT_FOUND" });
    expect(await eventsAfter(db, { first: 9 })).toMatchObject([{ id: 3 }, { id: 4 }]);
  });

  it("runs in a server that is given retainDays", async () => {
    const db = await emptyDatabase(kind);
    const first = await openServer({ db, clock: () => MONDAY_NOON });
    await queueTasks(first, 1);
    await first.data("mutation { resolve(input: { match: {} }) { id } }");
    await first.close();
    const second = await openServer({ db, retainDays: 1, clock: () => MONDAY_NOON + 2000 * DAY });
    await until(() => second.logs.some(({ resolutions }) => resolutions === 1));
    expect(await second.data("{ events { id } tasks { nodes { resolution { id } } } }")).toEqual({
      events: [],
      tasks: { nodes: [{ resolution: { id: "1" } }] },
    });
    const { errors } = await second.request('{ events(after: "0") { id } }');
    expect(errors).toMatchObject([{ extensions: { code: "NOT_FOUND" } }]);
    await second.close();
  });
});

it.each([0, -1, 1.5, NaN])("refuses to retain %d days", async (retainDays) => {
  await expect(openServer({ retainDays })).rejects.toThrow("whole number from 1 up");
});
