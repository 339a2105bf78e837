// The index by clerk takes one look-up for each block of the event log. So each full segment of 32
// blocks also lists the clerks in it, and a reader skips the segments that lack theirs.
import { sql } from "kysely";
import type { Db } from "../schema/tables";

/** It is part of the stored format. */
export const SEGMENT_SIZE = 16_384;

/** The segment of the event that follows this one. */
function segmentAfter(id: number): number {
  return Math.floor((id + 1) / SEGMENT_SIZE);
}

/** Lists the clerks of the segments that filled up as the last event's id went from `before` to `after`. */
export async function closeSegments(
  db: Db,
  { before, after }: { before: number; after: number },
): Promise<void> {
  for (let segment = segmentAfter(before); segment < segmentAfter(after); segment++) {
    const first = segment * SEGMENT_SIZE;
    const events = sql`events where id between ${first} and ${first + SEGMENT_SIZE - 1}`;
    await sql`insert into event_segments (segment, clerk_id)
      select ${sql.lit(segment)}, clerk_id
      from (select clerk_id from ${events} union select previous_clerk_id from ${events}) as clerks
      where clerk_id is not null`.execute(db);
  }
}

/** Call it once the events up to `last` are deleted. */
export async function pruneSegments(db: Db, last: number): Promise<void> {
  await db.deleteFrom("event_segments").where("segment", "<", segmentAfter(last)).execute();
}

/** Moves a clerk's cursor past the segments in which they have no event. `last` must be stored. */
export async function skipSegments(
  db: Db,
  clerkId: string,
  { after, last }: { after: number; last: number },
): Promise<number> {
  const [first, open] = [segmentAfter(after), segmentAfter(last)];
  if (first >= open) return after;
  const { rows } = await sql<{ segment: number }>`with recursive segments (n) as (
      select cast(${first} as bigint)
      union all select n + 1 from segments where n < ${open}
        and not exists (select 1 from event_segments where segment = n and clerk_id = ${clerkId}))
    select max(n) as segment from segments`.execute(db);
  return Math.max(after, (rows[0]?.segment ?? first) * SEGMENT_SIZE - 1);
}
