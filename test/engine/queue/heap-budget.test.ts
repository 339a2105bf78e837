import { DATABASES } from "../../support/databases";
import { ANYONE, billing, BILLING, openOffice, range, SALES, states } from "../helpers";

/** Room for some fifty plain tasks. */
const SMALL = { heapBytes: 50_000 };
const FULL = { extensions: { code: "LIMIT_EXCEEDED", limit: "queueBytes" } };
const STICKY = { sticky: { otherwise: BILLING } };

const memoryOf = (office) => office.engine.runtime.dependencies.memory;
const depthOf = (office) => office.engine.queueStats().depth;
const wide = (count) => ({
  firstOf: { strategies: range(count).map((n) => ({ department: { department: `d${n}` } })) },
});

/** Sends tasks until one is refused, and gives how many were not. */
async function fill(office, requestAt = (_n) => [BILLING, {}]) {
  for (let n = 0; n < 200; n++) {
    const [input, task] = requestAt(n);
    try {
      await office.resolve(input, { id: `t${n}`, ...task });
    } catch (error) {
      expect(error).toMatchObject(FULL);
      return n;
    }
  }
  throw new Error("No task was refused.");
}

async function countOf(office, status) {
  return (await office.engine.records.taskPage({ status }, { first: 500 })).items.length;
}

describe("a full queue", () => {
  test("refuses only new tasks that would wait, and takes them again once there is room", async () => {
    const office = await openOffice("sqlite", [{ id: "S", departments: ["sales"] }], SMALL);
    const count = await fill(office);
    expect(count).toBeGreaterThan(20);
    expect(await office.task(`t${count}`)).toBeUndefined();

    expect(await office.who(BILLING)).toBeNull();
    expect((await office.resolve(BILLING, { id: "t0" })).task.status).toBe("QUEUED");
    expect(await office.who(SALES, { id: "sale" })).toBe("S");
    await office.engine.completeTask("sale");
    await expect(office.resolve(BILLING, {})).rejects.toMatchObject(FULL);

    await office.engine.cancelTask("t0");
    await office.clerks(billing("B", { capacity: 5 }));
    await office.resolve(BILLING, {});
    expect(depthOf(office)).toBe(count - 5);
  });

  test("refuses a batch whole", async () => {
    const office = await openOffice("sqlite", [billing("B", { capacity: 1 })], SMALL);
    await expect(
      office.batch(
        BILLING,
        range(100).map(() => ({})),
      ),
    ).rejects.toMatchObject(FULL);
    expect([depthOf(office), await office.load("B")]).toEqual([0, 0]);
    expect(memoryOf(office).budget.queueBytes).toBe(0);
  });

  test("refuses a batch whose plans would not fit, though its tasks would not wait", async () => {
    const office = await openOffice("sqlite", [billing("B")], SMALL);
    const tasks = range(100).map((n) => ({ accountId: `a${n}` }));
    const tooLarge = { extensions: { code: "LIMIT_EXCEEDED", limit: "batchBytes" } };
    await expect(office.batch(STICKY, tasks)).rejects.toMatchObject(tooLarge);
    await office.batch(BILLING, tasks);
    expect(await office.load("B")).toBe(100);
  });

  test.each([
    ["long titles", () => [BILLING, { title: "x".repeat(5000) }]],
    [
      "many attributes",
      () => [BILLING, { attributes: range(50).map((n) => ({ name: `a${n}`, value: "v" })) }],
    ],
    ["a kind each", (n) => [STICKY, { accountId: `a${n}` }]],
    ["large inputs", (n) => [wide(20 + n), {}]],
    [
      "long filters",
      (n) => [
        { match: { where: [{ not: { filter: { id: { in: range(30 + n).map(String) } } } }] } },
        {},
      ],
    ],
  ])("comes sooner with %s, and gives all its room back", async (_, requestAt) => {
    const plain = await fill(await openOffice("sqlite", [], SMALL));
    const office = await openOffice("sqlite", [], SMALL);
    const count = await fill(office, requestAt);
    expect(count).toBeLessThan(plain / 2);
    for (const n of range(count)) await office.engine.cancelTask(`t${n}`);
    expect(memoryOf(office).budget.queueBytes).toBe(0);
  });

  test("has the same size after a restart", async () => {
    const office = await openOffice("sqlite", [billing("B", { available: false })], SMALL);
    await fill(office, (n) => [STICKY, { accountId: `a${n}` }]);
    const { queueBytes, rosterBytes } = memoryOf(office).budget;
    await office.restart();
    expect(memoryOf(office).budget).toMatchObject({ queueBytes, rosterBytes });
  });
});

