// Requests a second over HTTP, beside a server that does no work.
import { ask, askInParts, UPSERT_CLERKS } from "../client";
import { POSTGRES, scratchFile, scratchSchema } from "../databases";
import type { Group, Settings } from "../group";
import { multiplyHistory } from "../history";
import { compare, type Work } from "../load";
import { figure, printTable, type Target, verdict } from "../report";
import { clerks, tasks, withShifts } from "../rosters";
import { type Served, startAllot, startProgram } from "../servers";

const CLERKS = 15_000;
const BY_DEPARTMENT = { input: { department: {} }, tasks: tasks(CLERKS) };

const RESOLVE_BATCH = `mutation ($items: [TaskInput!]!) {
  resolveBatch(input: { department: {} }, tasks: $items, mode: IN_ORDER) { id }
}`;
/** The first two find no one free for most tasks, so the decision takes all three. */
const SAVE_POLICY = `mutation { savePolicy(name: "tiers", strategy: { firstOf: { strategies: [
  { department: { where: [{ skill: { name: "skill-7", minLevel: 90 } }] } }
  { department: { where: [{ country: { in: ["Iceland"] } }] } }
  { department: {} }
] } }) { name } }`;

/** Starts a server of some checkout. It is set up through the API, which every version has. */
type Start = (checkout: string) => Promise<Served>;

interface Row extends Partial<Pick<Work, "input" | "tasks" | "connections">> {
  readonly name: string;
  readonly title: string;
  /** Rows with the same function share a server. */
  readonly start: Start;
  /** As a share of the baseline's rate. */
  readonly target?: Target;
}

const ROWS: readonly Row[] = [
  {
    name: "sqlite",
    title: "`department`, 15,000 clerks, SQLite",
    start: onSqlite,
    target: { must: 0.7, aim: 0.9 },
  },
  {
    name: "postgres",
    title: "the same on PostgreSQL",
    start: onPostgres,
    target: { must: 0.55, aim: 0.7 },
  },
  {
    name: "many-clerks",
    title: "150,000 clerks",
    start: (checkout) => serve(checkout, clerks(150_000)),
    tasks: tasks(150_000),
  },
  { name: "long-history", title: "1,000,000 stored tasks", start: withHistory },
  { name: "long-queue", title: "100,000 tasks wait elsewhere", start: withQueue },
  {
    name: "policy",
    title: "a policy of three strategies, with shifts",
    start: withPolicy,
    input: { policy: { name: "tiers" } },
  },
  { name: "match", title: "`match` over all 15,000 clerks", start: onSqlite, input: { match: {} } },
  {
    name: "round-robin",
    title: "the picker `roundRobin`",
    start: onSqlite,
    input: { department: { pick: { roundRobin: {} } } },
  },
  {
    name: "weighted",
    title: "the picker `weighted`",
    start: onSqlite,
    input: { department: { pick: { weighted: {} } } },
  },
  { name: "lone-sqlite", title: "one connection, SQLite", start: onSqlite, connections: 1 },
  { name: "lone-postgres", title: "one connection, PostgreSQL", start: onPostgres, connections: 1 },
];

export const throughput: Group = {
  name: "throughput",
  rows: ROWS.filter(({ start }) => POSTGRES || start !== onPostgres).map(({ name }) => name),
  run,
};

async function run(names: readonly string[], settings: Settings): Promise<void> {
  const rows = ROWS.filter(({ name }) => names.includes(name));
  const checkouts = settings.against ? [".", settings.against] : ["."];
  const idle = await startProgram("idle-server", []);
  const works: Work[] = [{ ...BY_DEPARTMENT, title: "baseline", url: idle.url }];
  const started = new Map<Start, Served[]>();
  for (const row of rows) {
    const servers = started.get(row.start) ?? (await Promise.all(checkouts.map(row.start)));
    started.set(row.start, servers);
    works.push(
      ...servers.map(({ url }, at) => ({
        ...BY_DEPARTMENT,
        ...row,
        title: `${row.name} ${at}`,
        url,
      })),
    );
  }

  const results = await compare(works, settings);
  const cells = (title: string): string[] => {
    const { p50 = NaN, p99 = NaN } = results.find((it) => it.title === title) ?? {};
    return [figure(rate(title)), figure(p50, 1), figure(p99, 1)];
  };
  const rate = (title: string): number =>
    results.find((it) => it.title === title)?.perSecond ?? NaN;
  const lines = rows.map(({ name, title, target, connections }) => {
    const [ours, theirs] = [rate(`${name} 0`), rate(`${name} 1`)];
    const share = ours / rate("baseline");
    return [
      `\`${name}\``,
      title,
      ...cells(`${name} 0`),
      connections ? "" : figure(share, 2),
      ...(target ? [`${target.must}, ${target.aim}`, verdict([share, target])] : ["", ""]),
      figure(theirs),
      figure(ours / theirs, 2),
    ];
  });
  const head = ["Row", "Case", "Requests/s", "p50 ms", "p99 ms", "× baseline", "Must, aim", "Met"];
  if (settings.against) head.push("The other's requests/s", "× the other");
  const baseline = ["", "Apollo Server with no work (the baseline)", ...cells("baseline"), "1.00"];
  printTable("Decisions a second", head, [baseline, ...lines]);
}

async function serve(
  checkout: string,
  roster: readonly object[],
  db: string = scratchFile(),
): Promise<Served> {
  const server = await startAllot(db, { checkout });
  await askInParts(server.url, UPSERT_CLERKS, roster);
  return server;
}

function onSqlite(checkout: string): Promise<Served> {
  return serve(checkout, clerks(CLERKS));
}

async function onPostgres(checkout: string): Promise<Served> {
  return serve(checkout, clerks(CLERKS), await scratchSchema());
}

async function withHistory(checkout: string): Promise<Served> {
  const db = scratchFile();
  const server = await serve(checkout, clerks(CLERKS), db);
  await askInParts(server.url, RESOLVE_BATCH, Array(10).fill(BY_DEPARTMENT.tasks).flat());
  await server.stop();
  await multiplyHistory(db, ["tasks", "resolutions", "events"], 1000);
  return startAllot(db, { checkout });
}

async function withQueue(checkout: string): Promise<Served> {
  const departmentOf = (n: number): string => `closed-${n % 10}`;
  const away = Array.from({ length: 100 }, (_, n) => ({
    id: `away-${n}`,
    departments: [departmentOf(n)],
    available: false,
  }));
  const server = await serve(checkout, [...clerks(CLERKS), ...away]);
  const waiting = Array.from({ length: 100_000 }, (_, n) => ({ department: departmentOf(n) }));
  await askInParts(server.url, RESOLVE_BATCH, waiting);
  return server;
}

async function withPolicy(checkout: string): Promise<Served> {
  const server = await serve(checkout, clerks(CLERKS).map(withShifts));
  await ask(server.url, SAVE_POLICY);
  return server;
}
