// Setting a task aside, and bringing it back.
import { EventType } from "../../../model/tasks/event";
import { timeOf } from "../../../model/tasks/facts";
import { isPending, statusAfter, type Task, TaskStatus } from "../../../model/tasks/task";
import type { TaskPlans } from "../../planning/task-plans";
import type { HoldRequest, Preconditions } from "../../requests";
import { bringBack } from "../../write/rerouting";
import { requeue } from "../../write/serve-queue";
import { moved, withEvent } from "../../write/transitions";
import type { Command } from "../../write/write-loop";
import { latest, onTask, stored } from "./on-task";

export function holdTask(id: string, request: HoldRequest): Command<Task> {
  const heldUntil = timeOf(request.until);
  return onTask(id, request, (transaction, task) => {
    if (task.status === TaskStatus.ON_HOLD && task.heldUntil === heldUntil) return task;
    const held = { ...moved(transaction, task, "put on hold"), heldUntil };
    if (heldUntil !== null && !isPending(task)) transaction.memory.budget.checkOneMore("timer");
    const lostOffer = held.clerkId === null ? task.clerkId : null;
    return stored(
      transaction,
      withEvent(transaction, held, EventType.TASK_HELD, held.clerkId, lostOffer),
    );
  });
}

/** Resumes a task that is on hold, or reopens one that has ended. */
export function bringBackTask(
  id: string,
  transition: "resumed" | "reopened",
  preconditions: Preconditions,
  plans: TaskPlans,
): Command<Task> {
  return onTask(id, preconditions, async (transaction, task) => {
    statusAfter(task, transition);
    const [plan] = plans.require([task]);
    await requeue(transaction, await bringBack(transaction, task, plan, transition));
    return latest(transaction, task);
  });
}
