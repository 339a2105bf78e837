import { DATABASES, freshDatabase } from "../support/databases";
import { openEngine } from "../support/engine";
import { range } from "../support/events";

const ANYONE = { match: {} };
const tasks = (count) => Array.from({ length: count }, () => ({}));

async function take(events, count) {
  const taken = [];
  while (taken.length < count) taken.push((await events.next()).value);
  return taken;
}

const takeIds = async (events, count) => (await take(events, count)).map(({ id }) => id);

describe.each(DATABASES)("following events on %s", (kind) => {
  const open = async (options = {}) => openEngine({ db: await freshDatabase(kind), ...options });

  it("starts from now without a cursor", async () => {
    const it = await open();
    await it.resolve(ANYONE, { id: "old" });
    const events = await it.engine.history.follow({});
    await it.resolve(ANYONE, { id: "new" });
    expect(await take(events, 1)).toMatchObject([{ id: 2, taskId: "new" }]);
  });

  it("misses and repeats nothing from stored events to live ones", async () => {
    const it = await open();
    await it.batch(ANYONE, tasks(450));
    const following = takeIds(await it.engine.history.follow({ after: 7 }), 463);
    for (let count = 0; count < 20; count++) await it.resolve(ANYONE, {});
    expect(await following).toEqual(range(8, 470));
  });

  it("reads nothing for a follower who does not ask", async () => {
    let reads = 0;
    const it = await open({
      onStatement: (sql) => (reads += +/^select \* from "events"/.test(sql)),
    });
    const events = await it.engine.history.follow({});
    await it.batch(ANYONE, tasks(1000));
    expect(reads).toBe(0);
    await take(events, 200);
    expect(reads).toBe(1);
  });

  it("shows a clerk the tasks that they get and lose, past any number of others", async () => {
    const it = await open();
    await it.clerks({ id: "ann" }, { id: "bob" });
    const events = await it.engine.history.follow({ clerkId: "ann" });
    await it.resolve({ clerk: { id: "ann" } }, { id: "moved" });
    await it.batch({ clerk: { id: "bob" } }, tasks(450));
    await it.reassign("moved", { clerk: { id: "bob" } });
    expect(await take(events, 2)).toMatchObject([
      { taskId: "moved", clerkId: "ann" },
      { taskId: "moved", clerkId: "bob", previousClerkId: "ann" },
    ]);
  });

  it("refuses a cursor in the future", async () => {
    const it = await open();
    await expect(it.engine.history.follow({ after: 1 })).rejects.toThrow("no events yet");
    await it.resolve(ANYONE, {});
    await it.engine.history.follow({ after: 1 });
    await expect(it.engine.history.follow({ after: 2 })).rejects.toMatchObject({
      code: "NOT_FOUND",
      message: 'Event "2" has not happened. The newest is "1".',
    });
  });

  it("ends on return() while it waits", async () => {
    const it = await open();
    const waits = jest.spyOn(it.engine, "untilEventAfter");
    const events = await it.engine.history.follow({});
    const next = events.next();
    while (waits.mock.calls.length === 0) await new Promise(setImmediate);
    await events.return();
    expect(await next).toEqual({ done: true, value: undefined });
  });

  it("ends with an error when the database fails", async () => {
    const it = await open();
    const events = await it.engine.history.follow({});
    await it.resolve(ANYONE, {});
    await it.engine.store.write((db) => db.schema.alterTable("events").renameTo("gone").execute());
    await expect(events.next()).rejects.toThrow("A database statement failed.");
  });
});
