import { hash } from "node:crypto";
import { v7 as uuid } from "uuid";
import { Refusal } from "../../model/errors";
import { quote } from "../../model/text/names";
import { type StoredInput, type Task, type TaskFacts, TaskStatus } from "../../model/tasks/task";
import { decide } from "../../routing/decide/decide";
import { memosOf } from "../../routing/plan/plan";
import { newSubject, place, record, situationIn, storedAnswer } from "../write/assignment";
import type { Answer } from "../requests";
import type { DatedPlan } from "../state/topic-log";
import type { Turn } from "../write/transaction";
import type { Command } from "../write/write-loop";

/** A plan, or why there is none. A repeated request gets its stored answer all the same. */
export type Planned = PromiseSettledResult<DatedPlan>;

/** One thing to decide on, as a caller sent it. */
export interface Arrival {
  readonly input: StoredInput;
  readonly profile: string | null;
  /** Null if Allot is to make one up. */
  readonly taskId: string | null;
  readonly facts: TaskFacts;
  readonly planned: Planned;
}

/** Decides one request. With `holdsTask`, the task is stored and takes up capacity. */
export function resolve(arrival: Arrival, holdsTask: boolean, key: string | null): Command<Answer> {
  const { input, taskId, facts } = arrival;
  return {
    reads: { keys: key === null ? [] : [key], ...readsOf([arrival]) },
    async run(turn) {
      if (key === null) return (await repeated(turn, arrival)) ?? admit(turn, arrival, holdsTask);

      const fingerprint = hash(
        "sha256",
        JSON.stringify([input, holdsTask, taskId, facts]),
        "base64url",
      );
      const used = turn.keys.get(key);
      if (used?.fingerprint === fingerprint) return storedAnswer(turn, used.resolution_id);
      if (used)
        throw new Refusal(
          "CONFLICT",
          `The idempotency key ${quote(key)} was used for another request.`,
        );
      const answer = (await repeated(turn, arrival)) ?? admit(turn, arrival, holdsTask);
      turn.keys.set(key, { key, fingerprint, resolution_id: answer.resolution.id });
      return answer;
    },
  };
}

/** The rows that deciding on these will read. */
export function readsOf(arrivals: readonly Arrival[]): Command<unknown>["reads"] {
  return {
    tasks: arrivals.flatMap(({ taskId }) => taskId ?? []),
    memos: arrivals.flatMap(({ planned }) => ("value" in planned ? memosOf(planned.value) : [])),
  };
}

/** The stored answer, if the task was sent before. Throws a `CONFLICT` if it was different then. */
export async function repeated(turn: Turn, arrival: Arrival): Promise<Answer | undefined> {
  const task = arrival.taskId === null ? undefined : turn.tasks.get(arrival.taskId);
  if (!task) return undefined;
  const answer = await storedAnswer(turn, task.number);
  const [stored, sent] = [
    [answer.resolution.input, task.facts],
    [arrival.input, arrival.facts],
  ];
  if (JSON.stringify(stored) === JSON.stringify(sent)) return answer;
  throw new Refusal("CONFLICT", `Task ${quote(task.id)} exists already, with other content.`);
}

/** Decides on a new arrival, and stores the result. */
export function admit(turn: Turn, arrival: Arrival, holdsTask: boolean): Answer {
  const plan = planOf(arrival);
  const verdict = decide(plan, situationIn(turn, newSubject(arrival.facts)));
  if (holdsTask) return place(turn, newTask(turn, arrival), plan, verdict);
  const resolution = record(turn, plan, verdict, arrival.input, null);
  return { resolution, task: null, clerk: verdict.winner?.member.snapshot() ?? null };
}

export function planOf({ planned }: Pick<Arrival, "planned">): DatedPlan {
  if (planned.status === "rejected") throw planned.reason;
  return planned.value;
}

/** The task that the turn's next resolution will place. */
export function newTask(turn: Turn, { taskId, facts, input, profile }: Arrival): Task {
  return {
    // Ids that grow with time keep the index's hot part small.
    id: taskId ?? uuid(),
    number: turn.nextResolutionId,
    facts,
    status: TaskStatus.QUEUED,
    clerkId: null,
    input,
    profile,
    reassigned: false,
    declinedBy: [],
    lapsedBy: [],
    offerExpiresAt: null,
    lastResolution: 0,
    lastEvent: 0,
    createdAt: turn.now,
    updatedAt: turn.now,
  };
}
