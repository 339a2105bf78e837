import type { ClerkState } from "../../model/clerks/clerk-state";
import { EventType } from "../../model/tasks/event";
import { type Task, TaskStatus } from "../../model/tasks/task";
import type { Plan } from "../../routing/plan/plan";
import type { DueTask } from "../planning/queue-planner";
import { byServiceOrder } from "../queue/service-order";
import { storedResolution } from "./assignment";
import { bringBack, decideAsIfUnassigned } from "./rerouting";
import { requeue, type ReturnedTask, serveQueue } from "./serve-queue";
import type { WriteTransaction } from "./transaction";
import { movedWithEvent } from "./transitions";

/** This many repeated lapses of one task are each recorded. After that, ever fewer are. */
const LAPSES_RECORDED = 16;

/** Expires offers, ends holds, and serves whatever time or other processes have made possible. */
export async function doWhatIsDue(
  transaction: WriteTransaction,
  due: readonly DueTask[],
): Promise<void> {
  transaction.memory.noteClerksDue(transaction.now);
  if (due.length === 0) return serveQueue(transaction);
  await transaction.tasks.load(due.map(({ task }) => task.id));
  const returned: ReturnedTask[] = [];
  for (const { task, plan } of due.toSorted((a, b) => byServiceOrder(a.task, b.task))) {
    // One that has changed since it was planned is planned again, if it is still due.
    if (transaction.tasks.get(task.id)?.version !== task.version) continue;
    const isOnHold = task.status === TaskStatus.ON_HOLD;
    returned.push(
      ...(await (isOnHold
        ? bringBack(transaction, task, plan, "resumed")
        : expire(transaction, task, plan))),
    );
  }
  await requeue(transaction, returned);
}

async function expire(
  transaction: WriteTransaction,
  task: Task,
  plan: Plan,
): Promise<ReturnedTask[]> {
  const { clerkId, lapsedBy } = task;
  if (clerkId === null) return [];
  countMissedOffer(transaction, clerkId);
  const others = (await stillIgnoring(transaction, task)).filter((it) => it !== clerkId);
  const lapsed = {
    ...task,
    lapsedBy: [...others, clerkId],
    repeatedLapses: task.repeatedLapses + (lapsedBy.includes(clerkId) ? 1 : 0),
  };
  if (await mayRenew(transaction, lapsed, plan)) {
    const { now } = transaction;
    const offerExpiresAt = now + (task.facts.acceptWithinSeconds ?? 0) * 1000;
    transaction.putTask({ ...lapsed, offerExpiresAt, version: task.version + 1, updatedAt: now });
    return [];
  }
  return [{ task: movedWithEvent(transaction, lapsed, "expired", EventType.OFFER_EXPIRED), plan }];
}

/** Once an offer has stopped going round, whoever has come back since is asked as if for the first time. */
async function stillIgnoring(
  transaction: WriteTransaction,
  task: Task,
): Promise<readonly string[]> {
  if (task.repeatedLapses <= LAPSES_RECORDED) return task.lapsedBy;
  const { createdAt } = await storedResolution(transaction, task.lastResolution);
  return task.lapsedBy.filter((id) => (transaction.roster.get(id)?.seenAt ?? 0) <= createdAt);
}

/**
 * An offer that goes round among clerks who never answer would fill the database. So it stays where
 * it is, with no record, and moves on only at the 32nd lapse, the 64th and so on; or as soon as its
 * clerk no longer fits, someone is free who has not let it lapse, or a task ahead of it needs them.
 */
async function mayRenew(transaction: WriteTransaction, task: Task, plan: Plan): Promise<boolean> {
  const { repeatedLapses: count, clerkId, lapsedBy, facts } = task;
  if (count <= LAPSES_RECORDED || Number.isInteger(Math.log2(count))) return false;
  if (facts.acceptWithinSeconds === null) return false;
  const excluded = [...task.excluded, ...lapsedBy.filter((it) => it !== clerkId)];
  const { winner } = await decideAsIfUnassigned(transaction, { ...task, excluded }, plan);
  return winner?.clerk.id === clerkId && !(await isInTheWay(transaction, task, winner.clerk));
}

/** Whether a task that waits ahead of this offer would find a clerk, if the offer were withdrawn. */
async function isInTheWay(
  transaction: WriteTransaction,
  offer: Task,
  holder: ClerkState,
): Promise<boolean> {
  for (const line of transaction.memory.queue.lines.linesOf(holder, true)) {
    for (const { head, plan, barred } of line.kinds.values()) {
      if (byServiceOrder(head, offer) > 0) break;
      if (barred.includes(holder.id)) continue;
      if ((await decideAsIfUnassigned(transaction, offer, plan, head)).winner) return true;
      // The others in this line want the same clerks.
      break;
    }
  }
  return false;
}

function countMissedOffer(transaction: WriteTransaction, clerkId: string): void {
  const state = transaction.roster.get(clerkId);
  if (!state?.clerk.available || state.clerk.maxMissedOffers === null) return;
  if (state.missedOffers + 1 >= state.clerk.maxMissedOffers) {
    transaction.putClerk({ ...state.clerk, available: false });
  } else {
    transaction.updateWorkload(clerkId, (it) => ({ missedOffers: it.missedOffers + 1 }));
  }
}
