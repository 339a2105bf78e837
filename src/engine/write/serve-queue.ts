// Serving the tasks that wait.
import type { Task } from "../../model/tasks/task";
import { costOfDecision } from "../../routing/decide/cost";
import { decide, type Decision } from "../../routing/decide/decide";
import { explainWithoutSearch } from "../../routing/explain/explain";
import { Pacer } from "../../routing/pacer";
import type { Plan } from "../../routing/plan/plan";
import { branchIn } from "../../routing/plan/planner";
import { failuresIn, stateKeysOf, withFailures } from "../../routing/plan/steps";
import { ServicePass } from "../queue/service-pass";
import type { TaskKind } from "../queue/task-kind";
import { give, place } from "./assignment";
import { TASKS_PER_PASS } from "./backlog";
import type { WriteTransaction } from "./transaction";

/** A task that goes back to the queue. */
export interface ReturnedTask {
  readonly task: Task;
  /** Without one, the task is planned after the commit. */
  readonly plan: Plan | undefined;
  /** Who lost it, if no event has said so yet. */
  readonly previousClerkId?: string | null;
}

/** Puts tasks back in the queue, where they keep their age, and serves it. */
export async function requeue(
  transaction: WriteTransaction,
  returned: readonly ReturnedTask[],
): Promise<void> {
  for (const { task, plan } of returned) transaction.putTask(task, plan);
  const previous = new Map(returned.map((it) => [it.task.id, it.previousClerkId ?? null]));
  await serveQueue(transaction, previous);

  // A task that now waits says so, once. Later retries store nothing until one succeeds.
  const pacer = new Pacer();
  for (const { task, previousClerkId } of returned) {
    if (transaction.tasks.get(task.id) !== task) continue;
    const plan = transaction.memory.queue.planOf(task.id);
    const decision =
      plan && !transaction.hasBacklog && (await decideFor(transaction, task, plan, pacer));
    if (plan && decision && !plan.reads.isIncomplete) {
      place(transaction, task, plan, decision, previousClerkId);
    } else {
      const why = explainWithoutSearch(
        branchIn(task.input),
        null,
        "It is about to be routed again.",
      );
      const placement = { stateUpdates: [], ...why };
      give(transaction, task, placement, { plan, isUntried: true, previousClerkId });
    }
  }
}

/**
 * Gives each waiting task that a change has helped to its clerk, in the order of service. If they
 * are very many, it leaves a backlog.
 */
export async function serveQueue(
  transaction: WriteTransaction,
  previousClerks?: ReadonlyMap<string, string | null>,
): Promise<void> {
  const { states, memory, now } = transaction;
  const { lines } = memory.queue;
  if (!lines.hasChanges || transaction.hasBacklog) return;
  const pass = new ServicePass(lines, now);
  const pacer = new Pacer();
  try {
    for (let given = 0; ;) {
      const keys = lines.unresolvedKeys;
      if (keys.length > 0) {
        await states.load({ states: keys });
        lines.resolve(keys, states.state);
      }
      const kind = pass.next();
      if (!kind) break;
      // The next pass must open its lines again, which should not become most of the work.
      if (given >= Math.max(TASKS_PER_PASS, pass.openLines)) {
        transaction.hasBacklog = true;
        pass.abandon();
        break;
      }
      const { head, plan } = kind;
      const decision = await decideFor(transaction, head, plan, pacer);
      if (decision.winner && !plan.reads.isIncomplete) {
        place(transaction, head, plan, decision, previousClerks?.get(head.id));
        if (!previousClerks?.has(head.id)) given++;
      } else {
        // Without the searches that have just failed, it may yet find someone in this pass.
        if (!decision.failedSearches || plan.reads.isIncomplete) pass.passOver(kind);
        noteFailures(transaction, kind, decision);
      }
    }
  } catch (error) {
    pass.abandon();
    throw error;
  }
  for (const kind of pass.incompleteKinds) memory.queue.split(kind);
}

async function decideFor(
  transaction: WriteTransaction,
  task: Task,
  plan: Plan,
  pacer: Pacer,
): Promise<Decision> {
  if (pacer.isDue) await pacer.pause();
  await transaction.states.load(stateKeysOf([plan]));
  if (task.formerUpdates.length > 0) await transaction.states.loadFor(task.formerUpdates);
  const decision = decide(plan, transaction.contextFor(task));
  pacer.spend(costOfDecision(decision));
  return decision;
}

/** A waiting task has no caller to refuse, so a search whose plug-in fails rests for a while. */
function noteFailures(
  { memory, now, dependencies }: WriteTransaction,
  kind: TaskKind,
  { failedSearches }: Decision,
): void {
  if (!failedSearches) return;
  for (const failure of failuresIn([...failedSearches.values()])) dependencies.onError(failure);
  memory.queue.setPlan(kind, withFailures(kind.plan, failedSearches, now));
}
