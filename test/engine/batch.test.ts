import { strategies } from "../../src/routing/families";
import {
  ANYONE,
  deskOf,
  faultsAt,
  firstOf,
  inDepartment,
  needs,
  only,
  refusal,
  skilled,
} from "../routing/desk";

const BY_DEPARTMENT = { department: {} };
const CLERKS = {
  a: { departments: ["x", "y"], capacity: 1 },
  b: { departments: ["x"], capacity: 1 },
};
const TASKS = [
  { id: "t1", department: "x" },
  { id: "t2", department: "y" },
];

const holders = (answers) => answers.map(({ clerk }) => clerk?.id ?? "-").join("");
const summaries = (answers) => answers.map(({ resolution }) => resolution.explanation.summary);

test("OPTIMAL places the task that IN_ORDER strands, and explains each", async () => {
  expect(holders(await (await deskOf(CLERKS)).batch(BY_DEPARTMENT, TASKS, "IN_ORDER"))).toBe("a-");
  expect(summaries(await (await deskOf(CLERKS)).batch(BY_DEPARTMENT, TASKS))).toEqual([
    `b is the batch's choice of 2 free clerks in department "x".`,
    'a is the only free clerk in department "y".',
  ]);
});

test("says so when it passes over an earlier search that had a free clerk", async () => {
  const desk = await deskOf({ a: { departments: ["y"], capacity: 1 }, b: { departments: ["x"] } });
  const [first] = await desk.batch(firstOf(only("a"), BY_DEPARTMENT), TASKS);
  expect(first.resolution.explanation).toMatchObject({
    summary: expect.stringMatching(/^b .* The batch as a whole does better/),
    steps: [{ path: ["firstOf", "clerk"] }, { path: ["firstOf", "department"] }],
  });
});

test("leftovers are queued with their reasons, and served by priority and then order", async () => {
  const desk = await deskOf({ a: { capacity: 1 } });
  const tasks = [0, 1, 2, 1].map((priority, at) => ({ id: `t${at}`, priority }));
  const answers = await desk.batch(ANYONE, tasks);
  expect(answers.map(({ task }) => task.status)).toEqual([
    "QUEUED",
    "QUEUED",
    "ASSIGNED",
    "QUEUED",
  ]);
  expect(summaries(answers)[0]).toContain("is at capacity");
  for (const id of ["t2", "t1", "t3", "t0"]) await desk.engine.completeTask(id);
  expect(await desk.load("a")).toBe(0);
});

test("does not overtake a task that waits for a shift that has just begun", async () => {
  const shifts = [{ days: ["MONDAY"], from: "13:00", to: "17:00" }];
  const desk = await deskOf({ a: { capacity: 1, shifts } });
  await desk.resolve(ANYONE, { id: "old" });
  desk.time.now += 3_600_000;
  expect(holders(await desk.batch(ANYONE, [{}]))).toBe("-");
  expect((await desk.task("old")).clerkId).toBe("a");
});

test("small batches take turns among clerks with equal loads", async () => {
  const desk = await deskOf({ a: {}, b: {}, c: {} });
  let ids = "";
  for (let round = 0; round < 3; round++) {
    const answers = await desk.batch(ANYONE, [{}, {}]);
    for (const { task } of answers) await desk.engine.completeTask(task.id);
    ids += holders(answers);
  }
  expect([...ids].sort().join("")).toBe("aabbcc");
});

test("`auto` by COST spreads the load, whatever one proposal's scores", async () => {
  const desk = await deskOf({
    a: { countries: ["DK"], ...skilled({ x: 1 }) },
    b: skilled({ x: 99 }),
  });
  const task = { country: "DK", skills: needs({ x: 1 }) };
  expect(holders(await desk.batch({ auto: { by: "COST" } }, [task, task]))).toBe("ab");
});

