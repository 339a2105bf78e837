import { setImmediate as nextTurn } from "node:timers/promises";
import type { TaskEvent } from "../../model/tasks/event";
import { checkResumable, eventsAfter } from "../../store/queries/events";
import type { Db } from "../../store/schema/tables";

/** The size of a page, and the most new events that wait in memory for one follower. */
const PAGE_SIZE = 200;

export interface Following {
  /** The last event that the follower has seen. Without it, only new events follow. */
  readonly after?: number | null;
  /** Keeps only the events in which this clerk gets, has or loses a task. */
  readonly clerkId?: string | null;
}

/** Tells of commits, by any server. */
export interface EventSource {
  lastEventId(): Promise<number>;
  untilEventAfter(id: number, signal: AbortSignal): Promise<void>;
}

/**
 * Gives events to any number of followers. One reader fetches each new event, and hands it only to
 * those whom it concerns. A follower that is behind pages through the database, at its own pace.
 */
export class EventFeed {
  /** By the clerk whom they follow, or by null if they follow everyone. */
  private readonly followers = new Map<string | null, Set<Follower>>();
  /** It runs while there are followers. `position` is the last event that it has handed out. */
  private reader: { position: number; readonly stopping: AbortController } | undefined;

  constructor(
    private readonly db: Db,
    private readonly source: EventSource,
  ) {}

  async follow({ after, clerkId }: Following): Promise<AsyncIterableIterator<TaskEvent>> {
    if (after != null) await checkResumable(this.db, after);
    const start = after ?? (await this.source.lastEventId());
    const follower = new Follower(this.db, start, clerkId ?? null);
    const events = this.eventsFor(follower);
    const iterator: AsyncIterableIterator<TaskEvent> = {
      next: () => events.next(),
      // A generator's own return() would wait for the next event.
      return: () => {
        follower.end();
        this.remove(follower);
        return Promise.resolve({ done: true, value: undefined });
      },
      [Symbol.asyncIterator]: () => iterator,
    };
    return iterator;
  }

  private async *eventsFor(follower: Follower): AsyncGenerator<TaskEvent, void> {
    const newest = await this.source.lastEventId();
    try {
      yield* follower.events(this.add(follower, newest));
    } finally {
      this.remove(follower);
    }
  }

  /** Returns the event after which the follower will be handed the new ones. */
  private add(follower: Follower, newest: number): number {
    const alike = this.followers.get(follower.clerkId) ?? new Set();
    this.followers.set(follower.clerkId, alike.add(follower));
    if (!this.reader) {
      this.reader = { position: newest, stopping: new AbortController() };
      void this.read(this.reader);
    }
    return this.reader.position;
  }

  private remove(follower: Follower): void {
    const alike = this.followers.get(follower.clerkId);
    alike?.delete(follower);
    if (alike?.size === 0) this.followers.delete(follower.clerkId);
    if (this.followers.size > 0) return;
    this.reader?.stopping.abort();
    this.reader = undefined;
  }

  private async read(reader: NonNullable<EventFeed["reader"]>): Promise<void> {
    const { signal } = reader.stopping;
    try {
      while (!signal.aborted) {
        await this.source.untilEventAfter(reader.position, signal);
        // SQLite answers without leaving the event loop's turn, and writers are answered first.
        await nextTurn();
        if (signal.aborted) return;
        const page = await eventsAfter(this.db, { after: reader.position, first: PAGE_SIZE });
        if (signal.aborted) return;
        for (const event of page) this.handOut(event);
        reader.position = page.at(-1)?.id ?? reader.position;
      }
    } catch (error) {
      if (signal.aborted) return;
      for (const follower of [...this.followers.values()].flatMap((alike) => [...alike])) {
        follower.fail(error);
        this.remove(follower);
      }
    }
  }

  private handOut(event: TaskEvent): void {
    for (const key of new Set([null, event.clerkId, event.previousClerkId])) {
      for (const follower of this.followers.get(key) ?? []) follower.receive(event);
    }
  }
}

/** One reader's place in the log. */
class Follower {
  /** Every event of its own that was handed out after `bufferedAfter`, and not yet taken. */
  private buffer: TaskEvent[] = [];
  private bufferedAfter = 0;
  private wake: (() => void) | undefined;
  private failure: { readonly error: unknown } | undefined;
  private hasEnded = false;

  constructor(
    private readonly db: Db,
    /** No event up to this one is still to be given. */
    private after: number,
    readonly clerkId: string | null,
  ) {}

  async *events(bufferedAfter: number): AsyncGenerator<TaskEvent, void> {
    this.bufferedAfter = bufferedAfter;
    while (!this.hasEnded) {
      if (this.failure) throw this.failure.error;
      if (this.after < this.bufferedAfter) {
        yield* this.storedPage();
        continue;
      }
      const event = this.buffer.shift();
      if (!event) await new Promise<void>((resolve) => (this.wake = resolve));
      else if (event.id > this.after) {
        this.after = event.id;
        yield event;
      }
    }
  }

  /** A full buffer is dropped: the database has those events too. */
  receive(event: TaskEvent): void {
    const [first] = this.buffer;
    if (first && this.buffer.length === PAGE_SIZE) {
      // A clerk's last event may be long ago, and what has come since may have been pruned.
      if (this.after >= this.bufferedAfter) this.after = Math.max(this.after, first.id - 1);
      this.buffer = [];
      this.bufferedAfter = event.id - 1;
    }
    this.buffer.push(event);
    this.wake?.();
  }

  fail(error: unknown): void {
    this.failure = { error };
    this.wake?.();
  }

  end(): void {
    this.hasEnded = true;
    this.wake?.();
  }

  private async *storedPage(): AsyncGenerator<TaskEvent, void> {
    const { after, clerkId, bufferedAfter: upTo } = this;
    const page = await eventsAfter(this.db, { after, upTo, clerkId, first: PAGE_SIZE });
    for (const event of page) {
      if (this.hasEnded) return;
      yield event;
    }
    this.after = page[PAGE_SIZE - 1]?.id ?? upTo;
    // Else a long replay from SQLite would starve routing.
    await nextTurn();
  }
}
