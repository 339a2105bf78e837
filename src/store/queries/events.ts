import { sql, type SqlBool } from "kysely";
import { Refusal } from "../../model/errors";
import type { TaskEvent } from "../../model/tasks/event";
import { eventOf } from "../schema/rows";
import type { Db, Tables } from "../schema/tables";
import { blockOf, ofClerk } from "./by-clerk";

export interface EventPage {
  /** The last event that the reader has seen. Without it, the page starts at the oldest kept. */
  readonly after?: number | null;
  /** The last event that the page may hold. */
  readonly upTo?: number;
  readonly first: number;
  /** Keeps only the events in which this clerk gets, has or loses a task. */
  readonly clerkId?: string | null;
}

/** Events are pruned oldest first, so exactly those above `pruned` and up to `last` are stored. */
export interface EventRange {
  readonly pruned: number;
  readonly last: number;
}

/** The next events, oldest first. Throws `NOT_FOUND` rather than skip any. */
export async function eventsAfter(db: Db, page: EventPage): Promise<TaskEvent[]> {
  const { after } = page;
  const events = (await rowsOf(db, page)).map(eventOf);
  // Checked after the read, so that pruning in between cannot hide a gap.
  if (after != null && events[0]?.id !== after + 1) await checkResumable(db, after);
  return events;
}

function rowsOf(db: Db, { after, upTo, first, clerkId }: EventPage): Promise<Tables["events"][]> {
  const isInRange = sql<SqlBool>`id > ${after ?? 0} ${upTo === undefined ? sql`` : sql`and id <= ${upTo}`}`;
  const all = db.selectFrom("events").selectAll().limit(first);
  if (clerkId == null) return all.where(isInRange).orderBy("id").execute();

  // Each half has an index of its own, and stops at a page.
  const had = all.where(ofClerk("events", clerkId, isInRange)).orderBy(blockOf("events"));
  const lost = all.where("previous_clerk_id", "=", clerkId).where(isInRange);
  return db
    .selectFrom(had.orderBy("id").as("had"))
    .selectAll()
    .union(db.selectFrom(lost.orderBy("id").as("lost")).selectAll())
    .orderBy("id")
    .limit(first)
    .execute();
}

export async function eventRange(db: Db): Promise<EventRange> {
  const { oldest, newest } = await db
    .selectNoFrom((it) => [
      it.selectFrom("events").select("id").orderBy("id").limit(1).as("oldest"),
      it
        .selectFrom("revisions")
        .select("last_event")
        .orderBy("revision", "desc")
        .limit(1)
        .as("newest"),
    ])
    .executeTakeFirstOrThrow();
  const last = newest ?? 0;
  return { pruned: oldest === null ? last : oldest - 1, last };
}

/** Throws `NOT_FOUND` unless a reader can go on from event `after` and miss nothing. */
export async function checkResumable(db: Db, after: number): Promise<void> {
  const { pruned, last } = await eventRange(db);
  if (after > last) {
    const newest = last ? `The newest is "${last}".` : "There are no events yet.";
    throw new Refusal("NOT_FOUND", `Event "${after}" has not happened. ${newest}`);
  }
  if (after < pruned) {
    const advice = `The earliest possible \`after\` is "${pruned}".`;
    throw new Refusal("NOT_FOUND", `Events after "${after}" have been pruned. ${advice}`);
  }
}
