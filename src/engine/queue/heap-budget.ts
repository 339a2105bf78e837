import { getHeapStatistics } from "node:v8";
import { LimitError } from "../../kit";

const MIB = 2 ** 20;
/** What a server takes with nothing stored. */
const IDLE_BYTES = 40 * MIB;
/** V8's limit includes this space for new objects, in which nothing stays. */
const YOUNG_BYTES = 48 * MIB;

// Shares of the budget. Each gap leaves room for what the one below cannot refuse.
const OTHER_SHARE = 0.03;
const ROSTER_SHARE = 0.6;
const NEW_TASKS_SHARE = 0.72;
const KEPT_TASKS_SHARE = 0.78;
const REQUESTS_SHARE = 0.84;

/** How many bytes this process has for what it stores. */
export function availableHeap(): number {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(" ");
  const given = [...flags.matchAll(/--max.old.space.size=(\d+)/g)].at(-1)?.[1];
  const limit = getHeapStatistics().heap_size_limit - YOUNG_BYTES;
  return Math.max(16 * MIB, Math.min(limit, Number(given) * MIB || limit) - IDLE_BYTES);
}

/**
 * Holds the roster and the queue within the heap. It goes by estimates, and not by the heap in use,
 * so that the same desk always gets the same answer, whenever garbage was last collected.
 */
export class HeapBudget {
  queueBytes = 0;
  rosterBytes = 0;

  constructor(
    readonly bytes: number,
    /** What reviews take, and the timers of offers and holds. They count as the roster does. */
    private readonly otherBytes: () => number,
  ) {}

  /** What the queue may take before it is full. */
  get queueLimit(): number {
    return Math.round(this.bytes * NEW_TASKS_SHARE - this.countedRosterBytes);
  }

  /** Whether new tasks may not wait. */
  get isFull(): boolean {
    return this.queueBytes >= this.queueLimit;
  }

  /** Whether even a task that cannot be refused has to stay out of memory. */
  get isOverfull(): boolean {
    return this.queueBytes + this.countedRosterBytes >= this.bytes * KEPT_TASKS_SHARE;
  }

  /** The refusal of a new task that would wait. */
  queueIsFull(): LimitError {
    const message =
      "The server has no memory for more waiting tasks. Try again when fewer wait, or give it a larger heap.";
    return new LimitError("queueBytes", this.queueLimit, message);
  }

  /** Refuses a change that has made the roster larger than `before`, and too large. */
  checkRoster(before: number): void {
    const max = this.rosterLimit - this.otherBytes();
    if (this.rosterBytes <= Math.max(max, before)) return;
    const message = "The server has no memory for a larger roster. Give it a larger heap.";
    throw new LimitError("rosterBytes", Math.max(0, max), message);
  }

  /** Refuses one more review, or timer of an offer or hold, if there is no room for it. */
  checkOneMore(what: "review" | "timer"): void {
    // A full roster must not stop offers, so these have a little room of their own.
    const max = Math.round(Math.max(this.rosterLimit - this.rosterBytes, this.bytes * OTHER_SHARE));
    if (this.otherBytes() < max) return;
    const things = what === "review" ? "reviews" : "open offers and timed holds";
    const message = `The server has no memory for more ${things}. Give it a larger heap.`;
    throw new LimitError(`${what}Bytes`, max, message);
  }

  /** Refuses a batch whose plans, which it holds all at once, would not fit beside the rest. */
  checkBatch(planBytes: number): void {
    const max = Math.round(this.bytes * REQUESTS_SHARE - this.queueBytes - this.countedRosterBytes);
    if (planBytes <= max) return;
    const message = "The server has no memory to plan this batch. Send it in smaller parts.";
    throw new LimitError("batchBytes", max, message);
  }

  private get rosterLimit(): number {
    const { bytes, queueBytes } = this;
    return Math.round(Math.min(bytes * ROSTER_SHARE, bytes * REQUESTS_SHARE - queueBytes));
  }

  /** A roster that was stored with a larger heap must not leave the queue nothing. */
  private get countedRosterBytes(): number {
    return Math.min(this.rosterBytes + this.otherBytes(), this.bytes * ROSTER_SHARE);
  }
}
