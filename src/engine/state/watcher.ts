import type { Store } from "../../store/store";
import type { Memory } from "./memory";
import type { WriteLoop } from "../write/write-loop";

/** How often the clock and the database are looked at. PostgreSQL also tells of commits at once. */
const POLL_MS = 200;

/** Keeps memory up to date between writes, and starts a transaction when there is work for one. */
export class Watcher {
  private readonly reads: { run: () => void; fail: (error: unknown) => void }[] = [];
  private readonly eventWaiters = new Set<() => void>();
  private announcedEvent = 0;
  private timer: NodeJS.Timeout | undefined;
  private checking: Promise<void> | undefined;
  private isFailing = false;
  private isClosed = false;

  constructor(
    private readonly store: Store,
    private readonly memory: Memory,
    private readonly loop: WriteLoop,
    private readonly clock: () => number,
    private readonly onError: (error: unknown) => void,
  ) {}

  get hasWork(): boolean {
    return this.memory.queue.hasWork || this.memory.nextDueTime <= this.clock();
  }

  start(): void {
    const check = (): void => {
      this.checking ??= this.check().finally(() => (this.checking = undefined));
    };
    this.store.listen(check);
    this.timer = setInterval(() => {
      this.store.listen(check);
      check();
    }, POLL_MS).unref();
  }

  /** Looks at memory once it holds every commit so far, and nothing uncommitted. */
  read<T>(look: () => T): Promise<T> {
    return new Promise((resolve, reject) => {
      const count = this.reads.push({ run: () => resolve(look()), fail: reject });
      if (count === 1) void this.loop.memoryLock.run(() => this.serveReads());
    });
  }

  /** Resolves once an event after `id` is committed, or on abort or close. */
  untilEventAfter(id: number, signal: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      const check = (): void => {
        if (this.memory.position.lastEvent <= id && !signal.aborted && !this.isClosed) return;
        this.eventWaiters.delete(check);
        signal.removeEventListener("abort", check);
        resolve();
      };
      this.eventWaiters.add(check);
      signal.addEventListener("abort", check);
      check();
    });
  }

  /** Wakes those who wait for events, if there are new ones. */
  announceEvents(): void {
    const { lastEvent } = this.memory.position;
    if (lastEvent === this.announcedEvent && !this.isClosed) return;
    this.announcedEvent = lastEvent;
    for (const check of this.eventWaiters) check();
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearInterval(this.timer);
    this.announceEvents();
    await this.checking;
  }

  /** Reads that wait together share one catch-up. */
  private async serveReads(): Promise<void> {
    const reads = this.reads.splice(0);
    try {
      await this.memory.catchUp(this.store.db, this.clock());
    } catch (error) {
      for (const { fail } of reads) fail(error);
      return;
    }
    this.announceEvents();
    for (const { run, fail } of reads) {
      try {
        run();
      } catch (error) {
        fail(error);
      }
    }
  }

  private async check(): Promise<void> {
    if (this.isClosed) return;
    try {
      const hasWork = await this.read(() => this.hasWork);
      if (hasWork && !this.isClosed) await this.loop.serve();
      this.isFailing = false;
    } catch (error) {
      // An outage is logged once, not at every poll.
      if (!this.isFailing) this.onError(error);
      this.isFailing = true;
    }
  }
}
