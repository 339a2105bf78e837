import type { TaskEvent } from "../../model/tasks/event";
import { type EventPage, eventsAfter } from "../../store/queries/events";
import { type Pruned, pruneHistory } from "../../store/queries/retention";
import type { Store } from "../../store/store";
import { EventFeed, type EventSource, type Following } from "../queries/follow-events";

/** What the database holds of the past: reading it, following it and pruning it. */
export class History {
  private readonly feed: EventFeed;

  constructor(
    private readonly store: Store,
    source: EventSource,
  ) {
    this.feed = new EventFeed(store.db, source);
  }

  /** The next events, oldest first. Throws `NOT_FOUND` rather than skip any. */
  events(page: EventPage, signal?: AbortSignal): Promise<TaskEvent[]> {
    return eventsAfter(this.store.scanUntil(signal), page);
  }

  /** Every event of every server, in order and once each. It ends on `return()`, or with an error. */
  follow(following: Following): Promise<AsyncIterableIterator<TaskEvent>> {
    return this.feed.follow(following);
  }

  /** Deletes what ended before `cutoff`, one short step for each value asked of it. */
  prune(cutoff: number): AsyncGenerator<Pruned, void> {
    return pruneHistory(this.store, cutoff);
  }

  /** Whether any record of this kind is stored, removed ones included. */
  async hasAny(table: "clerks" | "accounts" | "policies" | "tasks"): Promise<boolean> {
    return (await this.store.db.selectFrom(table).selectAll().limit(1).execute()).length > 0;
  }

  /** Throws `UNAVAILABLE` unless the database can be used. */
  checkReady(): Promise<void> {
    return this.store.checkReady();
  }
}
