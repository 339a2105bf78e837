import type { Clerk, Workload } from "../../model/clerks/clerk";
import type { ClerkState } from "../../model/clerks/clerk-state";
import { Roster } from "../../model/clerks/roster";
import { type Task, TaskStatus, timerOf } from "../../model/tasks/task";
import { stateKeyIn } from "../../model/topics";
import type { Plan } from "../../routing/plan/plan";
import { tasksById } from "../../store/queries/records";
import { allReviews, reviewsOf } from "../../store/queries/reviews";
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
import { HeapBudget } from "../queue/heap-budget";
import { REVIEW_BYTES, sizeOfClerk, TIMER_BYTES } from "../queue/sizes";
import { TaskQueue } from "../queue/task-queue";
import { ReviewLog } from "./review-log";
import { SharedStates } from "./shared-states";
import { Timers } from "./timers";
import { TopicLog } from "./topic-log";

/** What deciding needs at hand: a copy of the roster, the queue and the reviews as of one revision. */
export class Memory {
  readonly topicLog = new TopicLog();
  position: Position = START;
  roster = new Roster();
  queue: TaskQueue;
  reviews = new ReviewLog();
  sharedStates = new SharedStates();
  /** When each offer expires, and each hold ends. */
  taskTimers = new Timers();
  /** When time alone may next change whether a clerk is free. */
  private clerkTimers = new Timers();

  /**
   * A memory that does not `keepQueue` knows of no waiting task or offer, and so serves none. One that
   * `isOnlyCopy` has no database to catch up with.
   */
  constructor(
    readonly keepQueue: boolean,
    heapBytes: number,
    private readonly isOnlyCopy: boolean = false,
  ) {
    this.queue = this.emptyQueue(heapBytes);
  }

  get budget(): HeapBudget {
    return this.queue.budget;
  }

  get nextDueTime(): number {
    return Math.min(this.taskTimers.next, this.clerkTimers.next, this.queue.nextDueTime);
  }

  isAt({ revision, stamp }: Position): boolean {
    return revision === this.position.revision && stamp === this.position.stamp;
  }

  putClerk(clerk: Clerk, now: number): void {
    this.budget.rosterBytes += sizeOfClerk(clerk) - this.sizeOfKnown(clerk.id);
    this.watch(this.roster.put(clerk), now);
  }

  removeClerk(id: string): void {
    this.budget.rosterBytes -= this.sizeOfKnown(id);
    this.roster.remove(id);
    this.clerkTimers.set(id, Infinity);
  }

  setWorkload(id: string, workload: Workload, now: number): void {
    const clerk = this.roster.get(id);
    if (!clerk) return;
    // Being chosen once more cannot free a clerk. Anything else may.
    const isChosen = workload.lastResolution > clerk.lastResolution;
    clerk.workload = workload;
    if (isChosen) this.setTimerOf(clerk, now);
    else this.watch(clerk, now);
  }

  /** A review may let its clerk pass a test. */
  noteReviewOf(clerkId: string): void {
    const clerk = this.roster.get(clerkId);
    if (clerk) this.queue.lines.noteChangedClerk(clerk);
  }

  /** Follows a task while it is queued or has a timer. The arguments are those of `TaskQueue.put`. */
  track(task: Task, plan?: Plan, isTried?: boolean): void {
    if (!this.keepQueue) return;
    this.taskTimers.set(task.id, timerOf(task));
    if (task.status === TaskStatus.QUEUED) this.queue.put(task, plan, isTried);
    else this.queue.remove(task.id);
  }

  untrack(id: string): void {
    this.taskTimers.set(id, Infinity);
    this.queue.remove(id);
  }

  /** Tells the queue of the clerks whom the passing of time has changed. */
  noteClerksDue(now: number): void {
    for (const id of this.clerkTimers.due(now)) {
      const clerk = this.roster.get(id);
      if (clerk) this.watch(clerk, now);
    }
  }

