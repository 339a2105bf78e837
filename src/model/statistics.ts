// The one definition of wait figures, for the API and the simulation alike.

/** What the figures need to know of a task. Times are milliseconds since 1970. */
export interface TaskWait {
  readonly createdAt: number;
  /** Its first assignment, which for an offer is the acceptance. Null if it has had none. */
  readonly assignedAt: number | null;
  /** Whether a task that has had no assignment may yet get one. */
  readonly isOpen: boolean;
}

/** The waits of the tasks that were assigned, in seconds. */
export interface WaitSummary {
  readonly mean: number;
  readonly p50: number;
  readonly p95: number;
  readonly worst: number;
}

/** Takes in tasks one at a time, and keeps of each only its wait. */
export class WaitTally {
  /** Seconds from creation to first assignment. Other tasks have no wait yet. */
  private readonly waits: number[] = [];
  private inTime = 0;
  private settled = 0;

  /** Both arguments matter only to the service level. */
  constructor(
    private readonly withinSeconds: number = 0,
    private readonly now: number = 0,
  ) {}

  /** How many of the tasks were assigned. */
  get assigned(): number {
    return this.waits.length;
  }

  /**
   * The share of tasks, from 0 to 1, that were assigned within `withinSeconds`. Those that still
   * could be at `now` are left out. Null if that leaves none.
   */
  get serviceLevel(): number | null {
    return this.settled === 0 ? null : this.inTime / this.settled;
  }

  add({ createdAt, assignedAt, isOpen }: TaskWait): void {
    const deadline = createdAt + this.withinSeconds * 1000;
    if (assignedAt !== null || !isOpen || this.now > deadline) this.settled += 1;
    if (assignedAt === null) return;
    if (assignedAt <= deadline) this.inTime += 1;
    // A caller's `createdAt` may be a little ahead of the server's clock.
    this.waits.push(Math.max(0, assignedAt - createdAt) / 1000);
  }

  /** How many of the assigned tasks waited no longer than this. */
  countUpTo(seconds: number): number {
    let count = 0;
    for (const wait of this.waits) if (wait <= seconds) count += 1;
    return count;
  }

  addAll(tasks: readonly TaskWait[]): this {
    for (const task of tasks) this.add(task);
    return this;
  }

  /** Null if no task was assigned. */
  summary(): WaitSummary | null {
    if (this.assigned === 0) return null;
    const waits = new Float64Array(this.waits).sort();
    const total = waits.reduce((sum, wait) => sum + wait, 0);
    return {
      mean: Math.round((total / waits.length) * 1000) / 1000,
      p50: percentile(waits, 50),
      p95: percentile(waits, 95),
      worst: percentile(waits, 100),
    };
  }
}

/** By nearest rank, so it is always a value that occurred. 0 for no values. */
export function percentile(ascending: ArrayLike<number>, percent: number): number {
  return ascending[Math.ceil((ascending.length * percent) / 100) - 1] ?? 0;
}
