// The figures of a simulation. `--json` prints a Report as it is, so its names are promised.
import { groupBy } from "../../model/group-by";
import { percentile, type TaskWait, type WaitSummary, WaitTally } from "../../model/statistics";
import { nameKey } from "../../model/text/names";
import type { StoredInput } from "../../model/tasks/task";
import type { ComparedStrategy } from "../compared-strategies";
import type { History } from "../history/history";
import { longestQueues, type Periods, periodsOfWaiting } from "./queue-length";
import { rankingOf } from "./ranking";
import type { ReplayResult, UnplacedTask, Placement } from "../replay/replay";

/** The longest wait of each band in seconds. The last has no limit. */
const WAIT_BANDS = [0, 300, 1800, 7200, 86_400, 604_800, null];

export interface Report {
  readonly tasks: number;
  readonly clerks: number;
  readonly firstArrival: string;
  readonly lastArrival: string;
  /** The longest wait that counts towards a service level. */
  readonly withinSeconds: number;
  /** One sentence that ranks the strategies; null if there is only one. */
  readonly ranking: string | null;
  readonly strategies: readonly StrategyReport[];
}

/** How some tasks fared. */
export interface WaitFigures {
  readonly placed: number;
  readonly neverPlaced: number;
  /** Of the tasks that were placed; null if none was. */
  readonly waitSeconds: WaitSummary | null;
  /** The share of all these tasks, from 0 to 1, that were placed in time. */
  readonly serviceLevel: number | null;
}

export interface StrategyReport extends WaitFigures {
  readonly label: string;
  /** Null if each task was routed by its own. */
  readonly input: StoredInput | null;
  /** The commonest first, each with the id of one such task if the file has ids. */
  readonly reasons: readonly { reason: string; tasks: number; example: string | null }[];
  /** The largest first. Null stands for the tasks without a department. */
  readonly byDepartment: readonly (WaitFigures & { department: string | null })[];
  /** The highest first. */
  readonly byPriority: readonly (WaitFigures & { priority: number })[];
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

/** A task's wait, with what the breakdowns go by. */
interface Waited extends TaskWait {
  readonly department: string | null;
  readonly priority: number;
}

export function reportOn(history: History, runs: readonly Run[], withinSeconds: number): Report {
  const { tasks, clerks } = history;
  const [first, last] = [tasks[0]?.createdAt ?? 0, tasks.at(-1)?.createdAt ?? 0];
  const periods = periodsOfWaiting(runs, last);
  const strategies = runs.map((run) => strategyReport(history, run, periods, withinSeconds));
  return {
    tasks: tasks.length,
    clerks: clerks.length,
    firstArrival: new Date(first).toISOString(),
    lastArrival: new Date(last).toISOString(),
    withinSeconds,
    ranking: rankingOf(strategies),
    strategies,
  };
}

function strategyReport(
  history: History,
  run: Run,
  periods: Periods,
  within: number,
): StrategyReport {
  const { label, input, placements, unplaced } = run;
  const tasks = waitedIn(history, run);
  const waits = new WaitTally().addAll(tasks);
  const clerks = loadsOf(history, placements);
  const counts = ascending(clerks.map(({ tasks }) => tasks));
  return {
    label,
    input: input?.toJSON() ?? null,
    ...figuresOf(tasks, within),
    reasons: reasonsOf(unplaced),
    byDepartment: commonestFirst(tasks, ({ department }) => nameKey(department ?? "")).map(
      (group) => ({ department: group[0].department, ...figuresOf(group, within) }),
    ),
    byPriority: [...groupBy(tasks, ({ priority }) => priority)]
      .sort(([a], [b]) => b - a)
      .map(([priority, group]) => ({ priority, ...figuresOf(group, within) })),
    waitBands: WAIT_BANDS.map((upToSeconds, index) => {
      const [above, upTo] = [WAIT_BANDS[index - 1] ?? -1, upToSeconds ?? Infinity];
      return { upToSeconds, tasks: waits.countUpTo(upTo) - waits.countUpTo(above) };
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

/** In the order of arrival. The engine gives the department of each task that it did not refuse. */
function waitedIn({ tasks, accounts }: History, { placements, departments }: Run): Waited[] {
  const placedAt = new Array<number | null>(tasks.length).fill(null);
  for (const { index, at } of placements) placedAt[index] = at;
  const ofAccounts = new Map<unknown, string | null | undefined>(
    accounts.map(({ id, department }) => [id, department]),
  );
  return tasks.map((task, index) => ({
    createdAt: task.createdAt,
    assignedAt: placedAt[index] ?? null,
    isOpen: false,
    department: departments[index] ?? task.department ?? ofAccounts.get(task.accountId) ?? null,
    priority: task.priority,
  }));
}

function figuresOf(tasks: readonly TaskWait[], withinSeconds: number): WaitFigures {
  const tally = new WaitTally(withinSeconds, Infinity).addAll(tasks);
  return {
    placed: tally.assigned,
    neverPlaced: tasks.length - tally.assigned,
    waitSeconds: tally.summary(),
    serviceLevel: tally.serviceLevel,
  };
}

function reasonsOf(unplaced: readonly UnplacedTask[]): StrategyReport["reasons"] {
  return commonestFirst(unplaced, ({ reason }) => reason).map((group) => {
    const [{ reason, task }] = group;
    return { reason, tasks: group.length, example: task.id ?? null };
  });
}

function loadsOf({ clerks }: History, placements: readonly Placement[]): ClerkLoad[] {
  const byClerk = groupBy(placements, ({ clerkId }) => clerkId);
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

function commonestFirst<T>(items: readonly T[], keyOf: (item: T) => string): [T, ...T[]][] {
  return [...groupBy(items, keyOf).values()].sort((a, b) => b.length - a.length);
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
