import { STEPS_PER_SLICE } from "../../routing/pacer";
import type { Store } from "../../store/store";
import type { Memory } from "./memory";
import type { WriteLoop } from "../write/write-loop";

/** How often the clock and the database are looked at. PostgreSQL also tells of commits at once. */
const POLL_MS = 200;

interface Read {
  readonly steps: number;
  readonly run: () => void;
  readonly fail: (error: unknown) => void;
}

/** Keeps memory up to date between writes, and starts a transaction when there is work for one. */
export class Watcher {
  private readonly reads: Read[] = [];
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

  /**
   * Looks at memory once it holds every commit so far, and nothing uncommitted. `steps` is what the
   * look may cost, so that long ones take turns with writes and with short ones.
   */
  read<T>(look: () => T, steps: number = 0): Promise<T> {
    return new Promise((resolve, reject) => {
      this.enqueue([{ steps, run: () => resolve(look()), fail: reject }]);
    });
  }

  /** As {@link read}, without asking the database for other processes' commits. */
  peek<T>(look: () => T): Promise<T> {
    return this.loop.memoryLock.run(() => Promise.resolve(look()));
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

  private enqueue(reads: readonly Read[]): void {
    if (this.reads.length === 0) void this.loop.memoryLock.run(() => this.serveReads());
    for (const read of reads) this.reads.push(read);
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
    // The oldest is always served, and then the cheapest.
    const order = [...reads.slice(0, 1), ...reads.slice(1).sort((a, b) => a.steps - b.steps)];
    let spent = 0;
    const later = new Set(
      order.filter(({ steps }, at) => (spent += at && steps) > STEPS_PER_SLICE),
    );
    if (later.size > 0) setImmediate(() => this.enqueue(reads.filter((it) => later.has(it))));
    for (const { run, fail } of reads.filter((it) => !later.has(it))) {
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
