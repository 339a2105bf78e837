// The figures of a simulation. `--json` prints a Report as it is, so its names are promised.
import { percentile } from "../../model/statistics";
import type { StoredInput } from "../../model/tasks/task";
import type { ComparedStrategy } from "../compared-strategies";
import type { History } from "../history/history";
import { longestQueues, type Periods, periodsOfWaiting } from "./queue-length";
import type { ReplayResult, UnplacedTask, Placement } from "../replay/replay";

/** The longest wait of each band in seconds. The last has no limit. */
const WAIT_BANDS = [0, 300, 1800, 7200, 86_400, 604_800, null];

export interface Report {
  readonly tasks: number;
  readonly clerks: number;
  readonly firstArrival: string;
  readonly lastArrival: string;
  readonly strategies: readonly StrategyReport[];
}

export interface StrategyReport {
  readonly label: string;
  readonly input: StoredInput;
  readonly placed: number;
  readonly neverPlaced: number;
  /** The commonest first, each with the id of one such task if the file has ids. */
  readonly reasons: readonly { reason: string; tasks: number; example: string | null }[];
  /** Of the tasks that were placed; null if none was. */
  readonly waitSeconds: { p50: number; p95: number; worst: number } | null;
  readonly waitBands: readonly { upToSeconds: number | null; tasks: number }[];
  /** Over the whole roster, those who got nothing included. */
  readonly tasksPerClerk: { fewest: number; median: number; most: number; gini: number };
  /** The commonest first. */
  readonly branches: readonly { path: readonly string[]; tasks: number }[];
  /** The longest queue of each period in which any strategy had one, and of those between. */
  readonly queue: { from: string; periodSeconds: number; longest: readonly number[] };
  /** In the order of the roster. */
  readonly clerks: readonly ClerkLoad[];
}

export interface ClerkLoad {
  readonly id: string;
  readonly name: string;
  readonly tasks: number;
  readonly handlingSeconds: number;
}

export type Run = ComparedStrategy & ReplayResult;

export function reportOn(history: History, runs: readonly Run[]): Report {
  const { tasks, clerks } = history;
  const [first, last] = [tasks[0]?.createdAt ?? 0, tasks.at(-1)?.createdAt ?? 0];
  const periods = periodsOfWaiting(runs, last);
  return {
    tasks: tasks.length,
    clerks: clerks.length,
    firstArrival: new Date(first).toISOString(),
    lastArrival: new Date(last).toISOString(),
    strategies: runs.map((run) => strategyReport(history, run, periods)),
  };
}

function strategyReport(history: History, run: Run, periods: Periods): StrategyReport {
  const { label, input, placements, unplaced } = run;
  const waits = ascending(placements.map(({ task, at }) => (at - task.createdAt) / 1000));
  const clerks = loadsOf(history, placements);
  const counts = ascending(clerks.map(({ tasks }) => tasks));
  return {
    label,
    input: input.toJSON(),
    placed: placements.length,
    neverPlaced: unplaced.length,
    reasons: reasonsOf(unplaced),
    waitSeconds: waits.length
      ? { p50: percentile(waits, 50), p95: percentile(waits, 95), worst: percentile(waits, 100) }
      : null,
    waitBands: WAIT_BANDS.map((upToSeconds, index) => {
      const [above, upTo] = [WAIT_BANDS[index - 1] ?? -1, upToSeconds ?? Infinity];
      return { upToSeconds, tasks: waits.filter((it) => above < it && it <= upTo).length };
    }),
    tasksPerClerk: {
      fewest: counts[0] ?? 0,
      median: percentile(counts, 50),
      most: percentile(counts, 100),
      gini: rounded(gini(counts)),
    },
    branches: commonestFirst(placements, ({ path }) => path.join()).map((group) => ({
      path: group[0].path,
      tasks: group.length,
    })),
    queue: {
      from: new Date(periods.from).toISOString(),
      periodSeconds: periods.length / 1000,
      longest: longestQueues(run, periods),
    },
    clerks,
  };
}

function reasonsOf(unplaced: readonly UnplacedTask[]): StrategyReport["reasons"] {
  return commonestFirst(unplaced, ({ reason }) => reason).map((group) => {
    const [{ reason, task }] = group;
    return { reason, tasks: group.length, example: task.id ?? null };
  });
}

function loadsOf({ clerks }: History, placements: readonly Placement[]): ClerkLoad[] {
  const byClerk = groups(placements, ({ clerkId }) => clerkId);
  return clerks.map(({ id, name }) => {
    const own: Placement[] = byClerk.get(id) ?? [];
    const handlingSeconds = rounded(sum(own.map(({ task }) => task.handlingSeconds)));
    return { id, name: name ?? id, tasks: own.length, handlingSeconds };
  });
}

/** 0 if all have the same, and near 1 if one of many has everything. */
function gini(sorted: readonly number[]): number {
  const weighted = sum(sorted.map((value, index) => (2 * index + 1 - sorted.length) * value));
  return weighted === 0 ? 0 : weighted / (sorted.length * sum(sorted));
}

function groups<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, [T, ...T[]]> {
  const found = new Map<string, [T, ...T[]]>();
  for (const item of items) {
    const group = found.get(keyOf(item));
    if (group) group.push(item);
    else found.set(keyOf(item), [item]);
  }
  return found;
}

function commonestFirst<T>(items: readonly T[], keyOf: (item: T) => string): [T, ...T[]][] {
  return [...groups(items, keyOf).values()].sort((a, b) => b.length - a.length);
}

function ascending(values: number[]): number[] {
  return values.sort((a, b) => a - b);
}

function rounded(value: number): number {
  return Math.round(value * 1000) / 1000;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
