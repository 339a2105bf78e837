// What must hold of the stored state after some commands, and of each decision on the way there.
import { isDeepStrictEqual } from "node:util";
import { openCost, takers, takesCapacity, workloadOf } from "./world";

const waitingIn = (world) => [...world.tasks.values()].filter(({ status }) => status === "QUEUED");

function comesBefore(a, b) {
  const rank = ({ facts, createdAt, number }) => [
    -facts.priority,
    facts.dueAt ?? Infinity,
    createdAt,
    number,
  ];
  const at = rank(a).findIndex((value, at) => value !== rank(b)[at]);
  return rank(a)[at] < rank(b)[at];
}

export function insist(holds, fault) {
  if (!holds) throw new Error(fault);
}

/** Jest's `expect` is slow even when it passes, so it is asked only about what may differ. */
export function expectEqual(actual, expected) {
  if (!isDeepStrictEqual(actual, expected)) expect(actual).toEqual(expected);
}

/** Loads add up, routing has overfilled no one, no timer is overdue, and nothing waits that need not. */
export function auditState(before, after, now) {
  const byHand = after.resolutions
    .slice(before.resolutions.length)
    .filter(({ strategy }) => strategy === "byHand");
  const dearer = after.events.slice(before.events.length).filter(({ type, taskId }) => {
    const costs = [before, after].map(({ tasks }) => tasks.get(taskId)?.facts.cost ?? 0);
    return type === "TASK_UPDATED" && costs[1] !== costs[0];
  });
  const excused = new Set([...byHand, ...dearer].map(({ clerkId }) => clerkId));

  for (const id of new Set([...after.clerks.keys(), ...after.workloads.keys()])) {
    const load = openCost(after, id);
    insist(load === workloadOf(after, id).load, `The load of ${id} is not that of their tasks.`);
    const capacities = [before, after]
      .flatMap((it) => it.clerks.get(id) ?? [])
      .map((it) => it.capacity ?? Infinity);
    const most = Math.max(openCost(before, id), ...capacities);
    insist(load <= most || excused.has(id), `${id} is over capacity.`);
  }
  for (const task of after.tasks.values()) {
    const { id, status, offerExpiresAt, heldUntil } = task;
    insist(!takesCapacity(task) || after.clerks.has(task.clerkId), `${id} is with no one.`);
    insist(status === "OFFERED" ? offerExpiresAt > now : !offerExpiresAt, `${id} has not expired.`);
    insist(!heldUntil || (status === "ON_HOLD" && heldUntil > now), `${id} has not resumed.`);
  }
  for (const task of waitingIn(after)) {
    const free = takers(after, task, now);
    insist(free.length === 0, `${task.id} waits while ${free} could take it.`);
  }
  for (const records of [after.events, after.resolutions]) {
    insist(
      records.every(({ id }, at) => id === at + 1),
      "The ids have a gap.",
    );
  }
}

/** A search names a clerk who fits and is free, if there is one, and overtakes no waiting task. */
export function auditSearch(world, task, clerkId, now, { isInBatch }) {
  const free = takers(world, task, now);
  insist(
    clerkId ? free.includes(clerkId) : free.length === 0,
    `${task.id} went to ${clerkId}, not to one of [${free}].`,
  );
  if (!clerkId) return;
  // A sticky key that a batch moves counts for the queue once the batch is over.
  const known = isInBatch ? { ...world, stickyKeys: new Map() } : world;
  for (const other of waitingIn(world)) {
    const isAhead = task.status === "NEW" || comesBefore(other, task);
    insist(!isAhead || takers(known, other, now).length === 0, `${task.id} overtook ${other.id}.`);
  }
}
