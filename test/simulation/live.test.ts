// The same history, sent over HTTP to a server whose clock moves on minute by minute.
import { openServer } from "../support/server";
import { repeatableRandom, replay } from "../../src/simulation/replay/replay";
import { choice, HOUR, START, task } from "./histories";

const MINUTES = 6 * 60;
const shift = (from: string, to: string) => [{ days: ["MONDAY"], from, to }];
const clerks = [
  {
    id: "ann",
    departments: ["billing"],
    capacity: 2,
    shifts: shift("00:00", "01:30"),
    deputyId: "dan",
  },
  { id: "bob", departments: ["billing"], capacity: 2, intake: { tasks: 2, perSeconds: HOUR / 2 } },
  {
    id: "cat",
    departments: ["billing", "sales"],
    capacity: 1,
    wrapUpSeconds: 120,
    skills: [{ name: "vat", level: 3 }],
  },
  {
    id: "dan",
    departments: ["sales"],
    capacity: 3,
    timeZone: "Europe/Oslo",
    shifts: shift("01:40", "09:00"),
  },
];
const accounts = [
  { id: "acme", ownerId: "ann", department: "billing" },
  { id: "zeta", department: "sales" },
];
const draw = (
  (random) => (below: number) =>
    Math.floor(random() * below)
)(repeatableRandom());
const tasks = Array.from({ length: 45 }, (_, n) =>
  task(`t${n}`, 60 * draw(100), 60 * (1 + draw(25)), {
    department: ["billing", "sales"][draw(2)],
    accountId: ["acme", "zeta", null][draw(3)],
    skills: draw(8) ? [] : [{ name: "vat", minLevel: 1 }],
    priority: draw(3),
    cost: draw(6) ? 1 : 2,
    dueAt: n % 3 ? null : new Date(START + (200 - n) * 60_000),
    acceptWithinSeconds: draw(5) ? null : 30,
  }),
).sort((a, b) => a.createdAt - b.createdAt);

async function liveAssignments(input: object) {
  let now = tasks[0].createdAt;
  const { data, engine } = await openServer({
    clock: () => now,
    random: repeatableRandom(),
    upkeep: "manual",
  });
  await data(
    `mutation ($clerks: [ClerkInput!]!, $accounts: [AccountInput!]!) {
      upsertClerks(clerks: $clerks) { id } upsertAccounts(accounts: $accounts) { id } }`,
    { clerks, accounts },
  );
  const assignments = [];
  const ends = new Map<string, number>();
  let seen = "0";
  async function readEvents() {
    await engine.settle();
    if (String(await engine.lastEventId()) === seen) return;
    const { events } = await data(
      "query ($seen: ID) { events(after: $seen) { id type task { id } clerk { id } createdAt } }",
      { seen },
    );
    for (const { id, type, task, clerk, createdAt } of events) {
      seen = id;
      if (!/OFFERED|ASSIGNED/.test(type) || ends.has(task.id)) continue;
      assignments.push([task.id, clerk.id, Date.parse(createdAt)]);
      ends.set(task.id, now + tasks.find((it) => it.id === task.id).handlingSeconds * 1000);
      if (type !== "TASK_OFFERED") continue;
      await data(`mutation { acceptTask(id: "${task.id}", clerkId: "${clerk.id}") { id } }`);
    }
  }
  for (; now < START + MINUTES * 60_000; now += 60_000) {
    await readEvents();
    for (const [id] of [...ends].filter(([, end]) => end === now)) {
      await data(`mutation { completeTask(id: "${id}") { id } }`);
      await readEvents();
    }
    for (const { createdAt, handlingSeconds, ...task } of tasks) {
      if (createdAt !== now) continue;
      await data(
        "mutation ($input: StrategyInput!, $task: TaskInput) { resolve(input: $input, task: $task) { id } }",
        { input, task },
      );
      await readEvents();
    }
  }
  return assignments;
}

const escalating = {
  cases: [{ when: { waited: { seconds: 420 } }, then: { match: { pick: { weighted: {} } } } }],
  otherwise: { department: { pick: { roundRobin: {} } } },
};

test.each([
  ["auto", { auto: {} }],
  ["a random pick", { department: { pick: { random: {} } } }],
  ["accounts", { firstOf: { strategies: [{ account: {} }, { department: {} }] } }],
  ["escalation", { rules: escalating }],
  ["sticky keys", { sticky: { key: "all", otherwise: { department: {} } } }],
])("with %s, a replay makes the very assignments of a live server", async (_, input) => {
  const { placements } = await replay({ clerks, accounts, tasks }, choice(input));
  const simulated = placements.map(({ task, clerkId, at }) => [task.id, clerkId, at]);
  expect(simulated).toEqual(await liveAssignments(input));
  expect(placements.length).toBeGreaterThan(40);
  expect(placements.filter(({ task, at }) => at > task.createdAt).length).toBeGreaterThan(10);
});
