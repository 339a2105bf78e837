// What one heavy request does to a server's other callers.
import { setTimeout } from "node:timers/promises";
import type { Clerk } from "../../src/model/clerks/clerk";
import type { Patch } from "../../src/model/patch";
import type { TaskDraft } from "../../src/model/tasks/facts";
import { ask, dataIn, RESOLVE, send } from "../client";
import { groupOf, type Row } from "../group";
import { figure, type Target, timed, verdict, withTarget } from "../report";
import { choiceOf, clerks, draw, expectWaiting, listOf, resolveMany, seeded } from "../rosters";
import { startAllot } from "../servers";
import { longLog, NEWCOMER_EVENTS } from "./growth-desks";

const STALL: Target = { must: 250, aim: 50 };
const OTHER_CALLER: Target = { must: 1000, aim: 100 };

const lacking = (n: number): object => ({ attribute: { name: "tier", in: [`tier-${n}`] } });
const needing = (...skills: number[]): TaskDraft => ({
  skills: skills.map((skill) => ({ name: `skill-${skill}`, minLevel: 1 })),
});

/** As many strategies as an input may hold. Each looks at every clerk, and finds no one. */
const WIDEST = {
  firstOf: { strategies: listOf(255, (n) => ({ match: { where: [lacking(n)] } })) },
};

const OTHER_REQUEST = { input: { clerk: { id: "clerk-1499" } }, task: {} };

interface Case {
  readonly name: string;
  readonly title: string;
  readonly query: string;
  readonly variables?: object;
  /** Numbers of clerks. */
  readonly sizes?: readonly number[];
  readonly database?: (size: number) => Promise<string>;
}

const CASES: readonly Case[] = [
  {
    name: "previews",
    title: "100 previews of 256 strategies",
    query: `query ($input: StrategyInput!) {
      ${listOf(100, (n) => `p${n}: preview(input: $input) { clerk { id } }`).join(" ")}
    }`,
    variables: { input: WIDEST },
  },
  {
    name: "wide-resolve",
    title: "a `resolve` of 256 strategies",
    query: RESOLVE,
    variables: { input: WIDEST, task: {} },
  },
  {
    name: "filters",
    title: "`clerks` with 1,000 filters",
    query: "query ($where: [ClerkFilter!]) { clerks(where: $where) { totalCount } }",
    variables: { where: listOf(1000, (n) => ({ not: { filter: lacking(n) } })) },
  },
  {
    name: "optimal-batch",
    title: "an optimal batch of 1,000; two of 20 skills each",
    ...batchOf((n) => ({ ...needing(draw("a", n, 10), 10 + draw("b", n, 10)), priority: n % 5 })),
    database: (size) => seeded(allRounders(size, 20, 1)),
  },
  {
    name: "costly-batch",
    title: "the same with one skill, and costs from 1 to 3",
    ...batchOf((n) => ({ ...needing(n % 20), cost: 1 + draw("cost", n, 3) })),
    sizes: [15_000],
    database: (size) => seeded(allRounders(size, 20, 3)),
  },
  {
    name: "weighted-batch",
    title: "1,000 tasks in order, `weighted` over every clerk",
    query: `mutation ($tasks: [TaskInput!]!) {
      resolveBatch(input: { match: { pick: { weighted: {} } } }, tasks: $tasks, mode: IN_ORDER) { id }
    }`,
    variables: { tasks: listOf(1000, () => ({})) },
  },
  {
    name: "sign-ins",
    title: "500 clerks sign in; 20,000 tasks wait for others",
    query: "mutation ($clerks: [ClerkInput!]!) { upsertClerks(clerks: $clerks) { id } }",
    variables: { clerks: listOf(500, (n) => ({ id: `clerk-${150 + n}`, available: true })) },
    sizes: [15_000],
    database: (size) => withQueue(size, (n) => ({ match: { where: [lacking(n % 20)] } })),
  },
  {
    name: "policy-change",
    title: "a policy that 20,000 waiting tasks use lets them all go",
    query:
      'mutation { savePolicy(name: "desk", strategy: { department: { department: "department-0" } }) { name } }',
    sizes: [15_000],
    database: (size) => withQueue(size, () => ({ policy: { name: "desk" } })),
  },
  {
    name: "one-for-all",
    title: "one clerk signs in, and takes 20,000 waiting tasks",
    query: 'mutation { setAvailability(clerkId: "clerk-150", available: true) { id } }',
    sizes: [15_000],
    database: (size) =>
      withQueue(size, () => ({ match: { where: [{ id: { in: ["clerk-150"] } }] } })),
  },
  {
    name: "long-log",
    title: "`events(clerkId:)` in 1,000,000 events",
    query: NEWCOMER_EVENTS,
    sizes: [15_000],
    database: (size) => longLog(clerks(size), 1_000_000),
  },
  {
    name: "weighted-pool",
    title: "`weighted` over every clerk",
    query: RESOLVE,
    variables: { input: { match: { pick: { weighted: {} } } }, task: {} },
    sizes: [15_000, 150_000],
  },
];

