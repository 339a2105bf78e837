// Turns rows into the model's records and back.
import type { Account } from "../../model/account";
import type { Clerk, Workload } from "../../model/clerks/clerk";
import type { TaskEvent } from "../../model/tasks/event";
import type { Policy } from "../../model/policy";
import type { ReportedOutcome, Resolution } from "../../model/tasks/resolution";
import type { Task } from "../../model/tasks/task";
import { nameKey } from "../../model/text/names";
import { readJson, toJson } from "./json";
import type { Tables } from "./tables";

/** Stands between name keys in one text. No key has a capital, so nothing matches across it. */
export const KEY_SEPARATOR = "X";

/** An event as it is written: with the id of its task's event before it, or 0. */
export type LinkedEvent = TaskEvent & { readonly previousId: number };

export function accountOf({ owner_id, ...row }: Tables["accounts"]): Account {
  return { ...row, ownerId: owner_id };
}

export function accountRow({ ownerId, ...account }: Account): Tables["accounts"] {
  return { ...account, owner_id: ownerId };
}

export function clerkRow({ clerk, removed }: { clerk: Clerk; removed: boolean }): Tables["clerks"] {
  return { id: clerk.id, record: toJson(clerk), removed: removed ? 1 : 0 };
}

export function workloadOf(row: Tables["workloads"]): Workload {
  return {
    load: row.load,
    lastResolution: row.last_resolution,
    recent: readJson.list(row.recent),
    completedAt: row.completed_at,
    missedOffers: row.missed_offers,
    seenAt: row.seen_at,
  };
}

export function workloadRow(clerkId: string, workload: Workload): Tables["workloads"] {
  return {
    clerk_id: clerkId,
    load: workload.load,
    last_resolution: workload.lastResolution,
    recent: toJson(workload.recent),
    completed_at: workload.completedAt,
    missed_offers: workload.missedOffers,
    seen_at: workload.seenAt,
  };
}

export function taskOf(row: Tables["tasks"]): Task {
  return {
    id: row.id,
    number: row.number,
    facts: readJson.facts(row.facts),
    status: row.status,
    clerkId: row.clerk_id,
    input: readJson.input(row.input),
    profile: row.profile,
    reassigned: row.reassigned === 1,
    declinedBy: readJson.list(row.declined_by),
    lapsedBy: readJson.list(row.lapsed_by),
    offerExpiresAt: row.offer_expires_at,
    lastResolution: row.last_resolution,
    lastEvent: row.last_event,
    createdAt: row.created_at,
    updatedAt: row.updated_at,
    version: row.version,
    excluded: readJson.list(row.excluded),
    repeatedLapses: row.repeated_lapses,
    heldUntil: row.held_until,
    firstAssignedAt: row.first_assigned_at,
    assignedAt: row.assigned_at,
    endedAt: row.ended_at,
    effectiveDepartment: row.department,
    firstRequest: row.first_request === null ? null : readJson.firstRequest(row.first_request),
    formerUpdates: row.former_updates === null ? [] : readJson.stateUpdates(row.former_updates),
  };
}

export function taskRow(task: Task): Tables["tasks"] {
  return {
    number: task.number,
    id: task.id,
    status: task.status,
    clerk_id: task.clerkId,
    facts: toJson(task.facts),
    input: toJson(task.input),
    profile: task.profile,
    reassigned: task.reassigned ? 1 : 0,
    declined_by: toJson(task.declinedBy),
    lapsed_by: toJson(task.lapsedBy),
    offer_expires_at: task.offerExpiresAt,
    last_resolution: task.lastResolution,
    last_event: task.lastEvent,
    created_at: task.createdAt,
    updated_at: task.updatedAt,
    version: task.version,
    excluded: toJson(task.excluded),
    repeated_lapses: task.repeatedLapses,
    held_until: task.heldUntil,
    first_assigned_at: task.firstAssignedAt,
    assigned_at: task.assignedAt,
    ended_at: task.endedAt,
    department: task.effectiveDepartment,
    first_request: task.firstRequest && toJson(task.firstRequest),
    former_updates: task.formerUpdates.length > 0 ? toJson(task.formerUpdates) : null,
    department_key: task.effectiveDepartment && nameKey(task.effectiveDepartment),
    search_text: searchTextOf(task.id, task.facts.title),
  };
}

export function searchTextOf(id: string, title: string | null): string {
  return title ? nameKey(id) + KEY_SEPARATOR + nameKey(title) : nameKey(id);
}

export function resolutionOf(row: Tables["resolutions"]): Resolution {
  return {
    id: row.id,
    taskId: row.task_id,
    clerkId: row.clerk_id,
    strategy: row.strategy,
    path: readJson.list(row.path),
    input: readJson.input(row.input),
    explanation: readJson.explanation(row.explanation),
    policies: readJson.policyVersions(row.policies),
    stateUpdates: readJson.stateUpdates(row.lessons),
    createdAt: row.created_at,
  };
}

export function resolutionRow(resolution: Resolution): Tables["resolutions"] {
  return {
    id: resolution.id,
    task_id: resolution.taskId,
    clerk_id: resolution.clerkId,
    strategy: resolution.strategy,
    path: toJson(resolution.path),
    input: toJson(resolution.input),
    explanation: toJson(resolution.explanation),
    policies: toJson(resolution.policies),
    lessons: toJson(resolution.stateUpdates),
    created_at: resolution.createdAt,
  };
}

export function eventOf(row: Tables["events"]): TaskEvent {
  return {
    id: row.id,
    type: row.type,
    taskId: row.task_id,
    clerkId: row.clerk_id,
    previousClerkId: row.previous_clerk_id,
    actor: row.actor,
    createdAt: row.created_at,
  };
}

export function eventRow(event: LinkedEvent): Tables["events"] {
  return {
    id: event.id,
    type: event.type,
    task_id: event.taskId,
    clerk_id: event.clerkId,
    previous_clerk_id: event.previousClerkId,
    actor: event.actor,
    previous_id: event.previousId,
    created_at: event.createdAt,
  };
}

export function outcomeOf(row: Tables["outcomes"]): ReportedOutcome {
  return {
    resolutionId: row.resolution_id,
    clerkId: row.clerk_id,
    success: row.success === 1,
    rating: row.rating,
    createdAt: row.created_at,
  };
}

export function outcomeRow(outcome: ReportedOutcome): Tables["outcomes"] {
  return {
    resolution_id: outcome.resolutionId,
    clerk_id: outcome.clerkId,
    success: outcome.success ? 1 : 0,
    rating: outcome.rating,
    created_at: outcome.createdAt,
  };
}

export function policyOf(row: Tables["policies"]): Policy {
  return {
    name: row.name,
    version: row.version,
    strategy: readJson.input(row.strategy),
    outline: readJson.outline(row.outline),
    removed: row.removed === 1,
    savedBy: row.saved_by,
    createdAt: row.created_at,
  };
}

export function policyRow(policy: Policy): Tables["policies"] {
  return {
    name: policy.name,
    version: policy.version,
    strategy: toJson(policy.strategy),
    outline: toJson(policy.outline),
    removed: policy.removed ? 1 : 0,
    saved_by: policy.savedBy,
    created_at: policy.createdAt,
  };
}
