import { randomInt } from "node:crypto";
import type { Account } from "../../model/account";
import { type Clerk, NO_WORKLOAD, type Workload } from "../../model/clerks/clerk";
import type { Roster } from "../../model/clerks/roster";
import type { ReportedOutcome, Resolution } from "../../model/tasks/resolution";
import { isPending, type Task } from "../../model/tasks/task";
import {
  contextOf,
  type DecisionContext,
  type DecisionSubject,
} from "../../routing/decide/context";
import type { Plan } from "../../routing/plan/plan";
import type { Put } from "../../store/backends/writes";
import { storeCommit } from "../../store/queries/commit";
import { closeSegments } from "../../store/queries/event-segments";
import * as records from "../../store/queries/records";
import type { Revision, StoredClerk } from "../../store/queries/revisions";
import { outdatesSummary, updateSummaries } from "../../store/queries/task-blocks";
import type { LinkedEvent } from "../../store/schema/rows";
import type { Db, Tables } from "../../store/schema/tables";
import type { EngineDependencies } from "../dependencies";
import type { Caller } from "../requests";
import type { Memory } from "../state/memory";
import { BufferedTable } from "./buffered-table";
import { StateChanges } from "./state-changes";
import { UndoLog } from "./undo-log";

/** One hold of the write lock. Commands change memory through it, and it writes what they changed. */
export class WriteTransaction {
  readonly undoLog = new UndoLog();
  /** Whose command is running, or has just run. */
  caller: Caller = {};
  /** Whether it has left waiting tasks that could be served to the next one. See backlog.ts. */
  hasBacklog = false;
  readonly accounts: BufferedTable<string, Account>;
  readonly tasks: BufferedTable<string, Task>;
  readonly resolutions: BufferedTable<number, Resolution>;
  readonly outcomes: BufferedTable<number, ReportedOutcome>;
  readonly keys: BufferedTable<string, Tables["idempotency_keys"]>;
  readonly states: StateChanges;
  private readonly events = new Map<number, LinkedEvent>();
  private readonly clerks = new Map<string, StoredClerk>();
  private readonly workloads = new Map<string, Workload>();
  private readonly pendingTasks = new Map<string, true>();
  /** The numbers of the tasks whose title or department has changed. */
  private readonly editedTasks = new Map<number, true>();
  private readonly topics = new Map<string, true>();
  private readonly undoneDraws: number[] = [];

  constructor(
    /** A write through `db` or `put` cannot be undone, so it must follow the last chance to refuse. */
    readonly db: Db,
    readonly put: Put,
    readonly dependencies: EngineDependencies,
    readonly now: number,
  ) {
    const { undoLog } = this;
    const { scratch } = dependencies;
    this.accounts = new BufferedTable(
      undoLog,
      scratch?.accountsById ?? ((ids) => records.accountsById(db, ids)),
    );
    this.tasks = new BufferedTable(
      undoLog,
      scratch?.tasksById ?? ((ids) => records.tasksById(db, ids)),
    );
    this.resolutions = new BufferedTable(
      undoLog,
      scratch?.resolutionsById ?? ((ids) => records.resolutionsById(db, ids)),
    );
    this.outcomes = new BufferedTable(undoLog, (ids) => records.outcomesByResolution(db, ids));
    this.keys = new BufferedTable(undoLog, (keys) => records.idempotencyKeys(db, keys));
    this.states = new StateChanges(db, undoLog, dependencies, (topic) => this.announce(topic));
  }

  get memory(): Memory {
    return this.dependencies.memory;
  }

  get roster(): Roster {
    return this.memory.roster;
  }

  get nextResolutionId(): number {
    return this.memory.position.lastResolution + this.resolutions.changed.size + 1;
  }

  /** The state of things for a decision on this task. The plan's state keys must have been loaded. */
  contextFor(task: DecisionSubject): DecisionContext {
    const { roster, now, random, states } = this;
    const { state, sharedState } = states;
    return contextOf(task, { roster, now, state, sharedState, random });
  }

  /** Gives the event's id. */
  addEvent(event: Omit<LinkedEvent, "id" | "actor" | "createdAt">): number {
    const id = this.memory.position.lastEvent + this.events.size + 1;
    this.undoLog.set(this.events, id, {
      id,
      actor: this.caller.actor ?? null,
      createdAt: this.now,
      ...event,
    });
    return id;
  }

