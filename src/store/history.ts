// The lists that the API pages through. A page starts after a key, never at an offset, so it costs
// the same anywhere in a list and rows that come or go meanwhile do not shift it.
import type { SelectQueryBuilder } from "kysely";
import type { Account } from "../model/account";
import type { Resolution } from "../model/resolution";
import type { Task, TaskStatus } from "../model/task";
import { accountOf, resolutionOf, taskOf } from "./rows";
import type { Db, Tables } from "./tables";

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

interface TaskFilter {
  readonly status?: TaskStatus | null;
  readonly clerkId?: string | null;
}

interface ResolutionFilter {
  readonly taskId?: string | null;
  readonly clerkId?: string | null;
}

/** Tasks in the order of arrival, keyed by `number`. */
export async function taskPage(
  db: Db,
  { status, clerkId }: TaskFilter,
  { first, after = 0 }: PageRequest<number>,
): Promise<Page<Task>> {
  let all = db.selectFrom("tasks");
  if (status != null) all = all.where("status", "=", status);
  if (clerkId != null) all = all.where("clerk_id", "=", clerkId);
  const rest = all.selectAll().where("number", ">", after).orderBy("number");
  return pageOf(all, first, (await rest.limit(first + 1).execute()).map(taskOf));
}

/** Resolutions, oldest first, keyed by id. */
export async function resolutionPage(
  db: Db,
  { taskId, clerkId }: ResolutionFilter,
  { first, after = 0 }: PageRequest<number>,
): Promise<Page<Resolution>> {
  let all = db.selectFrom("resolutions");
  if (taskId != null) all = all.where("task_id", "=", taskId);
  if (clerkId != null) all = all.where("clerk_id", "=", clerkId);
  const rest = all.selectAll().where("id", ">", after).orderBy("id");
  return pageOf(all, first, (await rest.limit(first + 1).execute()).map(resolutionOf));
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
