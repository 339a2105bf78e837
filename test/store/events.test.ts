import fc from "fast-check";
import { CompiledQuery } from "kysely";
import { inserting } from "../../src/store/backends/writes";
import { eventsAfter } from "../../src/store/queries/events";
import { DATABASES, freshDatabase } from "../support/databases";
import { range } from "../support/events";
import { openStore } from "./stores";

/** Many blocks of the index, in which the clerk "rare" has or loses one task in a thousand. */
const ROWS = range(1, 8000).map((id) => ({
  id,
  type: "TASK_ASSIGNED",
  task_id: "t",
  clerk_id: id % 2048 === 0 ? "rare" : id % 7 ? `c${id % 50}` : null,
  previous_clerk_id: id % 1024 === 0 ? "rare" : id % 97 ? null : `c${id % 3}`,
  created_at: 0,
}));

describe.each(DATABASES)("a clerk's events on %s", (kind) => {
  async function openLog() {
    const store = await openStore(await freshDatabase(kind));
    const commit = { revision: 1, stamp: 0, last_resolution: 0, last_event: 8000, changes: "{}" };
    await store.write((_db, put) =>
      put(inserting("events", ROWS), inserting("revisions", [commit])),
    );
    return store;
  }

  test("are what a plain scan finds", async () => {
    const { db } = await openLog();
    const id = fc.oneof(fc.nat(8000), fc.constantFrom(511, 512, 1023, 1024, 8000));
    const page = fc.record({
      clerkId: fc.constantFrom("rare", "c0", "c1", "nobody"),
      after: fc.option(id),
      upTo: fc.option(id, { nil: undefined }),
      first: fc.nat(40),
    });
    const property = fc.asyncProperty(page, async (asked) => {
      const expected = ROWS.filter((it) => it.id > asked.after && it.id <= (asked.upTo ?? Infinity))
        .filter((it) => [it.clerk_id, it.previous_clerk_id].includes(asked.clerkId))
        .slice(0, asked.first);
      const found = await eventsAfter(db, asked);
      expect(found.map((it) => it.id)).toEqual(expected.map((it) => it.id));
    });
    await fc.assert(property, { seed: 13, numRuns: 60 });
  });

  test("are found without reading the others", async () => {
    const store = await openLog();
    const run = async (sql, values = []) =>
      (await store.db.executeQuery(CompiledQuery.raw(sql, values))).rows;
    if (kind === "postgres") await run("analyze events");
    const queries = jest.spyOn(store.db.getExecutor(), "compileQuery");
    expect(await eventsAfter(store.db, { clerkId: "rare", first: 100 })).toHaveLength(7);
    expect(queries).toHaveBeenCalledTimes(3); // the log's bounds, and two spans

    const { sql, parameters } = queries.mock.results[1].value;
    queries.mockClear();
    expect(await eventsAfter(store.db, { clerkId: "rare", first: 4 })).toHaveLength(4);
    expect(queries).toHaveBeenCalledTimes(2);

    const explain = kind === "sqlite" ? "explain query plan" : "explain analyze";
    const plan = JSON.stringify(await run(`${explain} ${sql}`, parameters));
    expect(plan).toMatch(/events_by_clerk.*events_by_previous_clerk/);
    expect(plan).not.toMatch(/SCAN events|Seq Scan/);
  });
});
