// A clerk's answers to an offer. Repeating one changes nothing.
import { Refusal } from "../../../model/errors";
import { EventType } from "../../../model/tasks/event";
import { statusAfter, type Task, TaskStatus, timerOf } from "../../../model/tasks/task";
import { didYouMean, quote } from "../../../model/text/names";
import type { TaskPlans } from "../../planning/task-plans";
import { exceptKeysOf, storedResolution } from "../../write/assignment";
import { requeue } from "../../write/serve-queue";
import type { WriteTransaction } from "../../write/transaction";
import { movedWithEvent } from "../../write/transitions";
import type { Command } from "../../write/write-loop";
import { checkActsAs, latest, onTask, stored } from "./on-task";

export function acceptTask(id: string, clerkId: string): Command<Task> {
  return onTask(id, {}, async (transaction, task) => {
    checkActsAs(transaction, clerkId);
    const wasOffered = task.facts.acceptWithinSeconds !== null && task.clerkId === clerkId;
    if (wasOffered && task.status === TaskStatus.ASSIGNED) return task;
    takeAnswer(transaction, task, clerkId, "accepted");
    const { stateUpdates } = await storedResolution(transaction, task.lastResolution);
    const updates = [...stateUpdates, ...exceptKeysOf(task.formerUpdates, stateUpdates)];
    await transaction.states.loadFor(updates);
    transaction.states.update(updates, clerkId);
    return stored(
      transaction,
      movedWithEvent(transaction, task, "accepted", EventType.TASK_ASSIGNED),
    );
  });
}

export function declineTask(id: string, clerkId: string, plans: TaskPlans): Command<Task> {
  const decline = async (transaction: WriteTransaction, task: Task): Promise<Task> => {
    checkActsAs(transaction, clerkId);
    if (task.declinedBy.includes(clerkId)) return task;
    takeAnswer(transaction, task, clerkId, "declined");
    const [plan] = plans.require([task]);
    const declined = { ...task, declinedBy: [...task.declinedBy, clerkId] };
    const queued = movedWithEvent(transaction, declined, "declined", EventType.TASK_DECLINED);
    await requeue(transaction, [{ task: queued, plan }]);
    return latest(transaction, task);
  };
  return onTask(id, {}, decline, (task, it) => task.clerkId === it || task.declinedBy.includes(it));
}

/** Refuses an answer to an offer that is not open to this clerk. Any other shows that they are there. */
function takeAnswer(
  transaction: WriteTransaction,
  task: Task,
  clerkId: string,
  answer: "accepted" | "declined",
): void {
  statusAfter(task, answer);
  const state = `Task ${quote(task.id)} is ${task.status}`;
  const clerk = transaction.roster.get(clerkId);
  if (task.clerkId !== clerkId) {
    const hint = clerk ? "" : didYouMean(clerkId, [task.clerkId ?? ""]);
    throw new Refusal("CONFLICT", `${state}, but not to ${quote(clerkId)}.${hint}`);
  }
  // Its expiry is recorded once the task has been planned again, which a plug-in may delay.
  if (timerOf(task) <= transaction.now) {
    throw new Refusal("CONFLICT", `${state}, but the offer has expired.`);
  }
  transaction.updateWorkload(clerkId, () => ({ missedOffers: 0, seenAt: transaction.now }));
}
