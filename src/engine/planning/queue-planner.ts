import { setImmediate as nextTick } from "node:timers/promises";
import type { Task } from "../../model/tasks/task";
import type { Lookups } from "../../routing/plan/plan-context";
import { replan } from "../../routing/plan/planner";
import type { StrategySet } from "../../routing/strategy-set";
import type { Db } from "../../store/schema/tables";
import type { Waiting } from "../queue/task-queue";
import { createLookups } from "./lookups";
import type { Memory } from "../state/memory";
import type { DatedPlan } from "../state/topic-log";

/** How long the write loop waits for a plug-in's plan. A slower one joins the queue when it is done. */
const PLUGIN_GRACE_MS = 250;
/** Plans begun between two breaks for the event loop. */
const CHUNK = 1000;

/** Makes plans for stored tasks, from committed data. */
export class Replanner {
  constructor(
    private readonly strategies: StrategySet,
    private readonly db: Db,
    private readonly memory: Memory,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Gives a plan to every waiting task that lacks one. */
  async planWaiting(now: number): Promise<void> {
    const { backlog } = this.memory;
    const unplanned = backlog.takeUnplanned();
    if (unplanned.length === 0) return;
    const jobs: Promise<void>[] = [];
    const failures: unknown[] = [];
    /** Resolves when the plan is made, or comes to a plug-in. */
    const start = (waiting: Waiting, lookups: Lookups): Promise<void> =>
      new Promise((moveOn) => {
        const finish = (plan?: DatedPlan): void => {
          if (backlog.get(waiting.task.id) === waiting) backlog.put(waiting.task, plan);
          moveOn();
        };
        const fail = (error: unknown): void => {
          failures.push(error);
          finish();
        };
        jobs.push(this.plan(waiting.task, now, lookups, moveOn).then(finish, fail));
      });
    for (let at = 0; at < unplanned.length; at += CHUNK) {
      if (at > 0) await nextTick();
      // A plan is dated when it begins, so it must not read what an earlier chunk has cached.
      const lookups = createLookups(this.db);
      await Promise.all(unplanned.slice(at, at + CHUNK).map((it) => start(it, lookups)));
    }
    await atMost(PLUGIN_GRACE_MS, Promise.all(jobs));
    if (failures.length > 0) throw failures[0];
  }

  async plan(task: Task, now: number, lookups: Lookups, onPlugin?: () => void): Promise<DatedPlan> {
    const { epoch } = this.memory.topicLog;
    const { facts, createdAt, input, profile } = task;
    const request = {
      task: facts,
      createdAt,
      now,
      profile: profile ?? undefined,
      lookups,
      onPlugin,
    };
    return { epoch, ...(await replan(this.strategies, input, request, this.onError)) };
  }
}

async function atMost(milliseconds: number, work: Promise<unknown>): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  await Promise.race([work, new Promise((resolve) => (timer = setTimeout(resolve, milliseconds)))]);
  clearTimeout(timer);
}
