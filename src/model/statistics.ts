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

/** Seconds from creation to first assignment, shortest first. Other tasks have no wait yet. */
export function waitsOf(tasks: readonly TaskWait[]): number[] {
  const waits: number[] = [];
  for (const { createdAt, assignedAt } of tasks) {
    // A caller's `createdAt` may be a little ahead of the server's clock.
    if (assignedAt !== null) waits.push(Math.max(0, assignedAt - createdAt) / 1000);
  }
  return waits.sort((a, b) => a - b);
}

/** Null if no task was assigned. */
export function summarizeWaits(tasks: readonly TaskWait[]): WaitSummary | null {
  const waits = waitsOf(tasks);
  if (waits.length === 0) return null;
  const total = waits.reduce((sum, wait) => sum + wait, 0);
  return {
    mean: Math.round((total / waits.length) * 1000) / 1000,
    p50: percentile(waits, 50),
    p95: percentile(waits, 95),
    worst: percentile(waits, 100),
  };
}

/**
 * The share of tasks, from 0 to 1, that were assigned within `withinSeconds`. Those that still
 * could be at `now` are left out. Null if that leaves none.
 */
export function serviceLevel(
  tasks: readonly TaskWait[],
  withinSeconds: number,
  now: number,
): number | null {
  let [inTime, settled] = [0, 0];
  for (const { createdAt, assignedAt, isOpen } of tasks) {
    const deadline = createdAt + withinSeconds * 1000;
    if (assignedAt === null && isOpen && now <= deadline) continue;
    settled += 1;
    if (assignedAt !== null && assignedAt <= deadline) inTime += 1;
  }
  return settled === 0 ? null : inTime / settled;
}

/** By nearest rank, so it is always a value that occurred. 0 for no values. */
export function percentile(ascending: readonly number[], percent: number): number {
  return ascending[Math.ceil((ascending.length * percent) / 100) - 1] ?? 0;
}