  /** Moves on to a revision that this memory's own transaction has committed. */
  commit(revision: Revision): void {
    this.position = revision;
    for (const topic of revision.changes.topics) this.queue.noteChangedTopic(topic);
  }

  /**
   * Takes on what other processes have committed. Without the write lock the rows read may be newer
   * than the position; that is harmless, since the next call reads the same rows again.
   */
  async catchUp(db: Db, now: number): Promise<void> {
    if (this.isOnlyCopy) return;
    const revisions = await revisionsAfter(db, this.position);
    if (!revisions) return this.reload(db, now);
    const latest = revisions.at(-1);
    if (!latest) return;

    const changed = <Id>(idsIn: (changes: Changes) => readonly Id[]): Id[] => [
      ...new Set(revisions.flatMap(({ changes }) => idsIn(changes))),
    ];
    const clerks = await storedClerks(
      db,
      changed((it) => it.clerks),
    );
    const workloads = await storedWorkloads(
      db,
      changed((it) => it.workloads),
    );
    const taskIds = this.keepQueue ? changed((it) => it.tasks) : [];
    const tasks = await tasksById(db, taskIds);
    const reviews = await reviewsOf(
      db,
      changed((it) => it.reviews),
    );
    await this.sharedStates.refresh(
      db,
      changed((it) => it.sharedStates),
    );

    this.position = latest;
    for (const id of taskIds) this.untrack(id);
    this.apply(clerks, workloads, tasks.values(), now);
    for (const review of reviews) {
      this.reviews.add(review);
      this.noteReviewOf(review.clerkId);
    }
    for (const topic of changed((it) => it.topics)) {
      this.queue.noteChangedTopic(topic);
      const stateKey = stateKeyIn(topic);
      if (stateKey !== undefined) this.queue.lines.noteChangedState(stateKey);
    }
  }

  async reload(db: Db, now: number): Promise<void> {
    const position = await latestPosition(db);
    const clerks = await storedClerks(db);
    const workloads = await storedWorkloads(db);
    const reviews = new ReviewLog();
    for await (const page of allReviews(db)) for (const review of page) reviews.add(review);

    // Two long queues would not fit, so the old one goes first. A failure must then lead back here.
    this.position = { ...this.position, stamp: -1 };
    this.topicLog.forget();
    this.roster = new Roster();
    this.queue = this.emptyQueue(this.budget.bytes);
    this.reviews = reviews;
    this.sharedStates = new SharedStates();
    this.taskTimers = new Timers();
    this.clerkTimers = new Timers();
    this.apply(clerks, workloads, [], now);
    if (this.keepQueue) await this.loadTasks(db);
    this.position = position;
  }

  private emptyQueue(heapBytes: number): TaskQueue {
    const otherBytes = (): number =>
      this.taskTimers.size * TIMER_BYTES + this.reviews.size * REVIEW_BYTES;
    return new TaskQueue(this.roster, this.topicLog, new HeapBudget(heapBytes, otherBytes));
  }

  /** Stops short of the budget, so that the first tasks' plans have room. */
  private async loadTasks(db: Db): Promise<void> {
    for await (const page of pendingTasks(db)) {
      for (const task of page) {
        const isLeftOut = task.status === TaskStatus.QUEUED && this.budget.isFull;
        if (isLeftOut) this.queue.waiting.addToOverflow(task);
        else this.track(task);
      }
    }
  }

  private sizeOfKnown(clerkId: string): number {
    const known = this.roster.get(clerkId);
    return known ? sizeOfClerk(known.clerk) : 0;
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
      const clerk = this.roster.get(id);
      if (!clerk) continue;
      clerk.workload = workload;
      this.watch(clerk, now);
    }
    for (const task of tasks) this.track(task);
  }

  private watch(clerk: ClerkState, now: number): void {
    this.queue.lines.noteChangedClerk(clerk);
    this.setTimerOf(clerk, now);
  }

  private setTimerOf(clerk: ClerkState, now: number): void {
    if (this.keepQueue) this.clerkTimers.set(clerk.id, clerk.nextChange(now));
  }
}
