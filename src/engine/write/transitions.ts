import type { EventType } from "../../model/tasks/event";
import {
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
  const after: Task = {
    ...task,
    status,
    clerkId: losesClerk ? null : task.clerkId,
    excluded: isAssigned && task.excluded.length > 0 ? [] : task.excluded,
    repeatedLapses: isAssigned ? 0 : task.repeatedLapses,
    offerExpiresAt: null,
    heldUntil: null,
    firstAssignedAt: task.firstAssignedAt ?? (isAssigned ? now : null),
    assignedAt: isAssigned ? now : losesClerk ? null : task.assignedAt,
    endedAt: hasEnded(status) ? now : null,
  };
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
  const lastEvent = transaction.addEvent({ type, taskId: task.id, clerkId, previousClerkId });
  return { ...task, version: task.version + 1, lastEvent, updatedAt: transaction.now };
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
