// What a server reads to bring its memory up to date.
import { sql } from "kysely";
import { type Clerk, type Workload } from "../../model/clerks/clerk";
import { type Task, TaskStatus } from "../../model/tasks/task";
import { inChunks } from "./chunks";
import { type Json, readJson, toJson } from "../schema/json";
import { taskOf, workloadOf } from "../schema/rows";
import type { Changes, Db, Tables } from "../schema/tables";

/** A server that is further behind than this loads everything again. */
const REVISIONS_KEPT = 10_000;
const PRUNE_EVERY = 100;
/** A page of tasks ends at either of these, since one row may hold megabytes. */
const PAGE = 500;
const PAGE_BYTES = 2 ** 21;

/** How far the database has got. Each count goes up from 0 without gaps. */
export interface Position {
  readonly revision: number;
  /** Random. It tells a commit from one that took its number after the database lost it. */
  readonly stamp: number;
  readonly lastResolution: number;
  readonly lastEvent: number;
}

export interface Revision extends Position {
  readonly changes: Changes;
}

export interface StoredClerk {
  readonly clerk: Clerk;
  readonly removed: boolean;
}

type PositionRow = Omit<Tables["revisions"], "changes">;
type RevisionRow = PositionRow & { changes: Json<Changes> | null };

export const START: Position = { revision: 0, stamp: 0, lastResolution: 0, lastEvent: 0 };

/** A query for one row, or for none before the first commit. */
export const LATEST_POSITION =
  "select revision, stamp, last_resolution, last_event from revisions order by revision desc limit 1";

export async function latestPosition(db: Db): Promise<Position> {
  return positionIn((await sql.raw<PositionRow>(LATEST_POSITION).execute(db)).rows);
}

/** Reads the result of {@link LATEST_POSITION}, or of an outer join with it. */
export function positionIn([row]: readonly PositionRow[]): Position {
  return row?.revision ? positionOf(row) : START;
}

/**
 * The commits after a position, or `undefined` if they cannot be told: they were pruned, or the
 * database went back in time, as after a restore.
 */
export async function revisionsAfter(db: Db, known: Position): Promise<Revision[] | undefined> {
  // Every read asks this, so it is spelt out and not built. It leaves out the known commit's
  // changes, which may be long.
  const { rows } = await sql<RevisionRow>`select revision, stamp, last_resolution, last_event,
    case when revision > ${known.revision} then changes end as changes
    from revisions where revision >= ${known.revision} order by revision`.execute(db);
  const [first] = rows;
  const follows =
    known.revision === 0
      ? (first?.revision ?? 1) === 1
      : first?.revision === known.revision && first.stamp === known.stamp;
  if (!follows) return undefined;
  return rows.flatMap((row) =>
    row.changes === null ? [] : { ...positionOf(row), changes: readJson.changes(row.changes) },
  );
}

export function revisionRow(added: Revision): Tables["revisions"] {
  const { revision, stamp, lastResolution: last_resolution, lastEvent: last_event } = added;
  return { revision, stamp, last_resolution, last_event, changes: toJson(added.changes) };
}

/** Call it with each new revision. Now and then it deletes the oldest. */
export async function pruneRevisions(db: Db, { revision }: Position): Promise<void> {
  if (revision % PRUNE_EVERY !== 0) return;
  await db
    .deleteFrom("revisions")
    .where("revision", "<=", revision - REVISIONS_KEPT)
    .execute();
}

/** The named clerks, removed or not; else everyone on the roster. */
export async function storedClerks(db: Db, ids?: readonly string[]): Promise<StoredClerk[]> {
  const query = db.selectFrom("clerks").select(["record", "removed"]);
  const rows = ids
    ? await inChunks(ids, (chunk) => query.where("id", "in", chunk).execute())
    : await query.where("removed", "=", 0).execute();
  return rows.map(({ record, removed }) => ({
    clerk: readJson.clerk(record),
    removed: removed === 1,
  }));
}

/** The workloads of the named clerks, or of all. */
export async function storedWorkloads(
  db: Db,
  ids?: readonly string[],
): Promise<Map<string, Workload>> {
  const query = db.selectFrom("workloads").selectAll();
  const rows = ids
    ? await inChunks(ids, (chunk) => query.where("clerk_id", "in", chunk).execute())
    : await query.execute();
  return new Map(rows.map((row) => [row.clerk_id, workloadOf(row)]));
}

/** Every task that waits or has a timer, a page at a time. */
export async function* pendingTasks(db: Db): AsyncGenerator<Task[]> {
  const bytes = sql<number>`octet_length(facts) + octet_length(input)`.as("bytes");
  for (const status of [TaskStatus.QUEUED, TaskStatus.OFFERED, TaskStatus.ON_HOLD]) {
    let all = db.selectFrom("tasks").where("status", "=", status).orderBy("number");
    if (status === TaskStatus.ON_HOLD) all = all.where("held_until", "is not", null);
    for (let after = 0; ;) {
      const rest = all.where("number", ">", after);
      const last = lastOfPage(await rest.select(["number", bytes]).limit(PAGE).execute());
      if (last === undefined) break;
      yield (await rest.where("number", "<=", last).selectAll().execute()).map(taskOf);
      after = last;
    }
  }
}

function lastOfPage(rows: readonly { number: number; bytes: number }[]): number | undefined {
  let total = 0;
  return (rows.find(({ bytes }) => (total += bytes) >= PAGE_BYTES) ?? rows.at(-1))?.number;
}

function positionOf(row: PositionRow): Position {
  const { revision, stamp, last_resolution: lastResolution, last_event: lastEvent } = row;
  return { revision, stamp, lastResolution, lastEvent };
}
