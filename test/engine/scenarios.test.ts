// Things that routing systems are known to get wrong.
import "reflect-metadata";
import { strategies } from "../../src/routing/families";
import { DATABASES } from "../support/databases";
import {
  ANYONE,
  BILLING,
  billing,
  heldLookups,
  inTurn,
  only,
  openOffice,
  range,
  reasons,
  refusal,
  states,
  story,
  tally,
} from "./helpers";

const picking = (picker) => ({ match: { pick: { [picker]: {} } } });

describe.each(DATABASES)("on %s", (kind) => {
  test("of two racing requests for one task id, one wins and the other is refused", async () => {
    const office = await openOffice(kind, [{ id: "A" }, { id: "B" }]);
    const other = await office.another();
    const results = await Promise.allSettled([
      office.who(only("A"), { id: "T" }),
      other.who(only("B"), { id: "T" }),
    ]);
    const winners = results.flatMap((it) => ("value" in it ? [it.value] : []));
    expect(winners).toHaveLength(1);
    expect(results.find((it) => "reason" in it)).toMatchObject({ reason: refusal("CONFLICT") });
    expect(await story(office, "T")).toEqual([`TASK_ASSIGNED ${winners[0]}`]);
    expect((await office.load("A")) + (await office.load("B"))).toBe(1);
  });

  test("a clerk who leaves the department between plan and commit is not picked", async () => {
    const office = await openOffice(kind, [billing("A"), billing("B")]);
    await office.engine.upsertAccounts([{ id: "acme", department: "billing" }]);
    expect((await office.preview(BILLING)).clerkId).toBe("A");
    const { lookups, hasRead, release } = heldLookups(office, "account");
    const request = { input: office.choice({ department: {} }), task: { accountId: "acme" } };
    const answer = office.engine.resolve(request, { lookups });
    await hasRead;
    await (await office.another()).clerks({ id: "A", departments: ["sales"] });
    release();
    expect((await answer).clerk.id).toBe("B");
  });

  test("two servers do not overfill a clerk", async () => {
    const office = await openOffice(kind, [{ id: "A", capacity: 2 }]);
    await office.resolve(ANYONE, {});
    const servers = [office, await office.another()];
    const clerks = await Promise.all(range(5).map((n) => servers[n % 2].who(ANYONE, {})));
    expect(tally(clerks)).toEqual({ A: 1, null: 4 });
    for (const server of servers) {
      expect(await server.load("A")).toBe(2);
      expect(server.engine.queueStats().depth).toBe(4);
    }
  });

  test("freed capacity goes to the backlog, not to a task that arrives at that moment", async () => {
    const office = await openOffice(kind, [{ id: "A", capacity: 1 }]);
    for (const id of ["T1", "T2"]) await office.resolve(ANYONE, { id });
    await Promise.all([office.engine.completeTask("T1"), office.resolve(ANYONE, { id: "T3" })]);
    expect(await states(office, "T2", "T3")).toEqual(["ASSIGNED A", "QUEUED"]);
  });

  test("an intake limit keeps the first to sign in from getting the whole queue", async () => {
    const ids = ["A", "B", "C"];
    const intake = { tasks: 4, perSeconds: 600 };
    const office = await openOffice(
      kind,
      ids.map((id) => ({ id, intake, available: false })),
    );
    await inTurn(office, 12, ANYONE, {});
    for (const id of ids) {
      await office.clerks({ id, available: true });
      await office.wait(120);
    }
    expect(await Promise.all(ids.map((id) => office.load(id)))).toEqual([4, 4, 4]);
  });

  test("a newcomer does not catch up under weighted", async () => {
    const office = await openOffice(kind, [{ id: "A" }, { id: "B" }]);
    expect(tally(await inTurn(office, 40, picking("weighted"), {}))).toEqual({ A: 20, B: 20 });
    await office.clerks({ id: "C" });
    expect(tally(await inTurn(office, 6, picking("weighted"), {}))).toEqual({ A: 2, B: 2, C: 2 });
  });

  test("weights count under weighted, and not under roundRobin", async () => {
    const office = await openOffice(kind, [{ id: "A", weight: 2 }, { id: "B" }, { id: "C" }]);
    expect(tally(await inTurn(office, 40, picking("weighted"), {}))).toEqual({
      A: 20,
      B: 10,
      C: 10,
    });
    expect(tally(await inTurn(office, 30, picking("roundRobin"), {}))).toEqual({
      A: 10,
      B: 10,
      C: 10,
    });
  });

  test.each(["roundRobin", "leastLoaded", "longestIdle", "weighted"])(
    "%s moves on within one millisecond",
    async (picker) => {
      const office = await openOffice(
        kind,
        ["A", "B"].map((id) => ({ id, capacity: 1 })),
      );
      const answers = await Promise.all(range(3).map(() => office.resolve(picking(picker), {})));
      expect(answers.map(({ resolution }) => resolution.clerkId)).toEqual(["A", "B", null]);
      expect(reasons(answers[2].resolution)).toEqual({ AT_CAPACITY: 2 });
    },
  );

  test("no strategy and no reassignment gets past a full clerk's capacity", async () => {
    const clerk = (id, level) =>
      billing(id, { countries: ["DK"], skills: [{ name: "tax", level }] });
    const office = await openOffice(kind, [{ ...clerk("A", 99), capacity: 1 }, clerk("B", 1)]);
    await office.engine.upsertAccounts([{ id: "acme", ownerId: "A", department: "billing" }]);
    const preferA = [only("A"), ANYONE];
    await office.savePolicy("prefer A", { firstOf: { strategies: preferA } });
    const { resolution } = await office.resolve(
      { sticky: { key: "acme", otherwise: only("A") } },
      {},
    );
    await office.engine.reportOutcome(resolution.id, { success: true, rating: 5 });
    const params = {
      department: {},
      country: {},
      account: {},
      satisfaction: {},
      skills: {},
      clerk: { id: "A" },
      match: {},
      sticky: { otherwise: ANYONE },
      firstOf: { strategies: preferA },
      rules: { cases: [{ when: { waited: { seconds: 0 } }, then: ANYONE }] },
      auto: {},
      adaptive: { name: "learner", strategies: preferA },
      policy: { name: "prefer A" },
    };
    const catalog = office.engine.strategies.kit.catalog(strategies);
    expect(Object.keys(params).sort()).toEqual(catalog.map(({ name }) => name).sort());

    const task = { country: "DK", accountId: "acme", skills: [{ name: "tax", minLevel: 1 }] };
    for (const [name, given] of Object.entries(params)) {
      const [input, expected] = [{ [name]: given }, name === "clerk" ? null : "B"];
      await office.resolve(only("B"), { ...task, id: name });
      const answers = [
        await office.resolve(input, task),
        await office.reassign(name, input),
        ...(await office.batch(input, [task])),
      ];
      expect([name, ...answers.map((it) => it.resolution.clerkId)]).toEqual([
        name,
        expected,
        expected,
        expected,
      ]);
    }
    expect(await office.load("A")).toBe(1);
  });

  test("a task that fills the capacity alone blocks a small one", async () => {
    const office = await openOffice(kind, [{ id: "A", capacity: 100 }]);
    await office.resolve(ANYONE, { id: "large", cost: 100 });
    expect(await office.who(ANYONE, { id: "small" })).toBeNull();
    await office.engine.completeTask("large");
    expect(await states(office, "small")).toEqual(["ASSIGNED A"]);
  });

  test("a returning customer does not wait for a clerk who has left", async () => {
    const office = await openOffice(kind, [{ id: "A" }, { id: "B" }]);
    const input = { sticky: { key: "customer", otherwise: ANYONE } };
    expect(await inTurn(office, 2, input, {})).toEqual(["A", "A"]);
    await office.clerks({ id: "A", available: false });
    const { resolution } = await office.resolve(input, {});
    expect(resolution.clerkId).toBe("B");
    expect(resolution.explanation.summary).toMatch(/the key "customer", is unavailable/);
  });

  test("leave, shifts and signing out each count, and the task goes out when a shift starts", async () => {
    const office = await openOffice(kind, [
      { id: "A", absences: [{ from: "2026-01-05", to: "2026-01-09" }] },
      { id: "B", shifts: [{ days: ["MONDAY"], from: "13:00", to: "17:00" }] },
      { id: "C", available: false },
    ]);
    const { resolution } = await office.resolve(ANYONE, { id: "T" });
    expect(reasons(resolution)).toEqual({ ABSENT: 1, OFF_SHIFT: 1, UNAVAILABLE: 1 });
    await office.wait(3599);
    expect(await states(office, "T")).toEqual(["QUEUED"]);
    await office.wait(1);
    expect(await states(office, "T")).toEqual(["ASSIGNED B"]);
  });

  test("a shift crosses midnight", async () => {
    const shifts = [{ days: ["MONDAY"], from: "21:00", to: "02:00" }];
    const office = await openOffice(kind, [{ id: "A", shifts }]);
    const at = async (time) => (await office.preview(ANYONE, null, Date.parse(time))).clerkId;
    expect(await at("2026-01-05T01:00Z")).toBeNull();
    expect(await at("2026-01-05T21:00Z")).toBe("A");
    expect(await at("2026-01-06T01:59Z")).toBe("A");
    expect(await at("2026-01-06T02:00Z")).toBeNull();
  });

  test("an ignored offer moves on, even if the late answer is the first to notice", async () => {
    const office = await openOffice(kind, [{ id: "A" }, { id: "B" }]);
    const { task } = await office.resolve(ANYONE, { id: "T", acceptWithinSeconds: 60 });
    office.time.now += 61_000;
    await expect(office.engine.acceptTask("T", "A")).rejects.toMatchObject(
      refusal("CONFLICT", "OFFERED"),
    );
    expect(await story(office, "T")).toEqual([
      "TASK_OFFERED A",
      "OFFER_EXPIRED A",
      "TASK_OFFERED B",
    ]);
    expect(await office.task("T")).toMatchObject({
      createdAt: task.createdAt,
      number: task.number,
    });
  });
});
