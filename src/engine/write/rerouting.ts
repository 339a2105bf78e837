// Ways in which a stored task is routed again, shared by commands and timers.
import { EventType } from "../../model/tasks/event";
import type { Task } from "../../model/tasks/task";
import { decide, type Decision } from "../../routing/decide/decide";
import { explainWithoutSearch } from "../../routing/explain/explain";
import type { Plan } from "../../routing/plan/plan";
import { stateKeysOf, stateUpdatesOf } from "../../routing/plan/steps";
import { exceptKeysOf, handTo, storedResolution } from "./assignment";
import type { ReturnedTask } from "./serve-queue";
import type { WriteTransaction } from "./transaction";
import { moved, movedWithEvent } from "./transitions";

const EVENTS = { resumed: EventType.TASK_RESUMED, reopened: EventType.TASK_REOPENED };

/**
 * Brings back a task that is on hold or has ended. Its last holder gets it if they are free. If
 * not, it is returned, to be queued.
 */
export async function bringBack(
  transaction: WriteTransaction,
  task: Task,
  plan: Plan | undefined,
  transition: keyof typeof EVENTS,
): Promise<ReturnedTask[]> {
  const fresh = { ...task, reassigned: false, lapsedBy: [], repeatedLapses: 0 };
  const queued = movedWithEvent(transaction, fresh, transition, EVENTS[transition]);
  const holderId = task.assignedAt === null ? null : task.clerkId;
  const holder = holderId === null ? undefined : transaction.roster.get(holderId);
  if (!holder || holder.whyNotFree(transaction.now, task.facts.cost)) {
    return [{ task: queued, plan, previousClerkId: holderId }];
  }
  const summary = `${holder.clerk.name} had the task last, and is free.`;
  // The strategy that chose them still learns from how it goes, unless the task has left it since.
  const earlier = (await storedResolution(transaction, task.lastResolution)).stateUpdates;
  const outdated = plan ? exceptKeysOf(earlier, stateUpdatesOf(plan)) : [];
  const stateUpdates = exceptKeysOf(earlier, outdated);
  const why = explainWithoutSearch("lastHolder", holder.id, summary);
  await handTo(transaction, queued, { ...why, clerkId: holder.id, stateUpdates }, { plan });
  return [];
}

/** Decides on a task, or on `subject`, as if the task took up no capacity or intake of its holder. */
export async function decideAsIfUnassigned(
  transaction: WriteTransaction,
  task: Task,
  plan: Plan,
  subject: Task = task,
): Promise<Decision> {
  await transaction.states.load(stateKeysOf([plan]));
  const { mark } = transaction.undoLog;
  moved(transaction, task, "reassigned");
  transaction.updateWorkload(task.clerkId, () => ({ recent: [] }));
  const decision = decide(plan, transaction.contextFor(subject));
  transaction.undoLog.rollBackTo(mark);
  return decision;
}
