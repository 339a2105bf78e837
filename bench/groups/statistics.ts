// Statistics and filtered pages among a million stored tasks, and `queues` while many tasks wait.
import { sql } from "kysely";
import { Engine } from "../../src/engine/engine";
import type { TaskFilter } from "../../src/store/queries/history";
import { updateSummaries } from "../../src/store/queries/task-blocks";
import { TaskStatus } from "../../src/model/tasks/task";
import { Store } from "../../src/store/store";
import { POSTGRES, scratchFile, scratchSchema } from "../databases";
import { groupOf, type Row } from "../group";
import { figure, median, timed } from "../report";

const TASKS = 1_000_000;
const WAITING = 100_000;
const AT_ONCE = 20_480;
/** A task every 2.592 s, so that they span 30 days. */
const [START, GAP, DAY] = [Date.parse("2026-01-01T00:00:00Z"), 2592, 86_400_000];
const [from, to] = [START + 15 * DAY, START + 16 * DAY];

const PAGES: Record<string, TaskFilter> = {
  "a department": { department: "Team 7" },
  "a department with no task": { department: "Nowhere" },
  "a department's waiting tasks": { department: "Team 7", status: TaskStatus.QUEUED },
  "a clerk's day": { clerkId: "clerk-7", createdFrom: from, createdTo: to },
  "a common word": { search: "INVOICE" },
  "one order number": { search: "order 123456 " },
  "text with no match": { search: "e invoices" },
};

export const statistics = groupOf(
  {
    name: "statistics",
    title: `Reading among ${figure(TASKS)} tasks, of which ${figure(WAITING)} wait`,
    head: ["Query", "ms (must 200)"],
  },
  [
    row("statistics-sqlite", "SQLite", () => Promise.resolve(scratchFile())),
    ...(POSTGRES ? [row("statistics-postgres", "PostgreSQL", scratchSchema)] : []),
  ],
);

function row(name: string, title: string, newDatabase: () => Promise<string>): Row {
  return {
    name,
    title,
    async measure({ rounds }) {
      const db = await newDatabase();
      await fill(db);
      const engine = await Engine.open({ db, upkeep: "manual" });
      const lines: string[][] = [];
      try {
        for (const [query, read] of readsOf(engine)) {
          const times: number[] = [];
          for (let round = 0; round < rounds; round++) times.push(await timed(read));
          lines.push([query, figure(median(times), 1)]);
        }
      } finally {
        await engine.close();
      }
      return lines;
    },
  };
}

function readsOf(engine: Engine): [string, () => Promise<unknown>][] {
  const day = { from, to, withinSeconds: 60, now: engine.clock() };
  const page = { first: 50, after: undefined };
  return [
    ["a day's statistics", () => engine.records.statistics(day)],
    ["a day by the hour", () => engine.records.statistics({ ...day, stepSeconds: 3600 })],
    ...Object.entries(PAGES).map(([title, filter]): [string, () => Promise<unknown>] => [
      `a page: ${title}`,
      () => engine.records.taskPage({ ...filter, newestFirst: true }, page),
    ]),
    ["`queues`", () => engine.queues()],
  ];
}

/** Writes the rows in SQL, since routing a million tasks would take minutes. */
async function fill(location: string): Promise<void> {
  const store = await Store.open(location);
  try {
    for (let before = 0; before < TASKS; before += AT_ONCE) {
      const after = Math.min(TASKS, before + AT_ONCE);
      await store.write(async (db) => {
        await sql.raw(insertion(before + 1, after)).execute(db);
        await updateSummaries(db, { before, after });
      });
    }
    // As autovacuum would have done long before.
    if (location.startsWith("postgres")) await store.write((db) => sql`analyze tasks`.execute(db));
  } finally {
    await store.close();
  }
}

function insertion(first: number, last: number): string {
  return `with recursive numbers (n) as (
      select cast(${first} as bigint) union all select n + 1 from numbers where n < ${last}),
    made as (select n, n > ${TASKS - WAITING} as waits, ${START} + n * ${GAP} as at,
      '019b76da-a800-7000-8000-' || (100000000000 + n) as id, 'team ' || (n % 20) as team,
      'the invoice for order ' || n || ' is wrong' as title from numbers)
    insert into tasks (number, id, status, clerk_id, facts, input, reassigned, declined_by, lapsed_by,
      last_resolution, last_event, created_at, updated_at, first_assigned_at, department,
      department_key, search_text)
    select n, id, case when waits then 'QUEUED' else 'COMPLETED' end,
      case when not waits then 'clerk-' || (n % 200) end,
      '{"title":"' || title || '","department":"' || team || '","country":null,"language":null,'
        || '"accountId":null,"skills":[],"attributes":[],"priority":0,"cost":1,'
        || '"acceptWithinSeconds":null,"dueAt":' || (at + ${DAY}) || '}',
      '{"department":{}}', 0, '[]', '[]', n, n, at, at,
      case when not waits then at + n * 7919 % 120000 end, team, team, id || 'X' || title
    from made`;
}
