import type { ClerkState } from "../../model/clerks/candidate";
import type { Roster } from "../../model/clerks/roster";
import type { Task } from "../../model/tasks/task";
import { Timers } from "../state/timers";
import { Lines } from "./queues-by-pool";
import type { DatedPlan, TopicLog } from "../state/topic-log";

/** With more untried tasks than this, it is cheaper to ask which clerks are free. */
const MANY_UNTRIED = 100;

/** A queued task. It has no plan while one is being made. */
export interface Waiting {
  readonly task: Task;
  readonly plan: DatedPlan | undefined;
  readonly lineKeys: readonly string[];
}

/**
 * The queued tasks, and what has changed since they were last tried. Once that work is done, no task
 * waits while a clerk who fits it is free; so a new task cannot overtake one.
 */
export class Backlog {
  /** When time alone outdates a plan. */
  readonly expiries = new Timers();
  private readonly waiting = new Map<string, Waiting>();
  private readonly lines: Lines;
  private readonly byTopic = new Map<string, Set<Task>>();
  private readonly unplanned = new Set<Waiting>();
  private readonly untried = new Set<Task>();
  private readonly changedClerks = new Set<string>();
  /** Tasks that the walk in progress has yet to add to its way. */
  private detours: Task[] | undefined;

  constructor(
    private readonly roster: Roster,
    private readonly topicLog: TopicLog,
  ) {
    this.lines = new Lines(roster);
  }

  get size(): number {
    return this.waiting.size;
  }

  get hasWork(): boolean {
    return this.unplanned.size + this.untried.size + this.changedClerks.size > 0;
  }

  get(id: string): Waiting | undefined {
    return this.waiting.get(id);
  }

  all(): Iterable<Waiting> {
    return this.waiting.values();
  }

  /** Queues a task, or replaces its record. Without a current plan, it will be given a new one. */
  put(task: Task, given?: DatedPlan): void {
    this.remove(task.id);
    const plan = given && this.topicLog.isCurrent(given) ? given : undefined;
    const waiting = { task, plan, lineKeys: plan ? this.lines.join(task, plan) : [] };
    this.waiting.set(task.id, waiting);
    if (!plan) {
      this.unplanned.add(waiting);
      return;
    }
    this.untried.add(task);
    this.expiries.set(task.id, plan.expiresAt);
    for (const topic of plan.dependsOn) {
      this.byTopic.set(topic, (this.byTopic.get(topic) ?? new Set<Task>()).add(task));
    }
  }

  remove(id: string): void {
    const waiting = this.waiting.get(id);
    if (!waiting) return;
    const { task, plan, lineKeys } = waiting;
    this.waiting.delete(id);
    this.unplanned.delete(waiting);
    this.untried.delete(task);
    this.lines.leave(task, lineKeys);
    this.expiries.set(id, Infinity);
    for (const topic of plan?.dependsOn ?? []) {
      const dependents = this.byTopic.get(topic);
      if (dependents?.delete(task) && dependents.size === 0) this.byTopic.delete(topic);
    }
  }

  /** Notes that no one can take the task as things stand. */
  noteTried(task: Task): void {
    this.untried.delete(task);
  }

  noteChangedClerk(member: ClerkState): void {
    if (this.lines.concern(member)) this.changedClerks.add(member.id);
  }

  noteChangedTopic(topic: string): void {
    this.topicLog.note(topic);
    for (const task of [...(this.byTopic.get(topic) ?? [])]) this.put(task);
  }

  /** A sticky key that moves while the queue is served may help a task before the next in line. */
  noteMovedKey(topic: string): void {
    if (!this.detours) return;
    for (const task of this.byTopic.get(topic) ?? []) this.detours.push(task);
  }

  noteTime(now: number): void {
    for (const id of this.expiries.due(now)) {
      const waiting = this.waiting.get(id);
      if (waiting) this.put(waiting.task);
    }
  }

  /** Hands over the tasks that need a plan. The taker must `put` each of them back. */
  takeUnplanned(): Waiting[] {
    const taken = [...this.unplanned];
    this.unplanned.clear();
    return taken;
  }

  /** Yields each task that a change may have helped, in the order of service. */
  *toRetry(now: number): Generator<Task> {
    const [untried, changed] = [[...this.untried], [...this.changedClerks]];
    const isMany = untried.length > MANY_UNTRIED;
    const clerks = isMany ? this.roster.all() : changed.flatMap((id) => this.roster.get(id) ?? []);
    this.detours = isMany ? [] : [...untried];
    try {
      yield* this.lines.walk(clerks, this.detours, now);
    } finally {
      this.detours = undefined;
    }
    // Only now, so that a walk which a failure cuts short is made again.
    for (const task of untried) this.untried.delete(task);
    for (const id of changed) this.changedClerks.delete(id);
  }
}
