// Moving a task: to a clerk whom a person chose, or by a strategy.
import { changedFacts } from "../../../model/tasks/facts";
import type { StateUpdate } from "../../../model/tasks/state-update";
import { holderOf, statusAfter, type Task, TaskStatus } from "../../../model/tasks/task";
import { explainWithoutSearch } from "../../../routing/explain/explain";
import type { Plan } from "../../../routing/plan/plan";
import { stateUpdatesOf } from "../../../routing/plan/steps";
import type { TaskPlans } from "../../planning/task-plans";
import type { Answer, Preconditions, ReassignRequest } from "../../requests";
import { exceptKeysOf, handTo, storedAnswer } from "../../write/assignment";
import { waitForBacklog } from "../../write/backlog";
import { decideAsIfUnassigned } from "../../write/rerouting";
import { requeue } from "../../write/serve-queue";
import type { WriteTransaction } from "../../write/transaction";
import { moved } from "../../write/transitions";
import type { Command } from "../../write/write-loop";
import { clerkIn, latest, onTask } from "./on-task";
import { departmentOf, withFacts } from "./update";

export function assignTask(
  id: string,
  clerkId: string,
  preconditions: Preconditions,
  plans: TaskPlans,
): Command<Answer> {
  return onTask(id, preconditions, (transaction, task) => {
    statusAfter(task, "assigned");
    clerkIn(transaction, clerkId);
    if (task.status === TaskStatus.ASSIGNED && task.clerkId === clerkId) {
      return storedAnswer(transaction, task.lastResolution);
    }
    const [plan] = plans.require([task]);
    const queued = { ...moved(transaction, task, "assigned"), reassigned: false };
    return assignByHand(transaction, queued, clerkId, plan, task.clerkId);
  });
}

/** Gives a queued task to the clerk whom a person chose, whether or not they are free. */
export function assignByHand(
  transaction: WriteTransaction,
  task: Task,
  clerkId: string,
  plan: Plan | undefined,
  previousClerkId: string | null = null,
): Promise<Answer> {
  const { name } = clerkIn(transaction, clerkId).clerk;
  const why = explainWithoutSearch("byHand", clerkId, `${name} was given the task by hand.`);
  return handTo(
    transaction,
    task,
    { ...why, clerkId, stateUpdates: [] },
    { plan, previousClerkId },
  );
}

/** Takes a task from its holder, and routes it again. It keeps its age. */
export function reassignTask(
  id: string,
  request: ReassignRequest,
  plans: TaskPlans,
): Command<Answer> {
  const givenInput = request.input?.toJSON();
  return onTask(id, request, async (transaction, task) => {
    statusAfter(task, "reassigned");
    waitForBacklog(transaction);
    const holder = holderOf(task);
    const facts = changedFacts(task.facts, request.changes);
    const input = givenInput ?? task.input;
    const profile = givenInput ? (transaction.caller.profile ?? null) : task.profile;
    const excluded = excludedAfter(transaction, task, request);
    const isSameInput = transaction.dependencies.strategies.areSame(task.input, input);
    const [plan, formerPlan] = plans.require([
      { ...task, facts, input, profile },
      ...(isSameInput ? [] : [{ ...task, facts }]),
    ]);

    const updated = facts === task.facts ? task : withFacts(transaction, task, facts);
    const formerUpdates = formerUpdatesAfter(updated, formerPlan);
    const changed = { ...updated, input, profile, formerUpdates, excluded, reassigned: true };
    const trial = plan && (await decideAsIfUnassigned(transaction, changed, plan));
    // A failing plug-in refuses the request here. In the queue it would leave the task waiting.
    if (trial?.failure) throw trial.failure;
    const isRepeat =
      task.reassigned &&
      updated === task &&
      // An assignment has lifted the bars that the first request set.
      (task.status === TaskStatus.ASSIGNED || excluded.length === task.excluded.length) &&
      profile === task.profile &&
      isSameInput &&
      (holder === null || trial?.winner?.eligibility.eligible.some((it) => it.id === holder));
    if (!isRepeat) {
      const effectiveDepartment = await departmentOf(transaction, facts, plan);
      const queued = { ...moved(transaction, changed, "reassigned"), effectiveDepartment };
      await requeue(transaction, [{ task: queued, plan, previousClerkId: holder }]);
    }
    return storedAnswer(transaction, latest(transaction, task).lastResolution);
  });
}

function formerUpdatesAfter({ formerUpdates }: Task, plan: Plan | undefined): StateUpdate[] {
  return [...formerUpdates, ...exceptKeysOf(plan ? stateUpdatesOf(plan) : [], formerUpdates)];
}

function excludedAfter(
  transaction: WriteTransaction,
  task: Task,
  { excludeHolder, exclude }: ReassignRequest,
): string[] {
  const named = (exclude ?? []).map((id) => clerkIn(transaction, id).id);
  const holder = excludeHolder ? holderOf(task) : null;
  return [...new Set([...task.excluded, ...named, ...(holder === null ? [] : [holder])])];
}
