import { strategies } from "../../src";
import { BatchMode } from "../../src/engine/requests";
import { ClerkState } from "../../src/model/clerks/clerk-state";
import { DATABASES } from "../support/databases";
import { until } from "../support/http";
import {
  ANYONE,
  BILLING,
  billing,
  commits,
  heldLookups,
  only,
  openOffice,
  range,
  reasons,
  SALES,
  states,
  story,
} from "./helpers";

const POLICY = { policy: { name: "p" } };
const many = (office, count, input) =>
  office.batch(
    input,
    range(count).map(() => ({})),
    BatchMode.IN_ORDER,
  );
const assigned = async (office) =>
  (await office.events())
    .filter(({ type }) => type === "TASK_ASSIGNED")
    .map(({ taskId }) => taskId);

afterEach(() => jest.restoreAllMocks());

describe.each(DATABASES)("the queue, on %s,", (kind) => {
  test.each([false, true])(
    "serves by priority, then age, across strategies (restart: %s)",
    async (restarts) => {
      const office = await openOffice(kind, [billing("A", { capacity: 0 })]);
      await office.resolve(BILLING, { id: "low", priority: -1 });
      await office.resolve(ANYONE, { id: "old" });
      await office.resolve(only("A"), { id: "urgent", priority: 5 });
      await office.resolve(BILLING, { id: "new" });
      if (restarts) await office.restart();
      await office.clerks({ id: "A", capacity: 3 });
      expect(await assigned(office)).toEqual(["urgent", "old", "new"]);
    },
  );

  test("lets a small task pass one that does not fit, and never serves a cancelled one", async () => {
    const office = await openOffice(kind);
    await office.resolve(ANYONE, { id: "cancelled" });
    await office.resolve(ANYONE, { id: "large", cost: 3 });
    await office.resolve(ANYONE, { id: "small" });
    await office.engine.cancelTask("cancelled");
    await office.clerks({ id: "A", capacity: 2 });
    expect(await assigned(office)).toEqual(["small"]);
  });

  test("shares out among clerks who arrive together", async () => {
    const office = await openOffice(kind);
    await many(office, 6, ANYONE);
    const changes = await office.clerks({ id: "A" }, { id: "B" }, { id: "C" });
    expect(changes.map(({ after }) => after.load)).toEqual([2, 2, 2]);
  });

  test("does not let an urgent newcomer take what fell due for a waiting task", async () => {
    const office = await openOffice(kind, [{ id: "A", intake: { tasks: 1, perSeconds: 60 } }]);
    for (const id of ["first", "waiting"]) await office.resolve(ANYONE, { id });
    office.time.now += 60_000;
    expect(await office.who(ANYONE, { priority: 9 })).toBeNull();
    expect(await assigned(office)).toEqual(["first", "waiting"]);
  });

  test("keeps the order when serving one task moves the sticky key of the next", async () => {
    const office = await openOffice(kind);
    await office.resolve({ sticky: { key: "k", otherwise: BILLING } }, { id: "T1" });
    await office.resolve({ sticky: { key: "k", otherwise: SALES } }, { id: "T2" });
    await office.resolve(BILLING, { id: "T3" });
    await office.clerks(billing("A", { capacity: 2 }));
    expect(await assigned(office)).toEqual(["T1", "T2"]);
  });

  test("stores nothing for a retry that fails, yet tells the present reason", async () => {
    const office = await openOffice(kind, [{ id: "A", available: false }]);
    await office.resolve(ANYONE, { id: "T", cost: 2 });
    const before = await commits(office);
    await office.clerks({ id: "A", available: true, capacity: 1 });
    for (const seconds of [1, 60, 3600]) await office.wait(seconds);
    await office.restart();
    expect(await commits(office)).toBe(before + 1);
    expect(await story(office, "T")).toEqual(["TASK_QUEUED"]);
    expect(await office.engine.store.db.selectFrom("resolutions").select("id").execute()).toEqual([
      { id: 1 },
    ]);
    expect(reasons((await office.engine.explainWaiting(["T"])).get("T"))).toEqual({
      AT_CAPACITY: 1,
    });
  });

  test("keeps a task whose policy is removed, and serves it when the policy returns", async () => {
    const office = await openOffice(kind);
    await office.savePolicy("p", ANYONE);
    await office.resolve(POLICY, { id: "T" });
    await office.engine.removePolicy("p");
    await office.clerks({ id: "A" });
    await office.restart();
    const { explanation } = (await office.engine.explainWaiting(["T"])).get("T");
    expect(explanation.summary).toContain('no policy "p"');
    await office.savePolicy("p", ANYONE);
    expect([await states(office, "T"), office.errors]).toEqual([["ASSIGNED A"], []]);
  });

  test("serves a task by its other branches when one branch's policy is removed", async () => {
    const office = await openOffice(kind);
    await office.savePolicy("p", SALES);
    await office.resolve(
      { firstOf: { strategies: [{ clerk: { id: "A" } }, POLICY] } },
      { id: "T" },
    );
    await office.engine.removePolicy("p");
    await office.restart();
    await office.clerks({ id: "A" });
    expect([await states(office, "T"), office.errors]).toEqual([["ASSIGNED A"], []]);
  });

  test("explains a task whose account is removed without a path into its input", async () => {
    const office = await openOffice(kind);
    await office.engine.upsertAccounts([{ id: "ac", department: "sales" }]);
    await office.resolve({ account: {} }, { id: "T", accountId: "ac" });
    await office.engine.removeAccount("ac");
    await office.restart();
    expect((await office.engine.explainWaiting(["T"])).get("T").explanation.summary).toBe(
      'No one can take it. Skipped account: There is no account "ac".',
    );
  });

  test("does not leave a new task waiting on a policy that changed while it was planned", async () => {
    const office = await openOffice(kind, [{ id: "A" }]);
    await office.savePolicy("p", SALES);
    const { lookups, hasRead, release } = heldLookups(office, "policy");
    const answer = office.engine.resolve(
      { input: office.choice(POLICY), task: { id: "T" } },
      { lookups },
    );
    await hasRead;
    await office.savePolicy("p", ANYONE);
    release();
    await answer;
    await office.engine.settle();
    expect(await states(office, "T")).toEqual(["ASSIGNED A"]);
  });

  test("does not leave a long backlog waiting on a policy that changed while it was planned", async () => {
    const office = await openOffice(kind, [{ id: "A" }]);
    await office.savePolicy("p", SALES);
    await many(office, 1100, POLICY);
    const other = await office.another({ upkeep: "off" });
    await other.savePolicy("p", BILLING);
    await office.engine.lastEventId();

    // The first look-up of the policy is overtaken by a newer version, which the engine hears of.
    const real = office.engine.store.db.getExecutor().executeQuery;
    jest
      .spyOn(office.engine.store.db.getExecutor(), "executeQuery")
      .mockImplementationOnce(async function (...args) {
        const result = await real.apply(this, args);
        await other.savePolicy("p", ANYONE);
        await office.engine.lastEventId();
        return result;
      });
    await office.engine.settle();
    expect(await office.load("A")).toBe(1100);
  });

  test("goes on while a plug-in is slow to plan, and serves its task afterwards", async () => {
    let [answered, answer] = [Promise.resolve(), () => {}];
    @strategies.strategy({ name: "slow", description: "Anyone, once it is told to answer." })
    class Slow {
      run(_, context) {
        return answered.then(() => context.search({}));
      }
    }
    const office = await openOffice(kind, [{ id: "A" }], { plugins: [Slow], upkeep: "auto" });
    await office.resolve({ slow: {} }, { id: "slow" });
    await office.resolve(ANYONE, { id: "quick" });
    await office.clerks({ id: "B" });
    answered = new Promise((resolve) => (answer = resolve));
    await office.engine.removeClerk("A");
    expect(await states(office, "slow", "quick")).toEqual(["QUEUED", "ASSIGNED B"]);
    answer();
    await until(async () => (await office.task("slow")).clerkId === "B");
    expect(await story(office, "slow")).toHaveLength(3);
  });

  test("is served unasked when upkeep is automatic", async () => {
    const office = await openOffice(kind, [], { upkeep: "auto" });
    await office.resolve(ANYONE, { id: "T", acceptWithinSeconds: 60 });
    await (await office.another({ upkeep: "off" })).clerks({ id: "A" }, { id: "B" });
    await until(async () => (await office.task("T")).clerkId === "A");
    office.time.now += 60_000;
    await until(async () => (await office.task("T")).clerkId === "B");
    expect(office.errors).toEqual([]);
  });

  test.each([
    ["in another department", SALES],
    ["for a filtered department", { match: { where: [{ department: { in: ["sales"] } }] } }],
    ["for another clerk", only("B")],
    ["behind the one that is served", BILLING],
  ])("does no work for tasks that wait %s", async (_, input) => {
    let statements = 0;
    const onStatement = () => statements++;
    const clerks = [
      billing("A", { capacity: 1 }),
      { id: "B", departments: ["sales"], capacity: 0 },
    ];
    const office = await openOffice(kind, clerks, { onStatement });
    for (const id of ["T1", "T2", "T3", "T4"]) await office.resolve(BILLING, { id });
    // Every look at a waiting task asks whether some clerk is free for it.
    const looks = jest.spyOn(ClerkState.prototype, "whyNotFree");
    async function workToComplete(id) {
      statements = 0;
      looks.mockClear();
      await office.engine.completeTask(id);
      return { statements, looks: looks.mock.calls.length };
    }
    const alone = await workToComplete("T1");
    await many(office, 300, input);
    expect(await workToComplete("T2")).toEqual(alone);
    expect(alone.looks).toBeGreaterThan(0);
    expect(await states(office, "T3")).toEqual(["ASSIGNED A"]);
  });
});
