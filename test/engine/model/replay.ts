// Plays the events of one move over the state before it. They must lead to the state after it.
import { auditSearch, expectEqual, insist } from "./audit";
import { statusOf, stickyKeysOf, takesCapacity, withinIntake, workloadOf } from "./world";

const OPEN = ["QUEUED", "OFFERED", "ASSIGNED", "ON_HOLD"];

/** For each event, the status that it leads to, and those that it may follow. */
const MOVES = {
  TASK_QUEUED: ["QUEUED", ["NEW", "QUEUED"]],
  TASK_OFFERED: ["OFFERED", ["NEW", "QUEUED"]],
  TASK_ASSIGNED: ["ASSIGNED", ["NEW", "QUEUED", "OFFERED", "ON_HOLD"]],
  TASK_DECLINED: ["QUEUED", ["OFFERED"]],
  OFFER_EXPIRED: ["QUEUED", ["OFFERED"]],
  TASK_UPDATED: [undefined, OPEN],
  TASK_HELD: ["ON_HOLD", ["QUEUED", "ASSIGNED", "ON_HOLD"]],
  TASK_RESUMED: ["QUEUED", ["ON_HOLD"]],
  TASK_REOPENED: ["QUEUED", ["COMPLETED", "CANCELLED"]],
  TASK_COMPLETED: ["COMPLETED", ["ASSIGNED", "ON_HOLD"]],
  TASK_CANCELLED: ["CANCELLED", OPEN],
};

/** The fields of a task that its events tell, as they are before the first. */
const NEW = {
  status: "NEW",
  clerkId: null,
  version: 0,
  declinedBy: [],
  firstAssignedAt: null,
  assignedAt: null,
  endedAt: null,
  lastResolution: 0,
  lastEvent: 0,
};
const told = (task) => Object.fromEntries(Object.keys(NEW).map((key) => [key, task[key]]));

/** Whether `completeTask` names its clerk for this task. The event does not say. */
export const namesCompleter = ({ number }) => number % 2 === 0;

/**
 * An event does not hold an `edit`'s content. So each decision is audited only if the move has no
 * edit, or has nothing else: then the edit came first, and the stored records are those it saw.
 */
export function replay(before, after, now, { commands, edit }) {
  for (const id of before.tasks.keys()) insist(after.tasks.has(id), `${id} is lost.`);
  const run = new Replay(before, after, now, commands, edit);
  for (const event of run.events) run.play(event);
  run.compare();
}

class Replay {
  readonly events;
  private readonly resolutions;
  private readonly world;
  private readonly isExact: boolean;

  constructor(
    private readonly before,
    private readonly after,
    private readonly now,
    private readonly commands,
    private readonly edit,
  ) {
    this.events = after.events.slice(before.events.length);
    this.resolutions = after.resolutions.slice(before.resolutions.length);
    this.isExact = !edit || commands.length === 0;
    const tasks = [...after.tasks.values()].map((task) => {
      const old = before.tasks.get(task.id);
      return [task.id, { ...task, ...told(old ?? NEW), excluded: old?.excluded ?? [] }];
    });
    this.world = {
      ...after,
      tasks: new Map(tasks),
      clerks: new Map(edit ? after.clerks : before.clerks),
      workloads: new Map(before.workloads),
      stickyKeys: new Map(before.stickyKeys),
    };
    if (edit && this.isExact) this.beginEdit();
  }

  play(event) {
    const { type, clerkId } = event;
    const task = this.world.tasks.get(event.taskId);
    this.release(event);
    const [status = task.status, follows] = MOVES[type];
    const isDecision =
      ["TASK_QUEUED", "TASK_OFFERED", "TASK_ASSIGNED"].includes(type) && task.status !== "OFFERED";
    const isInOrder =
      follows.includes(task.status) &&
      (isDecision ? task.clerkId === null : type === "TASK_UPDATED" || task.clerkId === clerkId);
    insist(isInOrder, `${type} ${clerkId} met ${task.id} ${task.status} ${task.clerkId}.`);

    if (isDecision) this.decide(task, clerkId);
    this.effects[type]?.(task, clerkId);
    if (type !== "TASK_UPDATED") task.clerkId = status === "QUEUED" ? null : clerkId;
    if (task.clerkId === null) task.assignedAt = null;
    const endedAt = OPEN.includes(status) ? null : this.now;
    Object.assign(task, { status, endedAt, version: task.version + 1, lastEvent: event.id });
  }

