import { DATABASES } from "../support/databases";
import {
  ANYONE,
  BILLING,
  billing,
  commits,
  only,
  openOffice,
  refusal,
  states,
  story,
} from "./helpers";

/** Brings the task T to a status. Every task here is an offer, and A is the only clerk. */
const REACH = {
  QUEUED: (office) => office.resolve(only("nobody"), { id: "T", acceptWithinSeconds: 60 }),
  OFFERED: (office) => office.resolve(ANYONE, { id: "T", acceptWithinSeconds: 60 }),
  ASSIGNED: (office) => REACH.OFFERED(office).then(() => MOVES.accept(office)),
  COMPLETED: (office) => REACH.ASSIGNED(office).then(() => MOVES.complete(office)),
  CANCELLED: (office) => REACH.ASSIGNED(office).then(() => MOVES.cancel(office)),
};

const MOVES = {
  accept: ({ engine }) => engine.acceptTask("T", "A"),
  decline: ({ engine }) => engine.declineTask("T", "A"),
  complete: ({ engine }) => engine.completeTask("T"),
  cancel: ({ engine }) => engine.cancelTask("T"),
  reassign: (office) => office.reassign("T", only("A")),
};

/** Where each move leads. A move that is left out is refused. */
const TABLE = {
  QUEUED: { cancel: "CANCELLED", reassign: "OFFERED" },
  OFFERED: { accept: "ASSIGNED", decline: "QUEUED", cancel: "CANCELLED", reassign: "OFFERED" },
  ASSIGNED: { accept: "ASSIGNED", complete: "COMPLETED", cancel: "CANCELLED", reassign: "OFFERED" },
  COMPLETED: { complete: "COMPLETED" },
  CANCELLED: { cancel: "CANCELLED" },
};

const cells = Object.keys(TABLE).flatMap((from) =>
  Object.keys(MOVES).map((move) => ({ from, move, to: TABLE[from][move] })),
);

