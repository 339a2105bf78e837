// What a plug-in can do, and what it cannot do to others.
import Database from "better-sqlite3";
import { Field, InputType } from "type-graphql";
import { conditions, filters, NotApplicable, type PlanContext, pools, strategies } from "../../src";
import {
  ANYONE,
  BILLING,
  billing,
  only,
  openOffice,
  range,
  states,
  story,
} from "../engine/helpers";
import { firstOf, refusal } from "../routing/desk";
import { DATABASES } from "../support/databases";
import { until } from "../support/http";
import { strategy } from "./support";

const MINE = { mine: {} };
const OFFER = { acceptWithinSeconds: 60 };

function raise(): never {
  throw new Error("Broken.");
}

/** A strategy for anyone, whose `run` waits while the gate is shut. */
function gated() {
  const gate = { waiting: 0, opened: Promise.resolve(), open: () => {}, shut: () => {} };
  gate.shut = () => void (gate.opened = new Promise((resolve) => (gate.open = resolve)));
  const plugin = strategy("mine", async (context) => {
    void context.taskId;
    gate.waiting++;
    await gate.opened;
    gate.waiting--;
    return context.search({ among: [pools.department("billing")] });
  });
  return { gate, plugin };
}

describe.each(DATABASES)("on %s", (kind) => {
  test("while ten declines wait for their plug-in, an unrelated resolve does not", async () => {
    const { gate, plugin } = gated();
    const office = await openOffice(kind, [billing("A"), { id: "C" }], { plugins: [plugin] });
    const ids = range(10).map((n) => `T${n}`);
    for (const id of ids) await office.resolve(MINE, { id, ...OFFER });
    await office.clerks(billing("B"));

    gate.shut();
    const declines = ids.map((id) => office.engine.declineTask(id, "A"));
    await until(() => gate.waiting === 10);
    expect(await office.who(only("C"), {})).toBe("C");
    expect(gate.waiting).toBe(10);
    gate.open();
    expect((await Promise.all(declines)).map(({ clerkId }) => clerkId)).toEqual(ids.map(() => "B"));
  });

  test("an offer whose plug-in is slow has expired at its deadline, and holds up no one", async () => {
    const { gate, plugin } = gated();
    const office = await openOffice(kind, [billing("A"), billing("B")], { plugins: [plugin] });
    await office.resolve(MINE, { id: "T", ...OFFER });
    gate.shut();
    office.time.now += 60_000;
    await expect(office.engine.acceptTask("T", "A")).rejects.toMatchObject(
      refusal("CONFLICT", "expired"),
    );
    expect([await office.who(only("B")), gate.waiting]).toEqual(["B", 1]);
    gate.open();
    await office.wait(0);
    expect(await story(office, "T")).toEqual([
      "TASK_OFFERED A",
      "OFFER_EXPIRED A",
      "TASK_OFFERED B",
    ]);
  });

  test("a strategy keeps state, learns from outcomes, and is planned again when it changes", async () => {
    @strategies.strategy({ name: "mine", description: "A until two outcomes are bad, then B." })
    class Mine {
      async run(_, context: PlanContext) {
        const { bad = 0 } = ((await context.state("k")) ?? {}) as { bad?: number };
        const among = [pools.clerk(bad < 2 ? "A" : "B")];
        return context.with({ stateKey: "k", stateNote: { weight: 1 } }).search({ among });
      }
      onAssigned({ state = { given: 0 } }) {
        return { ...state, given: state.given + 1 };
      }
      onOutcome({ state, note, outcome }) {
        return outcome.success ? undefined : { ...state, bad: (state.bad ?? 0) + note.weight };
      }
    }
    const office = await openOffice(kind, [{ id: "A", capacity: 2 }, { id: "B" }], {
      plugins: [Mine],
    });
    const given = [await office.resolve(MINE, {}), await office.resolve(MINE, {})];
    await office.resolve(MINE, { id: "T", ...OFFER });
    await office.restart();
    for (const { resolution } of given) {
      expect(await states(office, "T")).toEqual(["QUEUED"]);
      await office.engine.reportOutcome(resolution.id, { success: false, rating: null });
    }
    await office.wait(0);
    expect(await states(office, "T")).toEqual(["OFFERED B"]);
    const stored = () => office.engine.newLookups().state("strategy:mine:k");
    expect(await stored()).toEqual({ given: 2, bad: 2 });
    await (await office.another()).engine.acceptTask("T", "B");
    expect(await stored()).toEqual({ given: 3, bad: 2 });
  });
});

