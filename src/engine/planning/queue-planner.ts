import { setImmediate as nextTick } from "node:timers/promises";
import type { Task } from "../../model/tasks/task";
import type { Plan } from "../../routing/plan/plan";
import { chunksOf } from "../../store/queries/chunks";
import { tasksById } from "../../store/queries/records";
import type { Db } from "../../store/schema/tables";
import type { EngineDependencies } from "../dependencies";
import { byServiceOrder } from "../queue/service-order";
import { kindKeyOf } from "../queue/task-kind";
import type { TaskQueue } from "../queue/task-queue";
import type { PlanningRound } from "./planning-round";

/** The write loop waits for this many chunks of plans. The rest join the queue as they are made. */
const CHUNKS_AWAITED = 20;
/** Tasks that are planned side by side. */
const CHUNK = 200;
/** The most timers that one transaction serves. */
const MOST_DUE = 1000;

/** A task to plan, and what to do with the plan; or without it, if the database failed. */
interface Job {
  readonly task: Task;
  readonly finish: (plan: Plan | undefined) => void;
}

/** A task whose timer has fired, as it was planned. */
export interface DueTask {
  readonly task: Task;
  readonly plan: Plan;
}

/** Plans waiting tasks, and those whose timer has fired, between transactions. */
export class QueuePlanner {
  private readonly running = new Set<Promise<unknown>>();
  /** By task id. The value is undefined while the plan is being made. */
  private readonly due = new Map<string, DueTask | undefined>();
  private isClosed = false;

  constructor(
    private readonly db: Db,
    private readonly dependencies: EngineDependencies,
    private readonly newRound: () => PlanningRound,
    /** Hears of plans that were made after {@link planPending} had returned. */
    private readonly onLatePlan: () => void,
  ) {}

  get isBusy(): boolean {
    return this.running.size > 0;
  }

  /** Whether {@link planPending} would begin a plan. */
  hasUnbegunPlans(now: number): boolean {
    const { queue } = this.dependencies.memory;
    return queue.needsPlans || queue.nextDueTime <= now || this.unplannedDueIds(now).length > 0;
  }

  /** Begins every plan that is needed, and waits for those that no plug-in takes part in. */
  async planPending(now: number): Promise<void> {
    if (!this.hasUnbegunPlans(now)) return;
    const { queue } = this.dependencies.memory;
    queue.noteTime(now);
    const dueJobs = await this.dueJobs(now);
    if (dueJobs.length > 0) await this.run(dueJobs);
    // A kind whose head plans differently now is split, so the tasks come second.
    if (queue.needsPlans) await this.run(kindJobs(queue));
    if (queue.needsPlans) await this.run(taskJobs(queue));
  }

  /** Hands over the tasks whose timer has fired and whose plan is ready. */
  takeDue(now: number): DueTask[] {
    if (this.due.size === 0) return [];
    const ready = this.dueIds(now).flatMap((id) => this.due.get(id) ?? []);
    for (const [id, planned] of this.due) if (planned) this.due.delete(id);
    return ready;
  }

  /** Resolves when no plan is in the making. */
  async idle(): Promise<void> {
    while (this.running.size > 0) await Promise.allSettled(this.running);
  }

  /** Abandons the plans that are in the making. */
  close(): void {
    this.isClosed = true;
  }

  private dueIds(now: number): string[] {
    return this.dependencies.memory.taskTimers.due(now, MOST_DUE);
  }

  private unplannedDueIds(now: number): string[] {
    return this.dueIds(now).filter((id) => !this.due.has(id));
  }

  private async dueJobs(now: number): Promise<Job[]> {
    const ids = this.unplannedDueIds(now);
    if (ids.length === 0) return [];
    const tasks = await tasksById(this.db, ids);
    return [...tasks.values()].map((task) => {
      this.due.set(task.id, undefined);
      const finish: Job["finish"] = (plan) =>
        plan ? this.due.set(task.id, { task, plan }) : this.due.delete(task.id);
      return { task, finish };
    });
  }

  /** Plans in the order of service, so that a long queue's first tasks are served first. */
  private async run(jobs: Job[]): Promise<void> {
    const chunks = [
      ...chunksOf(
        jobs.sort((a, b) => byServiceOrder(a.task, b.task)),
        CHUNK,
      ),
    ];
    const failures: unknown[] = [];
    const round = this.newRound();
    for (const [at, chunk] of chunks.splice(0, CHUNKS_AWAITED).entries()) {
      if (at > 0) await nextTick();
      await this.runChunk(chunk, round, (error) => failures.push(error));
    }
    if (chunks.length > 0) this.track(this.runLate(chunks, round));
    if (failures.length > 0) throw failures[0];
  }

  private async runLate(chunks: readonly Job[][], round: PlanningRound): Promise<void> {
    const failures: unknown[] = [];
    for (const chunk of chunks) {
      await nextTick();
      if (this.isClosed) return;
      await this.runChunk(chunk, round, (error) => failures.push(error));
      if (failures.length === 0) this.onLatePlan();
    }
    if (failures.length > 0) this.dependencies.onError(failures[0]);
  }

  /** Resolves when each plan is made, or has come to a plug-in. */
  private async runChunk(
    jobs: readonly Job[],
    round: PlanningRound,
    onFailure: (error: unknown) => void,
  ): Promise<void> {
    let isLate = false;
    const quickParts = jobs.map(({ task, finish }) => {
      const { plan, reachedPlugin } = round.begin(task);
      const finished = plan.then(
        (made) => {
          finish(made);
          if (isLate) this.onLatePlan();
        },
        (error: unknown) => {
          finish(undefined);
          if (!this.isClosed) (isLate ? this.dependencies.onError : onFailure)(error);
        },
      );
      this.track(finished);
      return new Promise((resolve) => {
        void finished.then(resolve);
        void reachedPlugin.then(resolve);
      });
    });
    await Promise.all(quickParts);
    isLate = true;
  }

  private track(work: Promise<unknown>): void {
    this.running.add(work);
    void work.finally(() => this.running.delete(work));
  }
}

/** A kind's new plan is made for its head. If that is still of the same kind, they all are. */
function kindJobs(queue: TaskQueue): Job[] {
  return queue.takeOutdated().map((kind) => {
    const task = kind.head;
    const finish: Job["finish"] = (plan) => {
      if (!queue.isReplanning(kind)) return;
      if (plan && kindKeyOf(task, plan) === kind.key) queue.setPlan(kind, plan);
      else queue.split(kind);
    };
    return { task, finish };
  });
}

function taskJobs(queue: TaskQueue): Job[] {
  return queue.takeUnplanned().map((waiting) => {
    const { task } = waiting;
    return { task, finish: (plan) => queue.get(task.id) === waiting && queue.put(task, plan) };
  });
}
