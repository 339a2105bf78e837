import { setImmediate as nextTurn } from "node:timers/promises";
import { WaitTally } from "../../model/statistics";
import { hasEnded, TaskStatus } from "../../model/tasks/task";
import { type StatisticsFilter, type TaskTimes, taskTimes } from "../../store/queries/statistics";
import type { Db } from "../../store/schema/tables";

export interface StatisticsRequest extends StatisticsFilter {
  /** The length of a period. Without it there is one period, even if it is empty. */
  readonly stepSeconds?: number;
  readonly withinSeconds: number;
  readonly now: number;
}

/** What became of the tasks that were created in a period. A figure with no data is null. */
export interface Statistics {
  readonly arrived: number;
  readonly assigned: number;
  readonly completed: number;
  readonly cancelled: number;
  readonly meanWaitSeconds: number | null;
  readonly p50WaitSeconds: number | null;
  readonly p95WaitSeconds: number | null;
  readonly serviceLevel: number | null;
}

export interface StatisticsPeriod {
  readonly from: number;
  readonly to: number;
  readonly statistics: Statistics;
}

export function periodCount({ from, to, stepSeconds }: StatisticsRequest): number {
  return stepSeconds === undefined ? 1 : Math.ceil((to - from) / (stepSeconds * 1000));
}

/** The last period ends at `to`, so it may be shorter. */
export async function statisticsSeries(
  db: Db,
  request: StatisticsRequest,
): Promise<StatisticsPeriod[]> {
  const { from, to, stepSeconds, withinSeconds, now } = request;
  const step = stepSeconds === undefined ? to - from : stepSeconds * 1000;
  const periods = Array.from(
    { length: periodCount(request) },
    () => new PeriodTally(new WaitTally(withinSeconds, now)),
  );
  for await (const page of taskTimes(db, request)) {
    for (const task of page) {
      const [createdAt] = task;
      periods[Math.floor((createdAt - from) / step)]?.add(task);
    }
    await nextTurn(); // A database in memory would else keep the event loop to itself.
  }
  return periods.map((period, at) => ({
    from: from + at * step,
    to: Math.min(to, from + (at + 1) * step),
    statistics: period.statistics(),
  }));
}

class PeriodTally {
  private readonly counts = { arrived: 0, completed: 0, cancelled: 0 };

  constructor(private readonly waits: WaitTally) {}

  add([createdAt, , status, assignedAt]: TaskTimes): void {
    this.counts.arrived += 1;
    if (status === TaskStatus.COMPLETED) this.counts.completed += 1;
    if (status === TaskStatus.CANCELLED) this.counts.cancelled += 1;
    this.waits.add({ createdAt, assignedAt, isOpen: !hasEnded(status) });
  }

  statistics(): Statistics {
    const summary = this.waits.summary();
    return {
      ...this.counts,
      assigned: this.waits.assigned,
      meanWaitSeconds: summary?.mean ?? null,
      p50WaitSeconds: summary?.p50 ?? null,
      p95WaitSeconds: summary?.p95 ?? null,
      serviceLevel: this.waits.serviceLevel,
    };
  }
}
