import { setImmediate } from "node:timers/promises";
import { conditions, pools, strategies } from "../../../src";
import { openEngine } from "../../support/engine";
import { until } from "../../support/http";
import { ANYONE, breakCommits, only, openOffice, states } from "../helpers";

/** A strategy whose runs can be held back, and then let go one at a time. */
function gatedPlugin(planWith) {
  const gate = { isShut: false, waiting: [] };
  @strategies.strategy({ name: "gated", description: "Anyone, once it is told to answer." })
  class Gated {
    async run(_, context) {
      await planWith(context);
      if (gate.isShut) await new Promise((resolve) => gate.waiting.push(resolve));
      return context.search({});
    }
  }
  const held = () => until(() => gate.waiting.length > 0);
  return { gate, held, plugins: [Gated] };
}

describe("a waiting task is served", () => {
  test("although what its plug-in reads changes during every run", async () => {
    const { gate, held, plugins } = gatedPlugin((context) => context.account("acme"));
    const office = await openEngine({ plugins });
    await office.resolve({ gated: {} }, { id: "t" });
    gate.isShut = true;
    await Promise.all([office.engine.upsertAccounts([{ id: "acme", name: "one" }]), held()]);
    await Promise.all([
      office.engine.upsertAccounts([{ id: "acme", name: "two" }]),
      office.clerks({ id: "A" }),
    ]);
    gate.waiting.shift()();
    await until(async () => gate.waiting.length > 0 || (await office.task("t")).clerkId);
    await office.engine.runtime.loop.serve();
    for (const answer of gate.waiting) answer();
    expect(await states(office, "t")).toEqual(["ASSIGNED A"]);
  });

  test("once its condition answers, although it still fails for an older task", async () => {
    let broken = [];
    @conditions.strategy({ name: "known", description: "Another service knows the task." })
    class Known {
      run(_, { taskId }) {
        if (broken.includes(taskId)) throw new Error("No answer.");
        return true;
      }
    }
    const office = await openOffice("sqlite", [], { plugins: [Known] });
    const input = { rules: { cases: [{ when: { known: {} }, then: ANYONE }] } };
    for (const id of ["old", "new"]) await office.resolve(input, { id });
    broken = ["old", "new"];
    await office.restart();
    await office.clerks({ id: "A" });
    broken = ["old"];
    await office.wait(60);
    expect(await states(office, "old", "new")).toEqual(["QUEUED", "ASSIGNED A"]);
  });

  test("by a clerk who let it lapse, although a later branch's filter fails", async () => {
    let isBroken = false;
    @strategies.strategy({ name: "fussy", description: "No one." })
    class Fussy {
      run(_, context) {
        const filter = () => {
          if (isBroken) throw new Error("Broken.");
          return false;
        };
        return context.search({ filter });
      }
    }
    const office = await openEngine({ plugins: [Fussy] });
    await office.clerks({ id: "A" });
    const input = { firstOf: { strategies: [only("A"), { fussy: {} }], skipFailures: true } };
    await office.resolve(input, { id: "t", acceptWithinSeconds: 10 });
    await office.clerks({ id: "A", available: false });
    await office.wait(10);
    isBroken = true;
    await office.clerks({ id: "A", available: true });
    expect(await states(office, "t")).toEqual(["OFFERED A"]);
  });

  test("when wrap-up ends for a clerk whose removal failed", async () => {
    const office = await openOffice("sqlite", [{ id: "A", wrapUpSeconds: 30 }]);
    await office.resolve(ANYONE, { id: "done" });
    await office.engine.completeTask("done");
    await office.resolve(ANYONE, { id: "t" });
    const mend = await breakCommits(office.engine.store, office.options.db);
    await expect(office.engine.removeClerk("A")).rejects.toThrow("unavailable");
    await mend();
    await office.wait(0);
    await office.wait(30);
    expect(await states(office, "t")).toEqual(["ASSIGNED A"]);
  });
});

test("an engine that leaves the queue to others keeps no timer that it would never serve", async () => {
  const office = await openEngine({ upkeep: "off" });
  await office.clerks({ id: "A", intake: { tasks: 1, perSeconds: 10 } });
  await office.resolve(ANYONE, {});
  expect(office.engine.nextDueTime()).toBe(Infinity);
});

test("the time that a plan is to last counts from when its plug-in has answered", async () => {
  const { plugins } = gatedPlugin((context) => {
    context.planAgainIn(1);
    office.time.now += 1500;
  });
  const office = await openOffice("sqlite", [], { plugins });
  await office.resolve({ gated: {} }, { id: "t" });
  await office.wait(0);
  expect(office.engine.nextDueTime()).toBe(office.time.now + 1000);
});

test("a server starts although some plan is always out of date", async () => {
  const { plugins } = gatedPlugin(async (context) => {
    context.planAgainIn(1);
    await setImmediate();
    office.time.now += 1500;
  });
  const office = await openOffice("sqlite", [], { plugins });
  await office.resolve({ gated: {} }, { id: "a", title: "One kind" });
  await office.resolve({ firstOf: { strategies: [{ gated: {} }] } }, { id: "b" });
  office.options.upkeep = "auto";
  await office.restart();
  await office.clerks({ id: "A" });
  await until(async () => (await states(office, "a", "b")).every((it) => it === "ASSIGNED A"));
});

test("a department that no database can store is not a task's", async () => {
  @strategies.strategy({ name: "odd", description: "Searches a department with a NUL." })
  class Odd {
    run(_, context) {
      return context.search({ among: [pools.department("a\0b")] });
    }
  }
  const office = await openEngine({ plugins: [Odd] });
  await office.resolve({ odd: {} }, { id: "t" });
  expect(await office.task("t")).toMatchObject({ status: "QUEUED", effectiveDepartment: null });
});
