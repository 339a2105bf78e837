import type { EventType } from "../../model/tasks/event";
import {
  copyOf,
  hasEnded,
  holderOf,
  statusAfter,
  type Task,
  TaskStatus,
  type Transition,
} from "../../model/tasks/task";
import type { WriteTransaction } from "./transaction";

const { QUEUED, OFFERED, ASSIGNED, ON_HOLD } = TaskStatus;

/** The task after a transition, not yet stored. If it leaves its holder, their capacity is freed. */
export function moved(transaction: WriteTransaction, task: Task, transition: Transition): Task {
  const { now } = transaction;
  const status = statusAfter(task, transition);
  const losesClerk = status === QUEUED || (status === ON_HOLD && task.status === OFFERED);
  const isAssigned = status === ASSIGNED;
  const after = copyOf(task);
  after.status = status;
  after.clerkId = losesClerk ? null : task.clerkId;
  after.excluded = isAssigned && task.excluded.length > 0 ? [] : task.excluded;
  after.repeatedLapses = isAssigned ? 0 : task.repeatedLapses;
  after.offerExpiresAt = null;
  after.heldUntil = null;
  after.firstAssignedAt = task.firstAssignedAt ?? (isAssigned ? now : null);
  after.assignedAt = isAssigned ? now : losesClerk ? null : task.assignedAt;
  after.endedAt = hasEnded(status) ? now : null;
  if (holderOf(after) === null) {
    transaction.updateWorkload(holderOf(task), ({ load }) => ({ load: load - task.facts.cost }));
  }
  return after;
}

/** The task as of a new event, not yet stored. */
export function withEvent(
  transaction: WriteTransaction,
  task: Task,
  type: EventType,
  clerkId: string | null,
  previousClerkId: string | null = null,
): Task {
  const { id: taskId, lastEvent: previousId } = task;
  const lastEvent = transaction.addEvent({ type, taskId, clerkId, previousClerkId, previousId });
  const after = copyOf(task);
  after.version += 1;
  after.lastEvent = lastEvent;
  after.updatedAt = transaction.now;
  return after;
}

/** As {@link moved}, and with an event that names whoever had the task. */
export function movedWithEvent(
  transaction: WriteTransaction,
  task: Task,
  transition: Transition,
  type: EventType,
): Task {
  return withEvent(transaction, moved(transaction, task, transition), type, task.clerkId);
}
