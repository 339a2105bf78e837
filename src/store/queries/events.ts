import { Refusal } from "../../model/errors";
import type { TaskEvent } from "../../model/tasks/event";
import { eventOf } from "../schema/rows";
import type { Db } from "../schema/tables";

export interface EventPage {
  /** The last event that the reader has seen. Without it, the page starts at the oldest kept. */
  readonly after?: number | null;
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
  const { after, first, clerkId } = page;
  let query = db.selectFrom("events").selectAll().orderBy("id").limit(first);
  if (after != null) query = query.where("id", ">", after);
  if (clerkId != null) {
    query = query.where((it) => it.or({ clerk_id: clerkId, previous_clerk_id: clerkId }));
  }
  const events = (await query.execute()).map(eventOf);
  // Checked after the read, so that pruning in between cannot hide a gap.
  if (after != null && events[0]?.id !== after + 1) await checkResumable(db, after);
  return events;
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
