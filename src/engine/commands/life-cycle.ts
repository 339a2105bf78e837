// What callers do to a stored task. Repeating a step that already happened changes nothing.
import { Refusal } from "../../model/errors";
import { EventType } from "../../model/tasks/event";
import { quote } from "../../model/text/names";
import type { Outcome } from "../../model/tasks/resolution";
import {
  holderOf,
  statusAfter,
  type StoredInput,
  type Task,
  TaskStatus,
} from "../../model/tasks/task";
import { decide, type Verdict } from "../../routing/decide/decide";
import { memosOf } from "../../routing/plan/plan";
import { situationIn, storedAnswer } from "../write/assignment";
import { requeue } from "../write/serve-queue";
import type { Answer } from "../requests";
import type { DatedPlan } from "../state/topic-log";
import { moved, movedWithEvent } from "../write/transitions";
import type { Turn } from "../write/transaction";
import type { Command } from "../write/write-loop";
import { reportOutcome } from "./outcomes";

export function acceptTask(id: string, clerkId: string): Command<Task> {
  return onTask(id, (turn, task) => {
    const wasOffered = task.facts.acceptWithinSeconds !== null && task.clerkId === clerkId;
    if (wasOffered && task.status === TaskStatus.ASSIGNED) return task;
    checkOffer(task, clerkId, "accepted");
    return stored(turn, movedWithEvent(turn, task, "accepted", EventType.TASK_ASSIGNED));
  });
}

export function declineTask(id: string, clerkId: string): Command<Task> {
  return onTask(id, async (turn, task) => {
    if (task.declinedBy.includes(clerkId)) return task;
    checkOffer(task, clerkId, "declined");
    const declined = { ...task, declinedBy: [...task.declinedBy, clerkId] };
    await requeue(turn, [
      { task: movedWithEvent(turn, declined, "declined", EventType.TASK_DECLINED) },
    ]);
    return taskIn(turn, id);
  });
}

export function completeTask(id: string, outcome: Outcome | null): Command<Task> {
  return onTask(id, async (turn, task) => {
    const completed =
      task.status === TaskStatus.COMPLETED
        ? task
        : stored(turn, movedWithEvent(turn, task, "completed", EventType.TASK_COMPLETED));
    if (outcome) await reportOutcome(task.lastResolution, outcome).run(turn);
    return completed;
  });
}

export function cancelTask(id: string): Command<Task> {
  return onTask(id, (turn, task) => {
    if (task.status === TaskStatus.CANCELLED) return task;
    return stored(turn, movedWithEvent(turn, task, "cancelled", EventType.TASK_CANCELLED));
  });
}

/** Takes a task from its holder, and routes it with another strategy. It keeps its age. */
export function reassignTask(
  id: string,
  input: StoredInput,
  profile: string | null,
  plan: DatedPlan,
): Command<Answer> {
  return onTask(id, async (turn, task) => {
    await turn.memos.load(memosOf(plan));
    // A failing plug-in refuses the request here. In the queue it would leave the task waiting.
    const { winner } = asIfUnassigned(turn, task, plan);
    const holder = holderOf(task);
    const isSame =
      task.reassigned &&
      JSON.stringify([task.input, task.profile]) === JSON.stringify([input, profile]);
    const holderFits = holder === null || winner?.survey.eligible.some((it) => it.id === holder);
    if (!isSame || !holderFits) {
      const returned = { ...moved(turn, task, "reassigned"), input, profile, reassigned: true };
      await requeue(turn, [{ task: returned, plan, previousClerkId: holder }]);
    }
    return storedAnswer(turn, taskIn(turn, id).lastResolution);
  });
}

/** Decides as if the task took up neither the capacity nor the intake of its holder. */
function asIfUnassigned(turn: Turn, task: Task, plan: DatedPlan): Verdict {
  const { mark } = turn.journal;
  const released = moved(turn, task, "reassigned");
  const holder = task.clerkId === null ? undefined : turn.roster.get(task.clerkId);
  if (holder) turn.setWorkload(holder.id, { ...holder.workload, recent: [] });
  const verdict = decide(plan, situationIn(turn, released));
  turn.journal.rollBackTo(mark);
  return verdict;
}

export function noSuchTask(id: string): Refusal {
  return new Refusal("NOT_FOUND", `There is no task ${quote(id)}.`);
}

function onTask<T>(id: string, run: (turn: Turn, task: Task) => T | Promise<T>): Command<T> {
  return { reads: { tasks: [id] }, run: (turn) => run(turn, taskIn(turn, id)) };
}

function taskIn(turn: Turn, id: string): Task {
  const task = turn.tasks.get(id);
  if (!task) throw noSuchTask(id);
  return task;
}

function stored(turn: Turn, task: Task): Task {
  turn.putTask(task);
  return task;
}

function checkOffer(task: Task, clerkId: string, answer: "accepted" | "declined"): void {
  statusAfter(task, answer);
  if (task.clerkId === clerkId) return;
  const message = `Task ${quote(task.id)} is ${task.status}, but not to ${quote(clerkId)}.`;
  throw new Refusal("CONFLICT", message);
}
