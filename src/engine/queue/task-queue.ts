import type { Roster } from "../../model/clerks/roster";
import type { Task } from "../../model/tasks/task";
import type { Plan } from "../../routing/plan/plan";
import { Timers } from "../state/timers";
import type { TopicLog } from "../state/topic-log";
import type { HeapBudget } from "./heap-budget";
import { QueuesByPool } from "./queues-by-pool";
import { byServiceOrder } from "./service-order";
import { SetsByKey } from "./sets-by-key";
import { kindKeyOf, TaskKind } from "./task-kind";
import { type WaitingTask, WaitingTasks } from "./waiting-tasks";

/**
 * The queued tasks, by kind. Once the changes noted here are served, no task waits while a clerk who
 * fits it is free; so a new task cannot overtake one.
 */
export class TaskQueue {
  readonly lines: QueuesByPool;
  readonly waiting: WaitingTasks;
  private readonly kinds = new Map<string, TaskKind>();
  private readonly byTopic = new SetsByKey<TaskKind>();
  /** When a task grows too old for its kind, and when time alone outdates a kind's plan. */
  private readonly taskTimers = new Timers();
  private readonly kindTimers = new Timers();
  private readonly unplanned = new Set<WaitingTask>();
  private readonly outdated = new Set<TaskKind>();
  /** Kinds that stand in no line while their new plan is made. */
  private readonly replanning = new Set<TaskKind>();

  constructor(
    roster: Roster,
    private readonly topicLog: TopicLog,
    readonly budget: HeapBudget,
  ) {
    this.lines = new QueuesByPool(roster, budget);
    this.waiting = new WaitingTasks(budget);
  }

  get size(): number {
    return this.waiting.size;
  }

  get needsPlans(): boolean {
    return this.unplanned.size + this.outdated.size > 0 || this.canLoadOverflow;
  }

  get canLoadOverflow(): boolean {
    return this.waiting.overflowSize > 0 && !this.budget.isFull;
  }

  get hasWork(): boolean {
    return this.needsPlans || this.lines.hasChanges;
  }

  get nextDueTime(): number {
    return Math.min(this.taskTimers.next, this.kindTimers.next);
  }

  get(id: string): WaitingTask | undefined {
    return this.waiting.get(id);
  }

  /** The plan that a task waits by, unless a new one is being made. */
  planOf(id: string): Plan | undefined {
    const kind = this.waiting.get(id)?.kind;
    return kind && !this.replanning.has(kind) ? kind.plan : undefined;
  }

  /** Refuses a new task that would wait, if there is no room or older tasks wait for room. */
  checkRoom(): void {
    if (this.budget.isFull || this.waiting.overflowSize > 0) throw this.budget.queueIsFull();
  }

  /** Queues a task, or replaces its record. `isTried` says that no one can take it as things stand. */
  put(given: Task, plan?: Plan, isTried: boolean = false): void {
    this.remove(given.id);
    if (this.budget.isOverfull) return this.waiting.addToOverflow(given);
    const waiting = this.waiting.add(given, (task) =>
      plan && !plan.reads.isIncomplete ? this.kindFor(task, plan) : undefined,
    );
    const { task, kind } = waiting;
    if (!kind) return void this.unplanned.add(waiting);

    kind.tasks.add(task);
    if (byServiceOrder(task, kind.head) < 0) this.lines.setHead(kind, task);
    this.taskTimers.set(task.id, task.createdAt + kind.plan.reads.maxAge);
    if (!isTried) this.lines.noteUntried(kind);
  }

  remove(id: string): void {
    const waiting = this.waiting.remove(id);
    if (!waiting) return;
    const { task, kind } = waiting;
    this.unplanned.delete(waiting);
    this.taskTimers.set(id, Infinity);
    if (!kind) return;

    kind.tasks.delete(task);
    const head = kind.tasks.first;
    if (!head) {
      this.deactivate(kind);
      this.replanning.delete(kind);
      this.kinds.delete(kind.key);
    } else if (head !== kind.head) this.lines.setHead(kind, head);
  }

  /** Gives a kind another plan that holds for all its tasks. */
  setPlan(kind: TaskKind, plan: Plan): void {
    if (this.kinds.get(kind.key) !== kind) return;
    this.deactivate(kind);
    this.activate(kind, plan);
    this.lines.noteUntried(kind);
  }

  /** Has each of a kind's tasks planned on its own, since they may no longer be of one kind. */
  split(kind: TaskKind): void {
    for (const task of [...kind.tasks.values()]) this.put(task);
  }

  noteChangedTopic(topic: string): void {
    this.topicLog.note(topic);
    for (const kind of this.byTopic.get(topic)) this.outdated.add(kind);
  }

  noteTime(now: number): void {
    for (const id of this.taskTimers.due(now)) {
      const waiting = this.waiting.get(id);
      if (waiting) this.put(waiting.task);
    }
    for (const key of this.kindTimers.due(now)) {
      const kind = this.kinds.get(key);
      if (kind) this.outdated.add(kind);
    }
  }

  /** Hands over the tasks that need a plan. The taker must `put` each of them back. */
  takeUnplanned(): WaitingTask[] {
    const taken = [...this.unplanned];
    this.unplanned.clear();
    return taken;
  }

  /** Hands over the kinds that need a new plan. The taker must `setPlan` or `split` each of them. */
  takeOutdated(): TaskKind[] {
    const taken = [...this.outdated].filter((kind) => !this.isOwedAPass(kind));
    for (const kind of taken) {
      this.deactivate(kind);
      this.replanning.add(kind);
    }
    return taken;
  }

  isReplanning(kind: TaskKind): boolean {
    return this.replanning.has(kind);
  }

  private kindFor(task: Task, plan: Plan): TaskKind {
    const key = kindKeyOf(task, plan);
    const known = this.kinds.get(key);
    if (!known) {
      const kind = new TaskKind(key, plan, task);
      this.kinds.set(key, kind);
      this.activate(kind, plan);
      return kind;
    }
    // A plug-in's later plan may rest on later outside data.
    const isBetter =
      this.outdated.has(known) ||
      this.replanning.has(known) ||
      (plan.plugins.length > 0 && plan.reads.subject.now > known.plan.reads.subject.now);
    if (isBetter && this.topicLog.isCurrent(plan)) this.setPlan(known, plan);
    return known;
  }

  /**
   * A plug-in's plan serves once even if it was outdated while it was made. What it reads may change
   * faster than it answers, and its tasks would then wait for ever.
   */
  private isOwedAPass(kind: TaskKind): boolean {
    return kind.plan.plugins.length > 0 && this.lines.isUntried(kind);
  }

  private activate(kind: TaskKind, plan: Plan): void {
    this.replanning.delete(kind);
    this.lines.join(kind, plan);
    this.kindTimers.set(kind.key, plan.expiresAt);
    for (const topic of plan.dependsOn) this.byTopic.add(topic, kind);
    if (!this.topicLog.isCurrent(plan)) this.outdated.add(kind);
  }

  private deactivate(kind: TaskKind): void {
    this.lines.leave(kind);
    this.kindTimers.set(kind.key, Infinity);
    for (const topic of kind.plan.dependsOn) this.byTopic.delete(topic, kind);
    this.outdated.delete(kind);
  }
}