test("OPTIMAL leaves rotations alone and sees sticky keys as they were; IN_ORDER moves both", async () => {
  const rotating = { match: { pick: { roundRobin: {} } } };
  const sticky = { sticky: { otherwise: ANYONE } };
  const desk = await deskOf({ a: {}, b: {} });
  expect(holders(await desk.batch(sticky, [{ accountId: "k" }, { accountId: "k" }]))).toBe("ab");
  expect(holders(await desk.batch(sticky, [{ accountId: "k" }, { accountId: "k" }]))).toBe("bb");
  expect(
    holders(await desk.batch(sticky, [{ accountId: "l" }, { accountId: "l" }], "IN_ORDER")),
  ).toBe("aa");
  await desk.batch(rotating, [{}]);
  expect(holders(await desk.batch(rotating, [{}, {}, {}], "IN_ORDER"))).toBe("aba");
});

test("with mixed costs, trying IN_ORDER leaves no trace and does not outweigh a better result", async () => {
  const idle = Object.fromEntries([..."bcde"].map((id) => [id, {}]));
  const desk = await deskOf({ a: {}, ...idle });
  await desk.resolve(only("a"), { cost: 9 });
  const rotating = { match: { pick: { roundRobin: {} } } };
  const answers = await desk.batch(rotating, [{ cost: 2 }, { cost: 1, acceptWithinSeconds: 5 }]);
  expect(holders(answers)).toBe("bc");
  expect((await desk.events()).map(({ id, type }) => `${id} ${type}`).slice(1)).toEqual([
    "2 TASK_ASSIGNED",
    "3 TASK_OFFERED",
  ]);
  expect([await desk.load("a"), await desk.who(rotating)]).toEqual([9, "a"]);
});

describe.each(["OPTIMAL", "IN_ORDER"])("%s", (mode) => {
  async function expectRefused(desk, input, tasks, error) {
    const before = [await desk.events(), await desk.preview(ANYONE), desk.engine.queueStats()];
    await expect(desk.batch(input, tasks, mode)).rejects.toMatchObject(error);
    expect([await desk.events(), await desk.preview(ANYONE), desk.engine.queueStats()]).toEqual(
      before,
    );
    expect(await desk.task("t1")).toBeUndefined();
  }

  test("takes an empty batch", async () => {
    expect(await (await deskOf(CLERKS)).batch(ANYONE, [], mode)).toEqual([]);
  });

  test("gives a repeated task its stored answer, among new ones", async () => {
    const desk = await deskOf(CLERKS);
    const first = await desk.batch(BY_DEPARTMENT, TASKS, mode);
    const again = await desk.batch(BY_DEPARTMENT, [TASKS[1], { department: "z" }, TASKS[0]], mode);
    expect([again[2].resolution, again[0].resolution]).toEqual(first.map((it) => it.resolution));
    expect(await desk.events()).toHaveLength(3);
  });

  test("names every task that the strategy cannot route, or whose id is given twice", async () => {
    const tasks = [...TASKS, {}, TASKS[0], {}];
    const error = faultsAt(["tasks", 3, "id"], ["tasks", 2], ["tasks", 4]);
    await expectRefused(await deskOf(CLERKS), BY_DEPARTMENT, tasks, error);
  });

  test("names a task that exists with other content, or whose account is unknown", async () => {
    const desk = await deskOf(CLERKS);
    await desk.resolve(inDepartment("z"), { id: "t2" });
    await expectRefused(desk, BY_DEPARTMENT, TASKS, refusal("CONFLICT", "tasks[1]: "));
    await desk.engine.upsertAccounts([{ id: "acme", ownerId: "a" }]);
    const tasks = [{ id: "t1", accountId: "acme" }, { accountId: "gone" }];
    await expectRefused(desk, { account: {} }, tasks, refusal("NOT_FOUND", "tasks[1]: "));
  });

  test.each([1, 2])(
    "undoes earlier tasks when a plug-in fails on a later one of cost %i",
    async (cost) => {
      @strategies.strategy({ name: "fussy", description: "Has no score for a task with a title." })
      class Fussy {
        run(_, context) {
          return context.search({ score: () => (context.task.title ? NaN : 1) });
        }
      }
      const desk = await deskOf({ a: {}, b: {} }, { plugins: [Fussy] });
      const tasks = [{ id: "t1" }, { title: "bad", cost }];
      await expectRefused(desk, { fussy: {} }, tasks, refusal("PLUGIN_FAILED", "tasks[1]: "));
    },
  );
});