test("no path runs a plug-in while the write lock is held", async () => {
  const locked = [];
  const plugin = strategy("mine", (context) => {
    try {
      probe.exec("begin immediate; rollback");
      locked.push(false);
    } catch {
      locked.push(true);
    }
    context.hasWaited(500);
    return context.search({});
  });
  const office = await openOffice(
    "sqlite",
    [..."ABCDE"].map((id) => ({ id })),
    { plugins: [plugin] },
  );
  const probe = new Database(office.options.db, { timeout: 0 });
  const engine = () => office.engine;
  const holder = async () => (await office.task("T")).clerkId;
  const other = await office.another({ upkeep: "off" });
  const paths = {
    resolve: () => office.resolve(MINE, { id: "T", ...OFFER }),
    decline: async () => engine().declineTask("T", await holder()),
    expiry: () => office.wait(60),
    removal: async () => engine().removeClerk(await holder()),
    reassignment: () => engine().reassignTask("T", { excludeHolder: true }),
    update: () => engine().updateTask("T", { priority: 1 }),
    "the end of a hold": () =>
      engine()
        .holdTask("T", { until: office.time.now + 1000 })
        .then(() => office.wait(1)),
    "signing out": async () =>
      engine().setAvailability({ clerkId: await holder(), available: false, releaseTasks: true }),
    "another server's task": async () => {
      await office.clerks(...[..."ABCDE"].map((id) => ({ id, available: false })));
      await other.resolve(MINE, { id: "U" });
      locked.length = 0;
      await office.wait(0);
    },
    "start-up": () => office.restart(),
    escalation: () => office.wait(500),
  };
  for (const [path, take] of Object.entries(paths)) {
    locked.length = 0;
    await take();
    expect([path, ...new Set(locked)]).toEqual([path, false]);
  }
  probe.close();
});

describe("a branch whose plug-in fails", () => {
  const BROKEN = { broken: {} };
  const WAYS = [
    ["to plan", strategy("broken", raise)],
    ["in its filter", strategy("broken", (context) => context.search({ filter: raise }))],
  ];
  const open = (plugin) =>
    openOffice("sqlite", [billing("A", { capacity: 1 }), { id: "B" }], { plugins: [plugin] });

  test.each(WAYS)("%s counts only when the decision reaches it", async (_, plugin) => {
    const office = await open(plugin);
    const input = firstOf(BILLING, BROKEN, ANYONE);
    expect((await office.preview(input)).clerkId).toBe("A");
    await expect(office.batch(input, [{}, {}])).rejects.toMatchObject(
      refusal("PLUGIN_FAILED", "tasks[1]"),
    );
    expect((await office.batch(input, [{}]))[0].clerk.id).toBe("A");
    for (const ask of [() => office.who(input, {}), () => office.preview(input)]) {
      await expect(ask()).rejects.toMatchObject(refusal("PLUGIN_FAILED", '"broken"'));
    }
  });

  test.each(WAYS)(
    "%s is passed with `skipFailures`, with a note and a line in the log",
    async (_, plugin) => {
      const office = await open(plugin);
      const input = { firstOf: { strategies: [BROKEN, only("B")], skipFailures: true } };
      const { resolution } = await office.resolve(input, {});
      expect(resolution.clerkId).toBe("B");
      expect(resolution.explanation.steps[0].note).toMatch(/"broken" failed/);
      expect(office.errors).toMatchObject([{ cause: { message: "Broken." } }]);
    },
  );

  test("does not keep a waiting task from the branches before it, but does from those after", async () => {
    let isBroken = false;
    const office = await open(
      strategy("broken", (context) => (isBroken ? raise() : context.skip("No."))),
    );
    await office.clerks({ id: "A", available: false }, { id: "B", available: false });
    await office.resolve(firstOf(BILLING, BROKEN, ANYONE), { id: "T" });
    isBroken = true;
    await office.restart();
    await office.clerks({ id: "B", available: true });
    expect(await states(office, "T")).toEqual(["QUEUED"]);
    await office.clerks({ id: "A", available: true });
    expect(await states(office, "T")).toEqual(["ASSIGNED A"]);
  });
});

describe("of two plug-ins, the error names the one that failed", () => {
  @InputType()
  class WrapParams {
    @Field(() => strategies.Input) inner;
  }
  @strategies.strategy({ name: "wrap", description: "Plans another.", params: WrapParams })
  class Wrap {
    run = ({ inner }, context) => context.plan(inner);
    paramsFor = () => undefined;
  }
  @filters.strategy({ name: "sound", description: "Passes all." })
  class Sound {
    run = () => ({ passes: () => true });
  }
  const where = [{ sound: {} }];

  test.each([
    ["in `run`, within the other", { run: raise }, { wrap: { inner: MINE } }],
    [
      "by never answering, within the other",
      { run: () => new Promise(() => {}) },
      { wrap: { inner: MINE } },
    ],
    [
      "in a score, beside the other's filter",
      { run: (_, it) => it.with({ tests: [] }).search({ score: raise }) },
      { auto: { where } },
    ],
    ["in `paramsFor`", { paramsFor: raise }, { auto: {} }],
  ])("%s", async (_, methods, input) => {
    @strategies.strategy({ name: "mine", description: "Fails." })
    class Mine {
      run() {}
      paramsFor = () => ({});
    }
    const plugins = [Wrap, Sound, Object.assign(new Mine(), methods)];
    const office = await openOffice("sqlite", [{ id: "A" }], { plugins });
    await expect(office.who(input)).rejects.toMatchObject(
      refusal("PLUGIN_FAILED", 'serves "mine" '),
    );
  });
});

