import type { ClerkState } from "../../model/clerks/candidate";
import type { Clerk, Workload } from "../../model/clerks/clerk";
import { Roster } from "../../model/clerks/roster";
import { type Task, TaskStatus } from "../../model/tasks/task";
import { tasksById } from "../../store/queries/records";
import {
  latestPosition,
  pendingTasks,
  type Position,
  type Revision,
  revisionsAfter,
  START,
  type StoredClerk,
  storedClerks,
  storedWorkloads,
} from "../../store/queries/revisions";
import type { Changes, Db } from "../../store/schema/tables";
import { Timers } from "./timers";
import { Backlog } from "../queue/task-queue";
import { type DatedPlan, TopicLog } from "./topic-log";

/** What deciding needs at hand: a copy of the roster and the queue as of one revision. */
export class Memory {
  readonly topicLog = new TopicLog();
  position: Position = START;
  roster = new Roster();
  backlog = new Backlog(this.roster, this.topicLog);
  /** When each offer expires. */
  offers = new Timers();
  /** When a calendar or an intake window may next change whether a clerk is free. */
  private clerkChanges = new Timers();

  /** A memory that does not `keepQueue` knows of no waiting task or offer, and so serves none. */
  constructor(private readonly keepQueue: boolean) {}

  get nextDueTime(): number {
    return Math.min(this.offers.next, this.clerkChanges.next, this.backlog.expiries.next);
  }

  isAt({ revision, stamp }: Position): boolean {
    return revision === this.position.revision && stamp === this.position.stamp;
  }

  putClerk(clerk: Clerk, now: number): void {
    this.watch(this.roster.put(clerk), now);
  }

  removeClerk(id: string): void {
    this.roster.remove(id);
    this.clerkChanges.set(id, Infinity);
  }

  setWorkload(id: string, workload: Workload, now: number): void {
    const member = this.roster.get(id);
    if (!member) return;
    // Being chosen once more cannot free a clerk. Anything else may.
    const isChosen = workload.lastResolution > member.lastResolution;
    member.workload = workload;
    if (!isChosen) this.watch(member, now);
    else if (member.clerk.intake) this.clerkChanges.set(id, member.nextChange(now));
  }

  /** Follows a task while it is queued or offered. */
  track(task: Task, plan?: DatedPlan): void {
    if (!this.keepQueue) return;
    this.offers.set(task.id, task.offerExpiresAt ?? Infinity);
    if (task.status === TaskStatus.QUEUED) this.backlog.put(task, plan);
    else this.backlog.remove(task.id);
  }

  untrack(id: string): void {
    this.offers.set(id, Infinity);
    this.backlog.remove(id);
  }

  /** Tells the backlog what the passing of time has changed. */
  noteTime(now: number): void {
    this.backlog.noteTime(now);
    for (const id of this.clerkChanges.due(now)) {
      const member = this.roster.get(id);
      if (member) this.watch(member, now);
    }
  }

  /** Moves on to a revision that this memory's own turn has committed. */
  commit(revision: Revision): void {
    this.position = revision;
    for (const topic of revision.changes.topics) this.backlog.noteChangedTopic(topic);
  }

  /**
   * Takes on what other processes have committed. Without the write lock the rows read may be newer
   * than the position; that is harmless, since the next call reads the same rows again.
   */
  async catchUp(db: Db, now: number): Promise<void> {
    const revisions = await revisionsAfter(db, this.position);
    if (!revisions) return this.reload(db, now);
    const latest = revisions.at(-1);
    if (!latest) return;

    const changed = (kind: keyof Changes): string[] => [
      ...new Set(revisions.flatMap(({ changes }) => changes[kind])),
    ];
    const clerks = await storedClerks(db, changed("clerks"));
    const workloads = await storedWorkloads(db, changed("workloads"));
    const taskIds = this.keepQueue ? changed("tasks") : [];
    const tasks = await tasksById(db, taskIds);
    this.position = latest;
    for (const id of taskIds) this.untrack(id);
    this.apply(clerks, workloads, tasks.values(), now);
    for (const topic of changed("topics")) this.backlog.noteChangedTopic(topic);
  }

  async reload(db: Db, now: number): Promise<void> {
    const position = await latestPosition(db);
    const clerks = await storedClerks(db);
    const workloads = await storedWorkloads(db);
    const tasks = this.keepQueue ? await pendingTasks(db) : [];
    this.position = position;
    this.topicLog.forget();
    this.roster = new Roster();
    this.backlog = new Backlog(this.roster, this.topicLog);
    this.offers = new Timers();
    this.clerkChanges = new Timers();
    this.apply(clerks, workloads, tasks, now);
  }

  private apply(
    clerks: readonly StoredClerk[],
    workloads: ReadonlyMap<string, Workload>,
    tasks: Iterable<Task>,
    now: number,
  ): void {
    for (const { clerk, removed } of clerks) {
      if (removed) this.removeClerk(clerk.id);
      else this.putClerk(clerk, now);
    }
    for (const [id, workload] of workloads) {
      const member = this.roster.get(id);
      if (!member) continue;
      member.workload = workload;
      this.watch(member, now);
    }
    for (const task of tasks) this.track(task);
  }

  private watch(member: ClerkState, now: number): void {
    this.backlog.noteChangedClerk(member);
    if (this.keepQueue) this.clerkChanges.set(member.id, member.nextChange(now));
  }
}
