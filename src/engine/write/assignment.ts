// What a decision changes.
import { type ClerkSnapshot, removedSnapshotOf } from "../../model/clerks/clerk";
import { EventType } from "../../model/tasks/event";
import type { Resolution } from "../../model/tasks/resolution";
import type { StateUpdate } from "../../model/tasks/state-update";
import { copyOf, type StoredInput, type Task } from "../../model/tasks/task";
import type { Decision } from "../../routing/decide/decide";
import { type Placement, placementFrom } from "../../routing/explain/explain";
import type { Plan } from "../../routing/plan/plan";
import { failuresIn, stateUpdatesOf, withFailures } from "../../routing/plan/steps";
import { storedKey } from "../../routing/strategy-state";
import { storedClerks } from "../../store/queries/revisions";
import type { Answer } from "../requests";
import { giveWayToBacklog } from "./backlog";
import type { WriteTransaction } from "./transaction";
import { moved, withEvent } from "./transitions";

const UNEXPLAINED = { summary: "", steps: [] };

/** Puts a decision into words, and moves its picker's rotation on. */
export function placementOf(
  transaction: WriteTransaction,
  plan: Plan,
  decision: Decision,
): Placement {
  const { winner, failedSearches } = decision;
  const failures = failedSearches ? failuresIn([...failedSearches.values()]) : [];
  for (const failure of failures) transaction.dependencies.onError(failure);
  if (winner) transaction.states.advanceRotation(winner);
  if (!transaction.dependencies.scratch) return placementFrom(plan, decision, transaction.roster);
  // A simulation asks only at its end why tasks still wait.
  const { strategy, policies } = plan;
  const { path = [strategy], stateUpdates = [] } = winner?.eligibility.search ?? {};
  const clerkId = winner?.clerk.id ?? null;
  return { stateUpdates, strategy, path, clerkId, explanation: UNEXPLAINED, policies };
}

/** Stores a decision on a queued task. If it found no one, the task waits. */
export function place(
  transaction: WriteTransaction,
  task: Task,
  plan: Plan,
  decision: Decision,
  previousClerkId: string | null = null,
): Answer {
  const { failedSearches } = decision;
  const waitsBy = failedSearches ? withFailures(plan, failedSearches, transaction.now) : plan;
  const placement = placementOf(transaction, plan, decision);
  return give(transaction, task, placement, { plan: waitsBy, previousClerkId });
}

interface Giving {
  /** What the task waits by, if no one was chosen. */
  readonly plan?: Plan;
  /** Whether no one has been looked for by that plan yet. */
  readonly isUntried?: boolean;
  /** Who lost it, if no event has said so yet. */
  readonly previousClerkId?: string | null;
  /** Assigns the task at once, even if it is one to offer. */
  readonly withoutOffer?: boolean;
}

/** Gives or offers a queued task to the chosen clerk. If there is none, the task waits. */
export function give(
  transaction: WriteTransaction,
  task: Task,
  placement: Placement,
  { plan, isUntried = false, previousClerkId = null, withoutOffer = false }: Giving,
): Answer {
  const { clerkId } = placement;
  const seconds = clerkId === null || withoutOffer ? null : task.facts.acceptWithinSeconds;
  const resolution = record(transaction, placement, task.input, task, seconds !== null);
  let given = copyOf(task);
  given.clerkId = clerkId;
  given.lastResolution = resolution.id;
  let type = EventType.TASK_QUEUED;
  if (seconds !== null) {
    const offerExpiresAt = transaction.now + seconds * 1000;
    given = { ...moved(transaction, given, "offered"), offerExpiresAt };
    type = EventType.TASK_OFFERED;
  } else if (clerkId !== null) {
    given = moved(transaction, given, "given");
    type = EventType.TASK_ASSIGNED;
    transaction.states.update(exceptKeysOf(task.formerUpdates, placement.stateUpdates), clerkId);
  }
  const placed = withEvent(transaction, given, type, clerkId, previousClerkId);
  transaction.putTask(placed, plan, !isUntried);
  return { resolution, task: placed, clerk: snapshotIn(transaction, clerkId) };
}

/** Assigns a queued task to a clerk whom no search chose. Its strategies hear of it all the same. */
export async function handTo(
  transaction: WriteTransaction,
  task: Task,
  placement: Placement & { readonly clerkId: string },
  { plan, previousClerkId }: Giving,
): Promise<Answer> {
  const planned = plan ? stateUpdatesOf(plan) : [];
  const others = exceptKeysOf(planned, [...placement.stateUpdates, ...task.formerUpdates]);
  await transaction.states.loadFor([...placement.stateUpdates, ...task.formerUpdates, ...others]);
  transaction.states.update(others, placement.clerkId);
  return give(transaction, task, placement, { previousClerkId, withoutOffer: true });
}

/** The updates whose key none of `others` has. */
export function exceptKeysOf(
  updates: readonly StateUpdate[],
  others: readonly StateUpdate[],
): readonly StateUpdate[] {
  if (updates.length === 0) return updates;
  const keyOf = ({ branch, key }: StateUpdate): string => storedKey(branch, key);
  const taken = new Set(others.map(keyOf));
  return updates.filter((it) => !taken.has(keyOf(it)));
}

/** Stores a placement as a resolution, and adds to its clerk's load. An offer only reserves them. */
export function record(
  transaction: WriteTransaction,
  placement: Placement,
  input: StoredInput,
  task: Task | null,
  isOffer: boolean = false,
): Resolution {
  const { strategy, path, clerkId, explanation, policies, stateUpdates } = placement;
  const { nextResolutionId: id, now: createdAt } = transaction;
  const taskId = task?.id ?? null;
  const resolution = {
    id,
    strategy,
    path,
    clerkId,
    explanation,
    policies,
    input,
    taskId,
    stateUpdates,
    createdAt,
  };
  transaction.resolutions.set(id, resolution);
  const clerk = clerkId === null ? undefined : transaction.roster.get(clerkId);
  if (!clerk) return resolution;
  const cost = task?.facts.cost ?? 0;
  giveWayToBacklog(transaction, clerk, cost);
  transaction.updateWorkload(clerk.id, () => clerk.workloadAfter(id, cost, createdAt));
  if (!isOffer) transaction.states.update(stateUpdates, clerk.id);
  return resolution;
}

export function snapshotIn(
  { roster, now }: WriteTransaction,
  id: string | null,
): ClerkSnapshot | null {
  return (id === null ? undefined : roster.get(id))?.snapshot(now) ?? null;
}

export async function storedResolution(
  transaction: WriteTransaction,
  id: number,
): Promise<Resolution> {
  const resolution = await transaction.resolutions.find(id);
  if (!resolution) throw new Error(`Resolution ${id} is referred to, but not stored.`);
  return resolution;
}

/** The answer for a resolution that was made before. */
export async function storedAnswer(transaction: WriteTransaction, id: number): Promise<Answer> {
  const resolution = await storedResolution(transaction, id);
  const { taskId, clerkId } = resolution;
  const task = taskId === null ? undefined : await transaction.tasks.find(taskId);
  let clerk = snapshotIn(transaction, clerkId);
  if (clerkId !== null && !clerk) {
    const [removed] = await storedClerks(transaction.db, [clerkId]);
    clerk = removed ? removedSnapshotOf(removed.clerk) : null;
  }
  return { resolution, task: task ?? null, clerk };
}
