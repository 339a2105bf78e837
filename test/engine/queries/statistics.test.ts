import { sql } from "kysely";
import { groupBy } from "../../../src/model/group-by";
import { DATABASES, emptyDatabase } from "../../support/databases";
import { openEngine, type TestEngine } from "../../support/engine";
import { format1Database } from "../../support/format-1";

/** The figures from the event log alone, by none of the product's own arithmetic. */
function countFrom(histories, withinSeconds: number, now: number) {
  const waits: number[] = [];
  const count = { arrived: 0, completed: 0, cancelled: 0 };
  let undecided = 0;
  for (const events of histories) {
    const [start, end] = [events[0].createdAt, events.at(-1).type];
    const assignment = events.find(({ type }) => type === "TASK_ASSIGNED");
    count.arrived++;
    if (end === "TASK_COMPLETED") count.completed++;
    else if (end === "TASK_CANCELLED") count.cancelled++;
    else if (!assignment && now - start <= withinSeconds * 1000) undecided++;
    if (assignment) waits.push((assignment.createdAt - start) / 1000);
  }
  waits.sort((a, b) => a - b);
  const rank = (percent) => waits.find((_, at) => (at + 1) * 100 >= percent * waits.length);
  return {
    ...count,
    assigned: waits.length,
    meanWaitSeconds: expect.closeTo(waits.reduce((a, b) => a + b) / waits.length, 2),
    p50WaitSeconds: rank(50),
    p95WaitSeconds: rank(95),
    serviceLevel: waits.filter((it) => it <= withinSeconds).length / (count.arrived - undecided),
  };
}

async function expectAgreement(desk: TestEngine) {
  const { records } = desk.engine;
  const { now } = desk.time;
  const byTask = groupBy(await desk.events(), (it) => it.taskId);
  for (const [id, events] of byTask) {
    expect(await records.eventsOfTask(id, { first: 500 })).toEqual(events);
  }
  const histories = [...byTask.values()];
  for (const from of [0, histories[5][0].createdAt]) {
    const to = histories.at(-1)[0].createdAt;
    const inPeriod = histories.filter(([{ createdAt }]) => from <= createdAt && createdAt < to);
    const [period] = await records.statistics({ from, to, withinSeconds: 30, now });
    expect(period.statistics).toEqual(countFrom(inPeriod, 30, now));
  }
}

describe.each(DATABASES)("on %s", (kind) => {
  test("statistics and histories agree with the event log of a busy desk", async () => {
    const desk = await openEngine({ db: await emptyDatabase(kind) });
    const { engine } = desk;
    await desk.clerks({ id: "a", capacity: 1 }, { id: "b", capacity: 1 });
    for (let n = 0; n < 30; n++) {
      await desk.resolve({ match: {} }, { id: `t${n}`, acceptWithinSeconds: n % 3 ? null : 15 });
      await desk.wait((n * 7) % 11);
      const { items } = await engine.records.taskPage({}, { first: 50, after: undefined });
      const [offered, assigned, queued, completed] = [
        "OFFERED",
        "ASSIGNED",
        "QUEUED",
        "COMPLETED",
      ].map((status) => items.find((it) => it.status === status));
      if (offered && n % 2) await engine.acceptTask(offered.id, offered.clerkId);
      if (queued && n % 5 === 0) await engine.cancelTask(queued.id);
      if (assigned && n % 4) await engine.completeTask(assigned.id);
      if (completed && n % 13 === 0) await engine.reopenTask(completed.id);
    }
    await expectAgreement(desk);
  });

  test("statistics count each task once, where a page ends among tasks of one instant", async () => {
    const { engine, time } = await openEngine({ db: await emptyDatabase(kind) });
    await engine.store.write((db) =>
      sql`with recursive numbers (n) as (select 1 union all select n + 1 from numbers where n < 10001)
        insert into tasks (number, id, status, facts, input, reassigned, declined_by, lapsed_by,
          last_resolution, last_event, created_at, updated_at, first_assigned_at)
        select n, 't' || n, 'COMPLETED', '{}', '{}', 0, '[]', '[]', n, n, n % 3, 0, n % 3 + 2000
        from numbers`.execute(db),
    );
    const request = { from: 0, to: 3, withinSeconds: 30, now: time.now };
    const [{ statistics }] = await engine.records.statistics(request);
    expect(statistics).toMatchObject({ arrived: 10_001, completed: 10_001, meanWaitSeconds: 2 });
  });

  test("they agree in a database that the first release wrote", async () => {
    const { db, notes } = await format1Database(kind);
    const desk = await openEngine({ db, time: { now: new Date(notes.now).getTime() } });
    await expectAgreement(desk);
    const filter = { search: "ANOTHER inv", department: "billing" };
    const { items } = await desk.engine.records.taskPage(filter, { first: 5, after: undefined });
    expect(items.map(({ id }) => id)).toEqual(["waits-policy"]);
  });

  test("lists find tasks in summarized blocks, after edits and after pruning", async () => {
    const desk = await openEngine({ db: await emptyDatabase(kind) });
    const { engine } = desk;
    await desk.clerks({ id: "a" });
    for (const [at, department] of ["x", "y", "x"].entries()) {
      const tasks = Array.from({ length: 520 }, (_, n) => ({ id: `t${at}-${n}.`, department }));
      await Promise.all(tasks.map((task) => desk.resolve({ match: {} }, task)));
      await desk.wait(10);
    }
    const summaries = () => engine.store.db.selectFrom("task_blocks").selectAll().execute();
    expect(await summaries()).toHaveLength(3);
    const find = async (filter) => {
      const found: string[] = [];
      for (let after, page; !page || page.hasMore; after = page.items.at(-1)?.number) {
        page = await engine.records.taskPage(filter, { first: 2, after });
        found.push(...page.items.map(({ id }) => id));
        if (!page.hasMore) expect(await page.count()).toBe(found.length);
      }
      return found.join("");
    };
    expect(await find({ search: "-519." })).toBe("t0-519.t1-519.t2-519.");
    expect(await find({ search: "-7.", newestFirst: true, clerkId: "a" })).toBe("t2-7.t1-7.t0-7.");
    expect(await find({ search: "-7.", department: "X" })).toBe("t0-7.t2-7.");
    const [createdFrom, createdTo] = [desk.time.now - 20_000, desk.time.now - 10_000];
    expect(await find({ search: "-7.", createdFrom, createdTo })).toBe("t1-7.");

    await engine.updateTask("t0-7.", { title: "Private" });
    await engine.updateTask("t1-7.", { department: "z" });
    expect([await find({ search: "priv" }), await find({ department: "z" })]).toEqual([
      "t0-7.",
      "t1-7.",
    ]);

    const long = "é*".repeat(4000);
    await engine.updateTask("t1-9.", { title: `[Why?] 2*3 😀 ${long}` });
    for (const search of ["[why?]", "] 2*3", "[", "3 😀", long])
      expect(await find({ search })).toBe("t1-9.");
    for (const search of ["[a-z]", "w?y", "w*3", `${long}!`])
      expect(await find({ search })).toBe("");

    await engine.completeTask("t0-7.");
    expect(await find({ search: "-7.", status: "COMPLETED" })).toBe("t0-7.");
    expect(await find({ search: "-7.", status: "ASSIGNED", newestFirst: true })).toBe("t2-7.t1-7.");
    expect(await find({ search: "-7.", status: "QUEUED" })).toBe("");
    for await (const step of engine.history.prune(desk.time.now + 1)) void step;
    expect(JSON.stringify(await summaries())).not.toContain("private");
    expect(await find({ search: "t0-8." })).toBe("t0-8.");
  });
});
