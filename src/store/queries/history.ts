// The lists that the API pages through. A page starts after a key, never at an offset, so it costs
// the same anywhere in a list and rows that come or go meanwhile do not shift it.
import { type SelectQueryBuilder, sql } from "kysely";
import type { Account } from "../../model/account";
import type { Resolution } from "../../model/tasks/resolution";
import type { Task, TaskStatus } from "../../model/tasks/task";
import { blockOf, ofClerk } from "./by-clerk";
import { accountOf, resolutionOf, taskOf } from "../schema/rows";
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

export interface TaskFilter {
  readonly status?: TaskStatus | null;
  readonly clerkId?: string | null;
}

export interface ResolutionFilter {
  readonly taskId?: string | null;
  readonly clerkId?: string | null;
}

/** Tasks in the order of arrival, keyed by `number`. */
export async function taskPage(
  db: Db,
  { status, clerkId }: TaskFilter,
  { first, after = 0 }: PageRequest<number>,
): Promise<Page<Task>> {
  const hasStatus = status == null ? sql`true` : sql`status = ${status}`;
  const past = (number: number): SelectQueryBuilder<Tables, "tasks", object> =>
    db
      .selectFrom("tasks")
      .where(ofClerk("tasks", clerkId, sql`${hasStatus} and number > ${number}`));
  const rest = clerkId == null ? past(after) : past(after).orderBy(blockOf("tasks"));
  const rows = await rest
    .selectAll()
    .orderBy("number")
    .limit(first + 1)
    .execute();
  return pageOf(past(0), first, rows.map(taskOf));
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
  return pageOf(past(0), first, rows.map(resolutionOf));
}

/** Accounts by id. */
export async function accountPage(
  db: Db,
  { first, after = "" }: PageRequest<string>,
): Promise<Page<Account>> {
  const all = db.selectFrom("accounts");
  const rest = all.selectAll().where("id", ">", after).orderBy("id");
  return pageOf(all, first, (await rest.limit(first + 1).execute()).map(accountOf));
}

/** `items` holds one more than `first` if the list goes on. */
function pageOf<T, Table extends keyof Tables>(
  all: SelectQueryBuilder<Tables, Table, object>,
  first: number,
  items: readonly T[],
): Page<T> {
  const count = async (): Promise<number> => {
    const [row] = await all.select(({ fn }) => fn.countAll().as("total")).execute();
    return Number(row?.total);
  };
  return { items: items.slice(0, first), hasMore: items.length > first, count };
}
