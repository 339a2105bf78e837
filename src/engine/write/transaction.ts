import { randomInt } from "node:crypto";
import { type Clerk, NO_WORKLOAD, type Workload } from "../../model/clerks/clerk";
import type { TaskEvent } from "../../model/tasks/event";
import type { ReportedOutcome, Resolution } from "../../model/tasks/resolution";
import type { Roster } from "../../model/clerks/roster";
import { type Task, TaskStatus } from "../../model/tasks/task";
import { chunksOf } from "../../store/queries/chunks";
import { toJson } from "../../store/schema/json";
import * as records from "../../store/queries/records";
import {
  pruneRevisions,
  type Revision,
  revisionRow,
  type StoredClerk,
  workloadRow,
} from "../../store/queries/revisions";
import { eventRow, outcomeRow, resolutionRow, taskRow } from "../../store/schema/rows";
import type { Db, Tables } from "../../store/schema/tables";
import { inserting, type Put, upserting } from "../../store/backends/writes";
import { Buffered, Journal } from "./undo-log";
import type { Memory } from "../state/memory";
import type { Replanner } from "../planning/queue-planner";
import type { DatedPlan } from "../state/topic-log";

/** What every turn of one engine works with. */
export interface Workbench {
  readonly memory: Memory;
  readonly replanner: Replanner;
  readonly random: () => number;
  readonly onError: (error: unknown) => void;
}

/** One hold of the write lock. Commands change memory through it, and it writes what they changed. */
export class Turn {
  readonly journal = new Journal();
  readonly tasks: Buffered<string, Task>;
  readonly resolutions: Buffered<number, Resolution>;
  readonly outcomes: Buffered<number, ReportedOutcome>;
  readonly memos: Buffered<string, unknown>;
  readonly keys: Buffered<string, Tables["idempotency_keys"]>;
  private readonly events = new Map<number, TaskEvent>();
  private readonly clerks = new Map<string, StoredClerk>();
  private readonly workloads = new Map<string, Workload>();
  private readonly trackedTasks = new Map<string, true>();
  private readonly topics = new Map<string, true>();
  private readonly undoneDraws: number[] = [];

  constructor(
    /** A write through `db` or `put` cannot be undone, so it must follow the last chance to refuse. */
    readonly db: Db,
    readonly put: Put,
    readonly bench: Workbench,
    readonly now: number,
  ) {
    this.tasks = new Buffered(this.journal, (ids) => records.tasksById(db, ids));
    this.resolutions = new Buffered(this.journal, (ids) => records.resolutionsById(db, ids));
    this.outcomes = new Buffered(this.journal, (ids) => records.outcomesByResolution(db, ids));
    this.memos = new Buffered(this.journal, (keys) => records.memosByKey(db, keys));
    this.keys = new Buffered(this.journal, (keys) => records.idempotencyKeys(db, keys));
  }

  get memory(): Memory {
    return this.bench.memory;
  }

  get roster(): Roster {
    return this.memory.roster;
  }

  get nextResolutionId(): number {
    return this.memory.position.lastResolution + this.resolutions.changed.size + 1;
  }

  /** A draw that is undone is dealt again, so that a trial and its repeat choose alike. */
  readonly random = (): number => {
    const draw = this.undoneDraws.pop() ?? this.bench.random();
    this.journal.onUndo(() => this.undoneDraws.push(draw));
    return draw;
  };

  /** Gives the event's id. */
  addEvent(event: Omit<TaskEvent, "id" | "createdAt">): number {
    const id = this.memory.position.lastEvent + this.events.size + 1;
    this.journal.set(this.events, id, { id, createdAt: this.now, ...event });
    return id;
  }

  /** Stores a task. A queued one waits with `plan`, if that is given and current. */
  putTask(task: Task, plan?: DatedPlan): void {
    const { memory } = this;
    const before = this.tasks.get(task.id) ?? memory.backlog.get(task.id)?.task;
    this.tasks.set(task.id, task);
    if (!isPending(before) && !isPending(task)) return;
    this.journal.set(this.trackedTasks, task.id, true);
    this.journal.onUndo(() => (before ? memory.track(before) : memory.untrack(task.id)));
    memory.track(task, plan);
  }

  putClerk(clerk: Clerk): void {
    this.keepClerkForUndo(clerk.id);
    this.journal.set(this.clerks, clerk.id, { clerk, removed: false });
    this.memory.putClerk(clerk, this.now);
  }

  removeClerk(clerk: Clerk): void {
    this.setWorkload(clerk.id, NO_WORKLOAD);
    this.keepClerkForUndo(clerk.id);
    this.journal.set(this.clerks, clerk.id, { clerk, removed: true });
    this.memory.removeClerk(clerk.id);
  }

  setWorkload(id: string, workload: Workload): void {
    const before = this.roster.get(id)?.workload;
    if (!before) return;
    this.journal.set(this.workloads, id, workload);
    this.journal.onUndo(() => this.memory.setWorkload(id, before, this.now));
    this.memory.setWorkload(id, workload, this.now);
  }

  /** After the commit, every server plans the tasks that depend on this topic again. */
  announce(topic: string): void {
    this.journal.set(this.topics, topic, true);
  }

  /** Writes all that changed, in a few statements. Gives the new revision, if anything did. */
  async flush(): Promise<Revision | undefined> {
    const { db, memory } = this;
    if (this.journal.mark === 0) return undefined;
    const workloads = [...this.workloads].map(([id, workload]) => workloadRow(id, workload));
    const memos = [...this.memos.changed].map(([key, value]) => ({ key, value: toJson(value) }));
    // An import's clerks are too many to hold as JSON all at once.
    for (const chunk of chunksOf([...this.clerks.values()])) {
      await this.put(upserting("clerks", "id", chunk.map(clerkRow)));
    }
    const revision = {
      revision: memory.position.revision + 1,
      stamp: randomInt(2 ** 47),
      lastResolution: this.nextResolutionId - 1,
      lastEvent: memory.position.lastEvent + this.events.size,
      changes: {
        clerks: [...this.clerks.keys()],
        workloads: [...this.workloads.keys()],
        tasks: [...this.trackedTasks.keys()],
        topics: [...this.topics.keys()],
      },
    };
    await this.put(
      upserting("workloads", "clerk_id", workloads),
      upserting("memos", "key", memos),
      upserting("tasks", "number", [...this.tasks.changed.values()].map(taskRow)),
      inserting("resolutions", [...this.resolutions.changed.values()].map(resolutionRow)),
      inserting("outcomes", [...this.outcomes.changed.values()].map(outcomeRow)),
      inserting("idempotency_keys", [...this.keys.changed.values()]),
      inserting("events", [...this.events.values()].map(eventRow)),
      inserting("revisions", [revisionRow(revision)]),
    );
    await pruneRevisions(db, revision);
    return revision;
  }

  private keepClerkForUndo(id: string): void {
    const { memory, now } = this;
    const before = this.roster.get(id)?.clerk;
    this.journal.onUndo(() => (before ? memory.putClerk(before, now) : memory.removeClerk(id)));
  }
}

function isPending(task: Task | undefined): boolean {
  return task?.status === TaskStatus.QUEUED || task?.status === TaskStatus.OFFERED;
}

function clerkRow({ clerk, removed }: StoredClerk): Tables["clerks"] {
  return { id: clerk.id, record: toJson(clerk), removed: removed ? 1 : 0 };
}
