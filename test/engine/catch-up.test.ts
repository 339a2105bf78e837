import { DATABASES } from "../support/databases";
import { ANYONE, BILLING, billing, only, openOffice, states } from "./helpers";

describe.each(DATABASES)("a server on %s", (kind) => {
  test("sees another's write in its next read", async () => {
    const office = await openOffice(kind);
    const other = await office.another();
    await other.clerks(billing("A", { capacity: 1 }));
    expect((await office.preview(BILLING)).clerkId).toBe("A");
    await other.resolve(BILLING, {});
    expect((await office.preview(BILLING)).clerkId).toBeNull();
    expect(await office.engine.lastEventId()).toBe(1);
    await other.engine.removeClerk("A");
    expect((await office.engine.listClerks({ first: 10 })).total).toBe(0);
  });

  test.each([
    ["that has seen no commit", []],
    ["that has seen some", [{ id: "gone" }]],
  ])("%s loads everything again if the revisions it missed are pruned", async (_, clerks) => {
    const office = await openOffice(kind, clerks);
    const other = await office.another();
    await other.engine.removeClerk("gone");
    await other.clerks({ id: "A", capacity: 1 });
    for (const id of ["held", "waiting"]) await other.resolve(ANYONE, { id });
    await other.clerks({ id: "B", available: false });
    await other.engine.store.write(async (db) => {
      const latest = db.selectFrom("revisions").select(({ fn }) => fn.max("revision").as("it"));
      await db.deleteFrom("revisions").where("revision", "<", latest).execute();
    });

    expect((await office.resolve(ANYONE, { id: "new" })).resolution).toMatchObject({
      id: 3,
      clerkId: null,
    });
    await office.engine.completeTask("held");
    expect(await states(office, "waiting", "new")).toEqual(["ASSIGNED A", "QUEUED"]);
  });

  describe("whose database has lost its last commit, as after a failover,", () => {
    async function withLostCommit() {
      const office = await openOffice(kind, [{ id: "A" }]);
      await office.clerks({ id: "lost" });
      await office.engine.store.write(async (db) => {
        await db.deleteFrom("clerks").where("id", "=", "lost").execute();
        await db.deleteFrom("revisions").where("revision", "=", 2).execute();
      });
      return office;
    }

    test("forgets that commit", async () => {
      expect(await (await withLostCommit()).who(only("lost"), {})).toBeNull();
    });

    test("forgets it although another server has committed in its place", async () => {
      const office = await withLostCommit();
      await (await office.another()).clerks({ id: "B" });
      expect([await office.who(only("lost"), {}), await office.who(only("B"), {})]).toEqual([
        null,
        "B",
      ]);
    });
  });
});
