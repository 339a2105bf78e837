import type { EventType } from "../../model/tasks/event";
import {
  holderOf,
  statusAfter,
  type Task,
  TaskStatus,
  type Transition,
} from "../../model/tasks/task";
import type { Turn } from "./transaction";

/** The task after a transition, not yet stored. If it leaves its holder, their capacity is freed. */
export function moved(turn: Turn, task: Task, transition: Transition): Task {
  const status = statusAfter(task, transition);
  const clerkId = status === TaskStatus.QUEUED ? null : task.clerkId;
  const after = { ...task, status, clerkId, offerExpiresAt: null, updatedAt: turn.now };
  const holderId = holderOf(task);
  const holder = holderId === null ? undefined : turn.roster.get(holderId);
  if (holder && holderOf(after) === null) {
    turn.setWorkload(holder.id, { ...holder.workload, load: holder.load - task.facts.cost });
  }
  return after;
}

/** As {@link moved}, and with an event that names whoever had the task. */
export function movedWithEvent(
  turn: Turn,
  task: Task,
  transition: Transition,
  type: EventType,
): Task {
  const after = moved(turn, task, transition);
  const event = { type, taskId: task.id, clerkId: task.clerkId, previousClerkId: null };
  return { ...after, lastEvent: turn.addEvent(event) };
}
