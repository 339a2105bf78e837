import { setImmediate as nextTick } from "node:timers/promises";
import { Refusal } from "../model/errors";

/** A step is a few nanoseconds of work, so this is about 10 ms. */
export const STEPS_PER_SLICE = 1_500_000;

/** What a search through this many clerks costs, in steps. */
export function searchCost(considered: number): number {
  return 2000 + 5 * considered;
}

/**
 * Counts one request's work, so that a long one lets the event loop serve others, and stops when its
 * caller has gone. It counts and does not time, so that a request is cut alike on every run.
 */
export class Pacer {
  private steps = 0;
  private waiting: { steps: number; start: () => void }[] = [];

  constructor(private readonly signal?: AbortSignal) {}

  spend(steps: number): void {
    this.steps += steps;
  }

  /** Asked before `pause`, because an `await` in every pass would slow a hot loop down. */
  get isDue(): boolean {
    return this.steps >= STEPS_PER_SLICE;
  }

  async pause(): Promise<void> {
    await nextTick();
    this.steps = 0;
    this.throwIfAbandoned();
  }

  /** Counts work that has been done, and pauses if this slice is used up. */
  async pace(steps: number): Promise<void> {
    this.spend(steps);
    if (this.isDue) await this.pause();
  }

  /** For work that runs side by side: gives a promise to await first, if this slice is used up. */
  reserve(steps: number): Promise<void> | undefined {
    if (!this.isDue && this.waiting.length === 0) return void this.spend(steps);
    return new Promise<void>((start) => {
      if (this.waiting.push({ steps, start }) === 1) setImmediate(() => this.startSlice());
    }).then(() => this.throwIfAbandoned());
  }

  throwIfAbandoned(): void {
    if (!this.signal?.aborted) return;
    throw new Refusal("UNAVAILABLE", "The caller has gone, so the request was given up.");
  }

  /** The latest go first, so that work which has begun is finished before more is begun. */
  private startSlice(): void {
    this.steps = 0;
    for (let next = this.waiting.pop(); next; next = this.isDue ? undefined : this.waiting.pop()) {
      this.spend(next.steps);
      next.start();
    }
    if (this.waiting.length > 0) setImmediate(() => this.startSlice());
  }
}
