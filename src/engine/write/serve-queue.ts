// Serving the tasks that wait.
import { EventType } from "../../model/tasks/event";
import type { Task } from "../../model/tasks/task";
import { decide, type Verdict } from "../../routing/decide/decide";
import { memosOf } from "../../routing/plan/plan";
import { failedPlan, unfinishedPlan } from "../../routing/plan/planner";
import { place, situationIn } from "./assignment";
import type { DatedPlan } from "../state/topic-log";
import { movedWithEvent } from "./transitions";
import type { Turn } from "./transaction";

/** A task that goes back to the queue. */
export interface Returned {
  readonly task: Task;
  readonly plan?: DatedPlan;
  /** Who lost it, if no event has said so yet. */
  readonly previousClerkId?: string | null;
}

/** Expires offers, and serves whatever time or other processes have made possible. */
export async function doWhatIsDue(turn: Turn): Promise<void> {
  turn.memory.noteTime(turn.now);
  const ids = turn.memory.offers.due(turn.now);
  await turn.tasks.load(ids);
  const lapsed = ids.flatMap((id): Returned[] => {
    const task = turn.tasks.get(id);
    const clerkId = task?.clerkId;
    if (!task || !clerkId) return [];
    const lapsedBy = [...task.lapsedBy.filter((it) => it !== clerkId), clerkId];
    return [
      { task: movedWithEvent(turn, { ...task, lapsedBy }, "expired", EventType.OFFER_EXPIRED) },
    ];
  });
  await requeue(turn, lapsed);
}

/** Puts tasks back in the queue, where they keep their age, and serves it. */
export async function requeue(turn: Turn, returned: readonly Returned[]): Promise<void> {
  for (const { task, plan } of returned) turn.putTask(task, plan);
  const previous = new Map(returned.map((it) => [it.task.id, it.previousClerkId ?? null]));
  await serveQueue(turn, previous);
  // A task that now waits says so, once. Later retries store nothing until one succeeds.
  for (const [id, previousClerkId] of previous) {
    const waiting = turn.memory.backlog.get(id);
    if (!waiting) continue;
    const { task, plan } = waiting;
    const attempt = await tryTask(
      turn,
      task,
      plan ?? { ...unfinishedPlan(task.input, turn.now), epoch: 0 },
    );
    place(turn, task, attempt.plan, attempt.verdict, previousClerkId);
  }
}

/** Gives each waiting task that a change has helped to its clerk, by priority and then age. */
export async function serveQueue(
  turn: Turn,
  previousClerks?: ReadonlyMap<string, string | null>,
): Promise<void> {
  const { backlog } = turn.memory;
  if (!backlog.hasWork) return;
  await turn.bench.replanner.planWaiting(turn.now);
  for (const task of backlog.toRetry(turn.now)) {
    const planned = backlog.get(task.id)?.plan;
    if (!planned) continue;
    const { plan, verdict } = await tryTask(turn, task, planned);
    if (verdict.winner) place(turn, task, plan, verdict, previousClerks?.get(task.id));
    else if (plan !== planned) backlog.put(task, plan);
  }
}

/** Decides for a stored task. It has no caller to refuse, so a plug-in's failure makes it wait. */
async function tryTask(
  turn: Turn,
  task: Task,
  plan: DatedPlan,
): Promise<{ plan: DatedPlan; verdict: Verdict }> {
  await turn.memos.load(memosOf(plan));
  const situation = situationIn(turn, task);
  try {
    return { plan, verdict: decide(plan, situation) };
  } catch (error) {
    turn.bench.onError(error);
    const failed = { ...failedPlan(plan, error, turn.now), epoch: plan.epoch };
    return { plan: failed, verdict: decide(failed, situation) };
  }
}
