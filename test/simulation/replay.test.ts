import { ANYONE, DAY, HOUR, outcomes, task } from "./histories";

const ann = { id: "ann", capacity: 1 };
const onFridays = { shifts: [{ days: ["FRIDAY"], from: "09:00", to: "17:00" }] };
const after = (seconds: number) => ({
  rules: {
    cases: [{ when: { waited: { seconds } }, then: ANYONE }],
    otherwise: { department: {} },
  },
});

test("a task keeps its clerk for its handling time, and the queue is served by priority", async () => {
  const tasks = [task("a", 0, 100), task("b", 10, 50.5), task("c", 20, 30, { priority: 1 })];
  expect(await outcomes([ann], [...tasks, task("d", 30, 0), task("e", 40, 1)])).toEqual({
    a: ["ann", 0],
    c: ["ann", 100],
    b: ["ann", 130],
    d: ["ann", 180.5],
    e: ["ann", 180.5],
  });
});

test("a completion comes before an arrival of the same instant", async () => {
  const annFirst = { firstOf: { strategies: [{ clerk: { id: "ann" } }, ANYONE] } };
  const tasks = [task("a", 0, 60), task("b", 60, 60)];
  expect((await outcomes([ann, { id: "bob" }], tasks, annFirst)).b).toEqual(["ann", 60]);
});

test("an offer is accepted at once, and so does not lapse", async () => {
  const tasks = [task("a", 0, 600, { acceptWithinSeconds: 5 }), task("b", 1, 1)];
  expect(await outcomes([ann], tasks)).toEqual({ a: ["ann", 0], b: ["ann", 600] });
});

test("a waiting task follows its sticky key at the instant at which the key moves", async () => {
  const sticky = { sticky: { key: "all", otherwise: { department: {} } } };
  const tasks = [task("a", 0, 60, { department: "legal" }), task("b", 10, 60, { department: "x" })];
  expect((await outcomes([{ id: "bob", departments: ["x"] }], tasks, sticky)).a).toEqual([
    "bob",
    10,
  ]);
});

test("a clerk wraps up between tasks, and the task that is due first goes first", async () => {
  const tasks = [task("a", 0, 60), task("b", 1, 60), task("c", 2, 60, { dueAt: new Date(0) })];
  expect(await outcomes([{ ...ann, wrapUpSeconds: 30 }], tasks)).toEqual({
    a: ["ann", 0],
    c: ["ann", 90],
    b: ["ann", 180],
  });
});

test("tasks without ids are told apart", async () => {
  const tasks = [task(undefined, 0, 60), task(undefined, 0, 60), task("last", 0, 1)];
  expect((await outcomes([ann], tasks)).last).toEqual(["ann", 120]);
});

describe("after the last arrival, the replay waits for", () => {
  test.each([
    ["a shift", onFridays, ANYONE, 4 * DAY + 9 * HOUR],
    [
      "the end of a long absence",
      { absences: [{ from: "2026-01-01", to: "2026-04-14" }] },
      ANYONE,
      100 * DAY,
    ],
    [
      "the end of an absence with times",
      { absences: [{ from: "2026-01-01T08:00", to: "2026-04-15T13:00" }] },
      ANYONE,
      100 * DAY + 13 * HOUR,
    ],
    ["a long `waited`", {}, after(70 * DAY), 70 * DAY],
    ["a long `waited` and then a shift", onFridays, after(70 * DAY), 74 * DAY + 9 * HOUR],
  ])("%s", async (_, calendar, strategy, expected) => {
    const tasks = [task("a", 0, 1, { department: "legal" })];
    const { a } = await outcomes([{ ...ann, ...calendar }], tasks, strategy);
    expect(a).toEqual(["ann", expected]);
  });

  test("a long intake window", async () => {
    const clerk = { ...ann, ...onFridays, intake: { tasks: 1, perSeconds: 70 * DAY } };
    const { b } = await outcomes([clerk], [task("a", 0, 1), task("b", 0, 1)]);
    expect(b).toEqual(["ann", 74 * DAY + 9 * HOUR]);
  });

  test("a backlog that takes years of shifts", async () => {
    const tasks = Array.from({ length: 60 }, (_, n) => task(`t${n}`, 0, 9 * HOUR));
    const { t59 } = await outcomes([{ ...ann, ...onFridays }], tasks);
    expect(t59).toEqual(["ann", (59 * 7 + 4) * DAY + 9 * HOUR]);
  });
});

test("it ends although calendars keep turning, and gives the lasting reasons", async () => {
  const clerks = [
    { ...ann, ...onFridays, departments: ["billing"] },
    { id: "bob", departments: ["sales"], absences: [{ from: "2020-01-01", to: "9999-12-31" }] },
  ];
  const tasks = [
    task("typo", 0, 1, { department: "biling" }),
    task("heavy", 0, 1, { department: "billing", cost: 2 }),
    task("gone", 0, 1, { department: "sales" }),
  ];
  expect(await outcomes(clerks, tasks, { department: {} })).toEqual({
    typo: 'There is no clerk in department "biling". Did you mean "billing"?',
    heavy: 'The one clerk in department "billing" has too little capacity left for a cost of 2.',
    gone: 'The one clerk in department "sales" is absent.',
  });
});

test("a task to which the strategy does not apply is never placed, and the rest go on", async () => {
  const tasks = [task("a", 0, 1), task("b", 5, 1, { department: "x", accountId: "acme" })];
  const clerks = [{ ...ann, departments: ["x"] }];
  expect(await outcomes(clerks, tasks, { department: {} })).toEqual({
    a: "No department was given, and the task supplies none.",
    b: ["ann", 5],
  });
  expect((await outcomes(clerks, tasks, { account: {} })).b).toBe('There is no account "acme".');
});
