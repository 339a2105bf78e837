import { DATABASES } from "../../support/databases";
import { BILLING, billing, openOffice, states } from "../helpers";

const OFFER = { acceptWithinSeconds: 30 };

async function lapse(office, times) {
  for (let count = 0; count < times; count++) await office.wait(30);
}

async function rowCounts({ engine }) {
  const count = async (table) =>
    (await engine.store.db.selectFrom(table).select("id").execute()).length;
  return { events: await count("events"), resolutions: await count("resolutions") };
}

/** T has gone round A and B for so long that it now stays with one of them. Gives that one too. */
async function withIgnoredOffer(kind = "sqlite") {
  const office = await openOffice(kind, [billing("A", { capacity: 1 }), billing("B")]);
  await office.resolve(BILLING, { id: "T", ...OFFER });
  await lapse(office, 20);
  return { office, holder: (await office.task("T")).clerkId };
}

describe("an offer that no one answers", () => {
  test.each(DATABASES)("stops filling the database on %s, and stays open", async (kind) => {
    const { office } = await withIgnoredOffer(kind);
    expect(await rowCounts(office)).toEqual({ events: 37, resolutions: 19 });
    await office.restart();
    // It moves at the 32nd and the 64th lapse that is a repeat.
    await lapse(office, 60);
    expect(await rowCounts(office)).toEqual({ events: 41, resolutions: 21 });
    const { clerkId, offerExpiresAt } = await office.task("T");
    expect(offerExpiresAt).toBe(office.time.now + 30_000);
    expect((await office.engine.acceptTask("T", clerkId)).status).toBe("ASSIGNED");
    expect(await office.load(clerkId)).toBe(1);
  });

  test.each([
    ["someone new is free", () => billing("C"), "C"],
    ["its clerk signs out", (id) => ({ id, available: false }), "B"],
    ["its clerk leaves the department", (id) => ({ id, departments: [] }), "B"],
  ])("moves at its next lapse once %s", async (_, change, next) => {
    const { office, holder } = await withIgnoredOffer();
    expect(holder).toBe("A");
    await office.clerks(change(holder));
    await lapse(office, 1);
    expect(await states(office, "T")).toEqual([`OFFERED ${next}`]);
  });

  test("gives way to a task ahead of it in the queue, and to no other", async () => {
    const { office, holder } = await withIgnoredOffer();
    const onlyHolder = { clerk: { id: holder } };
    await office.resolve(onlyHolder, { id: "later" });
    await office.resolve(onlyHolder, { id: "too big", priority: 1, cost: 2 });
    const before = await rowCounts(office);
    await lapse(office, 2);
    expect(await rowCounts(office)).toEqual(before);
    await office.resolve(onlyHolder, { id: "urgent", priority: 1 });
    await lapse(office, 1);
    expect(await states(office, "urgent", "T")).toEqual(["ASSIGNED A", "OFFERED B"]);
  });
});
