import { sql } from "kysely";
import { closeSegments, SEGMENT_SIZE } from "../../src/store/queries/event-segments";
import { eventsAfter } from "../../src/store/queries/events";
import { pruneHistory } from "../../src/store/queries/retention";
import { ANYONE, openOffice } from "../engine/helpers";
import { DATABASES } from "../support/databases";

const at = (segment, offset = 0) => segment * SEGMENT_SIZE + offset;

describe.each(DATABASES)("a clerk's events in a long log on %s", (kind) => {
  /** The log has gaps, to be long without being large. Its last event is the one before `next`. */
  async function openLog({ had = [], lost = [], others = [1], next }) {
    const office = await openOffice(kind, [{ id: "Ann" }]);
    const { store } = office.engine;
    const event = (id, clerk_id, previous_clerk_id = null) => ({
      id,
      type: "TASK_ASSIGNED",
      task_id: "t",
      clerk_id,
      previous_clerk_id,
      created_at: id,
    });
    const events = [
      ...had.map((id) => event(id, "Ann")),
      ...lost.map((id) => event(id, null, "Ann")),
      ...others.map((id) => event(id, "Bob")),
    ];
    await store.write(async (db) => {
      await db.insertInto("events").values(events).execute();
      await sql`update revisions set last_event = ${next - 1}`.execute(db);
      await closeSegments(db, { before: 0, after: next - 1 });
    });
    await office.restart();
    const find = async (page = {}) =>
      (await eventsAfter(office.engine.store.db, { clerkId: "Ann", first: 10, ...page })).map(
        (it) => it.id,
      );
    return { office, find };
  }

  test("are found at the edges of segments, and in the open one", async () => {
    const [had, lost] = [[at(3, -1), at(20), at(90, 5)], [at(50, 7)]];
    const { find } = await openLog({ had, lost, next: at(90, 100) });
    const all = [...had, ...lost].sort((a, b) => a - b);
    expect(await find()).toEqual(all);
    for (const edge of all.flatMap((id) => [id - 1, id])) {
      expect(await find({ after: edge })).toEqual(all.filter((id) => id > edge));
      expect(await find({ upTo: edge })).toEqual(all.filter((id) => id <= edge));
    }
  });

  test("take as many statements however long it is", async () => {
    const counts = [];
    for (const segments of [10, 1000]) {
      const { office, find } = await openLog({ had: [at(segments - 5)], next: at(segments, 9) });
      const queries = jest.spyOn(office.engine.store.db.getExecutor(), "compileQuery");
      expect(await find()).toEqual([at(segments - 5)]);
      counts.push(queries.mock.calls.length);
    }
    expect(counts[1]).toBe(counts[0]);
  });

  test("are still found once commits have filled their segment", async () => {
    const { office, find } = await openLog({ next: at(2, -1) });
    await office.resolve(ANYONE, {});
    expect(await find()).toEqual([at(2, -1)]);
    await office.resolve(ANYONE, {});
    expect(await find()).toEqual([at(2, -1), at(2)]);
  });

  test("leave no trace in a segment that is pruned", async () => {
    const { office, find } = await openLog({ had: [at(1, 1), at(2, 1), at(2, 9)], next: at(4) });
    const { store } = office.engine;
    for await (const step of pruneHistory(store, at(2, 5))) void step;
    expect(await store.db.selectFrom("event_segments").selectAll().execute()).toEqual([
      { segment: 2, clerk_id: "Ann" },
    ]);
    expect(await find()).toEqual([at(2, 9)]);
  });
});
