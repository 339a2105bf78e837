// Step 3 of a decision: what a verdict changes.
import { type ClerkSnapshot, snapshotOf } from "../../model/clerks/clerk";
import { EventType } from "../../model/tasks/event";
import type { Resolution } from "../../model/tasks/resolution";
import { statusAfter, type StoredInput, type Task, type TaskFacts } from "../../model/tasks/task";
import { topics } from "../../model/topics";
import type { Verdict } from "../../routing/decide/decide";
import { explain } from "../../routing/explain/explain";
import type { Plan } from "../../routing/plan/plan";
import type { Situation } from "../../routing/decide/eligibility";
import { storedClerks } from "../../store/queries/revisions";
import type { Answer } from "../requests";
import type { DatedPlan } from "../state/topic-log";
import type { Turn } from "./transaction";

/** What a decision needs to know of a task. */
export type Subject = Pick<Task, "facts" | "declinedBy" | "lapsedBy">;

/** A task that no one has been asked to take yet. */
export function newSubject(facts: TaskFacts): Subject {
  return { facts, declinedBy: [], lapsedBy: [] };
}

/** The state of things in a turn. The plan's memos must have been loaded. */
export function situationIn(turn: Turn, { facts, declinedBy, lapsedBy }: Subject): Situation {
  const { roster, now, memos, random } = turn;
  const memo = (key: string): unknown => memos.get(key);
  return { roster, now, cost: facts.cost, declinedBy, lapsedBy, memo, random };
}

/** Stores a verdict as a resolution, and advances idle times, rotations and sticky keys. */
export function record(
  turn: Turn,
  plan: Plan,
  verdict: Verdict,
  input: StoredInput,
  task: Task | null,
): Resolution {
  const { winner } = verdict;
  const id = turn.nextResolutionId;
  const { strategy, path, clerkId, explanation, policies } = explain(plan, verdict, turn.roster);
  const lessons = winner?.survey.search.lessons ?? [];
  const [taskId, createdAt] = [task?.id ?? null, turn.now];
  const resolution = {
    id,
    strategy,
    path,
    clerkId,
    explanation,
    policies,
    input,
    taskId,
    lessons,
    createdAt,
  };
  turn.resolutions.set(id, resolution);
  if (!winner) return resolution;

  const { member, survey, rotationState } = winner;
  const { rotation, stickyMemos } = survey.search;
  turn.setWorkload(member.id, member.workloadAfter(id, task?.facts.cost ?? 0, turn.now));
  if (rotation !== undefined && rotationState !== undefined)
    turn.memos.set(rotation, rotationState);
  for (const memo of stickyMemos) {
    if (turn.memos.get(memo) === member.id) continue;
    turn.memos.set(memo, member.id);
    turn.announce(topics.memo(memo));
    turn.memory.backlog.noteMovedKey(topics.memo(memo));
  }
  return resolution;
}

/** Gives or offers a queued task to the verdict's clerk. If there is none, the task waits. */
export function place(
  turn: Turn,
  task: Task,
  plan: DatedPlan,
  verdict: Verdict,
  previousClerkId: string | null = null,
): Answer {
  const resolution = record(turn, plan, verdict, task.input, task);
  const { clerkId } = resolution;
  const seconds = clerkId === null ? null : task.facts.acceptWithinSeconds;
  const status =
    clerkId === null ? task.status : statusAfter(task, seconds ? "offered" : "assigned");
  const type = EventType[`TASK_${status}`];
  const placed: Task = {
    ...task,
    status,
    clerkId,
    offerExpiresAt: seconds === null ? null : turn.now + seconds * 1000,
    lastResolution: resolution.id,
    lastEvent: turn.addEvent({ type, taskId: task.id, clerkId, previousClerkId }),
    updatedAt: turn.now,
  };
  turn.putTask(placed, plan);
  turn.memory.backlog.noteTried(placed);
  return { resolution, task: placed, clerk: verdict.winner?.member.snapshot() ?? null };
}

/** The answer for a resolution that was made before. */
export async function storedAnswer(turn: Turn, resolutionId: number): Promise<Answer> {
  const resolution = await turn.resolutions.find(resolutionId);
  if (!resolution) throw new Error(`Resolution ${resolutionId} is referred to, but not stored.`);
  const { taskId, clerkId } = resolution;
  const task = taskId === null ? undefined : await turn.tasks.find(taskId);
  const clerk = clerkId === null ? undefined : await clerkIn(turn, clerkId);
  return { resolution, task: task ?? null, clerk: clerk ?? null };
}

async function clerkIn({ roster, db }: Turn, id: string): Promise<ClerkSnapshot | undefined> {
  const member = roster.get(id);
  if (member) return member.snapshot();
  const [stored] = await storedClerks(db, [id]);
  return stored && snapshotOf(stored.clerk, 0, true);
}
