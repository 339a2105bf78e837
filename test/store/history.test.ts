import fc from "fast-check";
import { factsOf } from "../../src/model/tasks/facts";
import { holderOf, TaskStatus } from "../../src/model/tasks/task";
import { resolutionPage, taskPage } from "../../src/store/queries/history";
import { idsOfTasksHeldBy } from "../../src/store/queries/records";
import { resolutionRow, taskRow } from "../../src/store/schema/rows";
import { inserting } from "../../src/store/backends/writes";
import { DATABASES, freshDatabase } from "../support/databases";
import { openStore } from "./stores";

// Numbers span several blocks of the index, with the gaps that pruning leaves.
const number = fc.oneof(fc.integer({ min: 1, max: 3000 }), fc.constantFrom(511, 512, 513, 1024));
const clerkId = fc.constantFrom("A", "B", null);
const status = fc.constantFrom(...Object.values(TaskStatus));
const history = fc.uniqueArray(fc.record({ number, clerkId, status }), {
  selector: (it) => it.number,
  maxLength: 40,
  size: "max",
});
const question = fc.record({
  clerkId,
  status: fc.option(status, { freq: 2 }),
  after: fc.option(number, { nil: undefined }),
  first: fc.integer({ min: 0, max: 6 }),
});

const TASK = {
  facts: factsOf({}),
  input: {},
  profile: null,
  version: 1,
  excluded: [],
  repeatedLapses: 0,
  formerUpdates: [],
  declinedBy: [],
  lapsedBy: [],
  offerExpiresAt: null,
  lastResolution: 0,
  lastEvent: 0,
  createdAt: 0,
  updatedAt: 0,
};
const RESOLUTION = {
  taskId: null,
  strategy: "match",
  path: [],
  input: {},
  explanation: {},
  policies: [],
  stateUpdates: [],
  createdAt: 0,
};

test.each(DATABASES)("on %s, a clerk's history is what a plain scan finds", async (kind) => {
  const store = await openStore(await freshDatabase(kind));
  const property = fc.asyncProperty(history, question, async (unsorted, asked) => {
    const rows = unsorted.toSorted((a, b) => a.number - b.number);
    await store.write(async (db, put) => {
      for (const table of ["tasks", "resolutions"]) await db.deleteFrom(table).execute();
      await put(
        inserting(
          "tasks",
          rows.map((it) => taskRow({ ...TASK, ...it, id: `t${it.number}` })),
        ),
        inserting(
          "resolutions",
          rows.map((it) => resolutionRow({ ...RESOLUTION, ...it, id: it.number })),
        ),
      );
    });
    const expectPage = async (page, key, all) => {
      const rest = all.map((it) => it.number).filter((it) => it > (asked.after ?? 0));
      expect(page.items.map((it) => it[key])).toEqual(rest.slice(0, asked.first));
      expect([page.hasMore, await page.count()]).toEqual([rest.length > asked.first, all.length]);
    };
    const own = rows.filter((it) => asked.clerkId === null || it.clerkId === asked.clerkId);
    const inStatus = own.filter((it) => it.status === (asked.status ?? it.status));
    await expectPage(await taskPage(store.db, asked, asked), "number", inStatus);
    await expectPage(await resolutionPage(store.db, asked, asked), "id", own);
    const held = rows.filter((it) => holderOf(it) === "A").map((it) => `t${it.number}`);
    expect((await idsOfTasksHeldBy(store.db, "A")).sort()).toEqual(held.sort());
  });
  await fc.assert(property, { seed: 512, numRuns: 60 });
});