describe.each(DATABASES)("more waiting tasks than fit, on %s", (kind) => {
  async function expectAllServed(office, count) {
    const { budget, queue } = memoryOf(office);
    expect(queue.waiting.overflowSize).toBeGreaterThan(0);
    expect(budget.queueBytes).toBeLessThan(budget.bytes);
    expect(depthOf(office)).toBe(count);
    await expect(office.resolve(SALES, {})).rejects.toMatchObject(FULL);

    await office.clerks({ id: "B", departments: ["billing", "d0"], available: true });
    await office.wait(0);
    expect([await countOf(office, "ASSIGNED"), depthOf(office), budget.queueBytes]).toEqual([
      count,
      0,
      0,
    ]);
  }

  test("open with a smaller heap, which the log says once", async () => {
    const first = await openOffice(kind);
    await first.batch(
      STICKY,
      range(100).map((n) => ({ id: `t${n}`, accountId: `a${n}` })),
    );
    const notices = [];
    const office = await first.another({ ...SMALL, onNotice: (it) => notices.push(it) });
    await office.engine.cancelTask("t99");
    expect(notices).toEqual([expect.stringContaining("heap is too small")]);
    await expectAllServed(office, 99);
    expect(await states(office, "t99")).toEqual(["CANCELLED"]);
  });

  test("come back from offers and holds", async () => {
    const office = await openOffice(kind, [billing("B")], SMALL);
    await office.batch(
      BILLING,
      range(80).map((n) => ({ id: `t${n}`, acceptWithinSeconds: n < 40 ? 10 : null })),
    );
    for (const n of range(40))
      await office.engine.holdTask(`t${40 + n}`, { until: office.time.now + 10_000 });
    await office.clerks({ id: "B", available: false });
    await office.wait(10);
    expect(memoryOf(office).queue.waiting.overflowSize).toBeGreaterThan(10);

    await office.clerks({ id: "B", available: true });
    await office.wait(0);
    expect([await countOf(office, "OFFERED"), await countOf(office, "ASSIGNED")]).toEqual([40, 40]);
  });

  test("outgrow the heap when their policy does", async () => {
    const office = await openOffice(kind, [], { heapBytes: 200_000 });
    await office.savePolicy("desk", STICKY);
    const count = await fill(office, (n) => [{ policy: { name: "desk" } }, { accountId: `a${n}` }]);
    await office.savePolicy("desk", { sticky: { otherwise: wide(8) } });
    await office.wait(0);
    await expectAllServed(office, count);
  });
});

describe("a full roster", () => {
  const TOO_LARGE = { extensions: { code: "LIMIT_EXCEEDED", limit: "rosterBytes" } };
  const team = (count) => range(count).map((n) => billing(`c${n}`));

  test("refuses to grow, and stores nothing of the request", async () => {
    const office = await openOffice("sqlite", team(20), SMALL);
    const { rosterBytes } = memoryOf(office).budget;
    await expect(office.clerks(...team(100))).rejects.toMatchObject(TOO_LARGE);
    expect(await office.load("c20")).toBeUndefined();
    expect(memoryOf(office).budget.rosterBytes).toBe(rosterBytes);
  });

  test("that was stored with a larger heap still works, and can shrink", async () => {
    const first = await openOffice("sqlite", team(100));
    const office = await first.another(SMALL);
    const absence = { from: "2026-02-01", to: "2026-02-02" };
    await expect(office.engine.addAbsence(absence)).rejects.toMatchObject(TOO_LARGE);
    await office.resolve(SALES, { id: "sale" });
    await office.clerks({ id: "c0", departments: ["sales"] }, { id: "c1", available: false });
    await office.engine.removeClerk("c2");
    expect(await states(office, "sale")).toEqual(["ASSIGNED c0"]);
  });
});

describe("kinds that stand in one line", () => {
  const planOf = (office, id) => memoryOf(office).queue.planOf(id);

  test("share their search, and tasks share their input", async () => {
    const office = await openOffice("sqlite");
    await office.resolve(ANYONE, { id: "a", title: "A" });
    await office.resolve(ANYONE, { id: "b", title: "B" });
    for (const id of ["c", "d"]) await office.resolve(STICKY, { id, accountId: id });
    const { queue } = memoryOf(office);
    expect(queue.get("a").task.input).toBe(queue.get("b").task.input);
    expect(planOf(office, "c").searches[1].among).toBe(planOf(office, "d").searches[1].among);
  });

  test("keep their own words, keys and pickers", async () => {
    const office = await openOffice("sqlite");
    await office.resolve(BILLING, { id: "plain" });
    await office.resolve(
      { department: { department: "BILLING", pick: { longestIdle: {} } } },
      { id: "loud" },
    );
    await office.resolve(STICKY, { id: "sticky", accountId: "acme" });
    await office.clerks(billing("A"), billing("B"));

    const { lastResolution } = await office.task("loud");
    const loud = (await office.engine.records.resolutionsById([lastResolution])).get(
      lastResolution,
    );
    expect(loud.explanation.summary).toMatch(/idle.*"BILLING"/);
    const { clerkId } = await office.task("sticky");
    expect(await office.who(STICKY, { accountId: "acme" })).toBe(clerkId);
  });
});
