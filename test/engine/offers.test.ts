import { DATABASES } from "../support/databases";
import { ANYONE, only, openOffice, reasons, refusal, states, story } from "./helpers";

const OFFER = { id: "T", acceptWithinSeconds: 60 };

describe.each(DATABASES)("an offer, on %s,", (kind) => {
  async function offeredToA(...others) {
    const office = await openOffice(kind, [{ id: "A", capacity: 1 }, ...others]);
    expect(await office.who(ANYONE, OFFER)).toBe("A");
    return office;
  }

  test("holds capacity, which a decline frees for the next task", async () => {
    const office = await offeredToA();
    expect(await office.who(ANYONE, { id: "next" })).toBeNull();
    await office.engine.declineTask("T", "A");
    expect(await states(office, "T", "next")).toEqual(["QUEUED", "ASSIGNED A"]);
    expect(await story(office, "T")).toEqual(["TASK_OFFERED A", "TASK_DECLINED A", "TASK_QUEUED"]);
  });

  test("can be accepted until its last millisecond, and then does not expire", async () => {
    const office = await offeredToA({ id: "B" });
    office.time.now += 59_999;
    await office.engine.acceptTask("T", "A");
    expect(office.engine.nextDueTime()).toBe(Infinity);
    await office.wait(3600);
    expect(await story(office, "T")).toEqual(["TASK_OFFERED A", "TASK_ASSIGNED A"]);
  });

  test("cannot be answered by another clerk", async () => {
    const office = await offeredToA({ id: "B" });
    const refused = refusal("CONFLICT", 'OFFERED, but not to "B"');
    await expect(office.engine.acceptTask("T", "B")).rejects.toMatchObject(refused);
    await expect(office.engine.declineTask("T", "B")).rejects.toMatchObject(refused);
  });

  test("never returns to a clerk who declined, even after a restart or by name", async () => {
    const office = await offeredToA({ id: "B" });
    expect(await office.engine.declineTask("T", "A")).toMatchObject({ clerkId: "B" });
    expect(await office.engine.declineTask("T", "A")).toMatchObject({ clerkId: "B" });
    await office.engine.declineTask("T", "B");
    await office.restart();
    expect(reasons((await office.engine.explainWaiting(["T"])).get("T"))).toEqual({ DECLINED: 2 });
    expect((await office.reassign("T", only("A"))).clerk).toBeNull();
  });

  test("goes round everyone else before it returns to those who let it expire", async () => {
    const office = await offeredToA({ id: "B" }, { id: "C" });
    const asked = [];
    while (asked.length < 5) {
      await office.wait(60);
      asked.push((await office.task("T")).clerkId);
    }
    expect(asked).toEqual(["B", "C", "A", "B", "C"]);
  });

  test("prefers a later search to a clerk who let it expire", async () => {
    const office = await openOffice(kind, [{ id: "A" }, { id: "B" }]);
    await office.resolve({ firstOf: { strategies: [only("A"), only("B")] } }, OFFER);
    await office.wait(60);
    expect(await states(office, "T")).toEqual(["OFFERED B"]);
  });

  test("is made again, with a new deadline, if no one else is free", async () => {
    const office = await offeredToA({ id: "B", available: false });
    await office.wait(100);
    expect(await story(office, "T")).toEqual([
      "TASK_OFFERED A",
      "OFFER_EXPIRED A",
      "TASK_OFFERED A",
    ]);
    expect(office.engine.nextDueTime()).toBe(office.time.now + 60_000);
    expect(await office.load("A")).toBe(1);
  });

  test("keeps its place in the queue when it expires", async () => {
    const office = await offeredToA();
    await office.resolve(ANYONE, { id: "younger" });
    await office.clerks({ id: "A", available: false });
    await office.wait(60);
    await office.clerks({ id: "B", capacity: 1 });
    expect(await states(office, "T", "younger")).toEqual(["OFFERED B", "QUEUED"]);
  });

  test("expires once, however many servers watch it", async () => {
    const office = await offeredToA({ id: "B" });
    const servers = [office, await office.another(), await office.another()];
    office.time.now += 60_000;
    await Promise.all(servers.map(({ engine }) => engine.settle()));
    expect(await story(office, "T")).toEqual([
      "TASK_OFFERED A",
      "OFFER_EXPIRED A",
      "TASK_OFFERED B",
    ]);
  });

  test("that another server saw accepted does not expire here", async () => {
    const office = await offeredToA({ id: "B" });
    await (await office.another()).engine.acceptTask("T", "A");
    await office.wait(60);
    expect(await states(office, "T")).toEqual(["ASSIGNED A"]);
  });
});

test.each([
  [
    "signs in again",
    async (office, id) => {
      for (const available of [false, true])
        await office.engine.setAvailability({ clerkId: id, available });
    },
  ],
  [
    "accepts another offer",
    async (office, id) => {
      await office.resolve({ clerk: { id } }, { id: "other", acceptWithinSeconds: 60 });
      await office.engine.acceptTask("other", id);
    },
  ],
])("an offer that has stopped going round moves to a clerk who %s", async (_, comeBack) => {
  const office = await openOffice("sqlite", [{ id: "A" }, { id: "B" }, { id: "C" }]);
  await office.resolve({ match: {} }, { id: "T", acceptWithinSeconds: 60 });
  for (let lapses = 0; lapses < 40; lapses++) await office.wait(60);
  const { clerkId } = await office.task("T");
  await office.wait(60);
  expect((await office.task("T")).clerkId).toBe(clerkId);

  const other = [..."ABC"].findLast((id) => id !== clerkId);
  await comeBack(office, other);
  await office.wait(60);
  expect(await office.task("T")).toMatchObject({ status: "OFFERED", clerkId: other });
});
