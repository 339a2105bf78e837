// What must hold between the stored state before some commands and the state after them.
import { isHeld, openCost, takers } from "./world";

/** For each event, the status that it leads to, and those that it may follow. */
const MOVES = {
  TASK_QUEUED: ["QUEUED", ["NEW", "QUEUED"]],
  TASK_OFFERED: ["OFFERED", ["NEW", "QUEUED"]],
  TASK_ASSIGNED: ["ASSIGNED", ["NEW", "QUEUED", "OFFERED"]],
  TASK_DECLINED: ["QUEUED", ["OFFERED"]],
  OFFER_EXPIRED: ["QUEUED", ["OFFERED"]],
  TASK_COMPLETED: ["COMPLETED", ["ASSIGNED"]],
  TASK_CANCELLED: ["CANCELLED", ["QUEUED", "OFFERED", "ASSIGNED"]],
};

const waitingIn = (world) => [...world.tasks.values()].filter(({ status }) => status === "QUEUED");
const comesBefore = (a, b) => (b.facts.priority - a.facts.priority || a.number - b.number) < 0;

function insist(holds, fault) {
  if (!holds) throw new Error(fault);
}

/** Loads add up, no load has grown past a capacity, and nothing waits that need not. */
export function auditState(before, after, now) {
  for (const id of new Set([...after.clerks.keys(), ...after.loads.keys()])) {
    const load = openCost(after, id);
    insist(load === (after.loads.get(id) ?? 0), `The load of ${id} is not that of their tasks.`);
    const capacities = [before, after]
      .flatMap((it) => it.clerks.get(id) ?? [])
      .map((it) => it.capacity ?? Infinity);
    insist(load <= Math.max(openCost(before, id), ...capacities), `${id} is over capacity.`);
  }
  for (const task of after.tasks.values()) {
    insist(!isHeld(task) || after.clerks.has(task.clerkId), `${task.id} is held by no one.`);
    insist(task.status !== "OFFERED" || task.offerExpiresAt > now, `${task.id} has not expired.`);
  }
  for (const task of waitingIn(after)) {
    const free = takers(after, task, now);
    insist(free.length === 0, `${task.id} waits while ${free} could take it.`);
  }
  insist(
    after.events.every(({ id }, at) => id === at + 1),
    "The events have a gap.",
  );
}

/**
 * Replays the new events: they must lead to the stored tasks, and give none a second holder.
 * `onDecision` sees each decision in the state in which it was made.
 */
export function replay(before, after, now, onDecision) {
  const world = {
    ...after,
    memos: new Map(before.memos),
    recent: new Map(before.recent),
    tasks: new Map(),
  };
  for (const id of before.tasks.keys()) insist(after.tasks.has(id), `${id} is lost.`);
  for (const [id, task] of after.tasks) {
    const known = before.tasks.get(id) ?? {};
    const { status = "NEW", clerkId = null, declinedBy = [], lastResolution } = known;
    world.tasks.set(id, { ...task, status, clerkId, declinedBy, lastResolution });
  }
  const events = after.events.slice(before.events.length);
  const resolutions = after.resolutions.slice(before.resolutions.length);
  // A removal frees all the clerk's tasks before the first of them has an event.
  const release = ({ task_id, previous_clerk_id: loser }) => {
    const task = world.tasks.get(task_id);
    if (isHeld(task) && task.clerkId === loser)
      Object.assign(task, { status: "QUEUED", clerkId: null });
  };
  if (onDecision) events.forEach(release);

  for (const event of events) {
    release(event);
    const [task, clerkId] = [world.tasks.get(event.task_id), event.clerk_id];
    const [status, follows] = MOVES[event.type];
    const isInOrder = follows.includes(task.status) && (!isHeld(task) || task.clerkId === clerkId);
    insist(isInOrder, `${event.type} ${clerkId} met ${task.id} ${task.status} ${task.clerkId}.`);
    if (!isHeld(task) && status !== "CANCELLED") {
      onDecision?.(world, task, clerkId);
      task.lastResolution = resolutions.shift().id;
      const intake = world.clerks.get(clerkId)?.intake;
      const lately = world.recent
        .get(clerkId)
        ?.filter((it) => now - it < intake?.perSeconds * 1000);
      world.recent.set(clerkId, intake ? [...(lately ?? []), now] : []);
    }
    const isSticky = after.resolutions[task.lastResolution - 1]?.path.includes("sticky");
    if (status === "ASSIGNED" && isSticky)
      world.memos.set(`strategy:sticky:${task.facts.accountId}`, clerkId);
    if (event.type === "TASK_DECLINED") task.declinedBy = [...task.declinedBy, clerkId];
    Object.assign(task, { status, clerkId: status === "QUEUED" ? null : clerkId });
  }
  insist(resolutions.length === 0, "A resolution has no event.");
  for (const { id, status, clerkId } of world.tasks.values()) {
    const stored = after.tasks.get(id);
    insist(
      stored.status === status && stored.clerkId === clerkId,
      `${id} differs from its events.`,
    );
  }
}

/** A decision names a clerk who fits and is free, if there is one, and overtakes no waiting task. */
export function decisionAudit(now, { isAlone }) {
  return (world, task, clerkId) => {
    const free = takers(world, task, now);
    insist(
      clerkId ? free.includes(clerkId) : free.length === 0,
      `${task.id} went to ${clerkId}, not to one of [${free}].`,
    );
    if (!clerkId) return;
    // A sticky key that one request moves counts for the queue once its commit is over.
    const known = isAlone ? world : { ...world, memos: new Map() };
    for (const other of waitingIn(world)) {
      const isAhead = task.status === "NEW" || comesBefore(other, task);
      insist(
        !isAhead || takers(known, other, now).length === 0,
        `${task.id} overtook ${other.id}.`,
      );
    }
  };
}
