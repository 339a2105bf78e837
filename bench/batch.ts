// `resolveBatch` of 1,000 tasks over 1,000 clerks, over HTTP, while health checks go on.
import { hash } from "node:crypto";
import { setTimeout } from "node:timers/promises";
import type { Clerk } from "../src/model/clerks/clerk";
import type { Patch } from "../src/model/patch";
import type { TaskDraft } from "../src/model/tasks/facts";
import type { Pace } from "./load";
import { figure, median, printTable, timed } from "./report";
import { seeded } from "./rosters";
import { startAllot, stopServers } from "./servers";

const SIZE = 1000;
const RESOLVE_BATCH = `mutation ($tasks: [TaskInput!]!) {
  resolveBatch(input: { skills: {} }, tasks: $tasks) { clerk { id } }
}`;

/** Every clerk has every skill, at a random level, so each task may go to anyone. */
interface Case {
  readonly title: string;
  readonly skills: number;
  readonly capacity: number;
  readonly task: (n: number) => TaskDraft;
}

const needing = (...skills: number[]): TaskDraft => ({
  skills: skills.map((skill) => ({ name: `skill-${skill}`, minLevel: 1 })),
});

const CASES: readonly Case[] = [
  { title: "each task ranks the clerks its own way", skills: SIZE, capacity: 1, task: needing },
  {
    title: "each its own way, but half the score is shared",
    skills: SIZE,
    capacity: 1,
    task: (n) => needing(0, n),
  },
  { title: "all tasks rank them alike", skills: 1, capacity: 1, task: () => needing(0) },
  {
    title: "two of 20 skills, five priorities",
    skills: 20,
    capacity: 1,
    task: (n) => ({ ...needing(draw("a", n, 10), 10 + draw("b", n, 10)), priority: n % 5 }),
  },
  {
    title: "one of 20 skills, costs from 1 to 3",
    skills: 20,
    capacity: 3,
    task: (n) => ({ ...needing(n % 20), cost: 1 + draw("cost", n, 3) }),
  },
];

export async function batch({ rounds }: Pace): Promise<void> {
  const rows: string[][] = [];
  for (const it of CASES) {
    const roster = rosterFor(it);
    const runs: Run[] = [];
    for (let round = 0; round < rounds; round++) {
      runs.push(await run(await startAllot(await seeded(roster)), it));
      await stopServers();
    }
    const seconds = median(runs.map(({ milliseconds }) => milliseconds)) / 1000;
    const slowest = Math.max(...runs.map(({ slowestCheck }) => slowestCheck));
    rows.push([it.title, figure(runs[0]?.placed ?? 0), figure(seconds, 2), figure(slowest)]);
  }
  printTable("Optimal batches", ["Case", "Placed", "Seconds", "Slowest health check, ms"], rows);
}

interface Run {
  readonly placed: number;
  readonly milliseconds: number;
  readonly slowestCheck: number;
}

async function run(url: string, { task }: Case): Promise<Run> {
  const checkHealth = (): Promise<number> =>
    timed(async () => (await fetch(`${url}/healthz`)).text());
  await checkHealth();
  const tasks = Array.from({ length: SIZE }, (_, n) => task(n));
  const body = JSON.stringify({ query: RESOLVE_BATCH, variables: { tasks } });
  const request = { method: "POST", headers: { "content-type": "application/json" }, body };
  let answer: string | undefined;
  const solving = timed(
    async () => (answer = await (await fetch(`${url}/graphql`, request)).text()),
  );
  let slowestCheck = 0;
  while (answer === undefined) {
    slowestCheck = Math.max(slowestCheck, await checkHealth());
    await setTimeout(10);
  }
  if (answer.includes('"errors"')) throw new Error(answer);
  return {
    placed: answer.split('"clerk":{').length - 1,
    milliseconds: await solving,
    slowestCheck,
  };
}

function rosterFor({ skills, capacity }: Case): Patch<Clerk>[] {
  return Array.from({ length: SIZE }, (_, n) => ({
    id: `clerk-${n}`,
    capacity,
    skills: Array.from({ length: skills }, (_, skill) => ({
      name: `skill-${skill}`,
      level: 1 + draw(`level-${skill}`, n, 100),
    })),
  }));
}

/** A repeatable whole number below `limit`. */
function draw(what: string, n: number, limit: number): number {
  return hash("md5", `${what}:${n}`, "buffer").readUInt32BE() % limit;
}
