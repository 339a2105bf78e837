import { repeatableRandom } from "../../src/simulation/replay/replay";
import { rankingOf } from "../../src/simulation/report/ranking";
import { tableOf } from "../../src/simulation/report/table";
import { duration } from "../../src/simulation/format";
import { ANYONE, reportOf, task } from "./histories";

const ann = { id: "ann", name: "Ann", capacity: 1, departments: ["billing"] };

test("waits are percentiles by nearest rank, and each falls in one band", async () => {
  const tasks = Array.from({ length: 40 }, (_, n) => task(`t${n}`, 0, 60));
  const [report] = (await reportOf([ann], tasks)).strategies;
  expect(report.waitSeconds).toEqual({
    mean: 19.5 * 60,
    p50: 19 * 60,
    p95: 37 * 60,
    worst: 39 * 60,
  });
  expect(report.waitBands.map(({ tasks }) => tasks)).toEqual([1, 5, 25, 9, 0, 0, 0]);
});

test("the service level counts every task, and waits are broken down", async () => {
  const tasks = [
    task("a", 0, 60, { department: "billing" }),
    task("b", 0, 30, { department: "Billing", priority: 1 }),
    task("c", 0, 30, { department: "billing" }),
    task("d", 0, 30, { department: "legal" }),
  ];
  const report = await reportOf([ann], tasks, { it: { department: {} } });
  expect(report.strategies[0]).toMatchObject({
    serviceLevel: 2 / 4,
    byDepartment: [
      { department: "billing", placed: 3, waitSeconds: { mean: 50 }, serviceLevel: 2 / 3 },
      { department: "legal", neverPlaced: 1, waitSeconds: null, serviceLevel: 0 },
    ],
    byPriority: [
      { priority: 1, waitSeconds: { mean: 60 }, serviceLevel: 1 },
      { priority: 0, waitSeconds: { mean: 45 }, serviceLevel: 1 / 3 },
    ],
  });
  expect(tableOf(report, "UTC")).toMatch(
    /Service level \(60 s\) +50\.0%\n.*Mean +50 s\n.*by department\n +billing +50 s\n +legal +-\n/s,
  );
});

test.each([
  [
    [
      ["a", 9, 90],
      ["b", 9, 5],
      ["c", 9, 20],
    ],
    "By mean wait, b is best (5 s), then c (20 s), then a (1 min 30 s).",
  ],
  [
    [
      ["a", 9, 5],
      ["b", 9, 5.2],
      ["c", 0],
    ],
    "By mean wait, a and b tie (5 s); c placed no task.",
  ],
  [
    [
      ["a", 9, 60],
      ["b", 7, 5],
    ],
    "By mean wait, b is best (5 s), then a (1 min), but b places 2 fewer tasks than a, which flatters its wait.",
  ],
  [
    [
      ["a", 7, 60],
      ["b", 9, 5],
    ],
    "By mean wait, b is best (5 s), then a (1 min).",
  ],
  [[["a", 9, 5]], null],
])("%j is ranked in one sentence", (rows: [string, number, number?][], sentence) => {
  const results = rows.map(([label, placed, mean]) => ({
    label,
    placed,
    waitSeconds: placed ? { mean } : null,
  }));
  expect(rankingOf(results)).toBe(sentence);
});

test("14 clerks at 10 erlangs make callers wait as often and as long as Erlang C says", async () => {
  const [agents, erlangs, handling, calls] = [14, 10, 180, 20_000];
  let blocking = 1;
  for (let n = 1; n <= agents; n++) blocking = (erlangs * blocking) / (n + erlangs * blocking);
  const waiting = blocking / (1 - (erlangs / agents) * (1 - blocking));
  expect(waiting).toBeCloseTo(0.174, 3);

  const random = repeatableRandom();
  const exponential = (mean: number) => -mean * Math.log(1 - random());
  let at = 0;
  const tasks = Array.from({ length: calls }, (_, n) => {
    at += Math.round(exponential(handling / erlangs) * 1000) / 1000;
    return task(`t${n}`, at, exponential(handling));
  });
  const clerks = Array.from({ length: agents }, (_, n) => ({ id: `c${n}`, capacity: 1 }));
  const [report] = (await reportOf(clerks, tasks)).strategies;

  // With a clerk more or fewer, 10.2% or 28.5% would wait, for 3.7 s or 17.1 s on average.
  const drain = (agents - erlangs) / handling;
  expect(Math.abs(1 - report.waitBands[0].tasks / calls - waiting)).toBeLessThan(0.025);
  expect(Math.abs(report.waitSeconds.mean - waiting / drain)).toBeLessThan(2.5);
  expect(Math.abs(report.serviceLevel - (1 - waiting * Math.exp(-60 * drain)))).toBeLessThan(0.02);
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
