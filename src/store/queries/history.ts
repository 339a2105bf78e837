// The lists that the API pages through. A page starts after a key, never at an offset, so it costs
// the same anywhere in a list and rows that come or go meanwhile do not shift it.
import { type SelectQueryBuilder, sql, type SqlBool } from "kysely";
import type { Account } from "../../model/account";
import type { TaskEvent } from "../../model/tasks/event";
import type { Resolution } from "../../model/tasks/resolution";
import type { Task, TaskStatus } from "../../model/tasks/task";
import { blockOf, blocksBetween, ofClerk } from "./by-clerk";
import { checkResumable, type EventPage } from "./events";
import { conditionsOf, rangesToRead, type SummaryFilter } from "./task-blocks";
import { accountOf, eventOf, resolutionOf, taskOf } from "../schema/rows";
import type { Db, Tables } from "../schema/tables";

/** At most `first` items whose key comes after `after`. */
export interface PageRequest<Key> {
  readonly first: number;
  readonly after: Key | undefined;
}

/** Part of a list. */
export interface Page<T> {
  readonly items: readonly T[];
  readonly hasMore: boolean;
  /** Counts the whole list, which may take long. */
  readonly count: () => Promise<number>;
}

export interface TaskFilter extends SummaryFilter {
  readonly status?: TaskStatus | null;
  readonly clerkId?: string | null;
  readonly newestFirst?: boolean;
}

export interface ResolutionFilter {
  readonly taskId?: string | null;
  readonly clerkId?: string | null;
}

/** Tasks in the order of arrival or its reverse, keyed by `number`. */
export async function taskPage(
  db: Db,
  filter: TaskFilter,
  { first, after }: PageRequest<number>,
): Promise<Page<Task>> {
  const direction = filter.newestFirst ? "desc" : "asc";
  const items: Task[] = [];
  for await (const part of tasksPassing(db, filter, after)) {
    const rows = await (filter.clerkId == null ? part : part.orderBy(blockOf("tasks"), direction))
      .selectAll()
      .orderBy("number", direction)
      .limit(first + 1 - items.length)
      .execute();
    if (items.push(...rows.map(taskOf)) > first) break;
  }
  return pageOf(items, first, async () => {
    let total = 0;
    for await (const part of tasksPassing(db, filter)) total += await countOf(part);
    return total;
  });
}

/** The list from a key on, as one query for each of its parts in turn. */
async function* tasksPassing(
  db: Db,
  filter: TaskFilter,
  after?: number,
): AsyncGenerator<SelectQueryBuilder<Tables, "tasks", object>, void> {
  const { status, clerkId, newestFirst = false } = filter;
  const tasks = db.selectFrom("tasks");
  const hasStatus = status == null ? sql`true` : sql`status = ${status}`;
  const isPast =
    after === undefined ? sql`true` : newestFirst ? sql`number < ${after}` : sql`number > ${after}`;
  const conditions = conditionsOf(db, filter);
  if (!conditions) {
    yield tasks.where(ofClerk("tasks", clerkId, sql`${hasStatus} and ${isPast}`));
    return;
  }

  const { first, last } = await numberRange(db, status);
  if (first === null || last === null) return;
  const rest = newestFirst
    ? { first, last: Math.min(last, (after ?? Infinity) - 1) }
    : { first: Math.max(first, (after ?? 0) + 1), last };
  for await (const range of rangesToRead(db, conditions, rest, newestFirst)) {
    const isInRange = sql<SqlBool>`${hasStatus} and number between ${range.first} and ${range.last}`;
    // Each coalesce keeps the database from an index that reaches beyond the range or the clerk.
    const part = tasks.where(sql<SqlBool>`coalesce(${conditions.task}, false)`);
    yield clerkId == null
      ? part.where(isInRange)
      : part
          .where(blockOf("tasks"), "in", blocksBetween(range.first, range.last))
          .where("clerk_id", "=", clerkId)
          .where(sql<SqlBool>`coalesce(${isInRange}, false)`);
  }
}

/** The lowest and the highest number among the tasks of one status, or among all. */
function numberRange(
  db: Db,
  status: TaskFilter["status"],
): Promise<{ first: number | null; last: number | null }> {
  const numbers = db.selectFrom("tasks").select("number").limit(1);
  // Given `=`, PostgreSQL may walk the primary key past every task of another status.
  const end = (direction: "asc" | "desc"): typeof numbers =>
    (status == null
      ? numbers
      : numbers
          .where("status", ">=", status)
          .where("status", "<=", status)
          .orderBy("status", direction)
    ).orderBy("number", direction);
  return db
    .selectNoFrom([end("asc").as("first"), end("desc").as("last")])
    .executeTakeFirstOrThrow();
}

/** One task's events, oldest first. Each names the one before it, so they need no index. */
export async function eventsOfTask(
  db: Db,
  taskId: string,
  { after, first, clerkId }: Omit<EventPage, "upTo">,
): Promise<TaskEvent[]> {
  const isPast = sql`id > ${after ?? 0}`;
  const isClerks =
    clerkId == null ? sql`true` : sql`(clerk_id = ${clerkId} or previous_clerk_id = ${clerkId})`;
  const { rows } = await sql<Tables["events"]>`with recursive chain as (
      select * from events where id = (select last_event from tasks where id = ${taskId})
      union all select events.* from chain join events on events.id = chain.previous_id
      where chain.${isPast})
    select * from chain where ${isPast} and ${isClerks} order by id limit ${first}`.execute(db);
  if (after != null) await checkResumable(db, after);
  return rows.map(eventOf);
}

/** Resolutions, oldest first, keyed by id. */
export async function resolutionPage(
  db: Db,
  { taskId, clerkId }: ResolutionFilter,
  { first, after = 0 }: PageRequest<number>,
): Promise<Page<Resolution>> {
  const hasTask = taskId == null ? sql`true` : sql`task_id = ${taskId}`;
  const past = (id: number): SelectQueryBuilder<Tables, "resolutions", object> =>
    db
      .selectFrom("resolutions")
      .where(ofClerk("resolutions", clerkId, sql`${hasTask} and id > ${id}`));
  const rest = clerkId == null ? past(after) : past(after).orderBy(blockOf("resolutions"));
  const rows = await rest
    .selectAll()
    .orderBy("id")
    .limit(first + 1)
    .execute();
  return pageOf(rows.map(resolutionOf), first, () => countOf(past(0)));
}

/** Accounts by id. */
export async function accountPage(
  db: Db,
  { first, after = "" }: PageRequest<string>,
): Promise<Page<Account>> {
  const all = db.selectFrom("accounts");
  const rest = all.selectAll().where("id", ">", after).orderBy("id");
  const rows = await rest.limit(first + 1).execute();
  return pageOf(rows.map(accountOf), first, () => countOf(all));
}

/** `items` holds one more than `first` if the list goes on. */
function pageOf<T>(items: readonly T[], first: number, count: Page<T>["count"]): Page<T> {
  return { items: items.slice(0, first), hasMore: items.length > first, count };
}

async function countOf<Table extends keyof Tables>(
  query: SelectQueryBuilder<Tables, Table, object>,
): Promise<number> {
  const [row] = await query.select(({ fn }) => fn.countAll().as("total")).execute();
  return Number(row?.total);
}
