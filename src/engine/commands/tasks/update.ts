import { EventType } from "../../../model/tasks/event";
import { changedFacts, type TaskChanges, type TaskFacts } from "../../../model/tasks/facts";
import { hasEnded, holderOf, notAllowed, type Task, TaskStatus } from "../../../model/tasks/task";
import type { Plan } from "../../../routing/plan/plan";
import { firstDepartmentIn } from "../../../routing/plan/steps";
import type { TaskPlans } from "../../planning/task-plans";
import type { Preconditions } from "../../requests";
import { serveQueue } from "../../write/serve-queue";
import type { WriteTransaction } from "../../write/transaction";
import { withEvent } from "../../write/transitions";
import type { Command } from "../../write/write-loop";
import { latest, onTask } from "./on-task";

/** Changes an open task's facts. One that waits is planned again; any other stays where it is. */
export function updateTask(
  id: string,
  changes: TaskChanges,
  preconditions: Preconditions,
  plans: TaskPlans,
): Command<Task> {
  return onTask(id, preconditions, async (transaction, task) => {
    if (hasEnded(task.status)) throw notAllowed(task, "updated");
    const facts = changedFacts(task.facts, changes);
    if (facts === task.facts) return task;
    const needsPlan = task.status === TaskStatus.QUEUED || facts.department === null;
    const [plan] = needsPlan ? plans.require([{ ...task, facts }]) : [];
    const effectiveDepartment = await departmentOf(transaction, facts, plan);
    const updated = {
      ...withFacts(transaction, task, facts),
      effectiveDepartment,
      reassigned: false,
    };
    transaction.putTask(updated, plan);
    await serveQueue(transaction);
    return latest(transaction, task);
  });
}

/** The task with other facts and an event that says so, not yet stored. Its holder's load follows. */
export function withFacts(transaction: WriteTransaction, task: Task, facts: TaskFacts): Task {
  const extraCost = facts.cost - task.facts.cost;
  if (extraCost !== 0) {
    transaction.updateWorkload(holderOf(task), ({ load }) => ({ load: load + extraCost }));
  }
  const firstRequest = { facts: task.facts, ...task.firstRequest };
  // The account is the default sticky key, and a task that leaves it has no more say in that key.
  const formerUpdates = facts.accountId === task.facts.accountId ? task.formerUpdates : [];
  return withEvent(
    transaction,
    { ...task, facts, firstRequest, formerUpdates },
    EventType.TASK_UPDATED,
    task.clerkId,
  );
}

/** A task's own department, else its account's, else the first that its strategy searches. */
export async function departmentOf(
  transaction: WriteTransaction,
  { department, accountId }: TaskFacts,
  plan: Plan | undefined,
): Promise<string | null> {
  if (department !== null) return department;
  const account = accountId === null ? undefined : await transaction.accounts.find(accountId);
  return account?.department ?? (plan && firstDepartmentIn(plan)) ?? null;
}
