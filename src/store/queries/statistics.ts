import { type RawBuilder, sql, type SqlBool } from "kysely";
import { nameKey } from "../../model/text/names";
import type { TaskStatus } from "../../model/tasks/task";
import { isSqlite } from "../backends/query-builder";
import { type Json, readJson } from "../schema/json";
import type { Db } from "../schema/tables";

/** Small enough that taking in one page keeps no write waiting. */
const PAGE = 5000;

/** The tasks created from `from` up to, not including, `to`, in milliseconds since 1970. */
export interface StatisticsFilter {
  readonly from: number;
  readonly to: number;
  readonly department?: string | null;
  readonly clerkId?: string | null;
}

/** What statistics need of a task. `number` only orders tasks of one instant. */
export type TaskTimes = readonly [
  createdAt: number,
  number: number,
  status: TaskStatus,
  firstAssignedAt: number | null,
];

/** The times of the tasks, in pages. The order never changes, so each task comes once. */
export async function* taskTimes(
  db: Db,
  { from, to, department, clerkId }: StatisticsFilter,
): AsyncGenerator<readonly TaskTimes[], void> {
  let query = db
    .selectFrom("tasks")
    .select(["number", "status", "created_at", "first_assigned_at"])
    .where("created_at", "<", to)
    .orderBy("created_at")
    .orderBy("number")
    .limit(PAGE);
  if (department != null) query = query.where("department_key", "=", nameKey(department));
  if (clerkId != null) query = query.where("clerk_id", "=", clerkId);

  const json = pageAsJson(db);
  let last: readonly [createdAt: number, number: number, ...unknown[]] | undefined = [from, -1];
  while (last) {
    const isNext: RawBuilder<SqlBool> = sql`(created_at, number) > (${last[0]}, ${last[1]})`;
    const page = db.selectFrom(query.where(isNext).as("page")).select(json.as("json"));
    const tasks = readJson.list<TaskTimes>((await page.executeTakeFirst())?.json ?? "[]");
    yield tasks;
    last = tasks[PAGE - 1];
  }
}

/** All of a page's rows in one text, which is several times quicker than an object for each. */
function pageAsJson(db: Db): RawBuilder<Json<readonly TaskTimes[]> | null> {
  const [array, aggregate] = isSqlite(db)
    ? [sql`json_array`, sql`json_group_array`]
    : [sql`json_build_array`, sql`json_agg`];
  const row = sql`${array}(created_at, number, status, first_assigned_at)`;
  return sql`cast(${aggregate}(${row} order by created_at, number) as text)`;
}
