// What every registered strategy must do, tried with its example from docs/strategies.md.
import { openEngine } from "../support/engine";
import { strategies } from "../../src/routing/families";
import { createStrategySet } from "../../src/engine/strategy-set";
import { seedDemo } from "../../src/server/demo";
import { DEMO_CLERKS } from "../../src/server/demo-roster";
import { resolutionsById } from "../../src/store/queries/records";
import { only } from "./desk";
import { exampleOf } from "./examples";

const NAMES = createStrategySet()
  .kit.catalog(strategies)
  .map(({ name }) => name);

/** For each reason, an edit that keeps a clerk from more work once they hold a task. */
const OBSTACLES = {
  UNAVAILABLE: { available: false },
  ABSENT: { absences: [{ from: "2026-01-05", to: "2026-01-05" }] },
  OFF_SHIFT: { shifts: [{ days: ["MONDAY"], from: "09:00", to: "12:00" }] },
  AT_CAPACITY: { capacity: 1 },
  INTAKE_LIMIT: { intake: { tasks: 1, perSeconds: 60 } },
};

async function openDemo() {
  const statements = [];
  const desk = await openEngine({ onStatement: (sql) => statements.push(sql) });
  await seedDemo(desk.engine);
  statements.length = 0;
  return { desk, statements };
}

function expectCountsToAddUp({ explanation: { steps } }) {
  expect(steps).not.toEqual([]);
  for (const { considered, eligible, rejections } of steps) {
    expect(rejections.reduce((sum, { count }) => sum + count, eligible)).toBe(considered);
  }
}

describe.each(NAMES)("%s", (name) => {
  const { input, task } = exampleOf(name);

  test.each(Object.keys(OBSTACLES))("never picks a clerk who is %s", async (reason) => {
    const { desk } = await openDemo();
    const blocked = [];
    // Blocks whoever it would pick, until it finds no one.
    for (;;) {
      const decision = await desk.preview(input, task);
      expectCountsToAddUp(decision);
      expect(blocked).not.toContain(decision.clerkId);
      if (decision.clerkId === null) break;
      // An intake limit counts only the tasks that come after it.
      await desk.clerks({ id: decision.clerkId, intake: { tasks: 9, perSeconds: 60 } });
      expect(await desk.who(input, task)).toBe(decision.clerkId);
      await desk.clerks({ id: decision.clerkId, ...OBSTACLES[reason] });
      blocked.push(decision.clerkId);
    }
    expect(blocked).not.toEqual([]);

    await desk.resolve(only("nobody"), { ...task, id: "waiting" });
    const answers = [
      await desk.resolve(input, task),
      ...(await desk.batch(input, [task])),
      await desk.reassign("waiting", input),
    ];
    for (const { resolution } of answers) {
      expect(resolution.clerkId).toBeNull();
      const rejections = resolution.explanation.steps.flatMap((it) => it.rejections);
      expect(rejections.map((it) => it.reason)).toContain(reason);
    }
  });

  test("preview writes nothing, and says what resolve then does", async () => {
    const { desk, statements } = await openDemo();
    const writes = () => statements.filter((sql) => !sql.startsWith("select"));
    for (let round = 0; round < 5; round++) {
      statements.length = 0;
      const decision = await desk.preview(input, task);
      expect(await desk.preview(input, task)).toEqual(decision);
      expect(writes()).toEqual([]);
      expect((await desk.resolve(input, task)).resolution).toMatchObject(decision);
      expect(writes()).not.toEqual([]);
      expect([decision.strategy, decision.path[0]]).toEqual([name, name]);
    }
  });

  test("its input survives storing, in a resolution and as a policy", async () => {
    const { desk } = await openDemo();
    const { id } = (await desk.resolve(input, task)).resolution;
    const stored = (await resolutionsById(desk.engine.store.db, [id])).get(id).input;
    expect(stored).toMatchObject(input);
    expect(desk.choice(stored).toJSON()).toEqual(stored);

    await desk.savePolicy("saved", stored);
    const { clerkId, path } = await desk.preview(input, task);
    const viaPolicy = await desk.preview({ policy: { name: "saved" } }, task);
    expect(viaPolicy).toMatchObject({ clerkId, path: ["policy", ...path] });
  });

  test("a task that waits with it is served once its clerk is back", async () => {
    const { desk } = await openDemo();
    const { clerkId } = await desk.preview(input, task);
    await desk.clerks(...DEMO_CLERKS.map(({ id }) => ({ id, available: false })));
    expect(await desk.who(input, { ...task, id: "t" })).toBeNull();
    await desk.clerks({ id: clerkId, available: true });
    expect((await desk.task("t")).clerkId).toBe(clerkId);
  });

  test("reads no reviews from the database to decide", async () => {
    const { desk, statements } = await openDemo();
    statements.length = 0;
    await desk.resolve(input, task);
    expect(statements).toContain('insert into "resolutions"');
    expect(statements.filter((sql) => sql.includes('"outcomes"'))).toEqual([]);
  });
});