describe.each(DATABASES)("on %s", (kind) => {
  test.each(cells.filter(({ to }) => to))(
    "$move takes a task from $from to $to, and a repeat changes nothing",
    async ({ from, move, to }) => {
      const office = await openOffice(kind, [{ id: "A" }]);
      await REACH[from](office);
      const answer = await MOVES[move](office);
      expect((await office.task("T")).status).toBe(to);
      expect(await office.load("A")).toBe(["OFFERED", "ASSIGNED"].includes(to) ? 1 : 0);
      const before = await commits(office);
      expect(await MOVES[move](office)).toEqual(answer);
      expect(await commits(office)).toBe(before);
    },
  );

  test.each(Object.keys(TABLE))(
    "every other move from %s is a conflict that says so",
    async (from) => {
      const office = await openOffice(kind, [{ id: "A" }]);
      await REACH[from](office);
      const before = [await commits(office), await office.load("A")];
      for (const { move } of cells.filter((it) => it.from === from && !it.to)) {
        await expect(MOVES[move](office)).rejects.toMatchObject(refusal("CONFLICT", `is ${from}`));
      }
      expect([await commits(office), await office.load("A")]).toEqual(before);
    },
  );

  test("an unknown task is not found", async () => {
    const office = await openOffice(kind, [{ id: "A" }]);
    for (const move of Object.values(MOVES)) {
      await expect(move(office)).rejects.toMatchObject(refusal("NOT_FOUND", '"T"'));
    }
  });

  test("of a completion and a cancellation that race, one counts", async () => {
    const office = await openOffice(kind, [{ id: "A" }]);
    await office.resolve(ANYONE, { id: "T", cost: 3 });
    const other = await office.another();
    const results = await Promise.allSettled([MOVES.complete(office), MOVES.cancel(other)]);
    expect(results.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
    expect(await story(office, "T")).toHaveLength(2);
    expect(await office.load("A")).toBe(0);
  });

  describe("removing a clerk", () => {
    test("routes their open tasks again, the oldest first, and keeps their history", async () => {
      const office = await openOffice(kind, [{ id: "A", name: "Ada" }]);
      await office.resolve(ANYONE, { id: "done" });
      await office.engine.completeTask("done");
      await office.resolve(ANYONE, { id: "z" });
      await office.resolve(ANYONE, { id: "a", acceptWithinSeconds: 60 });
      await office.clerks({ id: "B", capacity: 1 });

      expect(await office.engine.removeClerk("A")).toBe(true);
      expect(await story(office, "z")).toEqual(["TASK_ASSIGNED A", "TASK_ASSIGNED B from A"]);
      expect(await story(office, "a")).toEqual(["TASK_OFFERED A", "TASK_QUEUED from A"]);
      expect(await states(office, "done")).toEqual(["COMPLETED A"]);
      const found = await office.engine.clerksById(["A"]);
      expect(found.get("A")).toMatchObject({ name: "Ada", removed: true, load: 0 });
      expect(await office.engine.removeClerk("A")).toBe(false);
    });

    test("takes back a task that they got in the same commit", async () => {
      const office = await openOffice(kind, [{ id: "A", capacity: 1 }]);
      for (const id of ["T1", "T2"]) await office.resolve(ANYONE, { id });
      await Promise.all([office.engine.completeTask("T1"), office.engine.removeClerk("A")]);
      expect(await states(office, "T1", "T2")).toEqual(["COMPLETED A", "QUEUED"]);
    });

    test("lets them return with nothing of their old record, on every server", async () => {
      const office = await openOffice(kind, [billing("A", { capacity: 5 })]);
      await office.resolve(BILLING, { cost: 5 });
      const other = await office.another();
      await office.engine.removeClerk("A");
      await office.clerks({ id: "A" });
      for (const { engine } of [office, other]) {
        const found = await engine.clerksById(["A"]);
        expect(found.get("A")).toMatchObject({ load: 0, capacity: null, removed: false });
      }
    });

    test("ends their part as a deputy and as an account's owner", async () => {
      const office = await openOffice(kind, [
        { id: "A" },
        { id: "B", deputyId: "A", available: false },
      ]);
      await office.engine.upsertAccounts([{ id: "acme", ownerId: "A" }]);
      await office.resolve({ account: {} }, { id: "T", accountId: "acme" });
      await office.engine.removeClerk("A");
      await office.clerks({ id: "A" });
      expect(await office.who(only("B"))).toBeNull();
      expect(await states(office, "T")).toEqual(["QUEUED"]);
    });
  });

  describe("reassigning", () => {
    test("moves the load, names the loser and keeps the task's age", async () => {
      const office = await openOffice(kind, [{ id: "A" }, { id: "B" }]);
      const { task } = await office.resolve(only("A"), { id: "T", cost: 2 });
      await office.wait(10);
      const answer = await office.reassign("T", only("B"));
      expect(answer.task).toMatchObject({ clerkId: "B", createdAt: task.createdAt });
      expect([await office.load("A"), await office.load("B")]).toEqual([0, 2]);
      expect(await story(office, "T")).toEqual(["TASK_ASSIGNED A", "TASK_ASSIGNED B from A"]);
    });

    test("to a full clerk queues the task with its new strategy, and frees the old clerk", async () => {
      const office = await openOffice(
        kind,
        ["A", "B"].map((id) => ({ id, capacity: 1 })),
      );
      await office.resolve(only("A"), { id: "T" });
      await office.resolve(only("A"), { id: "for A" });
      await office.resolve(only("B"), { id: "for B" });
      await office.reassign("T", only("B"));
      expect(await states(office, "T", "for A")).toEqual(["QUEUED", "ASSIGNED A"]);
      await office.restart();
      await office.engine.completeTask("for A");
      await office.engine.completeTask("for B");
      expect(await states(office, "T")).toEqual(["ASSIGNED B"]);
    });

    test("with a strategy that does not apply leaves the task where it is", async () => {
      const office = await openOffice(kind, [{ id: "A" }]);
      await office.resolve(ANYONE, { id: "T" });
      await expect(office.reassign("T", { department: {} })).rejects.toMatchObject(
        refusal("BAD_USER_INPUT"),
      );
      expect([await states(office, "T"), await office.load("A")]).toEqual([["ASSIGNED A"], 1]);
    });

    describe.each([
      ["", {}],
      [" with a used-up intake", { intake: { tasks: 1, perSeconds: 600 } }],
    ])("twice, to a clerk%s,", (_, limits) => {
      async function reassignedToA() {
        const office = await openOffice(kind, [billing("A", limits), billing("B"), { id: "C" }]);
        await office.resolve(only("C"), { id: "T" });
        await office.reassign("T", BILLING);
        return office;
      }

      test("does not move the task again", async () => {
        const office = await reassignedToA();
        expect((await office.reassign("T", BILLING)).clerk).toMatchObject({ id: "A", load: 1 });
        expect(await story(office, "T")).toHaveLength(2);
      });

      test.each([{ available: false }, { departments: ["sales"] }])(
        "moves it if the clerk no longer fits: %j",
        async (change) => {
          const office = await reassignedToA();
          await office.clerks({ id: "A", ...change });
          expect((await office.reassign("T", BILLING)).clerk.id).toBe("B");
        },
      );
    });
  });
});