export const heavy = groupOf(
  {
    name: "heavy",
    title: "Heavy requests",
    head: [
      "Clerks",
      "Its own ms",
      withTarget("`/healthz`, ms", STALL),
      withTarget("Another `resolve`, ms", OTHER_CALLER),
      "Met",
    ],
  },
  CASES.map(rowOf),
);

function rowOf({
  name,
  title,
  query,
  variables,
  sizes = [1500, 15_000],
  database = (size) => seeded(clerks(size)),
}: Case): Row {
  return {
    name,
    title,
    async measure() {
      const lines: string[][] = [];
      for (const size of sizes) {
        const server = await startAllot(await database(size));
        const [own, stall, other] = await disturb(server.url, JSON.stringify({ query, variables }));
        const met = verdict([stall, STALL], [other, OTHER_CALLER]);
        lines.push([...[size, own, stall, other].map((it) => figure(it)), met]);
        await server.stop();
      }
      return lines;
    },
  };
}

/** Sends a request, and meanwhile keeps checking health and deciding. Gives the longest time of each. */
async function disturb(
  url: string,
  body: string,
): Promise<[own: number, stall: number, other: number]> {
  const checkHealth = (): Promise<unknown> => send(`${url}/healthz`);
  const decide = (): Promise<unknown> => ask(url, RESOLVE, OTHER_REQUEST);
  for (let n = 0; n < 20; n++) await Promise.all([checkHealth(), decide()]);

  let answer: string | undefined;
  const longest = async (request: () => Promise<unknown>): Promise<number> => {
    let most = 0;
    while (answer === undefined) {
      most = Math.max(most, await timed(request));
      await setTimeout(5);
    }
    return most;
  };
  const own = timed(async () => (answer = await send(`${url}/graphql`, body)));
  const times = await Promise.all([own, longest(checkHealth), longest(decide)]);
  dataIn(answer ?? "");
  return times;
}

function batchOf(task: (n: number) => TaskDraft): Pick<Case, "query" | "variables"> {
  return {
    query:
      "mutation ($tasks: [TaskInput!]!) { resolveBatch(input: { skills: {} }, tasks: $tasks) { clerk { id } } }",
    variables: { tasks: listOf(1000, task) },
  };
}

/** Every clerk has every skill, at a random level, so each task may go to anyone. */
function allRounders(size: number, skills: number, capacity: number): Patch<Clerk>[] {
  return listOf(size, (n) => ({
    id: `clerk-${n}`,
    capacity,
    skills: listOf(skills, (skill) => ({
      name: `skill-${skill}`,
      level: 1 + draw(`level-${skill}`, n, 100),
    })),
  }));
}

/** 20,000 tasks wait, and 500 clerks have signed out. The rest join later, which spares searching them. */
function withQueue(size: number, inputAt: (n: number) => object): Promise<string> {
  return seeded([], async (engine) => {
    await engine.savePolicy("desk", choiceOf(engine, { department: { department: "closed" } }));
    await resolveMany(engine, 20_000, (n) => ({ input: choiceOf(engine, inputAt(n)), task: {} }));
    await engine.upsertClerks(
      clerks(size).map((it, n) => ({ ...it, available: n < 150 || n >= 650 })),
    );
    expectWaiting(engine, 20_000);
  });
}
