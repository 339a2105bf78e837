// A caller's request to route something new, from its check to its first resolution.
import { v7 as uuid } from "uuid";
import { InputError, type Issue } from "../../../kit";
import { factsOf, type TaskDraft, timeOf } from "../../../model/tasks/facts";
import { type StoredInput, type Task, TaskStatus } from "../../../model/tasks/task";
import type { Decision } from "../../../routing/decide/decide";
import type { Plan } from "../../../routing/plan/plan";
import type { PlanSubject } from "../../../routing/plan/task-reads";
import type { Planned } from "../../planning/request-planner";
import type { Answer } from "../../requests";
import { place, placementOf, record, snapshotIn } from "../../write/assignment";
import type { Reads } from "../../write/reads";
import type { WriteTransaction } from "../../write/transaction";
import { departmentOf } from "./update";

/** How far a caller's clock may run ahead of the server's. */
const CLOCK_TOLERANCE_MS = 60_000;

const NONE: readonly never[] = [];

/** One thing to decide on. Its `id` is null if there is no task to store. */
export interface NewRequest extends PlanSubject {
  readonly input: StoredInput;
  readonly profile: string | null;
  /** What the caller gave, and Allot did not fill in. */
  readonly given: {
    readonly id: string | null;
    readonly createdAt: number | null;
    readonly assignTo: string | null;
  };
}

export function newRequest(
  input: StoredInput,
  draft: TaskDraft | null | undefined,
  { profile, now, assignTo = null }: { profile?: string; now: number; assignTo?: string | null },
): NewRequest {
  const given = { id: draft?.id ?? null, createdAt: timeOf(draft?.createdAt), assignTo };
  // Ids that grow with time keep the index's hot part small.
  const id = draft ? (given.id ?? uuid()) : null;
  const [facts, createdAt] = [factsOf(draft ?? {}), given.createdAt ?? now];
  return { id, facts, createdAt, now, input, profile: profile ?? null, given };
}

/** The faults that the kit cannot find, as they depend on the clock or on two arguments. */
export function faultsIn({ id, createdAt, now, given }: NewRequest, path: Issue["path"]): Issue[] {
  const issues: Issue[] = [];
  if (createdAt > now + CLOCK_TOLERANCE_MS) {
    const message = `It is more than a minute after the server's time, ${new Date(now).toISOString()}.`;
    issues.push({ path: [...path, "createdAt"], message });
  }
  if (given.assignTo !== null && id === null) {
    issues.push({
      path: ["assignTo"],
      message: "Give a `task` too, or there is nothing to assign.",
    });
  }
  return issues;
}

export function refuseIfAny(issues: readonly Issue[]): void {
  if (issues.length > 0) throw new InputError(issues);
}

/** What deciding on these requests will read. */
export function readsOf(
  requests: readonly NewRequest[],
  planned: readonly Planned[],
  keys: readonly string[] = [],
): Reads {
  const tasks: string[] = [];
  const accounts: string[] = [];
  const plans: Plan[] = [];
  for (const { given, facts } of requests) {
    if (given.id !== null) tasks.push(given.id);
    if (facts.department === null && facts.accountId) accounts.push(facts.accountId);
  }
  for (const it of planned) if ("value" in it) plans.push(it.value);
  return { keys, tasks, accounts, plans };
}

/** Stores a decision on a new request, and its task if it has one. */
export async function storeDecision(
  transaction: WriteTransaction,
  request: NewRequest,
  plan: Plan,
  decision: Decision,
): Promise<Answer> {
  if (request.id !== null) {
    if (!decision.winner) transaction.memory.queue.checkRoom();
    return place(
      transaction,
      await newTask(transaction, request.id, request, plan),
      plan,
      decision,
    );
  }
  const resolution = record(
    transaction,
    placementOf(transaction, plan, decision),
    request.input,
    null,
  );
  return { resolution, task: null, clerk: snapshotIn(transaction, resolution.clerkId) };
}

/** The task that the transaction's next resolution will place. */
export async function newTask(
  transaction: WriteTransaction,
  id: string,
  { facts, input, profile, given: { createdAt, assignTo } }: NewRequest,
  plan: Plan | undefined,
): Promise<Task> {
  if (facts.acceptWithinSeconds !== null) transaction.memory.budget.checkOneMore("timer");
  const effectiveDepartment = await departmentOf(transaction, facts, plan);
  const isPlain = createdAt === null && assignTo === null;
  return {
    id,
    number: transaction.nextResolutionId,
    version: 0,
    facts,
    effectiveDepartment,
    status: TaskStatus.QUEUED,
    clerkId: null,
    input,
    profile,
    formerUpdates: NONE,
    reassigned: false,
    declinedBy: NONE,
    excluded: NONE,
    lapsedBy: NONE,
    repeatedLapses: 0,
    offerExpiresAt: null,
    heldUntil: null,
    firstAssignedAt: null,
    assignedAt: null,
    endedAt: null,
    firstRequest: isPlain
      ? null
      : { createdAt: createdAt ?? undefined, assignTo: assignTo ?? undefined },
    lastResolution: 0,
    lastEvent: 0,
    createdAt: createdAt ?? transaction.now,
    updatedAt: transaction.now,
  };
}
