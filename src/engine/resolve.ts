import { LimitError } from "../kit";
import { Refusal } from "../model/errors";
import { newSubject } from "../routing/decide/context";
import { decideOrRefuse } from "../routing/decide/decide";
import { assignByHand } from "./commands/tasks/assign";
import * as tasks from "./commands/tasks/new-task";
import { firstAnswer, rememberKey } from "./commands/tasks/retries";
import { planOf, type Planned, type RequestPlanner } from "./planning/request-planner";
import type { Answer, Caller, ResolveRequest } from "./requests";
import type { WriteTransaction } from "./write/transaction";
import type { WriteLoop } from "./write/write-loop";

/** A decision, from its check to its answer. */
export async function resolve(
  planner: RequestPlanner,
  loop: WriteLoop,
  { input, task, idempotencyKey: key = null, assignTo }: ResolveRequest,
  caller: Caller,
): Promise<Answer> {
  // 1. Check. The kit has checked each argument already.
  const { profile } = caller;
  const request = tasks.newRequest(input.toJSON(), task, {
    profile,
    now: planner.clock(),
    assignTo,
  });
  tasks.refuseIfAny(tasks.faultsIn(request, ["task"]));

  // 2. Plan, with no lock held: the input's strategy says which clerks are wanted.
  const planned = await planner.plan(input, planner.requestFor(request, caller));

  async function run(transaction: WriteTransaction): Promise<Answer> {
    let answer = await firstAnswer(transaction, request, key);
    if (!answer && assignTo) answer = await assignNew(transaction, request, assignTo, planned);
    if (!answer) {
      // 3. Decide, under the write lock, on the roster in memory.
      const plan = planOf(planned);
      const decision = decideOrRefuse(plan, transaction.contextFor(newSubject(request.facts)));
      planner.logFailures(plan);
      // 4. Commit the task, load, resolution, event and key together.
      answer = await tasks.storeDecision(transaction, request, plan, decision);
    }
    rememberKey(transaction, key, request, answer);
    return answer;
  }

  // 5. Answer, once that commit is durable.
  return loop.submit({ reads: tasks.readsOf([request], [planned], key ? [key] : []), run }, caller);
}

/** A person's choice stands even if the strategy does not apply, but not if it names what is not there. */
async function assignNew(
  transaction: WriteTransaction,
  request: tasks.NewRequest,
  clerkId: string,
  planned: Planned,
): Promise<Answer> {
  const reason: unknown = planned.status === "rejected" && planned.reason;
  if (reason instanceof LimitError || (reason instanceof Refusal && reason.code === "NOT_FOUND"))
    throw reason;
  const plan = planned.status === "fulfilled" ? planned.value : undefined;
  const task = await tasks.newTask(transaction, request.id ?? "", request, plan);
  return assignByHand(transaction, task, clerkId, plan);
}
