import type { ReplayResult } from "../replay/replay";

/** Periods of equal length, one after another. Times are in milliseconds. */
export interface Periods {
  readonly from: number;
  readonly length: number;
  readonly count: number;
}

const MOST_PERIODS = 400;
const MINUTE = 60_000;
const ROUND_MINUTES = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720];

/** Periods of a round length that cover the time in which any task waited, if one did. */
export function periodsOfWaiting(runs: readonly ReplayResult[], lastArrival: number): Periods {
  let [first, last] = [Infinity, -Infinity];
  for (const { placements, unplaced } of runs) {
    const stuck = unplaced
      .filter((it) => it.wasQueued)
      .map(({ task }) => ({ task, at: lastArrival }));
    for (const { task, at } of [
      ...placements.filter((it) => it.at > it.task.createdAt),
      ...stuck,
    ]) {
      [first, last] = [Math.min(first, task.createdAt), Math.max(last, at)];
    }
  }
  if (first > last) return { from: lastArrival, length: MINUTE, count: 0 };
  const least = (last - first) / MINUTE / (MOST_PERIODS - 2);
  const minutes = ROUND_MINUTES.find((it) => it >= least) ?? Math.ceil(least / 1440) * 1440;
  const length = minutes * MINUTE;
  const from = Math.floor(first / length) * length;
  return { from, length, count: Math.floor((last - from) / length) + 1 };
}

/** The most tasks that waited at once in each period. */
export function longestQueues({ placements, unplaced }: ReplayResult, periods: Periods): number[] {
  const changes = new Map<number, number>();
  const add = (time: number, change: number): unknown =>
    changes.set(time, (changes.get(time) ?? 0) + change);
  for (const { task, wasQueued } of unplaced) if (wasQueued) add(task.createdAt, 1);
  for (const { task, at } of placements) {
    if (at === task.createdAt) continue;
    add(task.createdAt, 1);
    add(at, -1);
  }
  const pending = [...changes].sort(([a], [b]) => b - a);
  let waiting = 0;
  return Array.from({ length: periods.count }, (_, index) => {
    const start = periods.from + index * periods.length;
    let longest = pending.at(-1)?.[0] === start ? 0 : waiting;
    while ((pending.at(-1)?.[0] ?? Infinity) < start + periods.length) {
      waiting += pending.pop()?.[1] ?? 0;
      longest = Math.max(longest, waiting);
    }
    return longest;
  });
}
