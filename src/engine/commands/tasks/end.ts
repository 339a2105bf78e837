// Ending a task. Repeating that changes nothing.
import { Refusal } from "../../../model/errors";
import { EventType } from "../../../model/tasks/event";
import type { Outcome } from "../../../model/tasks/resolution";
import { statusAfter, type Task, TaskStatus } from "../../../model/tasks/task";
import { quote } from "../../../model/text/names";
import type { CompleteRequest, Preconditions } from "../../requests";
import type { WriteTransaction } from "../../write/transaction";
import { movedWithEvent } from "../../write/transitions";
import type { Command } from "../../write/write-loop";
import { checkActsAs, clerkIn, onTask, stored } from "./on-task";
import { reportOutcome } from "./outcomes";

export function completeTask(
  id: string,
  outcome: Outcome | null,
  request: CompleteRequest,
): Command<Task> {
  return onTask(id, request, async (transaction, task) => {
    const completerId = request.clerkId ?? transaction.caller.clerkId;
    if (completerId !== undefined) checkHolder(transaction, task, completerId);
    let completed = task;
    if (task.status !== TaskStatus.COMPLETED) {
      const event = EventType.TASK_COMPLETED;
      completed = stored(transaction, movedWithEvent(transaction, task, "completed", event));
      // A held task is often closed by the tracker, days after its clerk last saw it.
      if (task.status === TaskStatus.ASSIGNED || completerId)
        beginWrapUp(transaction, task.clerkId);
    }
    if (outcome && task.clerkId === null) {
      throw new Refusal("CONFLICT", `Task ${quote(id)} has no clerk, so it has no outcome.`);
    }
    if (outcome) await reportOutcome(task.lastResolution, outcome).run(transaction);
    return completed;
  });
}

export function cancelTask(id: string, preconditions: Preconditions): Command<Task> {
  return onTask(id, preconditions, (transaction, task) => {
    if (task.status === TaskStatus.CANCELLED) return task;
    return stored(
      transaction,
      movedWithEvent(transaction, task, "cancelled", EventType.TASK_CANCELLED),
    );
  });
}

function checkHolder(transaction: WriteTransaction, task: Task, clerkId: string): void {
  checkActsAs(transaction, clerkId);
  if (task.clerkId === clerkId) return;
  clerkIn(transaction, clerkId);
  if (task.status !== TaskStatus.COMPLETED) statusAfter(task, "completed");
  const message = `Task ${quote(task.id)} is ${task.status}, but ${quote(clerkId)} does not have it.`;
  throw new Refusal("CONFLICT", message);
}

function beginWrapUp(transaction: WriteTransaction, clerkId: string | null): void {
  if (clerkId === null || !transaction.roster.get(clerkId)?.clerk.wrapUpSeconds) return;
  transaction.updateWorkload(clerkId, () => ({ completedAt: transaction.now }));
}
