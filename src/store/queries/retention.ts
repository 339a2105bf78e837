// Each step looks at a bounded number of rows, so the write lock is never held for long.
import { hasEnded } from "../../model/tasks/task";
import { pruneSegments } from "./event-segments";
import { eventRange } from "./events";
import { removeFromSummaries } from "./task-blocks";
import type { Store } from "../store";
import type { Db } from "../schema/tables";

const STEP_ROWS = 200;

/** How much one step deleted. */
export interface Pruned {
  readonly events?: number;
  readonly tasks?: number;
  readonly resolutions?: number;
}

/** Deletes the history from before `cutoff`, one step for each value asked of it. */
export async function* pruneHistory(store: Store, cutoff: number): AsyncGenerator<Pruned, void> {
  // Events go first, because a task stays for as long as any of its events does.
  let events: number;
  do {
    events = await store.write((db) => pruneOldestEvents(db, cutoff));
    yield { events };
  } while (events === STEP_ROWS);

  for (let after: number | undefined = 0; after !== undefined;) {
    const from: number = after;
    const { last, ...pruned } = await store.write((db) => pruneResolutions(db, cutoff, from));
    after = last;
    yield pruned;
  }
}

/** Only from the old end, so that what remains has no gap for a reader to fall into. */
async function pruneOldestEvents(db: Db, cutoff: number): Promise<number> {
  const webhooks = await db.selectFrom("webhooks").select("last_event").execute();
  const delivered = Math.min(...webhooks.map((it) => it.last_event));
  const oldest = await db
    .selectFrom("events")
    .select(["id", "created_at"])
    .orderBy("id")
    .limit(STEP_ROWS)
    .execute();
  const firstKept = oldest.findIndex((it) => it.created_at >= cutoff || it.id > delivered);
  const expired = firstKept === -1 ? oldest : oldest.slice(0, firstKept);
  const last = expired.at(-1);
  if (!last) return 0;
  await db.deleteFrom("events").where("id", "<=", last.id).execute();
  await pruneSegments(db, last.id);
  return expired.length;
}

/** Prunes among the resolutions that follow `after`. `last` is the last old one that it looked at. */
async function pruneResolutions(
  db: Db,
  cutoff: number,
  after: number,
): Promise<Pruned & { last: number | undefined }> {
  const page = await db
    .selectFrom("resolutions")
    .select(["id", "task_id", "created_at"])
    .where("id", ">", after)
    .orderBy("id")
    .limit(STEP_ROWS)
    .execute();
  const old = page.filter((it) => it.created_at < cutoff);
  const taskIds = await expiredAmong(
    db,
    old.flatMap((it) => it.task_id ?? []),
    cutoff,
  );
  const taskless = old.filter((it) => it.task_id === null).map((it) => it.id);
  let resolutions = 0;
  if (taskless.length) resolutions += await deleteResolutions(db, "id", taskless);
  if (taskIds.length) {
    resolutions += await deleteResolutions(db, "task_id", taskIds);
    const deleted = db.deleteFrom("tasks").where("id", "in", taskIds).returning("number");
    const numbers = (await deleted.execute()).map((it) => it.number);
    await removeFromSummaries(db, numbers);
  }
  return { last: old.at(-1)?.id, tasks: taskIds.length, resolutions };
}

async function expiredAmong(db: Db, taskIds: string[], cutoff: number): Promise<string[]> {
  if (!taskIds.length) return [];
  const { pruned } = await eventRange(db);
  const tasks = await db
    .selectFrom("tasks")
    .select(["id", "status", "updated_at", "last_event"])
    .where("id", "in", taskIds)
    .execute();
  return tasks
    .filter(({ status }) => hasEnded(status))
    .filter((it) => it.updated_at < cutoff && it.last_event <= pruned)
    .map((it) => it.id);
}

async function deleteResolutions(
  db: Db,
  column: "id" | "task_id",
  values: readonly (number | string)[],
): Promise<number> {
  const ids = db.selectFrom("resolutions").select("id").where(column, "in", values);
  await db.deleteFrom("idempotency_keys").where("resolution_id", "in", ids).execute();
  // An outcome with a rating is a review, and `satisfaction` may look back over any number of days.
  await db
    .deleteFrom("outcomes")
    .where("resolution_id", "in", ids)
    .where("rating", "is", null)
    .execute();
  const result = await db
    .deleteFrom("resolutions")
    .where(column, "in", values)
    .executeTakeFirstOrThrow();
  return Number(result.numDeletedRows);
}