test("a strategy that does not apply is skipped in a composite, and refused at the top", async () => {
  const plugin = strategy("mine", () => {
    throw new NotApplicable("_", "It is Monday.");
  });
  const office = await openOffice("sqlite", [{ id: "A" }], { plugins: [plugin] });
  expect((await office.preview(firstOf(MINE, ANYONE))).explanation.summary).toContain(
    "Skipped mine: It is Monday.",
  );
  await expect(office.who(MINE)).rejects.toMatchObject(refusal("BAD_USER_INPUT", "It is Monday."));
});

test("a strategy sees the task's id, a generated one too, and can ask to be planned again", async () => {
  const chosen = new Map();
  const plugin = strategy("mine", (context) => {
    context.planAgainIn(30);
    return context.search({ among: [pools.clerk(chosen.get(context.taskId) ?? "nobody")] });
  });
  const office = await openOffice("sqlite", [{ id: "A" }], { plugins: [plugin] });
  await office.resolve(MINE, { id: "first" });
  const { task } = await office.resolve(MINE, {});
  chosen.set(task.id, "A");
  await office.wait(29);
  expect(await states(office, "first", task.id)).toEqual(["QUEUED", "QUEUED"]);
  await office.wait(1);
  expect(await states(office, "first", task.id)).toEqual(["QUEUED", "ASSIGNED A"]);
});

test("a state that cannot be stored is logged, and the assignment stands", async () => {
  @strategies.strategy({ name: "mine", description: "Stores a BigInt." })
  class Mine {
    run = (_, context) => context.with({ stateKey: "k" }).search({});
    onAssigned = () => 1n;
  }
  const office = await openOffice("sqlite", [{ id: "A" }], { plugins: [Mine] });
  expect(await office.who(MINE, {})).toBe("A");
  expect(office.errors).toMatchObject([refusal("PLUGIN_FAILED", '"mine"')]);
});

describe("waiting tasks of one kind", () => {
  const titled = (count, more = {}) =>
    range(count).map((n) => ({ id: `T${n}`, title: `Title ${n}`, ...more }));

  test("cost a completion one test, and a restart one `run`, however many they are", async () => {
    const calls = { run: 0, filter: 0 };
    const plugin = strategy("mine", (context) => {
      calls.run++;
      const { language } = context.task;
      return context.search({
        filter: ({ clerk }) => ++calls.filter > 0 && clerk.languages.includes(language),
      });
    });
    const office = await openOffice("sqlite", [{ id: "A", capacity: 1 }], { plugins: [plugin] });
    await office.resolve(ANYONE, { id: "held" });
    await office.batch(MINE, titled(200, { language: "da" }), "IN_ORDER");
    Object.assign(calls, { run: 0, filter: 0 });
    await office.restart();
    await office.engine.completeTask("held");
    expect(calls).toEqual({ run: 1, filter: 1 });
  });

  test("may differ in what only a condition read", async () => {
    let tests = 0;
    @conditions.strategy({ name: "titled", description: "Has a title." })
    class Titled {
      run = (_, { task }) => task.title !== null;
    }
    const plugin = strategy("mine", (context) => context.search({ filter: () => ++tests < 0 }));
    const office = await openOffice("sqlite", [], { plugins: [Titled, plugin] });
    await office.batch({ rules: { cases: [{ when: { titled: {} }, then: MINE }] } }, titled(50));
    await office.clerks({ id: "A" });
    expect(tests).toBe(1);
  });

  test.each([false, true])(
    "are told apart by what a filter reads only later (restart: %s)",
    async (restarts) => {
      const plugin = strategy("mine", (context) =>
        context.search({ filter: ({ clerk }) => clerk.languages.includes(context.task.language) }),
      );
      const office = await openOffice("sqlite", [], { plugins: [plugin] });
      for (const language of ["da", "sv", "de"])
        await office.resolve(MINE, { id: language, language });
      if (restarts) await office.restart();
      await office.clerks({ id: "A", languages: ["sv"] });
      await office.wait(0);
      expect(await states(office, "da", "sv", "de")).toEqual(["QUEUED", "ASSIGNED A", "QUEUED"]);
      await office.clerks({ id: "B", languages: ["da"] });
      expect(await states(office, "da", "de")).toEqual(["ASSIGNED B", "QUEUED"]);
    },
  );

  test("are told apart when outside data sends them to different clerks", async () => {
    const answers = ["A", "B"];
    const plugin = strategy("mine", (context) =>
      context.search({ among: [pools.clerk(answers.shift())] }),
    );
    const office = await openOffice("sqlite", [], { plugins: [plugin] });
    for (const id of ["T0", "T1"]) await office.resolve(MINE, { id });
    await office.clerks({ id: "A" }, { id: "B" });
    expect(await states(office, "T0", "T1")).toEqual(["ASSIGNED A", "ASSIGNED B"]);
  });
});
