import { setImmediate as nextTick } from "node:timers/promises";
import { type Task, TaskStatus } from "../../model/tasks/task";
import type { Plan } from "../../routing/plan/plan";
import { tasksById } from "../../store/queries/records";
import type { Db } from "../../store/schema/tables";
import type { EngineDependencies } from "../dependencies";
import { byServiceOrder } from "../queue/service-order";
import { kindKeyOf } from "../queue/task-kind";
import type { TaskQueue } from "../queue/task-queue";
import type { PlanningRound } from "./planning-round";

/** The write loop waits for this many plans. The rest join the queue as they are made. */
const PLANS_AWAITED = 4000;
/** Plans are made in chunks, between which other requests are served. */
const FIRST_CHUNK = 10;
const LARGEST_CHUNK = 100;
/** The heap that a round's plans may take before it gives way to a new one. */
const ROUND_BYTES = 8 * 2 ** 20;
/** The most timers that one transaction serves. */
const MOST_DUE = 1000;

/** A task to plan, and what to do with the plan; or without it, if the database failed. */
interface Job {
  readonly task: Task;
  readonly finish: (plan: Plan | undefined) => void;
}

interface Chunk {
  readonly jobs: readonly Job[];
  readonly round: PlanningRound;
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
    if (queue.canLoadOverflow) await this.loadOverflow(queue);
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

  /** Reads the tasks that memory had no room for, now that it has some. */
  private async loadOverflow(queue: TaskQueue): Promise<void> {
    const next = queue.waiting.nextToLoad();
    const tasks = await tasksById(
      this.db,
      next.map(({ id }) => id),
    );
    for (const it of next.filter((it) => queue.waiting.isUnchanged(it))) {
      const task = tasks.get(it.id);
      if (task?.status === TaskStatus.QUEUED) queue.put(task);
      else queue.remove(it.id);
    }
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
    jobs.sort((a, b) => byServiceOrder(a.task, b.task));
    const late = jobs.splice(PLANS_AWAITED);
    const failures: unknown[] = [];
    for await (const chunk of this.chunksOf(jobs)) {
      await this.runChunk(chunk, (error) => failures.push(error));
    }
    if (late.length > 0) this.track(this.runLate(late));
    if (failures.length > 0) throw failures[0];
  }

  private async runLate(jobs: Job[]): Promise<void> {
    const failures: unknown[] = [];
    for await (const chunk of this.chunksOf(jobs)) {
      if (this.isClosed) return;
      await this.runChunk(chunk, (error) => failures.push(error));
      if (failures.length === 0) this.onLatePlan();
    }
    if (failures.length > 0) this.dependencies.onError(failures[0]);
  }

  /** Empties `jobs`. The larger the plans turn out, the fewer are made at a time. */
  private async *chunksOf(jobs: Job[]): AsyncGenerator<Chunk> {
    let round = this.newRound();
    jobs.reverse();
    for (let size = FIRST_CHUNK; jobs.length > 0;) {
      yield { jobs: jobs.splice(-size).reverse(), round };
      size = Math.min(LARGEST_CHUNK, Math.ceil(ROUND_BYTES / round.largestPlanBytes));
      if (jobs.length > 0) await nextTick();
      if (round.bytes >= ROUND_BYTES) round = this.newRound();
    }
  }

  /** Resolves when each plan is made, or has come to a plug-in. */
  private async runChunk(
    { jobs, round }: Chunk,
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
      const holds = plan && kindKeyOf(task, plan) === kind.key;
      // With no room for the plan, its tasks are moved out of memory one by one.
      if (holds && !queue.budget.isOverfull) queue.setPlan(kind, plan);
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
