import { tableOf } from "../../src/simulation/report/table";
import { duration } from "../../src/simulation/report/wording";
import { ANYONE, reportOf, task } from "./histories";

const ann = { id: "ann", name: "Ann", capacity: 1, departments: ["billing"] };

test("waits are percentiles by nearest rank, and each falls in one band", async () => {
  const tasks = Array.from({ length: 40 }, (_, n) => task(`t${n}`, 0, 60));
  const [report] = (await reportOf([ann], tasks)).strategies;
  expect(report.waitSeconds).toEqual({ p50: 19 * 60, p95: 37 * 60, worst: 39 * 60 });
  expect(report.waitBands.map(({ tasks }) => tasks)).toEqual([1, 5, 25, 9, 0, 0, 0]);
});

test("the spread counts the clerks who got nothing", async () => {
  const clerks = [{ ...ann, capacity: null }, { id: "bob" }, { id: "cat" }, { id: "dan" }];
  const tasks = [0, 1, 2, 3].map((n) => task(`t${n}`, n, 10, { department: "billing" }));
  const report = await reportOf(clerks, tasks, { one: { department: {} }, all: ANYONE });
  const [one, all] = report.strategies;
  expect(one.tasksPerClerk).toEqual({ fewest: 0, median: 0, most: 4, gini: 0.75 });
  expect(all.tasksPerClerk).toEqual({ fewest: 1, median: 1, most: 1, gini: 0 });
  expect(one.clerks.slice(0, 2)).toEqual([
    { id: "ann", name: "Ann", tasks: 4, handlingSeconds: 40 },
    { id: "bob", name: "bob", tasks: 0, handlingSeconds: 0 },
  ]);
  expect(all.queue.longest).toEqual([]);
});

test("the queue has each period's peak from the first wait on, without refused tasks", async () => {
  const billing = { department: "billing" };
  const tasks = [
    task("early", 0, 1, billing),
    task("a", 600, 120, billing),
    task("b", 610, 125, billing),
    task("refused", 620, 1),
    task("c", 700, 1, billing),
    task("stuck", 910, 1, { department: "legal" }),
    task("late", 1000, 1, billing),
  ];
  const [{ queue }] = (await reportOf([ann], tasks, { it: { department: {} } })).strategies;
  expect(queue).toEqual({
    from: "2026-01-05T00:10:00.000Z",
    periodSeconds: 60,
    longest: [1, 2, 1, 1, 1, 1, 1],
  });
});

test("branches and reasons are counted, the commonest first", async () => {
  const departments = ["a", "b", "b", "c", "d", "e", "f", "g", "billing"];
  const tasks = departments.map((department, n) => task(`t${n}`, n * 10, 1, { department }));
  const fallback = { firstOf: { strategies: [{ department: {} }, ANYONE] } };
  const report = await reportOf([ann], tasks, { strict: { department: {} }, fallback });
  expect(report.strategies[0]).toMatchObject({ placed: 1, neverPlaced: 8 });
  expect(report.strategies[1].branches).toEqual([
    { path: ["firstOf", "match"], tasks: 8 },
    { path: ["firstOf", "department"], tasks: 1 },
  ]);
  const lines = tableOf(report, "UTC").split("Never placed by strict:\n")[1].split("\n");
  expect(lines[0].trim()).toBe('2  There is no clerk in department "b". See task "t1".');
  expect(lines[5].trim()).toBe("2  For 2 other reasons.");
});

test("a strategy that places nothing has no waits", async () => {
  const report = await reportOf([ann], [task("a", 0, 1)], { it: { department: {} } });
  expect(report.strategies[0].waitSeconds).toBeNull();
  expect(tableOf(report, "UTC")).toMatch(/Worst +-\n/);
});

test.each([
  [0.4, "0 s"],
  [59.6, "1 min"],
  [3605, "1 h"],
  [3725, "1 h 2 min"],
  [1500 * 86_400 + 7200, "1,500 d 2 h"],
])("%d seconds read as %s", (seconds, text) => {
  expect(duration(seconds)).toBe(text);
});
