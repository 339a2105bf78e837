import { type RawBuilder, sql, type SqlBool } from "kysely";
import { nameKey } from "../../model/text/names";
import type { Db, Tables } from "../schema/tables";

/** Small enough that taking in one page keeps no write waiting. */
const PAGE = 5000;

/** The tasks created from `from` up to, not including, `to`, in milliseconds since 1970. */
export interface StatisticsFilter {
  readonly from: number;
  readonly to: number;
  readonly department?: string | null;
  readonly clerkId?: string | null;
}

export type TaskTimes = Pick<Tables["tasks"], "status" | "created_at" | "first_assigned_at">;

/** What statistics need of each task, in pages. The order never changes, so each task comes once. */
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

  let last: { created_at: number; number: number } | undefined = { created_at: from, number: -1 };
  while (last) {
    const isNext: RawBuilder<SqlBool> = sql`(created_at, number) > (${last.created_at}, ${last.number})`;
    const rows = await query.where(isNext).execute();
    yield rows;
    last = rows[PAGE - 1];
  }
}