  compare() {
    const { world, before, after } = this;
    insist(this.resolutions.length === 0, "A resolution has no event.");
    // An offer that has lapsed this often is renewed with no event.
    const mayBeRenewed = ({ id }) => before.tasks.get(id)?.repeatedLapses >= 16;
    const tasks = [...world.tasks.values()];
    for (const task of tasks) {
      const stored = after.tasks.get(task.id);
      const version = mayBeRenewed(task) ? stored.version : task.version;
      expectEqual([task.id, told(stored)], [task.id, { ...told(task), version }]);
      if (this.isExact) expectEqual(stored.excluded.toSorted(), task.excluded.toSorted());
    }
    if (this.isExact) expectEqual(after.stickyKeys, world.stickyKeys);
    if (this.edit || tasks.some(mayBeRenewed)) return;
    expectEqual(after.clerks, world.clerks);
    for (const id of after.clerks.keys()) {
      const [stored, replayed] = [after, world].map((it) => workloadOf(it, id));
      for (const key of ["completedAt", "missedOffers"])
        expectEqual([id, key, stored[key]], [id, key, replayed[key]]);
    }
  }

  /** An edit frees all the tasks that it moves before the first of them has an event. */
  private beginEdit() {
    const { type, id, excludeHolder, exclude } = this.edit;
    const task = this.world.tasks.get(id);
    if (type === "reassign" && this.events.some(({ taskId }) => taskId === id)) {
      const holder = excludeHolder && takesCapacity(task) ? [task.clerkId] : [];
      task.excluded = [...new Set([...task.excluded, ...exclude, ...holder])];
    }
    for (const event of this.events) this.release(event);
  }

  private release({ taskId, previousClerkId }) {
    const task = this.world.tasks.get(taskId);
    if (previousClerkId === null || task.clerkId !== previousClerkId) return;
    Object.assign(task, { status: "QUEUED", clerkId: null, assignedAt: null });
  }

  private decide(task, clerkId) {
    const { world, now } = this;
    const { id, strategy, taskId, ...resolution } = this.resolutions.shift();
    expect([taskId, resolution.clerkId]).toEqual([task.id, clerkId]);
    if (this.isExact) {
      const backTo = strategy === "lastHolder" ? clerkId : undefined;
      insist(backTo === task.backTo, `${task.id} went back to ${backTo}, not to ${task.backTo}.`);
      const isInBatch = this.commands.some(({ type }) => type === "batch");
      if (!backTo && strategy !== "byHand") auditSearch(world, task, clerkId, now, { isInBatch });
    }
    Object.assign(task, { lastResolution: id, backTo: undefined });
    const clerk = world.clerks.get(clerkId);
    if (clerk?.intake) this.note(clerkId, { recent: [...withinIntake(world, clerk, now), now] });
  }

  private readonly effects = {
    TASK_ASSIGNED: (task, clerkId) => {
      const { world, now } = this;
      if (task.status === "OFFERED") this.note(clerkId, { missedOffers: 0 });
      const { strategy, stateUpdates } = world.resolutions[task.lastResolution - 1];
      const keys = ["byHand", "lastHolder"].includes(strategy)
        ? stickyKeysOf(world, task, now)
        : stateUpdates.map(({ key }) => key);
      for (const key of [...keys, ...task.formerUpdates.map(({ key }) => key)]) {
        world.stickyKeys.set(key, clerkId);
      }
      Object.assign(task, { assignedAt: now, excluded: [] });
      task.firstAssignedAt ??= now;
    },
    TASK_DECLINED: (task, clerkId) => {
      task.declinedBy = [...task.declinedBy, clerkId];
      this.note(clerkId, { missedOffers: 0 });
    },
    OFFER_EXPIRED: (_, clerkId) => {
      const clerk = this.world.clerks.get(clerkId);
      if (!clerk?.available || clerk.maxMissedOffers === null) return;
      const missed = workloadOf(this.world, clerkId).missedOffers + 1;
      const available = missed < clerk.maxMissedOffers;
      this.world.clerks.set(clerkId, { ...clerk, available });
      this.note(clerkId, { missedOffers: available ? missed : 0 });
    },
    TASK_COMPLETED: (task, clerkId) => {
      const wasAtWork = task.status === "ASSIGNED" || namesCompleter(task);
      if (wasAtWork && this.world.clerks.get(clerkId)?.wrapUpSeconds) {
        this.note(clerkId, { completedAt: this.now });
      }
    },
    TASK_RESUMED: (task) => this.bringBack(task),
    TASK_REOPENED: (task) => this.bringBack(task),
  };

  private bringBack(task) {
    const clerk = task.assignedAt !== null && this.world.clerks.get(task.clerkId);
    const isFree = clerk && statusOf(this.world, clerk, task.facts.cost, this.now) === "FREE";
    task.backTo = isFree ? clerk.id : undefined;
  }

  private note(clerkId, change) {
    this.world.workloads.set(clerkId, { ...workloadOf(this.world, clerkId), ...change });
  }
}
