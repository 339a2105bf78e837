// Requests a second over HTTP, beside servers that do no work.
import type { Engine } from "../src/engine/engine";
import { POSTGRES, scratchSchema } from "./databases";
import { compare, type Measured, type Pace, type Work } from "./load";
import { figure, printTable } from "./report";
import {
  choiceOf,
  clerks,
  queueElsewhere,
  resolveMany,
  seeded,
  tasks,
  withShifts,
} from "./rosters";
import { startAllot, startIdle } from "./servers";

const CLERKS = 15_000;
const BY_DEPARTMENT = { input: { department: {} }, tasks: tasks(CLERKS) };

/** The first two find no one free for most tasks, so the decision takes all three. */
const POLICY = {
  firstOf: {
    strategies: [
      { department: { where: [{ skill: { name: "skill-7", minLevel: 90 } }] } },
      { department: { where: [{ country: { in: ["Iceland"] } }] } },
      { department: {} },
    ],
  },
};

interface Row extends Partial<Pick<Work, "input" | "tasks">> {
  readonly title: string;
  readonly database: () => Promise<string>;
}

const ROWS: readonly Row[] = [
  { title: "150,000 clerks", database: () => seeded(clerks(150_000)), tasks: tasks(150_000) },
  {
    title: "1,000,000 stored resolutions and tasks",
    database: () => seeded(clerks(CLERKS), addHistory),
  },
  {
    title: "100,000 tasks queued elsewhere",
    database: () => seeded(clerks(CLERKS), (engine) => queueElsewhere(engine, 100_000)),
  },
  {
    title: "a saved policy of three strategies, shifts in five zones",
    database: () =>
      seeded(clerks(CLERKS).map(withShifts), (it) => it.savePolicy("tiers", choiceOf(it, POLICY))),
    input: { policy: { name: "tiers" } },
  },
  {
    title: "`match` over all 15,000 clerks",
    database: () => seeded(clerks(CLERKS)),
    input: { match: {} },
  },
];

const ON_POSTGRES: Row = {
  title: "the same on PostgreSQL",
  database: async () => seeded(clerks(CLERKS), undefined, await scratchSchema()),
};

export async function throughput(pace: Pace): Promise<void> {
  const work = (title: string, url: string): Work => ({ title, url, ...BY_DEPARTMENT });
  const works = [
    work("Apollo Server with no work (the baseline)", await startIdle("apollo")),
    work("Mercurius with no work", await startIdle("mercurius")),
    work("`department`, 15,000 clerks, SQLite", await startAllot(await seeded(clerks(CLERKS)))),
  ];
  if (!POSTGRES) console.log("ALLOT_TEST_POSTGRES is not set, so PostgreSQL is left out.");
  for (const { database, ...row } of POSTGRES ? [ON_POSTGRES, ...ROWS] : ROWS) {
    if (!row.title.includes(pace.only ?? "")) continue;
    works.push({ ...work(row.title, await startAllot(await database())), ...row });
  }

  const results = await compare(works, pace);
  const [baseline, , first] = results;
  printTable(
    "32 connections",
    ["Work", "Requests/s", "× baseline", "× `department`", "p50 ms", "p99 ms"],
    results.map((it) => [
      it.title,
      figure(it.perSecond),
      ratio(it, baseline),
      ratio(it, first),
      ...latencies(it),
    ]),
  );

  const lone = works.slice(0, POSTGRES ? 4 : 3).map((it) => ({ ...it, connections: 1 }));
  const alone = await compare(lone, { ...pace, seconds: 1 });
  printTable(
    "A lone caller",
    ["Work", "p50 ms", "p99 ms"],
    alone.map((it) => [it.title, ...latencies(it)]),
  );
}

export async function pickers(pace: Pace): Promise<void> {
  const url = await startAllot(await seeded(clerks(CLERKS)));
  const works = ["leastLoaded", "roundRobin", "longestIdle", "weighted", "random"].map((name) => {
    return {
      ...BY_DEPARTMENT,
      title: `\`${name}\``,
      url,
      input: { department: { pick: { [name]: {} } } },
    };
  });
  printTable(
    "Pickers",
    ["Picker", "Requests/s", "p50 ms", "p99 ms"],
    (await compare(works, pace)).map((it) => [it.title, figure(it.perSecond), ...latencies(it)]),
  );
}

function addHistory(engine: Engine): Promise<void> {
  const input = choiceOf(engine, BY_DEPARTMENT.input);
  const { tasks } = BY_DEPARTMENT;
  return resolveMany(engine, 1_000_000, (n) => ({ input, task: tasks[n % tasks.length] }));
}

function ratio({ perSecond }: Measured, other: Measured | undefined): string {
  return figure(perSecond / (other?.perSecond ?? NaN), 2);
}

function latencies({ p50, p99 }: Measured): string[] {
  return [figure(p50, 2), figure(p99, 2)];
}
