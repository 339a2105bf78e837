import { setImmediate as nextTurn } from "node:timers/promises";
import { sql, type SqlBool } from "kysely";
import { Refusal } from "../../model/errors";
import type { TaskEvent } from "../../model/tasks/event";
import { eventOf } from "../schema/rows";
import type { Db, Tables } from "../schema/tables";
import { blockOf, blocksBetween } from "./by-clerk";
import { SEGMENT_SIZE, skipSegments } from "./event-segments";

type Row = Tables["events"];

/** How many events one statement looks among for a clerk's. */
const SPAN = { first: 4096, widest: 131_072 };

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
  const { after, clerkId } = page;
  const rows = await (clerkId == null ? rowsOfAll(db, page) : rowsOfClerk(db, clerkId, page));
  const events = rows.map(eventOf);
  // Checked after the read, so that pruning in between cannot hide a gap.
  if (after != null && events[0]?.id !== after + 1) await checkResumable(db, after);
  return events;
}

function rowsOfAll(db: Db, { after, upTo, first }: EventPage): Promise<Row[]> {
  const query = db
    .selectFrom("events")
    .selectAll()
    .where("id", ">", after ?? 0);
  return (upTo === undefined ? query : query.where("id", "<=", upTo))
    .orderBy("id")
    .limit(first)
    .execute();
}

/** Searches ever wider spans of the log, so that a page costs the same however much follows it. */
async function rowsOfClerk(db: Db, clerkId: string, page: EventPage): Promise<Row[]> {
  const { pruned, last } = await eventRange(db);
  const end = Math.min(page.upTo ?? last, last);
  const rows: Row[] = [];
  let after = Math.max(page.after ?? 0, pruned);
  for (let size = SPAN.first; after < end; size = Math.min(size * 2, SPAN.widest)) {
    const next = await skipSegments(db, clerkId, { after, last });
    if (next >= end) break;
    if (next > after) [after, size] = [next, SEGMENT_SIZE];
    const upTo = Math.min(after + size, end);
    rows.push(...(await rowsInSpan(db, clerkId, { after, upTo, first: page.first - rows.length })));
    if (rows.length === page.first || upTo === end) break;
    after = upTo;
    await nextTurn(); // SQLite's answers would else keep the event loop to themselves.
  }
  return rows;
}

function rowsInSpan(
  db: Db,
  clerkId: string,
  { after, upTo, first }: { after: number; upTo: number; first: number },
): Promise<Row[]> {
  const span = db.selectFrom("events").selectAll().limit(first);
  const isInSpan = sql<SqlBool>`id > ${after} and id <= ${upTo}`;
  // Each half has an index of its own. The coalesce keeps the first from using that of the ids.
  const had = span
    .where(blockOf("events"), "in", blocksBetween(after, upTo))
    .where("clerk_id", "=", clerkId)
    .where(sql<SqlBool>`coalesce(${isInSpan}, false)`)
    .orderBy(blockOf("events"));
  const lost = span.where("previous_clerk_id", "=", clerkId).where(isInSpan);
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