  /** Stores a task. The other arguments are those of `TaskQueue.put`, for one that waits. */
  putTask(task: Task, plan?: Plan, isTried?: boolean): void {
    const { memory } = this;
    const before = this.tasks.get(task.id) ?? memory.queue.get(task.id)?.task;
    this.tasks.set(task.id, task);
    if (before && outdatesSummary(before, task))
      this.undoLog.set(this.editedTasks, task.number, true);
    if (!isPending(task) && !(before && isPending(before))) return;
    const planBefore = memory.queue.planOf(task.id);
    this.undoLog.set(this.pendingTasks, task.id, true);
    this.undoLog.onUndo(() =>
      before ? memory.track(before, planBefore) : memory.untrack(task.id),
    );
    memory.track(task, plan, isTried);
  }

  putClerk(clerk: Clerk): void {
    const known = this.roster.get(clerk.id);
    if (known && known.clerk.available !== clerk.available) {
      const seenAt = clerk.available ? this.now : known.seenAt;
      this.updateWorkload(clerk.id, () => ({ missedOffers: 0, seenAt }));
    }
    this.keepClerkForUndo(clerk.id);
    this.undoLog.set(this.clerks, clerk.id, { clerk, removed: false });
    this.memory.putClerk(clerk, this.now);
  }

  removeClerk(clerk: Clerk): void {
    this.updateWorkload(clerk.id, () => NO_WORKLOAD);
    this.keepClerkForUndo(clerk.id);
    this.undoLog.set(this.clerks, clerk.id, { clerk, removed: true });
    this.memory.removeClerk(clerk.id);
  }

  /** Changes some of a workload's fields, if the clerk is on the roster. */
  updateWorkload(id: string | null, change: (present: Workload) => Partial<Workload>): void {
    const before = id === null ? undefined : this.roster.get(id)?.workload;
    if (id === null || !before) return;
    const workload = { ...before, ...change(before) };
    this.undoLog.set(this.workloads, id, workload);
    this.undoLog.onUndo(() => this.memory.setWorkload(id, before, this.now));
    this.memory.setWorkload(id, workload, this.now);
  }

  putOutcome(outcome: ReportedOutcome): void {
    this.outcomes.set(outcome.resolutionId, outcome);
    if (outcome.rating === null) return;
    const review = { ...outcome, rating: outcome.rating };
    this.undoLog.onUndo(() => this.memory.reviews.remove(review));
    this.memory.reviews.add(review);
    this.memory.noteReviewOf(review.clerkId);
  }

  /** After the commit, every server plans the tasks that depend on this topic again. */
  announce(topic: string): void {
    this.undoLog.set(this.topics, topic, true);
  }

  /** Writes all that changed, in a few statements. Gives the new revision, if anything did. */
  async flush(): Promise<Revision | undefined> {
    const { position } = this.memory;
    if (this.undoLog.mark === 0) return undefined;
    const outcomes = [...this.outcomes.changed.values()];
    const revision = {
      revision: position.revision + 1,
      stamp: randomInt(2 ** 47),
      lastResolution: this.nextResolutionId - 1,
      lastEvent: position.lastEvent + this.events.size,
      changes: {
        clerks: [...this.clerks.keys()],
        workloads: [...this.workloads.keys()],
        tasks: [...this.pendingTasks.keys()],
        topics: [...this.topics.keys()],
        reviews: outcomes.filter((it) => it.rating !== null).map((it) => it.resolutionId),
        sharedStates: this.states.changedSharedKeys,
      },
    };
    const { scratch } = this.dependencies;
    if (scratch) {
      scratch.commit(this.tasks.changed.values(), this.resolutions.changed, this.states.rows());
      return revision;
    }
    await storeCommit(this.db, this.put, {
      revision,
      outcomes,
      clerks: [...this.clerks.values()],
      workloads: this.workloads,
      states: this.states.rows(),
      tasks: [...this.tasks.changed.values()],
      resolutions: [...this.resolutions.changed.values()],
      keys: [...this.keys.changed.values()],
      events: [...this.events.values()],
    });
    const resolutions = { before: position.lastResolution, after: revision.lastResolution };
    await updateSummaries(this.db, resolutions, this.editedTasks.keys());
    await closeSegments(this.db, { before: position.lastEvent, after: revision.lastEvent });
    return revision;
  }

  /** A draw that is undone is dealt again, so that a trial and its repeat choose alike. */
  private readonly random = (): number => {
    const draw = this.undoneDraws.pop() ?? this.dependencies.random();
    this.undoLog.onUndo(() => this.undoneDraws.push(draw));
    return draw;
  };

  private keepClerkForUndo(id: string): void {
    const { memory, now } = this;
    const before = this.roster.get(id)?.clerk;
    this.undoLog.onUndo(() => (before ? memory.putClerk(before, now) : memory.removeClerk(id)));
  }
}
