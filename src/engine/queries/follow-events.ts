import { setImmediate as nextTurn } from "node:timers/promises";
import type { TaskEvent } from "../../model/tasks/event";
import { checkResumable, eventsAfter } from "../../store/queries/events";
import type { Engine } from "../engine";

/** The most events that one follower holds in memory. */
const PAGE_SIZE = 200;

export interface Following {
  /** The last event that the follower has seen. Without it, only new events follow. */
  readonly after?: number | null;
  /** Keeps only the events in which this clerk gets, has or loses a task. */
  readonly clerkId?: string | null;
}

/**
 * Every event of every server, in order and once each. Pages are read only as they are asked for,
 * so the database is a slow follower's buffer. It ends on `return()`, or else with an error.
 */
export async function followEvents(
  engine: Engine,
  { after, clerkId }: Following,
): Promise<AsyncIterableIterator<TaskEvent>> {
  if (after != null) await checkResumable(engine.store.db, after);
  const start = after ?? (await engine.lastEventId());
  const ending = new AbortController();
  const events = read(engine, start, clerkId, ending.signal);
  const follower: AsyncIterableIterator<TaskEvent> = {
    next: () => events.next(),
    // A generator's own return() would wait for the next event.
    return: () => {
      ending.abort();
      return Promise.resolve({ done: true, value: undefined });
    },
    [Symbol.asyncIterator]: () => follower,
  };
  return follower;
}

async function* read(
  engine: Engine,
  after: number,
  clerkId: Following["clerkId"],
  signal: AbortSignal,
): AsyncGenerator<TaskEvent, void> {
  while (!signal.aborted) {
    // Filtered here and not in SQL, so that no read scans far and the cursor passes others' events.
    const page = await eventsAfter(engine.store.db, { after, first: PAGE_SIZE });
    for (const event of page) {
      if (signal.aborted) return;
      after = event.id;
      if (clerkId == null || [event.clerkId, event.previousClerkId].includes(clerkId)) yield event;
    }
    if (page.length < PAGE_SIZE) await engine.untilEventAfter(after, signal);
    // SQLite answers without leaving the event loop's turn, so a long replay would starve routing.
    await nextTurn();
  }
}
