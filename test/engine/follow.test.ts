import { DATABASES, emptyDatabase } from "../support/databases";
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
  const open = async (options = {}) => openEngine({ db: await emptyDatabase(kind), ...options });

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

  it("reads a commit once for 1,000 followers, and gives each only its own", async () => {
    let reads = 0;
    const it = await open({ onStatement: (sql) => (reads += +/^select .*"events"/.test(sql)) });
    await it.clerks({ id: "c1" }, { id: "c2" });
    reads = 0;
    const waits = jest.spyOn(it.engine, "untilEventAfter");
    const followers = await Promise.all(
      range(1, 1000).map((number) => it.engine.history.follow({ clerkId: `c${number}` })),
    );
    const firsts = followers.map((events) => events.next());
    await it.engine.lastEventId();
    for (const [index, id] of ["c1", "c2"].entries()) {
      await it.resolve({ clerk: { id } }, {});
      expect((await firsts[index]).value).toMatchObject({ clerkId: id });
    }
    expect([reads, waits.mock.calls.length]).toEqual([2, 3]);
    for (const events of followers) await events.return();
    expect((await Promise.all(firsts)).filter(({ done }) => done)).toHaveLength(998);
  });

  it.each([null, "ann"])("lets a follower of %s lag at no cost to others", async (clerkId) => {
    let reads = 0;
    const it = await open({ onStatement: (sql) => (reads += +/^select \* .*"events"/.test(sql)) });
    await it.clerks({ id: "ann" }, { id: "bob" });
    const slow = await it.engine.history.follow({ clerkId });
    const quick = takeIds(await it.engine.history.follow({}), 901);
    await it.resolve({ clerk: { id: "ann" } }, {});
    await slow.next();
    for (const id of ["ann", "bob", "ann"]) await it.batch({ clerk: { id } }, tasks(300));
    expect(await quick).toEqual(range(1, 901));

    reads = 0;
    const own = clerkId ? [...range(2, 301), ...range(602, 901)] : range(2, 901);
    expect(await takeIds(slow, own.length)).toEqual(own);
    // It kept no more than a page in memory, so the others came from the database.
    expect(reads).toBeGreaterThanOrEqual(own.length / 200 - 1);
    await it.resolve({ clerk: { id: "ann" } }, {});
    expect(await takeIds(slow, 1)).toEqual([902]);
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
